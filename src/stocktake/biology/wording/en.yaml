method:
  mean_weight: Mean weight
  growth: Growth
  length_weight: Length and weight
  maturity: Maturity
  longevity: Natural mortality
  catch_curve: Catch curve
  ageing_error: Ageing error
  two_stage: Proportions at age
  fish_sampled: Fish sampled
  maturity_stages: Stages of maturity
  schnute_haigh: Schnute and Haigh’s catch curve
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
  size_parameters: "{label}: estimates, their standard errors (SE) and 95% limits, with the fish kept and those trimmed as outliers."
  maturity: >-
    {label}: observed fractions (circles, larger with more fish), fitted curves (lines), and the values that are passed
    on (crosses).
  maturity_parameters: "{label}: each curve’s parameters, with their standard errors (SE) and 95% limits."
  longevity: >-
    {label}: estimates of M (per year) from the oldest age. “1% survive” is −ln(0.01) over that age. Hoenig has one line
    for all animals and one for fishes, and 1.08 turns the latter’s geometric mean into a mean.
  catch_curve: >-
    {label}: numbers at age (points) and the fitted decline (line). Total mortality is {Z} per year (95% limits {lower}
    to {upper}), if recruitment and fishing have been steady.
  ageing_error: "{label}: circle area is the probability that a fish of the accepted age is read as another."
  ages: "{label}: proportions at age (circle area), which add up to 1 in each year. The oldest age is a plus group."
  size_group_curves: "{label}: the curve fitted to each group of fish (lines), over the range of its data."
  size_group_limits: >-
    {label}: each group’s estimates (points) with their 95% limits (bars). The limits take every fish as
    independent, so they understate the differences that chance makes between samples.
  fits_by_group: >-
    {label}: each group’s estimates, with their standard errors (SE) and 95% limits, and the fish fitted.
  mean_weight_groups: >-
    {label}: standardised within each group of fish (thin lines and points), and for all fish (thick grey line).
  maturity_groups: >-
    {label}: each group’s observed fractions (circles, larger with more fish) and fitted curve (lines). The curve’s
    form: {curve}.
  maturity_stages: >-
    {label}: the share of {sex} at each stage of maturity (circle area), which adds up to 1 in each month sampled.
  maturity_stage_counts: "{label}: fish at each stage of maturity (columns), by month."
  schnute_haigh: >-
    {label}: the ages of {fish} fish (bars and points), and the curve fitted by each likelihood (lines). Fish are
    fully selected from age {full}. Age {plus} is a plus group, whose fits are dashes.
  schnute_haigh_parameters: >-
    {label}: estimates by each likelihood, with standard errors in brackets; one that lies at a bound of the search,
    or has no effect, has none. The multinomial’s take every fish as independent, and are usually too small. Z holds
    if mortality has been steady.
  fish_summary: >-
    {label}: the {measure} of the fish sampled in all years, unweighted. A sample may hold both sexes.
  fish_histograms: >-
    {label}: the {measure} of the fish sampled in all years (bars). Above them are the median (tick), the central
    50% (box) and the central 90% (line).
  fish_boxes: >-
    {label}: the {measure} of the fish sampled each year, with the median (dark tick), mean (circle), central 50%
    (box) and central 90% (line).
  fish_cumulative: >-
    {label}: cumulative {measure} of each group’s {sex} (lines), in the years when more than one group was sampled.
  age_sampling: >-
    {label}: by year and stratum, such as a quarter, the samples (and fish aged); then the total catch of those
    samples (and the stratum’s weighting, such as its whole catch). Each is in the unit of its records.
  age_sampling_fixed: >-
    {label}: by year and stratum, the samples (and fish aged); then the mean catch or density of those samples, in
    the unit of its records. The strata’s weights are the same each year ({weights}).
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
  describe_fish: describe fish
  tabulate_maturity_stages: tabulate maturity stages
  fit_schnute_haigh: fit Schnute-Haigh
heading:
  hoenig_fish: Hoenig, fishes
  hoenig_fish_corrected: The same × 1.08
fish:
  group: Group
  unsexed: Unsexed
  of_females: females
  of_males: males
  of_unknowns: unsexed fish
  ages: ages (years)
  lengths: lengths (cm)
  samples: Samples
  total: Total
  mean: Mean
  least: Least
  p05: "5%"
  p50: Median
  p95: "95%"
  p99: "99%"
  most: Most
  mode: Mode
  month: Month
  stage: Stage
  immature: Immature
  mature: Mature
  stage_proportion: As sampled
  stage_weighted: Weighted by catch
  stages_weighted: >-
    On the right of each pair, a month’s shares are multiplied by its catch over that of the greatest month.
  a_in_units: Weight in kg is a times length in cm to the power b.
  posterior_band: >-
    The line has the posterior mean parameters, and the band is the curve’s 95% credible interval.
  posterior_columns: >-
    Where there is a mode, the estimate is the posterior mean, the SE its standard deviation, and the limits a
    credible interval.
  normal_priors: "The priors are normal: {priors}."
  normal_prior: "{parameter}, mean {mean} and SD {sd}"
  lognormal_shift: "The cumulative lognormal is of age less {shift:year|years}."
  lognormal_band: "The cumulative lognormal is a posterior mean, with its 95% credible interval (band)."
  lognormal_posterior: >-
    The prior of the lognormal’s median is uniform from 0 to {most:year|years}, and that of its log SD is uniform on
    a logarithmic scale.
  proportion_at_age: Proportion
  cumulative: Cumulative proportion
  strong_ages: Dark bars are the ages taken as strong year classes.
  multinomial: Multinomial
  dirichlet: Dirichlet
  logistic_normal: Logistic-normal
  Z: Z, total mortality (per year)
  beta_k: β, selectivity at the first age
  alpha: α, shape of selectivity
  tau: τ, spread of a strong class (years)
  rho: "ρ, excess at age {age}"
  dirichlet_n: n, effective sample size
  logistic_normal_sd: σ, SD of the log proportions
  limits_of_Z: "95% limits of Z"
  age_classes: Classes of age fitted
  span: "{low} to {high}"
  samples_in: "Stratum {stratum}: samples (fish)"
  catch_in: "Stratum {stratum}: catch (weighting)"
  mean_catch_in: "Stratum {stratum}: mean catch"
