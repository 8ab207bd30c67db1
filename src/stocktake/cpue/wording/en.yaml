method:
  cpue_glm: Standardised catch rates
part:
  lognormal: Lognormal
  binomial: Binomial
  gamma: Gamma
  tweedie: Tweedie
  negative_binomial: Negative binomial
axis:
  relative_index: Relative index
  effect: Effect
  influence: Influence
  residual: Residual
  degrees_of_freedom: Degrees of freedom
  rss: Residual sum of squares
legend:
  standardised: Standardised
  year_alone: Year alone
caption:
  cpue: >-
    {label}: the standardised index (line) with its 95% limits (band), beside the unstandardised arithmetic and geometric
    means. Each has a geometric mean of 1.
  cpue_selection: >-
    {label}: the models tried. R² is the share of deviance explained. AIC is given up to a constant of each part.
  cpue_steps: "{label}: the index of each part as its terms are added, from year alone (dotted) to the last (solid)."
  cpue_influence: >-
    {label}, {part} part, {term}: each level’s effect with its 95% limits (top), the share of each year’s records at each
    level (circle area), and the factor by which that mix would move an unstandardised index (right).
  cpue_residuals: >-
    {label}: standardised residuals against normal quantiles (the line is 1:1), and their mean (points) and central 90%
    (bars) by linear predictor and by year. A good fit has means near 0 and bars near the dotted lines.
  cpue_splines: "{label}: the scatter about smoothing splines. The point marks the one that gives the process error."
rule:
  standardise_cpue: standardise cpue
