method:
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
