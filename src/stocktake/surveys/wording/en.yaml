method:
  table: Recorded values
  swept_area: Swept-area biomass
  effective_skates: Longline catch rates
  hook_competition: Hook competition
  stratified_mean: Stratified mean counts
  spliced: Spliced series
axis:
  effective_skates: Fish per effective skate
  hook_competition: Rate per hook and minute
  stratified_mean: Mean count
  spliced: Index
  share_of_biomass: Share of biomass
  biomass: Biomass (t)
caption:
  effective_skates: "{label}: the mean catch rate of sets (points), with 95% BCa bootstrap limits (bars)."
  hook_competition: >-
    {label}: the rate at which the species takes baited hooks (points), with 95% limits (bars) that allow for the
    scatter between sets.
  hook_posterior: >-
    {label}: the posterior mean of the rate at which the species takes baited hooks (points), with 95% credible intervals
    (bars) that take every hook to be independent.
  hook_effects: "{label}: effects on the log rates, against the shallowest band and the standard hook."
  stratified_mean: "{label}: the stratified mean (points), with lognormal 95% limits (bars)."
  spliced: "{label}: the index (points) with 95% limits (bars). Filled points are rescaled from the other series."
  survey: >-
    {label}: biomass (points) with 95% bootstrap limits (bars), and each stratum’s share of it.
  survey_table: "{label}: biomass, 95% bootstrap limits, and coefficients of variation (CV) by bootstrap and by formula."
  untrawlable: "{label}: the untrawlable fraction of each stratum, with 95% likelihood-ratio limits."
rule:
  read_indices: read indices
  estimate_swept_area: estimate swept area
  average_skates: average skates
  fit_hook_competition: fit hook competition
  average_counts: average counts
  splice_indices: splice indices
index_trend:
  figure: >-
    Index values (points) with 95% limits (bars), and the straight line through them by unweighted least squares. Its slope
    is in the index’s units a year, and R² is the share of the variance that it explains.
  table: >-
    Straight lines through the indices. The slope and its standard error (SE) are in each index’s units a year. The scaled
    slope is that of the index scaled to run from 0 at its lowest to 1 at its highest.
  note: slope {slope}; R² {r_squared}
  too_short: "No straight line is drawn through a series of fewer than {fewest:year|years}: {names}."
  years: Years
  slope: Slope
  se: SE
  scaled_slope: Scaled slope
  r_squared: R²
catch_map:
  density_t_km2: >-
    {label}: the tows that were used, by year. The area of a circle is proportional to the density of the catch, and a cross
    is a tow that caught none.
  fish_per_skate: &sets >-
    {label}: the sets that were used, by year. The area of a circle is proportional to the catch rate, and a cross is a set
    that caught none.
  fish_per_100_hooks: *sets
  density_t_km2_unit: "{value} t/km²"
  fish_per_skate_unit: "{value} fish per effective skate"
  fish_per_100_hooks_unit: "{value} fish per 100 hooks"
  largest: All years have one scale, on which the largest circle is {value}, in {year}.
  strata: Colours are strata.
  unplaced: "Not shown, for lack of a position: {count} of {all}."
  none: No catch
trawl:
  strata_table: >-
    {label}: the tows used in each stratum, and in brackets those that caught the species. The last row is the area that
    the stratum stands for, or its range if that changes.
  area: Area (km²)
  stratum: "Stratum: {name}"
  positive_figure: "{label}: the share of tows that caught the species, by year, with a panel for each stratum."
  positive_axis: Share with a catch
  spreads_table: >-
    {label}: tows that were used without a measured spread of the net, tows in which it was measured (unusable ones too), and
    the spread given to the former.
  missing: Not measured
  measured: Measured
  spread: Spread given (m)
  depth_figure: >-
    {label}: tows and their catch, by year and {band} m band of depth. The area of a circle is proportional to the amount,
    and a cross is a band that was fished with no catch. The largest circle on the left is {tows:tow|tows}.
  depths_caught: >-
    That on the right is {catch} kg. The species was caught from {shallowest} to {deepest} m, and 98% of the tows that caught
    it were from {p01} to {p99} m.
  no_depth: "Not shown, for lack of a depth: {count:tow|tows}."
  catch: Catch
  depth: Depth (m)
hooks:
  mode: Estimates are at the mode, and their errors allow for the scatter between sets.
  posterior: Estimates are posterior means, and their errors come from the posterior.
  mode_table: >-
    {label}: the rates, per hook and minute, at which the species and all others take baited hooks. The coefficient of
    variation (CV) of the first allows for the scatter between sets; the analytic CV takes every hook to be independent.
  posterior_table: >-
    {label}: posterior means and standard deviations (SD) of the rates, per hook and minute, at which the species and all
    others take baited hooks. The posterior’s coefficient of variation (CV) takes every hook to be independent; the CV between
    sets does not.
  one_escape: The probability of escape is {estimate} (standard error {se}).
  escape_figure: >-
    {label}: the probability that a fish takes the bait and escapes (points), with 95% limits (bars), by year and depth band.
  escape_axis: Probability of escape
  band: "{low} to {high} m"
  deepest_band: Deeper than {low} m
  all_depths: All depths
  sets: Sets
  index: Target’s rate
  sd: SD
  cv: CV
  analytic_cv: Analytic CV
  between_sets_cv: CV between sets
  other_rate: Others’ rate
  other_sd: Others’ SD
