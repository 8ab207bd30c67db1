caption:
  recruitment: Recruits at age 1 and their log deviations, as medians (points) with 90% credible intervals (bars).
  selectivity: "Run “{run}”: selectivity by sex, as medians (lines) with 90% credible intervals (bands), and female maturity (dotted)."
  age_fits: >-
    Run “{run}”: observed (bars) and expected (line) proportions at age, pooled over years by sample size. The oldest age is a
    plus group.
  mean_ages: "Run “{run}”: observed mean age (points) with 95% limits from the weighted sample sizes (bars), and expected (line)."
  age_residuals: >-
    {label}: Pearson residuals of proportions at age. Filled circles are more fish than expected and open ones fewer. Area
    shows size; the largest is {largest}.
  likelihood: "Run “{run}”: the negative log posterior at the mode, by component."
