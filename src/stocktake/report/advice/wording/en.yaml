caption:
  biomass: >-
    Start-of-year biomass: posterior median (line) and 90% credible interval (band). The shaded zones are those of
    the Precautionary Approach, divided at the median LRP (dashed) and USR (dotted). Each draw has its own reference
    points, so take probabilities from the text and tables, not from this figure.
  projections: Biomass relative to Bmsy under each constant catch.
  rule_projections: Biomass relative to Bmsy under each harvest rule.
  projection_key: >-
    The line is the median and the band the 90% interval. The projection starts at the vertical line. The shaded zones
    are divided at the median LRP (dashed) and USR (dotted).
  decision_table: >-
    Run “{run}”: the probability that start-of-year biomass (B) and the harvest rate (F or u) meet each criterion under a
    constant catch by all fleets. “Now” marks the current value. On the web page, darker cells are more probable.
  rule_table: >-
    The probability that start-of-year biomass (B) meets each criterion under each harvest rule. A ramp raises the harvest
    rate from 0 at the LRP to its full value at the USR. The rules know the true biomass, so real risks are higher.
  rebuilding: >-
    Time to rebuild under each constant catch: the first year from which the stock stays above its target ({target}) with
    probability {probability}, within {searched} years.
  four_panels: >-
    (a) Catch. (b) Biomass, with the median LRP (dashed) and USR (dotted) between the shaded zones. (c) Harvest rate, with
    the median rate at MSY (dot-dashed). (d) Recruitment, or for a production model the deviations from expected
    production. Lines are medians and bands are 90% credible intervals.
  phase_plot: >-
    Median start-of-year biomass against the previous year’s harvest rate, each relative to its value at MSY. Circles darken
    from the first year (square) to the current one (diamond, with 90% credible intervals). The lines are the LRP (dashed),
    the USR (dotted) and the rate at MSY (dot-dashed).
  runs_figure: >-
    Medians (points) and 90% credible intervals (bars) in every run, on logarithmic axes. The dashed line is the median of
    “{run}”. An open red point marks a run that failed its convergence checks.
  bayes_factors: >-
    Bayes factors against the first run of each comparison, and model probabilities from equal prior ones, with their Monte
    Carlo standard errors (SE).
  runs: Current status in every run, as posterior medians with 90% credible intervals.
policy:
  harvest_rate: Harvest rate {level}
  ramp: Ramp to {level} × the MSY rate
criterion:
  B>LRP: "B\_>\_LRP"  # \_ is a space at which a line cannot break
  B>USR: "B\_>\_USR"
  B>B_msy: "B\_>\_Bmsy"
  B>B_current: "B\_>\_Bnow"
  F<F_msy: "F\_<\_Fmsy"
  F<F_current: "F\_<\_Fnow"
  B>0.2B0: "B\_>\_0.2B0"
  B>0.4B0: "B\_>\_0.4B0"
  u<u_msy: "u\_<\_uMSY"
  u<u_current: "u\_<\_unow"
  catch_met: Catch met
