caption:
  summary: >-
    Posterior medians and 90% credible intervals. “Current” is the start of {year}; for catch and harvest rates, it is the
    last year of catch.
  indices: Abundance indices (points) with 95% intervals (bars), on a logarithmic scale.
  index_fits: >-
    Fits to the abundance indices, on a logarithmic scale: observations (points) with the 95% intervals that the
    model assumes (bars), and the posterior median (line) and 90% credible interval (band) of the expected index.
  priors: >-
    Prior (dashed line) and posterior (bars) densities, on logarithmic axes. A parameter whose prior is flat, or
    nearly so over this range, has no line.
  age_priors: "Run “{run}”: prior (dashed line) and posterior (bars) densities. A uniform prior has no line."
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
