method:
  cpue_glm: Standardised catch rates
part:
  lognormal: Lognormal
  binomial: Binomial
  gamma: Gamma
  tweedie: Tweedie
  negative_binomial: Negative binomial
axis:
  relative_index: Relative index
  effect: Effect
  influence: Influence
  residual: Residual
  degrees_of_freedom: Degrees of freedom
  rss: Residual sum of squares
  zero_share: Share of records with no catch
  vessel_rank: Vessel, by rising effort
heading:
  cpue_vessels: Vessels
  cpue_trips: Trips
  cpue_records: Records
  cpue_positive_records: Positive records
  cpue_zero_share: Share of zeros
  cpue_catch_kg: Catch (kg)
  cpue_catch_fish: Catch (fish)
  cpue_positive_hours: Hours
  cpue_positive_catch_rate_kg: CPUE (kg/h)
  cpue_positive_catch_rate_fish: CPUE (fish/h)
  cpue_index: Relative index
  first_level_mean: Mean, first levels
  first_level_sd: SD, first levels
  first_level_cv: CV, first levels
  cpue_parameters: Parameters
  deviance_at_mean: Deviance at the mean
  p_d: pD
  dic: DIC
  delta_dic: ΔDIC
cpue_parameter:
  power: Power
  dispersion: Dispersion
  sigma: SD of log catch rate
  shape: Shape
  r: Size, r
  random_sd: "SD of random effects: {term}"
cpue_response:
  lognormal: log catch rate
  binomial: presence
  gamma: catch rate
  tweedie: catch rate
  negative_binomial: count less 1
cpue_panel:
  histogram: "{part}: density of residuals"
  normal: "{part}: residual by normal quantile"
  fitted: "{part}: residual by linear predictor"
  year: "{part}: residual by year"
  observed: "{part}: {response}, observed by predicted"
  spread: "SDNR {sdnr}\nMASR {masr}"
legend:
  cpue_combined: Combined
  cpue_last_step: Final model
  standardised: Standardised
  year_alone: Year alone
caption:
  cpue: >-
    {label}: the standardised index (line) with its 95% limits (band), beside the unstandardised arithmetic and geometric
    means. Each has a geometric mean of 1.
  cpue_selection: >-
    {label}: the models tried. R² is the share of deviance explained. AIC is given up to a constant of each part.
  cpue_influence: >-
    {label}, {part} part, {term}: each level’s effect with its 95% limits (top), the share of each year’s records at each
    level (circle area), and the factor by which that mix would move an unstandardised index (right).
  cpue_bayesian: >-
    {label}: the Bayesian standardised index (line) with its 95% credible limits (band), beside the unstandardised
    arithmetic and geometric means. Each has a geometric mean of 1.
  cpue_parts: >-
    {label}: the combined index (solid line) with its 95% limits (band), and the two parts whose product it is, each with a
    geometric mean of 1. Below, the observed share of records that caught none (bars).
  cpue_zeros: "{label}: the observed share of records that caught none."
  cpue_annual: >-
    {label}: the records kept, by year. Any vessels, trips, hours and CPUE (total catch over total hours) are those of the
    positive records.
  cpue_vessels: >-
    {label}: the positive records of each core vessel in each year (circle area; the largest is {most}). Vessels are
    numbered in order of their total effort in the period.
  cpue_posterior: >-
    {label}: the index, its 95% credible limits and its CV, with each draw scaled to a geometric mean of 1; then the
    posterior of the unscaled index at each factor’s first level, with any random effects at 0. A fit takes the first CV,
    which leaves out the doubt that all years share.
  cpue_dic: >-
    {label}: the deviance information criterion, summed over the parts. DIC is the deviance at the posterior mean plus twice
    pD, the effective number of parameters. The lowest is best; a difference under 2 says little.
  cpue_parameters: "{label}: posterior means (estimates), standard deviations (SE) and 95% credible limits."
  cpue_power: "{label}: the Tweedie power and dispersion by maximum likelihood, with their 95% limits."
  cpue_steps: >-
    {label}: the index of each part with year alone (dotted), and as each term is added (dashed), up to the final model
    (grey).
  cpue_residuals: >-
    {label}: standardised residuals. Their histogram has the standard normal curve, their standard deviation (SDNR) and their
    median absolute value (MASR), which should be near 1 and 0.67. Circles are the means of a year, or of records with like
    predictions; bars are the central 90% of residuals, or the 95% limits of an observed mean. A good fit has points near the
    solid lines, which mark 0 or 1:1, and bars that end near the dotted ones.
  cpue_deviance_residuals: >-
    These are randomised quantile residuals for presence, and otherwise deviance residuals, which are not normal where zeros
    or small counts are common.
  cpue_quantile_residuals: These are randomised quantile residuals, at the posterior mean.
  cpue_splines: "{label}: the scatter about smoothing splines. The point marks the one that gives the process error."
rule:
  standardise_cpue: standardise cpue
