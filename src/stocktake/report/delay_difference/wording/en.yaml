delay_runs:
  heading: Delay-difference runs
  histories: >-
    Each delay-difference run, as posterior medians (lines) and 90% credible intervals (bands): biomass in all years and
    in recent ones, with the median catch (bars); the harvest rate over that at MSY; and the log deviations of
    recruitment. Dotted lines mark the rate at MSY and no deviation.
  biomass: "{run}: biomass (t)"
  recent_biomass: "{run}: close-up (t)"
  harvest: "{run}: F / FMSY"
  deviates: "{run}: deviations"
  process_table: >-
    The posterior of the process SD that each delay-difference run implies. It is the standard deviation, over years, of
    the log of biomass over what the years before predict with that year’s recruitment deviation at zero. It compares
    with the process SD of a surplus production model, but leaves out any variation in growth and natural mortality.
  recruitment_sd: Assumed SD of recruitment
  mean: Mean
  sd: SD
  cv: CV
  p05: 5%
  p50: Median
  p95: 95%
