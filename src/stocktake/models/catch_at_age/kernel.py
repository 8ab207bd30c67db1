"""The catch-at-age objective and its gradient, compiled. `dynamics` states the same equations plainly.

A cell is a sex and an age, c = sex * A + age; empty cells follow, up to a multiple of 16, so that the
processor can take every loop in whole strides. `g_x` is the derivative of the objective with respect
to x, and each `*_back` function undoes its namesake's steps in reverse. Everything compiled is in this
one file, because numba's cache does not notice a change in another.
"""

from typing import NamedTuple

import numpy as np
from numba import njit

from stocktake.common.arrays import Floats

_PENALTY = 1_000.0
_FAST = {"reassoc", "contract", "arcp", "nsz"}
_compiled = njit(cache=True, error_model="numpy", fastmath=_FAST)
# A function that is called, as NumPy's sum is, exists in several copies that round differently, and which one
# runs depends on whether the cache was warm. One that is inlined always gives the same bits.
_inlined = njit(forceinline=True, error_model="numpy", fastmath=_FAST)


class Data(NamedTuple):
    sexes: int
    ages: int
    selectivities: int
    shared_M: bool
    deviates_average_one: bool
    multinomial: bool
    recruitment_sd: float
    most_harvest_rate: float
    weight: Floats
    spawning_weight: Floats
    catch: Floats
    """By year and fishery. The fisheries' selectivities come first."""
    index_keys: np.ndarray
    """For each index value: its year, selectivity and series."""
    index_values: Floats
    """Its log, with any shift for the mean, and its log SD."""
    age_keys: np.ndarray
    """For each year of ages: its year, selectivity, place in `parts`, plus age, and numbers of sexes and
    of sampled cells."""
    observed: Floats
    age_weight: Floats
    """n p for the multinomial, or n / (2 variance) for the robust likelihood."""
    sampled: Floats
    """1 in the cells that a year's sample could have held."""
    ageing_error: Floats
    """True age by read age; empty if there is none."""
    priors: Floats
    """For each parameter: its code, its two numbers, and the ends of a beta."""


@_compiled
def objective(p: Floats, d: Data, parts: Floats) -> Floats:
    """The gradient. Each series' term is added to `parts`; then the priors; then the penalty."""
    return _objective(p, d, parts)


@_inlined
def _objective(p: Floats, d: Data, parts: Floats) -> Floats:
    T, K, S, G = len(d.catch), len(d.weight), d.sexes, d.selectivities
    first_q, first_dev = 2 + S + 4 * G, len(p) - T
    A = d.ages
    sel = _selectivities(p[2 + S : first_q], S, A, K)
    X = np.exp(p[first_dev:])
    X /= _sum(X) / T if d.deviates_average_one else np.exp(d.recruitment_sd**2 / 2)
    half = np.zeros(K)  # the survival over half a year
    for s in range(S):
        half[s * A : (s + 1) * A] = np.exp(-p[2 if d.shared_M else 2 + s] / 2)
    unfished = _unfished(half, S, A)

    N, exploited, mid, V, u, B = _population(p[0], p[1], half, unfished, sel, X, d, parts)
    g, g_mid, g_sel = np.zeros(len(p)), np.zeros((T, K)), np.zeros((G, K))
    _indices(p[first_q:], mid, sel, d, parts, g[first_q:], g_mid, g_sel)
    _ages(mid, sel, d, parts, g_mid, g_sel)
    g_log_X = _population_back(p[0], p[1], half, unfished, sel, X, d, N, exploited, V, u, B, g_mid, g_sel, g)
    g_mean = _sum(g_log_X) / T * d.deviates_average_one
    for t in range(T):
        g[first_dev + t] = g_log_X[t] - X[t] * g_mean
    _selectivities_back(p[2 + S : first_q], sel, g_sel, S, A, g[2 + S : first_q])
    if d.shared_M and S == 2:
        g[2], g[3] = g[2] + g[3], 0
    parts[-2] += _priors(p, d.priors, g)
    return g


@_compiled
def log_density(
    x: Floats, d: Data, values: Floats, free: np.ndarray, bounds: Floats, parts: int
) -> tuple[float, Floats]:
    """On the sampler's scale, which `AgePosterior.unconstrained` describes, with its gradient."""
    p, terms, span = values.copy(), np.zeros(parts), bounds[:, 1] - bounds[:, 0]
    share, first_dev, sheared = (
        1 / (1 + np.exp(-x)),
        len(p) - len(d.catch),
        d.deviates_average_one and free[0] == 0,
    )
    for j in range(len(x)):
        p[free[j]] = bounds[j, 0] + span[j] * share[j]
    X = np.exp(p[first_dev:])
    shear = np.log(_sum(X) / len(X)) * sheared
    share[0] = 1 / (1 + np.exp(-x[0] - shear))
    p[free[0]] = bounds[0, 0] + span[0] * share[0]
    log_jacobian = 2 * _sum(np.log(share)) - _sum(x) - shear

    g = _objective(p, d, terms)
    g_X = (1 - 2 * share[0] - g[0] * span[0] * share[0] * (1 - share[0])) * sheared / _sum(X)
    for t in range(len(X)):
        g[first_dev + t] -= g_X * X[t]
    for j in range(len(x)):
        s = share[j]
        share[j] = 1 - 2 * s - g[free[j]] * span[j] * s * (1 - s)
    return log_jacobian - _sum(terms), share


@_inlined
def _sum(x: Floats) -> float:
    total = 0.0
    for i in range(len(x)):
        total += x[i]
    return total


@_inlined
def _exp_minus(x: float) -> float:
    """exp(-x) for x >= 0, to twelve digits down to exp(-40), in a form that the processor can do eight
    at a time."""
    y = -min(x, 40.0) / 256
    e = 1 + y * (
        1
        + y
        / 2
        * (1 + y / 3 * (1 + y / 4 * (1 + y / 5 * (1 + y / 6 * (1 + y / 7 * (1 + y / 8 * (1 + y / 9)))))))
    )
    for _ in range(8):
        e *= e
    return e


@_inlined
def _selectivities(p: Floats, S: int, A: int, K: int) -> Floats:
    sel = np.zeros((len(p) // 4, K))
    for j in range(len(sel)):
        left, right = np.exp(-p[4 * j + 2]), np.exp(-p[4 * j + 3])
        for s in range(S):
            full, row = p[4 * j] + s * p[4 * j + 1], sel[j, s * A :]
            for a in range(A):
                past = a + 1 - full
                row[a] = _exp_minus(past * past * (left if past < 0 else right))
    return sel


@_inlined
def _selectivities_back(p: Floats, sel: Floats, g_sel: Floats, S: int, A: int, g: Floats) -> None:
    for j in range(len(sel)):
        left, right = np.exp(-p[4 * j + 2]), np.exp(-p[4 * j + 3])
        for s in range(S):
            full, row, g_row = p[4 * j] + s * p[4 * j + 1], sel[j, s * A :], g_sel[j, s * A :]
            g_full = g_left = g_right = 0.0
            for a in range(A):
                before, after, g_log = min(a + 1 - full, 0.0), max(a + 1 - full, 0.0), g_row[a] * row[a]
                g_full += 2 * g_log * (before * left + after * right)
                g_left += g_log * before * before * left
                g_right += g_log * after * after * right
            g[4 * j] += g_full
            g[4 * j + 1] += s * g_full
            g[4 * j + 2] += g_left
            g[4 * j + 3] += g_right


@_inlined
def _unfished(half: Floats, S: int, A: int) -> Floats:
    """Numbers per recruit."""
    n = np.zeros(len(half))
    for c in range(S * A):
        n[c] = n[c - 1] * half[c] ** 2 if c % A else 1 / S
    for s in range(S):
        n[s * A + A - 1] /= 1 - half[s * A] ** 2
    return n


@_inlined
def _damped(U: float, most: float) -> tuple[float, float]:
    """The factor that keeps a total harvest rate U below 1, and its derivative. It is 1 up to `most`."""
    if most >= U:
        return 1.0, 0.0
    room = (1 - most) ** 2 / (1 - 2 * most + U)
    return (1 - room) / U, (room / (1 - 2 * most + U) - (1 - room) / U) / U


@_inlined
def _population(
    R0: float, h: float, half: Floats, unfished: Floats, sel: Floats, X: Floats, d: Data, parts: Floats
) -> tuple[Floats, Floats, Floats, Floats, Floats, Floats]:
    (T, F), K, S = d.catch.shape, len(half), d.sexes
    A, weight, spawning_weight, catch = d.ages, d.weight, d.spawning_weight, d.catch
    N, exploited, mid = np.empty((T, K)), np.zeros((T, K)), np.empty((T, K))
    V, u, B, alive = np.empty((T, F)), np.empty((T, F)), np.empty(T), np.zeros(K + 1)
    B0 = R0 * _sum(unfished * spawning_weight)
    for c in range(K):
        N[0, c] = R0 * unfished[c] * (1 if c % A else X[0])
    for t in range(T):
        U = 0.0
        for f in range(F):
            vulnerable = 0.0
            for c in range(K):
                vulnerable += half[c] * weight[c] * sel[f, c] * N[t, c]
            V[t, f], u[t, f] = vulnerable, catch[t, f] / vulnerable
            U += u[t, f]
        damping = _damped(U, d.most_harvest_rate)[0]
        parts[-1] += _PENALTY * max(U - d.most_harvest_rate, 0) ** 2
        for f in range(F):
            rate = u[t, f] * damping
            for c in range(K):
                exploited[t, c] += rate * sel[f, c]
        spawners = 0.0
        for c in range(K):
            spawners += spawning_weight[c] * N[t, c]
            mid[t, c] = half[c] * (1 - exploited[t, c] / 2) * N[t, c]
            alive[c + 1] = half[c] * half[c] * (1 - exploited[t, c]) * N[t, c]
        B[t] = spawners
        if t + 1 < T:
            for c in range(K):
                N[t + 1, c] = alive[c]
            for s in range(S):
                N[t + 1, s * A] = (
                    X[t + 1] / S * 4 * h * R0 * spawners / ((1 - h) * B0 + (5 * h - 1) * spawners)
                )
                N[t + 1, s * A + A - 1] += alive[s * A + A]
    return N, exploited, mid, V, u, B


@_inlined
def _population_back(
    R0: float, h: float, half: Floats, unfished: Floats, sel: Floats, X: Floats, d: Data,
    N: Floats, exploited: Floats, V: Floats, u: Floats, B: Floats, g_mid: Floats, g_sel: Floats, g: Floats,
) -> Floats:  # fmt: skip
    """Adds to g for R0, h and M, and to g_sel. Returns the derivatives for ln X."""
    (T, F), K, S = u.shape, len(half), d.sexes
    A, weight, spawning_weight = d.ages, d.weight, d.spawning_weight
    B0 = R0 * _sum(unfished * spawning_weight)
    g_N, g_alive, g_exploited, g_M = np.zeros(K + 1), np.zeros(K), np.empty(K), np.zeros(K)
    g_u, g_log_X, g_B, g_B0, g_log_R0 = np.empty(F), np.zeros(T), 0.0, 0.0, 0.0
    for t in range(T - 1, -1, -1):
        for c in range(K):
            by_survival = g_alive[c] * half[c] * half[c] * (1 - exploited[t, c])
            by_mid = g_mid[t, c] * half[c] * (1 - exploited[t, c] / 2)
            g_N[c] = by_survival + by_mid + g_B * spawning_weight[c]
            g_M[c] -= (by_survival + by_mid / 2) * N[t, c]
        U = g_damping = 0.0
        for c in range(K):
            g_exploited[c] = -(g_alive[c] * half[c] + g_mid[t, c] / 2) * half[c] * N[t, c]
        for f in range(F):
            total = 0.0
            for c in range(K):
                total += g_exploited[c] * sel[f, c]
            g_u[f] = total
            U, g_damping = U + u[t, f], g_damping + total * u[t, f]
        damping, slope = _damped(U, d.most_harvest_rate)
        g_U = g_damping * slope + 2 * _PENALTY * max(U - d.most_harvest_rate, 0)
        for f in range(F):
            rate, g_V = u[t, f] * damping, -(g_u[f] * damping + g_U) * u[t, f] / V[t, f]
            for c in range(K):
                by_V = g_V * half[c] * weight[c]
                g_sel[f, c] += g_exploited[c] * rate + by_V * N[t, c]
                g_N[c] += by_V * sel[f, c]
                g_M[c] -= by_V * sel[f, c] * N[t, c] / 2

        for s in range(S):
            g_log_X[t] += g_N[s * A] * N[t, s * A]
        if t:
            g_log_R, below = g_log_X[t], (1 - h) * B0 + (5 * h - 1) * B[t - 1]
            g_log_R0 += g_log_R
            g[1] += g_log_R * (1 / h - (5 * B[t - 1] - B0) / below)
            g_B, g_B0 = g_log_R * (1 / B[t - 1] - (5 * h - 1) / below), g_B0 - g_log_R * (1 - h) / below
            for c in range(K):
                g_alive[c] = g_N[c + 1]
            for s in range(S):
                g_alive[s * A + A - 1] = g_N[s * A + A - 1]

    for s in range(S):
        for a in range(A):
            c = s * A + a
            g_log_n = g_N[c] * N[0, c] + g_B0 * R0 * unfished[c] * spawning_weight[c]
            years_lived = a + (half[c] ** 2 / (1 - half[c] ** 2) if a == A - 1 else 0)
            g_log_R0 += g_log_n
            g[2 + s] += g_M[c] - g_log_n * years_lived
    g[0] += g_log_R0 / R0
    return g_log_X


@_inlined
def _indices(
    log_q: Floats,
    mid: Floats,
    sel: Floats,
    d: Data,
    parts: Floats,
    g_log_q: Floats,
    g_mid: Floats,
    g_sel: Floats,
) -> None:
    weight, keys, values = d.weight, d.index_keys, d.index_values
    for i in range(len(keys)):
        t, j, series, sd = keys[i, 0], keys[i, 1], keys[i, 2], values[i, 1]
        biomass = 0.0
        for c in range(len(weight)):
            biomass += weight[c] * sel[j, c] * mid[t, c]
        z = (values[i, 0] - log_q[series] - np.log(biomass)) / sd
        parts[series] += z * z / 2
        g_log_q[series] -= z / sd
        g_biomass = -z / sd / biomass
        for c in range(len(weight)):
            g_mid[t, c] += g_biomass * weight[c] * sel[j, c]
            g_sel[j, c] += g_biomass * weight[c] * mid[t, c]


@_inlined
def _ages(mid: Floats, sel: Floats, d: Data, parts: Floats, g_mid: Floats, g_sel: Floats) -> None:
    K, keys, observed, age_weight, error = len(d.weight), d.age_keys, d.observed, d.age_weight, d.ageing_error
    A, p, g_p, scratch = d.ages, np.empty(K), np.empty(K), np.empty(K)
    for i in range(len(keys)):
        t, j, part, plus, sexes = keys[i, 0], keys[i, 1], keys[i, 2], keys[i, 3], keys[i, 4]
        total, transformed = 0.0, len(error) > 0 or plus * sexes < A * d.sexes
        for c in range(K):
            p[c] = sel[j, c] * mid[t, c]
            total += p[c]
        if transformed:
            _as_read(p, error, d.sexes, A, plus, sexes, scratch)
        partial = keys[i, 5] < plus * sexes
        if partial:
            total = 0.0
            for c in range(K):
                p[c] *= d.sampled[i, c]
                total += p[c]

        g_total = 0.0
        if d.multinomial:
            for c in range(K):
                expected = p[c] / total + 1e-12
                parts[part] -= age_weight[i, c] * np.log(expected)
                g_p[c] = -age_weight[i, c] / expected
                g_total += g_p[c] * p[c]
        else:
            for c in range(K):
                gap = p[c] / total - observed[i, c]
                normal = _exp_minus(age_weight[i, c] * gap * gap)
                scratch[c] = 10 * (normal + 0.01)
                g_p[c] = 2 * age_weight[i, c] * gap * normal / (normal + 0.01)
                g_total += g_p[c] * p[c]
            for first in range(0, K, 256):  # one logarithm serves many factors from 0.1 to 10.1
                product, factors = 1.0, scratch[first:]
                for c in range(min(256, len(factors))):
                    product *= factors[c]
                parts[part] -= np.log(product)
            parts[part] += K * np.log(10) + (K - keys[i, 5]) * np.log(1.01)  # an empty cell fits exactly

        if partial:  # a cell outside the sample is not in the total either
            for c in range(K):
                g_p[c] = g_p[c] if d.sampled[i, c] else g_total / total
        if transformed:
            _as_read_back(g_p, error, d.sexes, A, plus, sexes, scratch)
        for c in range(K):
            g_seen = (g_p[c] - g_total / total) / total
            g_mid[t, c] += g_seen * sel[j, c]
            g_sel[j, c] += g_seen * mid[t, c]


@_inlined
def _as_read(n: Floats, error: Floats, S: int, A: int, plus: int, sexes: int, read: Floats) -> None:
    """True numbers become, in place, those of the data: misread, and pooled over old ages and perhaps
    sexes."""
    for c in range(len(n)):
        read[c] = 0 if len(error) else n[c]
    for s in range(S):
        into = read[s * A :]
        for true in range(len(error)):
            fish = n[s * A + true]
            for a in range(A):
                into[a] += error[true, a] * fish
    n[:] = 0
    for s in range(S):
        for a in range(A):
            n[min(s, sexes - 1) * plus + min(a, plus - 1)] += read[s * A + a]


@_inlined
def _as_read_back(g: Floats, error: Floats, S: int, A: int, plus: int, sexes: int, g_read: Floats) -> None:
    for s in range(S):
        for a in range(A):
            g_read[s * A + a] = g[min(s, sexes - 1) * plus + min(a, plus - 1)]
    for c in range(S * A):
        g[c] = g_read[c]
    for s in range(S):
        of_sex = g_read[s * A :]
        for true in range(len(error)):
            total = 0.0
            for a in range(A):
                total += error[true, a] * of_sex[a]
            g[s * A + true] = total


@_inlined
def _priors(p: Floats, priors: Floats, g: Floats) -> float:
    """Without their constants, as the Research Documents print them."""
    total = 0.0
    for j in range(len(p)):
        code, p1, p2, x = priors[j, 0], priors[j, 1], priors[j, 2], p[j]
        if code == 1:
            total += ((x - p1) / p2) ** 2 / 2
            g[j] += (x - p1) / p2**2
        elif code == 2:
            total += np.log(x) + ((np.log(x) - p1) / p2) ** 2 / 2
            g[j] += (1 + (np.log(x) - p1) / p2**2) / x
        elif code == 3:
            above, below = x - priors[j, 3], priors[j, 4] - x
            total -= (p1 - 1) * np.log(above) + (p2 - 1) * np.log(below)
            g[j] += (p2 - 1) / below - (p1 - 1) / above
    return total
