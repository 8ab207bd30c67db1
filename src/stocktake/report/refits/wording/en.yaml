caption:
  peels: >-
    Run “{run}”: retrospective. The {estimate} of biomass and of the harvest rate over that at MSY (dotted line at 1), from
    all the data (thick line) and from the observations up to each earlier year (thin lines). From that year (point), each
    is carried on under the catch and effort that followed (dashes). Mohn’s rho, the mean relative error of a peel’s biomass
    in its last year of data, is {rho}.
  modal_fit: >-
    Run “{run}”: biomass at the joint posterior mode (solid line), with each index divided by its catchability there
    (circles), beside the posterior median (dashes) and 90% interval (band, which may run off the panel).
  modal_deviates: The lower panel has the {of} at the mode (bars), with their median and interval.
  modal_scale: >-
    The mode is of the parameters on their own scales and of all the deviations together, so it need not lie near the
    middle of any one quantity’s posterior.
  modal_weights: >-
    Its indices are reweighted by their residuals at the mode, so their weights differ from the posterior’s.
  sdnr_of_last_round: >-
    The last round’s residuals are from the posterior medians, and the others’ from the mode, which follows the indices
    differently.
  retuned_weights: >-
    Run “{run}”: each index’s error on the log scale, as retuned to its residuals at the mode. A dash marks a series that
    is too short, and keeps the errors that it was given.
  sdnr_by_round: >-
    Run “{run}”: the standard deviation of each series’ normalised residuals (SDNR) before reweighting and after each round.
    It is near 1 where the errors match the scatter. A series of under three years has none. The fit takes the weights of
    round {kept}.
  reweighted_sizes: >-
    Run “{run}”: each year’s sample size of ages, as given and after each round of reweighting. The fit uses the filled
    circles. On the diagonal line the size is unchanged. W is what a round multiplies the sizes of the one before by.
  hindcasts: Each index (circles), and its prediction from the peel that ends a year earlier (diamonds).
  weights: "Run “{run}”: reweighting. The multiplier is of an index’s CVs, after the added CV, or of the ages’ sample sizes."
  optima: >-
    Run “{run}”: the optimum of the phased search (first row) and any others that jittered restarts found. The objective is
    given as its excess over the first.
  profiles: >-
    Likelihood profiles: each component of the objective (thin lines) and their total (thick line), above its own least
    value. The dotted line at 1.92 marks the 95% limits.
rule:
  find_age_mode: find catch-at-age mode
  find_biomass_mode: find mode
axis:
  peel_panel: "{quantity}: {span}"
  profiled_value: Value of the parameter
  given_sample_size: Given sample size
  reweighted_sample_size: Reweighted sample size
  modal_recruitment_deviation: Recruitment deviation
legend:
  all_data: All data
  at_mode: Mode
  index_over_modal_q: Index / q
heading:
  before_reweighting: Before
  reweighting_round: Round {number}
  retuned_log_sd: SD of every year
  retuned_process_sd: Added process SD
term:
  sdnr_of_indices: "Index: {label}"
  sdnr_of_ages: "Mean age: {label}"
  sdnr_misfit: Sum of |1 − SDNR| over the indices
