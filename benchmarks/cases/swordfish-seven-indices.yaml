# The example of JABBA 1.1 (Winker et al. 2018).
name: South Atlantic swordfish, seven indices
catch:
  recorded: {method: table, file: catch.csv}
indices:
  recorded: {method: table, file: indices.csv}
priors:
  K: {distribution: lognormal, median: 200000, log_sd: 0.833}
  r: {distribution: lognormal, median: 0.42, log_sd: 0.37}
  initial_depletion: {distribution: lognormal, median: 1, log_sd: 0.2462}
  process_variance: {distribution: inverse_gamma, shape: 4, scale: 0.01}
  index_variance: {distribution: inverse_gamma, shape: 0.001, scale: 0.001, upper: 1}  # JABBA bounds q instead
model:
  kind: surplus_production
  curve: pella_tomlinson
  b_msy_over_k: 0.4
  bias_correction: false
  process_error_from: 1989  # JABBA allows an SD of 0.01 before it
  depletion_bounds: [0.02, 1]
  current_year: 2015
  q_priors:
    BRA_LL2: uniform
    SPA_LL1: uniform
    SPA_LL2: uniform
    JPN_LL1: uniform
    JPN_LL2: uniform
    URU_LL: uniform
    SA_LL: uniform
data:
  index_errors:
    BRA_LL2: &added {added_log_sd: 0.2}
    SPA_LL1: *added
    SPA_LL2: *added
    JPN_LL1: *added
    JPN_LL2: *added
    URU_LL: *added
    SA_LL: *added
