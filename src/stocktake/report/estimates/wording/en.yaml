caption:
  summary: >-
    Posterior medians and 90% credible intervals. “Current” is the start of {year}; for catch and harvest rates, it is the
    last year of catch.
  indices: Abundance indices (points) with 95% intervals (bars), on a logarithmic scale.
  index_fits: >-
    Run “{run}”: fits to the abundance indices, on a logarithmic scale: observations (points) with the 95% intervals that the
    model assumes (bars), and the posterior median (line) and 90% credible interval (band) of the expected index.
  priors: >-
    Run “{run}”: prior (dashed line) and posterior (bars) densities, on logarithmic axes. A parameter whose prior is flat,
    or nearly so over this range, has no line.
  age_priors: "Run “{run}”: prior (dashed line) and posterior (bars) densities. A uniform prior has no line."
  index_of_zero: A triangle on the axis is an index of zero.
  part_of_fit: "Part {part} of {parts}."
  mode_marked: >-
    The red point is the value at the joint posterior mode, which need not lie at the peak; an arrowhead points to one
    beyond the axis.
  posterior_table: >-
    Run “{run}”: the posterior of each estimated parameter, of the stock’s history, and of the quantities that rest on MSY.
    “Current” is the start of {year}; for catch and harvest rates, it is the last year of catch. The CV is the SD over the
    mean, and is left out for logarithms and differences.
  prior_table: "Run “{run}”: the prior or fixed value of each parameter. A prior is cut off at its bounds."
  prior_phases: The search for the mode holds each parameter at its start until its phase.
  scaled_indices: >-
    Run “{run}”: biomass as the posterior median (line) and 90% credible interval (band), with median catch (bars) and each
    index divided by its median catchability (open symbols). A filled triangle at the top is an index that lies above the
    panel.
  advice_densities: >-
    Run “{run}”: posterior densities (bars) of the main derived quantities, over the central 99% of {draws:draw|draws}. An
    axis that spans more than a factor of eight is logarithmic, with the density of the logarithm.
  pre_data_densities: >-
    What the indices add: the posterior of run “{run}” (bars), against run “{pre_data}”, which has the same priors, model
    and catches but no indices (solid line), and any prior (dashed line). An axis that spans more than a factor of eight is
    logarithmic.
  precision_ratios: >-
    Medians and 90% intervals before the data (run “{pre_data}”) and with them (run “{run}”). The precision ratio is the
    variance before over the variance after. A long tail can set a variance, so the ratio is also given from the squared
    widths of the intervals. A quantity counts as updated if both are above {update}. The ratios measure narrowing only, and
    not a shift.
  pairs: "Run “{run}”: the estimated parameters against each other."
  derived_pairs: "Run “{run}”: the main parameters and derived quantities against each other."
  pairs_chosen: "Of {count}, these are the {shown} that are most strongly correlated with another."
  pairs_cells: >-
    Each cell shows {points:draw|draws}, with the quantity named above its column across, and that named at the end of its row
    upwards. Its tint is the correlation in {draws:draw|draws}, from orange (−1) to blue (1).
  pairs_few: The correlation is also printed, and under each name is the range drawn.
  pairs_many: "It is printed where its size is {least} or more."
  pairs_of_logs: Scales and correlations are of logarithms.
  stock_recruit: >-
    Run “{run}”: recruits at age {age} against the biomass that spawned them (points), and the stock-recruitment curve
    (line), {basis}. The band is the curve’s 90% credible interval. Later years of spawning are darker, and years are
    labelled where there is room.
  mean_recruitment: "Mean recruitment at the mode is {mean} thousand."
  deviation_autocorrelation: >-
    Run “{run}”: autocorrelation of the {of} from {first} to {last}, taken within each draw, as medians (points) with 90%
    credible intervals (lines). At one year it is {median} ({low} to {high}). Independent deviations would lie between the
    dashed lines 19 times in 20.
  autocorrelation_at_mode: >-
    At the mode (bars) it is {value}. The mode smooths what the data cannot resolve, which tends to raise its
    autocorrelation, while the draws fill that in from the prior.
  window_of_ages: >-
    The years run from that of the first ages ({aged}), less the plus age ({plus}), plus the age at which half of the
    females are selected ({a50}), but no earlier than the model. They end that age before the last year of catch.
  window_of_indices: >-
    The years are those that the indices span. Where these say little, the draws only repeat what the model assumes.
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
  fish_per_effort_: "Fish per unit of effort, {label}"
  replacement_yield: Replacement yield (t)
  B_current_over_K: Current B / K
  B_current_over_B_msy: Current B / Bmsy
  F_current_over_F_msy: Current F / Fmsy
  p_above_lrp: P(B > LRP)
  p_above_usr: P(B > USR)
  k_: "k, {label}"
  q_posterior_: "q, {label}"
  q: Catchabilities
  q_: "q, {label}"
  log_q_: "ln q, {label}"
  mu_: "Age at full selection, {label}"
  delta_: "Male shift, {label}"
  log_vL_: "ln left variance, {label}"
  log_vR_: "ln right variance, {label}"
  dev_: "Recruitment deviation, {label}"
  index_: "Index, {label}"
  age_: "Ages, {label}"
  priors_and_recruitment: Priors and recruitment
  harvest_penalty: Harvest penalty
  total: Total
  B0: B0 (t)
  R0: R0 (thousands)
  h: Steepness h
  steepness: Steepness h
  M: M (per year)
  M_female: Female M (per year)
  M_male: Male M (per year)
  shape: Shape of production
  process_variance: Process variance
  index_variance_: "Added variance, {label}"
  u_msy: Harvest rate at MSY
  u_current: Current harvest rate
  u_current_over_u_msy: Current u / uMSY
  B_current_over_B0: Current B / B0
  deviations: Recruitment deviations
  recruitment_sd: SD of recruitment deviations
  recruitment_age: Age at recruitment
  process_sd: SD of process deviations
  B_msy_over_K: Bmsy / K
  B_msy_over_B0: Bmsy / B0
  V0: Unfished vulnerable biomass V0 (t)
  V_current: Current vulnerable biomass (t)
  V_current_over_V0: Current V / V0
  V_msy: Vmsy (t)
  V_msy_over_V0: Vmsy / V0
  B_initial: Initial biomass (t)
  B_current_over_B_initial: Current B / initial B
  F_current: Current F (per year)
  u_max: Greatest harvest rate
  R_mean: Mean recruitment (thousands)
  catch_current_: "Current catch (t), {label}"
  catch_over_MSY: Current catch / MSY
  catch_over_replacement_yield: Catch / replacement yield, where that is positive
  process_sd_from_: "SD of process deviations, from {label}"
  process_autocorrelation_from_: "Autocorrelation of process deviations, from {label}"
  yearly_creep_: "Yearly rise in catching power, {label}"
status:
  estimates_of_withheld: >-
    The fit of the run “{run}” failed a check. Its estimates are shown only to help find the cause, and are no basis for
    status or advice.
  member_stands_for_pool: >-
    Those estimates are of the pooled run “{pool}”. Where a caption below names “{member}”, it shows that one member, whose
    estimates may differ from the pool’s.
  pre_data_withheld: What the indices add is not shown, because run “{run}” or run “{pre_data}” failed a check.
  pre_data_unmatched: >-
    Run “{run}” ignores its indices, but no other run has the same model, priors and catches, so what the indices add cannot
    be shown.
  pre_data_catches: >-
    Run “{pre_data}” also gives the observed catches of the effort-driven fleets another weight than run “{run}” does, so
    what follows is the effect of those and the indices together.
finding:
  update_true: "yes"
  update_false: "no"
  update_unclear: unclear
page:
  median_between: "{median} ({low} to {high})"
  from_to: "{low} to {high}"
term:
  at_mode: at the posterior mode
  at_medians: as posterior medians
  deviations_of_process: process deviations
  deviations_of_recruits: recruitment deviations
axis:
  biomass_and_catch: Biomass and catch (t)
  lag_in_years: Lag (years)
  autocorrelation: Autocorrelation
  logarithmic: log scale
legend:
  pre_data: Before the data
  joint_mode: Mode
  if_independent: 95% limits if independent
heading:
  joint_mode: Mode
  posterior_mean: Mean
  posterior_sd: SD
  prior_form: Prior
  prior_lower: Lower bound
  prior_upper: Upper bound
  prior_start: Start
  prior_phase: Phase
  pre_data: Before the data
  with_data: With the data
  precision_ratio: Precision ratio
  interval_ratio: From intervals
  updated: Updated
prior_form:
  fixed: "Fixed at {value}"
  uniform: Uniform
  log_uniform: Uniform on the logarithm
  normal: "Normal (mean {mean}, SD {sd})"
  lognormal: "Lognormal (median {median}, log SD {log_sd})"
  beta: "Beta ({a}, {b})"
  inverse_gamma: "Inverse gamma (shape {shape}, scale {scale})"
  exponential: "Exponential (rate {rate})"
prior_remark:
  stretched: "{form}, stretched over its bounds"
  correlated: "{form}, correlated with other q"
  capped: "{form}, with a cap on the catch rate"
fit_part:
  estimates: Estimates
  priors: Priors and what the data add
  indices: Fits to the indices
  recruitment: Recruitment
  process: Process error
  ages: Selectivity, ages and likelihood
