method:
  mean_weight: Mean weight
  growth: Growth
  length_weight: Length and weight
  maturity: Maturity
  longevity: Natural mortality
  catch_curve: Catch curve
  ageing_error: Ageing error
  two_stage: Proportions at age
axis:
  mean_weight: Mean weight (kg)
  mature: Fraction mature
  fish: Fish aged
  true_age: Accepted age (years)
  read_age: Age as read (years)
caption:
  mean_weight: "{label}: standardised (points) with 95% limits (bars), and as observed (dashed)."
  growth: "{label}: the mean (points) and central 90% (bars) of length at age, and the fitted von Bertalanffy curve (line)."
  length_weight: "{label}: the geometric mean (points) and central 90% (bars) of weight at length, and the fitted curve (line)."
  size_parameters: "{label}: estimates and their standard errors (SE), with the fish kept and those trimmed as outliers."
  maturity: >-
    {label}: observed fractions (circles, larger with more fish), fitted curves (lines), and the values that are passed
    on (crosses).
  maturity_parameters: "{label}: each curve’s parameters and their standard errors (SE)."
  longevity: "{label}: estimates of M (per year) from the oldest age. “1% survive” is −ln(0.01) over that age."
  catch_curve: >-
    {label}: numbers at age (points) and the fitted decline (line). Total mortality is {Z} per year (95% limits {lower}
    to {upper}), if recruitment and fishing have been steady.
  ageing_error: "{label}: circle area is the probability that a fish of the accepted age is read as another."
  ages: "{label}: proportions at age (circle area), which add up to 1 in each year. The oldest age is a plus group."
rule:
  fit_growth: fit growth
  fit_length_weight: fit length weight
  fit_maturity: fit maturity
  estimate_from_longevity: estimate from longevity
  fit_catch_curve: fit catch curve
  standardise_mean_weight: standardise mean weight
  tabulate_ageing_error: tabulate ageing error
  weight_ages: weight ages
  read_ages: read ages
