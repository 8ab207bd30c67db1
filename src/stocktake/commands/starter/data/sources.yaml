# Credit each data file here. The report and `stocktake trace` print the credits.
format_version: 1
sources:
  - credit: Simulated from a Schaefer model with K = 10,000 t and r = 0.2
    files:
      my_stock/catch.csv: invented catches
      my_stock/indices.csv: a tenth of the biomass, with lognormal error
