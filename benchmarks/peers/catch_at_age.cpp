// The two-sex model with one fishery, the robust likelihood for ages, and Awatea's conventions.
// p is R0, h, M by sex, four numbers for each selectivity, log q by index, and a deviation for each year.
#include <TMB.hpp>

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_VECTOR(weight);
  DATA_VECTOR(spawning_weight);
  DATA_VECTOR(landed);
  DATA_INTEGER(selectivities);
  DATA_IMATRIX(index_keys);
  DATA_MATRIX(index_values);
  DATA_IMATRIX(age_keys);
  DATA_MATRIX(observed);
  DATA_VECTOR(sample_size);
  DATA_MATRIX(priors);
  PARAMETER_VECTOR(p);

  int cells = weight.size(), A = cells / 2, T = landed.size(), first_q = 4 + 4 * selectivities;
  Type R0 = p(0), h = p(1), f = 0;
  vector<Type> X = exp(vector<Type>(p.tail(T))), half(cells), N(cells);
  X /= X.mean();
  vector<vector<Type>> sel(selectivities), mid(T);
  for (int j = 0; j < selectivities; j++) {
    sel(j).resize(cells);
    Type left = exp(p(6 + 4 * j)), right = exp(p(7 + 4 * j));
    for (int c = 0; c < cells; c++) {
      Type past = Type(c % A + 1) - p(4 + 4 * j) - Type(c / A) * p(5 + 4 * j);
      sel(j)(c) = exp(-past * past / CppAD::CondExpLt(past, Type(0), left, right));
    }
  }
  for (int s = 0; s < 2; s++) {
    half.segment(s * A, A) = exp(-p(2 + s) / 2);
    for (int a = 0; a < A; a++) N(s * A + a) = R0 / 2 * exp(-p(2 + s) * a);
    N(s * A + A - 1) /= 1 - exp(-p(2 + s));
  }
  Type B0 = (N * spawning_weight).sum();
  N(0) *= X(0);
  N(A) *= X(0);

  vector<Type> vulnerable_weight = half * weight * sel(0), survival = half * half;
  for (int t = 0; t < T; t++) {
    Type u = landed(t) / (vulnerable_weight * N).sum(), B = (spawning_weight * N).sum();
    vector<Type> exploited = u * sel(0), alive = survival * (1 - exploited) * N;
    mid(t) = half * (1 - exploited / 2) * N;
    if (t + 1 == T) break;
    N.tail(cells - 1) = alive.head(cells - 1);
    N(0) = N(A) = X(t + 1) / 2 * 4 * h * R0 * B / ((1 - h) * B0 + (5 * h - 1) * B);
    N(A - 1) += alive(A - 1);
    N(cells - 1) += alive(cells - 1);
  }

  for (int i = 0; i < index_keys.rows(); i++) {
    Type biomass = (weight * sel(index_keys(i, 1)) * mid(index_keys(i, 0))).sum(), sd = index_values(i, 1);
    Type z = (index_values(i, 0) - p(first_q + index_keys(i, 2)) - log(biomass)) / sd;
    f += log(sd) + z * z / 2;
  }
  for (int i = 0; i < age_keys.rows(); i++) {
    vector<Type> expected = sel(age_keys(i, 1)) * mid(age_keys(i, 0)), seen = observed.row(i);
    vector<Type> gap = expected / expected.sum() - seen, variance = seen * (1 - seen) + Type(0.1 / A);
    vector<Type> distance = -sample_size(i) / (2 * variance) * gap * gap;
    f += log(variance).sum() / 2 - log(vector<Type>(exp(distance) + Type(0.01))).sum();
  }
  for (int j = 0; j < p.size(); j++) {
    Type a = priors(j, 1), b = priors(j, 2);
    if (asDouble(priors(j, 0)) == 1) f += (p(j) - a) * (p(j) - a) / (2 * b * b);
    if (asDouble(priors(j, 0)) == 3) f -= (a - 1) * log(p(j) - priors(j, 3)) + (b - 1) * log(priors(j, 4) - p(j));
  }
  return f;
}
