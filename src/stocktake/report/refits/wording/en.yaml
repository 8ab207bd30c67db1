caption:
  peels: >-
    Retrospective: the {estimate} of biomass from all the data (thick line), and from the indices and ages up to each earlier
    year (thin lines, ending in a point). Mohn’s rho is {rho}. It compares each peel with the full fit in the peel’s last
    year, {first} to {last}.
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
