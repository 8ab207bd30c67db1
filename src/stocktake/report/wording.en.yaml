page:
  index_title: Stock assessments
  contents: Contents
  figure: Figure {number}.
  table: Table {number}.
  data: Data
  provenance: Provenance
  draft: DRAFT
  draft_banner: "DRAFT. These results come from a quick fit, for exploring. Do not give advice from them."
  simulated: SIMULATED DATA
  simulated_banner: SIMULATED. These results come from simulated records, and describe no real stock.
  show: Show the table
section:
  status: Stock status
  advice: Decision table
  data: Data
  fit: Model fit
  truth: Estimates beside the truth
  methods: How the inputs were made
  runs: Other runs
  checks: Convergence checks
  reproduction: Comparison with published values
  audit: Audit trail
status:
  headline: >-
    At the start of {year}, the median biomass is {biomass} t (90% credible interval {biomass_low} to
    {biomass_high} t), or {ratio} of Bmsy ({ratio_low} to {ratio_high}). The limit reference point (LRP) is
    {lrp} {base} and the upper stock reference (USR) is {usr} {base}.
  shown_run: "These results are for the run “{run}”. {description}"
  zone_probability: Probability that the stock is in the {zone} zone
  withheld: >-
    The run “{run}” gives no advice, because its fit failed these checks even with more effort: {checks}.
    Its figures and tables are shown only to help find the cause.
  accepted: "The run “{run}” failed these checks: {checks}. Its config accepts it for this reason: {reason}"
  unexplained: "{count} published values are not reproduced, and no reason is given for them."
  awaiting_fetch: >-
    These runs need public data that has not been fetched, so they are incomplete: {runs}. To add them, run
    “snakemake --cores 1 fetch” and build again.
  no_model: This stock has no model, so the report covers its data only.
zone: {critical: critical, cautious: cautious, healthy: healthy}
zone_label: {critical: Critical zone, cautious: Cautious zone, healthy: Healthy zone}
method:
  gamma_delta: Catch reconstruction
  swept_area: Swept-area biomass
  cpue_glm: Standardised catch rates
  effective_skates: Longline catch rates
  hook_competition: Hook competition
  stratified_mean: Stratified mean counts
  spliced: Spliced series
  mean_weight: Mean weight
  growth: Growth
  length_weight: Length and weight
  maturity: Maturity
  longevity: Natural mortality
  catch_curve: Catch curve
  ageing_error: Ageing error
  two_stage: Proportions at age
  climate: Recruitment and climate
  distribution: Distribution
  concurrent_species: Concurrent species
  in_run: " (run “{run}”)"
term:
  female: Female
  male: Male
  both: Both sexes
  target: Target
  other: Other species
  year: Year
  depth: Depth (m)
  hook_type: Hook type
  half_gaussian: Half-Gaussian
  logistic: Logistic
  logistic_least_squares: Logistic, by least squares
  cumulative_lognormal: Cumulative lognormal
  l_inf: L∞ (cm)
  k: k (per year)
  t0: t0 (years)
  log_a: ln a
  full_age: Age at full maturity
  log_variance: Log variance
  age_50: Age at 50%
  years_to_95: Years from 50% to 95%
  median: Median
  log_sd: Log SD
  hull_km2: Convex hull of catches (km²)
  extent_of_occurrence_km2: Extent of occurrence (km²)
  area_of_occupancy_km2: Area of occupancy (km²)
  habitat_km2: Seabed at usual depths (km²)
  shallow_limit_m: Depth of catches, 1% (m)
  deep_limit_m: Depth of catches, 99% (m)
part:
  lognormal: Lognormal
  binomial: Binomial
  gamma: Gamma
  tweedie: Tweedie
  negative_binomial: Negative binomial
axis:
  effective_skates: Fish per effective skate
  hook_competition: Rate per hook and minute
  stratified_mean: Mean count
  spliced: Index
  mean_weight: Mean weight (kg)
  age: Age (years)
  length: Length (cm)
  weight: Weight (kg)
  mature: Fraction mature
  fish: Fish aged
  true_age: Accepted age (years)
  read_age: Age as read (years)
  covariate: Value of the climate index
  log_recruitment: Log recruitment
  longitude: Longitude (°)
  latitude: Latitude (°)
  catch_rate: Catch rate (kg/h)
  share_of_catch: Share of the catch by weight
  relative_index: Relative index
  share_of_biomass: Share of biomass
  effect: Effect
  influence: Influence
  residual: Residual
  normal: Normal quantile
  fitted: Linear predictor
  degrees_of_freedom: Degrees of freedom
  rss: Residual sum of squares
  year: Year
  catch: Catch (t)
  biomass: Biomass (t)
  index: Index
  density: Probability density
  relative_biomass: B / Bmsy
  catch_level: "{catch} t a year"
legend:
  reported: Reported
  gamma: Landings from gamma
  delta: Discards from delta
  multiplier: Added by a multiplier
  standardised: Standardised
  arithmetic: Arithmetic
  geometric: Geometric
  truth: Truth
  estimate: Estimate
  year_alone: Year alone
  median: Median
  interval: 90% interval
  prior: Prior
  posterior: Posterior
  observed: Observed
  stand_in: Rests on a stand-in
  predicted_fleet: "{label} (predicted)"
caption:
  effective_skates: "{label}: the mean catch rate of sets (points), with 95% BCa bootstrap limits (bars)."
  hook_competition: >-
    {label}: the rate at which the species takes baited hooks (points), with 95% limits (bars) that allow for the
    scatter between sets.
  hook_effects: "{label}: effects on the log rates, against the shallowest band and the standard hook."
  stratified_mean: "{label}: the stratified mean (points), with lognormal 95% limits (bars)."
  spliced: "{label}: the index (points) with 95% limits (bars). Filled points are rescaled from the other series."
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
  climate: >-
    {label}: log recruitment, as its median (points) and 90% interval (bars), against each index at a lag of {lag}.
  climate_effects: >-
    {label}: the change in log recruitment for one standard deviation of each index, or for a class against the lowest,
    pooled over the draws of recruitment.
  distribution: "{label}: areas and depths of the catches. Occupancy counts cells of 2 km by 2 km."
  cpue_map: "{label}: the mean catch rate of positive tows. Cells with fewer than {vessels} vessels are hidden."
  concurrent_species: "{label}: the main species in tows that caught this one, within its usual depths."
  beside_print: "Run “{run}”: rebuilt values (dots) and published ones (circles)."
  catch_basis: "{label}: each fleet’s catch, by whether it was reported or estimated."
  catch_ratios: >-
    {label}: gamma is the species’ landings over rockfish landings, delta is its discards over the target’s landings,
    and beta is the fishery’s share of its gear. A dash marks a ratio that no records give.
  area_shares: >-
    {label}: the geometric mean of each area’s annual share of recent catch, and the same rescaled to add up to 1, for
    splitting a total allowable catch.
  filters: "{label}: how many records each rule removed, in order."
  survey: >-
    {label}: biomass (points) with 95% bootstrap limits (bars), and each stratum’s share of it.
  survey_table: "{label}: biomass, 95% bootstrap limits, and coefficients of variation (CV) by bootstrap and by formula."
  untrawlable: "{label}: the untrawlable fraction of each stratum, with 95% likelihood-ratio limits."
  cpue: >-
    {label}: the standardised index (line) with its 95% limits (band), beside the unstandardised arithmetic and geometric
    means. Each has a geometric mean of 1.
  cpue_selection: >-
    {label}: the models tried. R² is the share of deviance explained. AIC is given up to a constant of each part.
  cpue_steps: "{label}: the index of each part as its terms are added, from year alone (dotted) to the last (solid)."
  cpue_influence: >-
    {label}, {part} part, {term}: each level’s effect with its 95% limits (top), the share of each year’s records at each
    level (circle area), and the factor by which that mix would move an unstandardised index (right).
  cpue_residuals: >-
    {label}: standardised residuals against normal quantiles (the line is 1:1), and their mean (points) and central 90%
    (bars) by linear predictor and by year. A good fit has means near 0 and bars near the dotted lines.
  cpue_splines: "{label}: the scatter about smoothing splines. The point marks the one that gives the process error."
  truth: >-
    Run “{run}”: estimates (blue) and the truth (dashed). Bands are 95% limits for indices and 90% credible intervals for
    the model’s results.
  truth_table: "Run “{run}”: estimates beside the truth. Limits are 95% for fitted curves and 90% for the model’s results."
  biomass: >-
    Start-of-year biomass: posterior median (line) and 90% credible interval (band). The shaded zones are those of
    the Precautionary Approach, divided at the median LRP (dashed) and USR (dotted). Each draw has its own reference
    points, so take probabilities from the text and tables, not from this figure.
  summary: Posterior medians and 90% credible intervals. “Current” is {year}.
  catch: Catch by fleet.
  catch_predicted: " Hatched fleets are the posterior medians of what the model predicts from their effort."
  catch_stand_in: " Triangles mark the years in which some of the catch rests on a stand-in."
  indices: Abundance indices (points) with 95% intervals (bars), on a logarithmic scale.
  index_fits: >-
    Fits to the abundance indices, on a logarithmic scale: observations (points) with the 95% intervals that the
    model assumes (bars), and the posterior median (line) and 90% credible interval (band) of the expected index.
  priors: >-
    Prior (dashed line) and posterior (bars) densities, on logarithmic axes. A parameter whose prior is flat, or
    nearly so over this range, has no line.
  projections: >-
    Biomass relative to Bmsy under each constant catch: median (line) and 90% interval (band). The projection
    starts at the vertical line. The shaded zones are divided at the median LRP (dashed) and USR (dotted).
  decision_table: >-
    Run “{run}”: the probability that start-of-year biomass (B) and the harvest rate (F) meet each criterion under
    a constant catch by all fleets. Bnow and Fnow are the current values. Darker cells are more
    probable. “Catch met” is the probability that the stock
    can still supply the catch in that year, and the shortfall is the mean tonnage that it cannot.
  runs: Current status in every run, as posterior medians with 90% credible intervals.
  checks: >-
    Convergence checks. Each gives the quantity that did worst. Effective size must reach its threshold; every other
    value must stay at or below it.
  reproduction_summary: How many published values are rebuilt within their tolerance, by source.
  disagreements: Published values that are not rebuilt within their tolerance.
  reproduction: Every published value beside the rebuilt one.
  steps: >-
    The steps behind this report. An arrow runs from a rule to each rule that reads its results, unless a longer
    path already joins them. A number counts the jobs of a rule that ran more than once.
  inputs: The data files, with their SHA-256 checksums and sources.
  versions: Versions of Python and of the libraries.
heading:
  species: Species
  level: Level
  se: SE
  sex: Sex
  parameter: Parameter
  fish: Fish
  trimmed: Trimmed
  curve: Curve
  oldest_age: Oldest age
  one_percent: 1% survive
  hoenig: Hoenig
  then: Then et al.
  hamel: Hamel
  model: Model
  p50: Median
  p_positive: P(above 0)
  area: Area
  fishery: Fishery
  gamma: Gamma
  delta: Delta
  beta: Beta
  geometric_mean: Geometric mean
  share: Share
  rule: Rule
  removed: Removed
  left: Left
  index: Biomass (t)
  lower: Lower
  upper: Upper
  cv: CV
  analytic_cv: Analytic CV
  tows: Tows
  positive_tows: Positive tows
  stratum: Stratum
  fraction: Fraction
  series: Series
  part: Part
  step: Step
  term: Term
  r_squared: R²
  aic: AIC
  chosen: Chosen
  of: Of
  truth: Truth
  estimate: Estimate
  quantity: Quantity
  median: Median
  p05: 5%
  p95: 95%
  year: Year
  catch: Catch (t)
  shortfall: Shortfall (t)
  run: Run
  check: Check
  value: Value
  threshold: Threshold
  verdict: Verdict
  advice: Advice
  source: Source
  values: Values
  agree: Agree
  explained: Disagree, with a reason
  unexplained: Disagree, with none
  statistic: Statistic
  published: Published
  rebuilt: Rebuilt
  tolerance: Tolerance
  reason: Reason
  file: File
  checksum: SHA-256
  library: Library
  version: Version
  notes: "What was filled in or assumed:"
verdict: {"true": "yes", "false": "no", passed: passed, failed: FAILED, agrees: agrees, differs: DIFFERS, retried: " (second attempt)", no_advice: " (gives no advice)"}
check:
  r_hat: R-hat
  effective_size: Effective size
  status_error: Relative error of median status
  drift: Drift in the last stage (SDs)
  prior_bound: Share of draws at a prior bound
criterion:
  B>LRP: "B\_>\_LRP"  # \_ is a space at which a line cannot break
  B>USR: "B\_>\_USR"
  B>B_msy: "B\_>\_Bmsy"
  B>B_current: "B\_>\_Bnow"
  F<F_msy: "F\_<\_Fmsy"
  F<F_current: "F\_<\_Fnow"
  catch_met: Catch met
quantity:
  recorded_catch: Recorded catch (t)
  recorded_catch_: "Catch (t), {label}"
  effort_: "Effort, {label}"
  observed_catch_: "Observed catch (t), {label}"
  observed_index_: "{label}"
  catch_: "Predicted catch (t), {label}"
  l_inf: L∞ (cm)
  log_a: ln a
  full_age: Age at full maturity
  log_variance: Log variance of maturity
  catch: Catch (t)
  survey_index: Survey biomass (t)
  cpue_index: Relative catch rate
  vulnerable_biomass: Vulnerable biomass (t)
  spawning_biomass: Spawning biomass (t)
  recruitment: Recruits (thousands)
  gamma: Gamma
  delta: Delta
  K: Carrying capacity K (t)
  r: Intrinsic rate r (per year)
  initial_depletion: Initial depletion
  B_0: B0
  B_msy: Bmsy (t)
  MSY: MSY (t a year)
  F_msy: Fmsy (per year)
  LRP: LRP (t)
  USR: USR (t)
  B_current: Current biomass (t)
  catch_current: Current catch (t)
  replacement_yield: Replacement yield (t)
  B_current_over_K: Current B / K
  B_current_over_B_msy: Current B / Bmsy
  F_current_over_F_msy: Current F / Fmsy
  p_above_lrp: P(B > LRP)
  p_above_usr: P(B > USR)
  k_: "k, {label}"
  q_posterior_: "q, {label}"
base: {B_msy: Bmsy, B_0: B0}
