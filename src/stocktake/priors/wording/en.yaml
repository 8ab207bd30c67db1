rule:
  build_r_prior: build r prior
  read_q_prior: read q prior
  build_q_prior: build q prior
method:
  euler_lotka: Prior from life history
  expert_catchability: Prior from captains’ answers
r_prior:
  figure: >-
    The intrinsic rate of increase, r, in {draws:draw|draws} from the life history (bars; mean {mean}, SD {sd}). The solid line
    is the lognormal density that serves as its prior, and the dashed line the normal density with that mean and SD.
    Beside it are the draws of natural mortality and steepness, unless fixed. The outermost 0.1% at each end are not drawn.
  table: >-
    The draws behind the prior for r. The prior is the lognormal with the mean and SD of ln r. Generation time is the mean
    age of mature unfished females.
  r: r (per year)
  M: Natural mortality (per year)
  steepness: Steepness
  generation_time: Generation time (years)
  draws: Draws
  lognormal: Lognormal prior
  normal: Normal
  mean: Mean
  sd: SD
  p05: 5%
  p50: Median
  p95: 95%
  mean_log: Mean of log
  sd_log: SD of log
q_prior:
  figure: >-
    Draws of catchability, with the nets’ uncertainty factors and any update by catch ratios. For a survey (blue bars) it is
    the swept-area biomass over the whole stock’s, and the line is the lognormal prior. For a net (orange bars) it is the
    share that is kept of the fish between the doors. Densities are of the logarithm, each scaled to its panel.
  captains_figure: >-
    The weight of each captain’s answers after the update by the observed ratios between the nets’ catch rates (bars), and
    before it (dashed line).
  table: >-
    The catchability q of each survey. The prior is the multivariate lognormal with the mean and SD of ln q.
  variants: >-
    The geometric mean of each survey’s catchability, with the SD of its logarithm in brackets, by whether the draws are
    updated by catch ratios and multiplied by the net’s uncertainty factor. The first column of values is the prior.
  correlations: Correlations between the logarithms of the surveys’ catchabilities. Columns are numbered as the rows are.
  variant_11: Update and factor
  variant_10: Update only
  variant_01: Factor only
  variant_00: Neither
  survey: "{name}"
  net: "Net: {name}"
  axis: Catchability (logarithmic scale)
  captain: Captain
  weight: Weight
  mean: Mean
  sd: SD
  cv: CV
  p025: 2.5%
  p50: Median
  p975: 97.5%
  mean_log: Mean of ln q
  sd_log: SD of ln q
