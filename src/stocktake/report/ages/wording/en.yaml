caption:
  recruitment: >-
    Run “{run}”: recruits at age 1 and their log deviations, as medians (points) with 90% credible intervals (bars).
  selectivity: "Run “{run}”: selectivity by sex, as medians (lines) with 90% credible intervals (bands), and female maturity (dotted)."
  age_fits: >-
    Run “{run}”: observed (bars) and expected (line) proportions at age, pooled over years by sample size. The oldest age is a
    plus group.
  mean_ages: "Run “{run}”: observed mean age (points) with 95% limits from the weighted sample sizes (bars), and expected (line)."
  age_residuals: >-
    {label}: Pearson residuals of proportions at age. Filled circles are more fish than expected and open ones fewer. Area
    shows size; the largest is {largest}.
  likelihood: "Run “{run}”: the negative log posterior at the mode, by component."
  ages_by_year: >-
    Run “{run}”, {label}: observed (bars) and expected (line) proportions at age in each year, with the weighted sample size
    n. Expected values are posterior means. Each row has its own scale, the years need not be consecutive, and the oldest
    age is a plus group.
  males_below: Males are drawn downwards, and the two sexes sum to 1.
  age_boxes: >-
    {label}: the {count} residuals of proportions at age, by age, year and cohort (year less age, without the plus group).
    {scaling} Boxes span the quartiles, about the median (dark line). Whiskers reach the last residual within 1.5
    interquartile ranges, and points lie beyond. The last panel sets the residuals against normal quantiles, with the 1:1
    line (dashed) and their 5th, 25th, 50th, 75th and 95th percentiles (grey lines). They are not expected to be normal.
  age_boxes_by_sex: "{label}: the residuals of the previous figure for each sex, with the same boxes, points and lines."
  robust_residuals: They are Pearson residuals, with the floor that the robust likelihood adds to the variance.
  pearson_residuals: They are Pearson residuals.
term:
  short_series: the short series
axis:
  residuals_by_age: By age
  residuals_by_year: By year
  residuals_by_cohort: By cohort
  residuals_by_normal: By normal quantile
