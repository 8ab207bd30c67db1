# The tables in data/my_stock/ are SIMULATED. Overwrite them with yours, then change every line below.
format_version: 1
name: {en: My stock, fr: Mon stock}
source: {en: Simulated starter data, fr: Données de départ simulées}

catch:  # year, catch_t, and optionally fleet
  recorded: {method: table, file: catch.csv}
indices:  # year, series, index, cv
  surveys: {method: table, file: indices.csv}

priors:
  r: {distribution: lognormal, median: 0.2, log_sd: 0.3}  # the intrinsic rate of increase, per year
  K: {distribution: log_uniform, lower: 1000, upper: 500000}  # unfished biomass in tonnes; keep the bounds wide
  initial_depletion: {distribution: lognormal, median: 0.9, log_sd: 0.1}  # B / K in the first year of catch

model: {kind: surplus_production, process_sd: 0.05}

runs:  # each lists only how it differs from the above
  low_r:
    description: {en: A less productive stock., fr: Un stock moins productif.}
    priors: {r: {median: 0.12}}

advice:
  catches_t: [0, 200, 400, 600]  # constant catches to project
  years: 10
  risks: [{criterion: B>LRP, probability: 0.95}]  # find the highest catch that meets this
