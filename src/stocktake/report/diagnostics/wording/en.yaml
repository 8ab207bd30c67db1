caption:
  verdicts: >-
    Run “{run}”: diagnostics. Mohn’s rho should lie between −0.15 and 0.2, MASE below 1, a runs test’s p above 0.05, a
    predictive p between 0.025 and 0.975, prior sensitivity below 0.1, and profile conflict below 1.92. Priors with a
    sensitivity under 0.01 are left out.
  residuals: Standardised residuals of the log indices (posterior medians). About 95% should lie in the band.
  chains: >-
    Each chain (one colour) as a thinned trace (left) and as the density of its ranks among all draws (right). Chains that mix
    well overlap, and their rank densities are flat at 1.
diagnostic:
  mohns_rho: Mohn’s rho
  mase: Hindcast error (MASE)
  runs_test: Runs test
  predictive_check: Predictive check
  mean_age_runs_test: Runs test of mean age
  mean_age_check: Scatter of mean age
  prior_sensitivity: Prior sensitivity
  profile_conflict: Profile conflict
finding:
  sound: no concern
  too_few: too few years to judge
  prior_unjudged: no verdict, since the prior is flat or the weights are unreliable
  mohns_rho_low: Biomass has tended to be revised up.
  mohns_rho_high: Biomass has tended to be revised down.
  mase_high: It predicts worse than the previous value does.
  runs_test_low: The residuals run in streaks.
  predictive_check_low: The data scatter more than the model allows.
  predictive_check_high: The data scatter less than the model assumes.
  mean_age_runs_test_low: The residuals run in streaks.
  mean_age_check_low: The data scatter more than the model allows.
  mean_age_check_high: The data scatter less than the model assumes.
  prior_sensitivity_high: This prior drives status.
  profile_conflict_high: The series disagree about it.
