caption:
  verdicts: >-
    Run “{run}”: diagnostics. Mohn’s rho should lie between −0.15 and 0.2, MASE below 1, a runs test’s p above 0.05, a
    predictive p between 0.025 and 0.975, prior sensitivity below 0.1, and profile conflict below 1.92. Priors with a
    sensitivity under 0.01 are left out.
  residuals: >-
    Standardised residuals of the log indices (posterior medians), with a row for each series: by year (left), against the
    expected index on a logarithmic scale (middle), and against normal quantiles, with the 1:1 line dashed (right). About
    95% should lie in the band.
  chains: >-
    thinned traces of {chains:chain|chains} of {draws:draw|draws}, end to end (pale lines). Within each chain are the running median
    (solid line) and 2.5th and 97.5th percentiles (dashed lines) of all its draws so far, which should settle at the same
    levels in every chain. The red point is the mode.
  of_run: "Run “{run}”:"
  of_failed_run: "Run “{run}”, which fails a check:"
  state_chains: traces of spawning biomass and recruitment in some years, drawn as in the previous figure.
  chain_thirds: >-
    cumulative distributions of the first, middle and last third of each chain (one line each). The lines should coincide.
    Colours that part show drift, and lines of one colour that part show chains that disagree.
  chain_lags: >-
    autocorrelation of the unthinned draws, as the mean of the chains’ (bars). Independent draws would lie in the band 19
    times in 20. Autocorrelation, which may be negative, changes only how much the draws are worth; the check of effective
    size judges that.
  populations: >-
    cumulative distributions in each of {chains} independent populations of {draws:draw|draws} (one line each). An axis is
    logarithmic if all its values are positive. The lines should coincide. The draws are particles of sequential Monte Carlo,
    which have no order in time, and so no trace or autocorrelation to show.
  member_chains: >-
    The other runs that advice comes from: thinned traces of current spawning biomass (t), with the chains end to end (pale
    lines), each chain’s running median (solid line) and 2.5th and 97.5th percentiles (dashed lines), and the mode (red
    point).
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
status:
  chains_not_drawn: "Other runs fail a check too, and their draws are not plotted: {runs}."
axis:
  against_expected: By expected index
  chain: Chain
  lag_in_draws: Lag (draws)
  cumulative_probability: Cumulative probability
  traced_B: "B in {year} (t)"
  traced_R: "Recruits in {year} (thousands)"
legend:
  third_1: First third
  third_2: Middle third
  third_3: Last third
fit_part:
  verdicts: Verdicts
  residuals: Residuals
  refits: Refits
  convergence: Convergence
