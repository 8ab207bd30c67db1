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
    probability {probability}, within {searched:year|years}.
  four_panels: >-
    (a) Catch. (b) Biomass, with the median LRP (dashed) and USR (dotted) between the shaded zones. (c) Harvest rate, with
    the median rate at MSY (dot-dashed). (d) Recruitment, or for a production model the deviations from expected
    production. Lines are medians and bands are 90% credible intervals.
  bayes_factors: >-
    Bayes factors against the first run of each comparison, and model probabilities from equal prior ones, with their Monte
    Carlo standard errors (SE).
  runs: Current status in every run, as posterior medians with 90% credible intervals.
  some_policies: "{shown} of the {count} projected are shown."
  catches_overlaid: >-
    Run “{run}”: medians in recent years (black) and, from the vertical line, under each constant catch (colours).
    (a) Biomass, with the 90% limits (dashed) of the past and of the lowest, middle and highest catches. (b) Biomass relative
    to Bmsy, with the median LRP (dashed) and USR (dotted) between the shaded zones. (c) Harvest rate relative to that at
    MSY (dot-dashed). A projected rate may leave the panel above {highest}, and its line ends where the stock cannot supply
    the catch in half of the draws.
  phase_plot: >-
    Median start-of-year biomass against {pairing} harvest rate, each relative to its value at MSY. Circles darken from the
    first year (square) to the current one (diamond, with 90% credible intervals). The LRP (dashed) and USR (dotted) divide
    the shaded zones. Bmsy and the rate at MSY (dot-dashed) divide four quadrants. The box in each corner is the probability
    of that quadrant, for biomass at the start of {biomass_year} and the harvest rate in {rate_year}.
  kobe: >-
    Run “{run}”: the probability of each quadrant of the phase (Kobe) plot. It is the share of draws in which biomass at the
    start of {biomass_year} and the harvest rate in {rate_year} are both as stated, each against that draw’s own value at MSY.
  depletion: >-
    Start-of-year biomass as a share of unfished biomass (B0, which is the carrying capacity K), each draw against its own:
    median (line) and 90% credible interval (band). The dotted lines are at 0.2, 0.4 and 1.
  depletion_with_vulnerable: >-
    Start-of-year biomass as a share of its unfished level, each draw against its own. Spawning biomass has its median (solid
    dark line) and 90% credible interval (band); vulnerable biomass has its median (dashed) and 90% limits (thin lines). The
    dotted lines are at 0.2, 0.4 and 1.
  vulnerable_biomass: >-
    Start-of-year biomass that is vulnerable to fishing: median (line) and 90% credible interval (band). The catch of all
    fleets (bars) is on the same scale.
  all_vulnerable: In this model all the biomass is vulnerable, and any catch that it predicts is at its median.
  by_criterion: >-
    Run “{run}”: the probability of “{criterion}” in each year, under each constant catch by all fleets. Biomass is that at
    the start of the year, and {year} is the current year.
  some_years: The table’s data file has every year.
  indicators: >-
    Run “{run}”: start-of-year biomass (B) under each constant catch, relative to each draw’s own Bmsy and unfished biomass
    (B0), and then the probability of meeting each criterion. “At least once” counts the years after the current one, up
    to the year of the row. F or u is the harvest rate, and “now” marks the current value.
  harvest_rates: >-
    Run “{run}”: the catch, the median and 90% credible interval of the harvest rate, and the probability that the rate is
    below that at MSY.
  projected_rates: >-
    Rows from {year} are projected under {catch} t a year, the constant catch nearest to the mean of the last
    {count:year|years} ({recent} t). A dash marks a rate that has no limit, as the stock cannot supply the catch.
  decline_by_year: >-
    Start-of-year biomass as a share of that three generations earlier, or of the first year’s if that is later, in each run.
    The first number is the median of each draw’s own ratio, and the one in brackets is the ratio of the two years’ medians.
    The decline is 1 less the share.
  hypotheses: >-
    The hypotheses of the comparison “{group}”: the probability of meeting each criterion under each constant catch, if that
    run is the true one. B is start-of-year biomass. Bayes factors are against “{first}”, and the probabilities of the
    hypotheses follow from equal prior ones.
  hypotheses_pooled: "The average of the hypotheses, weighted by those probabilities, is under {runs}."
  hypotheses_absent: "No advice is given for {runs}, so the probabilities of the hypotheses shown sum to less than 1."
  hypotheses_unprojected: A dash marks a catch or year that a run did not project.
  own_reference_points: The runs differ in their reference points, and each is judged by its own.
  runs_compared: Current status in each run.
  runs_parameters: The leading parameters of each run.
  runs_series_parameters: Some parameters of the indices and fleets in each run. The table of medians has the rest.
  runs_reference_points: Unfished biomass (B0), MSY and depletion in each run.
  runs_figure: >-
    Points are medians and bars are 90% credible intervals. An axis is logarithmic if all its values are positive.
  main_run_line: The dashed line is the median of “{run}”.
  failed_run_key: An open red point marks a run that failed its checks, and gives no advice.
  other_current_years: "In these comparisons, “current” biomass is that at the start of {year}, except in {runs}."
  runs_left_out: "The comparisons that follow leave out any run that failed its checks: {runs}."
  runs_intervals: >-
    Unfished biomass (B0), MSY, depletion and replacement yield in each run, as posterior medians with 90% credible intervals.
  runs_medians: >-
    Posterior medians of the parameters, and below them of derived quantities, in the runs from “{first}” to “{last}”. A dash
    marks one that a run does not have, or does not give because it failed its checks. A parameter that is fixed at one value
    in every run is left out.
  runs_status: >-
    Current biomass in each run: median (point) and 90% credible interval (bar). Each row is shaded by that run’s own zones,
    divided at its LRP (dashed) and USR (dotted), and its biomass is relative to the level that defines them.
  stocks_status: >-
    Current biomass of each stock relative to Bmsy: median (point) and 90% credible interval (bar). Each row is shaded by that
    stock’s own zones, divided at its median LRP (dashed) and USR (dotted).
  runs_overlaid: >-
    Posterior medians by year, with a line for each run. Biomass is at the start of the year, relative to each draw’s own
    unfished level; the dotted lines are at 0.2, 0.4 and 1. Catch is that of all fleets. Runs that agree hide one another.
  unlike_biomass: >-
    In a catch-at-age run, biomass is that of spawners and the harvest rate is of vulnerable biomass; in the others, both are
    of all the biomass modelled.
kobe:
  quadrant: Quadrant
  biomass: Biomass at the start of {biomass_year}
  rate: Harvest rate in {rate_year}
  above: Above its level at MSY
  not_above: At or below its level at MSY
  green: Green (lower right)
  orange: Orange (upper right)
  yellow: Yellow (lower left)
  red: Red (upper left)
  previous_year: the previous year’s
  same_year: the same year’s
axis:
  share_of_unfished: Biomass / unfished biomass
  vulnerable_and_catch: Vulnerable biomass and catch (t)
legend:
  spawning_share: Spawning biomass, B / B0
  vulnerable_share: Vulnerable biomass, V / V0
  catch_of_all_fleets: Catch
heading:
  rate_p05: Rate, 5%
  rate_p50: Rate, median
  rate_p95: Rate, 95%
  median_B_over_B_msy: Median B / Bmsy
  mean_B_over_B_msy: Mean B / Bmsy
  median_B_over_B_0: Median B / B0
  three_generations: Years in three generations
  hypothesis_probability: Probability of the hypothesis
  decision_criterion: Criterion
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
  B>0.5B0: "B\_>\_0.5B0"
  B>0.7B0: "B\_>\_0.7B0"
  B>LRP_in_any_year: "B\_>\_LRP at least once"
  B>USR_in_any_year: "B\_>\_USR at least once"
