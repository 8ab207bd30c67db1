# The example of JABBA 1.1 (Winker et al. 2018), with the indices averaged.
name: South Atlantic swordfish, one index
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
  q_priors: {average: uniform}
