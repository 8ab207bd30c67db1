page:
  index_title: Stock assessments
  contents: Contents
  figure: Figure {number}
  table: Table {number}
  item: "{name}: {text}"
  section: "{number}. {title}"
  appendix: Appendix {number}. {title}
  continued: "{label}, continued."
  too_long: With {rows:row|rows}, this table is too long to print. The report’s web page shows it, and links to its data.
  in_full: Read them in full
  glance: >-
    The boxes give each zone’s probability. At the start of {year}, biomass is {ratio} of Bmsy (90% interval {low} to {high}).
  no_status: There is no stock status. The report says why.
  language: English
  warnings: "Warnings: {count}"
  other_warnings: Other runs have warnings.
  data: Data
  provenance: Provenance
  draft: DRAFT
  draft_banner: "DRAFT. These results come from a quick fit, for exploring. Do not give advice from them."
  simulated: SIMULATED DATA
  simulated_banner: SIMULATED. These results come from simulated records, and describe no real stock.
  show: Show the table
section:
  summary: Summary
  warnings: Warnings
  status: Stock status
  advice: Advice
  data: Data
  fit: Model fit
  truth: Estimates beside the truth
  methods: How the inputs were made
  projections: Advice in detail
  runs: Other runs
  diagnostics: Diagnostics
  reproduction: Comparison with published values
  audit: Audit trail
in_brief:
  B>LRP: Above the LRP
  B>USR: Above the USR
  B>B_current: Above current biomass
  catch_met: Catch can be taken
status:
  withheld: >-
    No status or advice is given, because the fit of the run “{run}” failed a check. The warnings say which, and what to try.
  year_starts: "Years are fishing years: {year} starts on {day} {first}."
  year_spans: "Years are fishing years: {year} is {first}–{last}."
  years_differ: The catch is by fishing years, which are not the same in all its files.
  lrp_breached: The LRP is breached.
  lrp_not_breached: The LRP is not breached.
  headline: >-
    At the start of {year}, the median {biomass} is {B_p50} t (90% credible interval {B_p05} to {B_p95} t), or
    {ratio_p50} of Bmsy ({ratio_p05} to {ratio_p95}). The limit reference point (LRP) is {lrp} {base} and the upper stock
    reference (USR) is {usr} {base}.
  in_critical: Probability that the stock is in the critical zone
  in_cautious: Probability that the stock is in the cautious zone
  in_healthy: Probability that the stock is in the healthy zone
  decline: >-
    Over three generations ({years:year|years}, or all those modelled if fewer) the median decline is {decline}%. The
    probabilities of a decline of at least 30%, 50% and 70%, which are COSEWIC’s thresholds, are {p30}, {p50} and {p70}.
  catch_found: The highest constant catch that gives {criterion} in {year} with probability {probability} is {catch} t.
  catch_none: No catch, not even zero, gives {criterion} in {year} with probability {probability}.
  catch_any: Every catch tried gives {criterion} in {year} with probability {probability}.
  breached: >-
    The LRP is breached: the probability of being at or below it is {current} now, and {next_year} after a year with no
    catch. Either one breaches it by passing 0.5.
  not_breached: >-
    The LRP is not breached: the probability of being at or below it is {current} now, and {next_year} after a year with
    no catch. Neither passes 0.5.
  rebuilding_already: >-
    The stock is above the rebuilding target ({target}) with a probability of at least {probability}, and with no fishing
    stays so for the {searched:year|years} projected.
  rebuilding_reached: >-
    With no fishing, the stock is above the rebuilding target ({target}) with probability {probability} from {year}, in
    {years:year|years}.
  rebuilding_not_reached: >-
    Even with no fishing, the rebuilding target ({target}, with probability {probability}) is not reached in the
    {searched:year|years} projected.
  diagnosed: These diagnostics are of the run “{run}”. They inform judgement; only the convergence checks withhold advice.
  driving_priors: "Status is sensitive to the priors for: {priors}."
  priors_doubted: Scaling the priors shows nothing, but it cannot see a flat prior or a bound; read the warnings.
  no_driving_priors: Status is not sensitive to the strength of any one prior.
  reproduced: >-
    Of {values:published value|published values}, {agree:is|are} rebuilt within tolerance,
    {explained:differs|differ} for a stated reason, and {unexplained:differs|differ} with none.
  reproduced_not_built: "Another {count:waits|wait} for data to be fetched."
  reproduced_within_error: "Of those that agree, {count:does|do} so only when {errors} Monte Carlo standard errors are allowed for."
  reproduced_unconverged: "For {count}, the reason is that a sensitivity run failed its checks."
  reproduced_beyond_reason: "Those with none include {count:that differs|that differ} by more than the reason covers."
  shown_run: "These results are for the run “{run}”. {description}"
  awaiting_fetch: >-
    These runs need public data that has not been fetched, so they are incomplete: {runs}. To add them, run
    “snakemake --cores 1 fetch” and build again.
  no_model: This stock has no model, so the report covers its data only.
warning:
  in_brief: "Read these results with their warnings:"
  none: There are no warnings.
  more: "{count} more"
  other_runs_in_brief: Warnings in {count:other run|other runs}
  full: "{title}. {message}"
  about: "{title} ({subject})"
  accepted: "{message} Accepted for this reason: {reason}"
  accepted_title: "{title}, accepted"
  separator: "; "
  in_runs: "{title} ({runs})"
  other_runs: "Other runs have warnings of their own, which are given in full under “Other runs”: {kinds}."
  beside: "Read this advice with the warnings on the run “{run}”: {titles}."
warning_title:
  failed_check: Failed check
  draft_failed_check: Check failed by this draft
  mode_search: Doubtful mode
  index_scatter: Index not fitted
  index_pattern: Pattern in an index’s residuals
  recent_trend: Recent trend not followed
  process_trend: Process error carries the trend
  age_misfit: Ages not fitted
  retrospective_bias: Retrospective bias
  prior_bound: A bound decides
  prior_driven: A prior decides
  prior_conflict: Prior and data disagree
  search_edge: At the edge of a search
  weight_few_years: Too few years for a weight
  weight_capped: Weight capped
  pareto_k: Unreliable diagnostic
  approximation: Poor approximation
  catch_overlap: Catch may count twice
  catch_gap: Catch may be missing
  unused_setting: Setting not used
  uninformative_index: Index without information
  selectivity_link: Selectivity may be misassigned
  fleet_mix: The future mix of fisheries is in doubt
  pool_conflict: Pooled runs disagree
  old_indices: No recent index
  ages_one_sex: Ages of one sex only
  plus_group: Plus group too young
  unread_column: A column that is not read
  repeated_records: Repeated records
  mixed_records: Records of several kinds
  unusable_records: Records marked as doubtful
  zeros_lost: Zero catches left out
  total_among_parts: A total among its parts
  missing_code: A code for a missing value
  implausible_value: Implausible value
  unit_jump: A change of unit
  unweighed_catch: Fish counted but not weighed
  similar_labels: Labels that are nearly the same
  coverage_change: Coverage changes over time
  records_dropped: Many records left out
  missing_glyph: A label that no font can draw
  biology_fit: Poor biological fit
  step_unconverged: A data step’s posterior has not converged
  confounded_term: Confounded term
  reconstruction_gap: Gap in the reconstruction
  reported_above_estimate: Reported catch above the estimate
  cpue_scale: Scale of the binomial part
  cpue_levels: Records set aside
  cpue_stepwise: Term left out of the CPUE model
  index_year_lost: Index year left out
  stratum_unsampled: Stratum not sampled
  stratum_one_sample: Stratum with one sample
  file_name: A name that Windows cannot hold
  not_reproduced: Published values not reproduced
  reason_without_size: Reason without a size
  other: Warning
zone_label: {critical: Critical zone, cautious: Cautious zone, healthy: Healthy zone}
method:
  in_run: " (run “{run}”)"
term:
  female: Female
  male: Male
  both: Both sexes
  target: Target
  B: Biomass
  indices: Index
  ages: Ages
  other: Other species
  year: Year
  depth: Depth (m)
  vessel: Vessel
  month: Month
  locality: Locality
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
axis:
  age: Age (years)
  length: Length (cm)
  weight: Weight (kg)
  normal: Normal quantile
  fitted: Linear predictor
  year: Year
  catch: Catch (t)
  index: Index
  density: Probability density
  relative_biomass: B / Bmsy
  spawning_biomass: Spawning biomass (t)
  harvest_rate: Harvest rate
  relative_rate: Harvest rate / rate at MSY
  recruitment: Recruits (thousands)
  recruitment_deviation: Log deviation
  process_deviate: Process deviation
  all_years: All years
  recent_years: Recent years
  standardised_residual: Standardised residual
  selectivity: Selectivity
  proportion: Proportion
  mean_age: Mean age (years)
  objective: Rise in the objective
  draw: Draw
  rank: Rank, as a fraction
  catch_level: "{catch} t a year"
legend:
  reported: Reported
  gamma: Landings from gamma
  delta: Discards from delta
  multiplier: Added by a multiplier
  arithmetic: Arithmetic
  geometric: Geometric
  truth: Truth
  estimate: Estimate
  median: Median
  interval: 90% interval
  prior: Prior
  posterior: Posterior
  observed: Observed
  expected: Expected
  hindcast: Predicted a year ahead
  stand_in: Rests on a stand-in
  predicted_fleet: "{label} (predicted)"
data_section:
  catch: Catch
  effort: Effort
  observed_catch: Observed catch
  indices: Indices
  ages: Ages
  biology: Biology
  priors: Priors
  ecosystem: Ecosystem
  simulation: Simulation
data_status:
  data: Data
  zero: Zero
  stand_in: Stand-in
  unused: Not used by the model
caption:
  advice_in_brief: Probabilities for the stock in {year}, by constant annual catch (run “{run}”).
  warnings: The warnings of the other runs, where they differ from those at the top of this report.
  beside_print: "Run “{run}”: rebuilt values (dots) and published ones (circles)."
  filters: "{label}: how many records each rule removed, in order."
  truth: >-
    Run “{run}”: estimates (blue) and the truth (dashed). Bands are 95% limits for indices and 90% credible intervals for
    the model’s results.
  truth_table: "Run “{run}”: estimates beside the truth. Limits are 95% for fitted curves and 90% for the model’s results."
  shortfall: >-
    “Catch met” is the probability that the stock can still supply the catch in that year, and the shortfall is the mean
    tonnage that it cannot.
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
  annual_catch: Catch (t a year)
  warning: Warning
  finding: What was seen, and what to try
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
  read: Read
  dropped: Dropped
  dropped_by: Rule, or other reason
  used: Used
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
  not_built: Not built
  mc_error: Monte Carlo error
  statistic: Statistic
  published: Published
  rebuilt: Rebuilt
  tolerance: Tolerance
  reason: Reason
  file: File
  checksum: SHA-256
  library: Library
  version: Version
  years: Years
  policy: Harvest rule
  median_catch: Median catch (t)
  diagnostic: Diagnostic
  component: Component
  data: Data
  added_cv: Added CV
  multiplier: Multiplier
  objective: Objective
  gradient: Gradient
  restarts: Restarts
  R0: R0 (thousands)
  B_current_over_B0: Current B / B0
  group: Comparison
  converged: Converged
  bayes_factor: Bayes factor
  log_bayes_factor_se: SE of its log
  probability: Probability
  probability_se: SE
  runs: "How each run differs:"
  not_rebuilt: "These published runs cannot be rebuilt:"
  notes: "What was filled in or assumed:"
verdict:
  "true": "yes"
  "false": "no"
  passed: passed
  failed: FAILED
  agrees: agrees
  agrees_within_error: agrees, within Monte Carlo error
  differs: DIFFERS
  reason_covers: "{reason} (covers up to {size})"
  beyond_reason: "Its reason covers only {size}."
  retried: " (second attempt)"
  no_advice: " (gives no advice)"
  not_reached: not reached
check:
  r_hat: R-hat
  effective_size: Effective size
  status_error: Relative error of median status
  drift: Drift in the last stage (SDs)
  divergences: Divergent transitions
  catch_shortfall: Share of draws short of the catch
  prior_bound: Share of draws at a prior bound
base:
  B_msy: Bmsy
  B_0: B0
  LRP: the LRP
  USR: the USR
  biomass: biomass
  spawning_biomass: spawning biomass
  mode: posterior mode
  median: posterior median
rule:
  read_published: read published
  assemble_inputs: assemble inputs
  fit_surplus_production: fit surplus production
  fit_delay_difference: fit delay difference
  fit_catch_at_age: fit catch at age
  share_fit: share fit
  pool_runs: pool runs
  summarise_run: summarise run
  project_run: project run
  diagnose_run: diagnose run
  peel_run: peel run
  question_run: question run
  gather_warnings: gather warnings
  profile_run: profile run
  weigh_runs: weigh runs
  fit_replicate: fit replicate
  score_replicates: score replicates
  compare_with_truth: compare with truth
  compare_with_published: compare with published
  write_report: write report
  write_index: write index
