# Meyer and Millar (1999), without their bounds, as in the Stan fit by the NOAA FIMS team.
name: South Atlantic albacore
catch:
  recorded: {method: table, file: catch.csv}
indices:
  recorded: {method: table, file: indices.csv}
priors:
  K: {distribution: lognormal, median: 154919, log_sd: 0.5157}
  r: {distribution: lognormal, median: 0.2516, log_sd: 0.51}
  initial_depletion: {distribution: fixed, value: 1}
  process_variance: {distribution: inverse_gamma, shape: 3.7855, scale: 0.010223}
  index_variance: {distribution: inverse_gamma, shape: 1.7086, scale: 0.008614}
model: {kind: surplus_production, bias_correction: false}
