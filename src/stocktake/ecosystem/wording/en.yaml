method:
  climate: Recruitment and climate
  distribution: Distribution
  concurrent_species: Concurrent species
axis:
  covariate: Value of the climate index
  log_recruitment: Log recruitment
  longitude: Longitude (°)
  latitude: Latitude (°)
  catch_rate: Catch rate (kg/h)
  share_of_catch: Share of the catch by weight
caption:
  climate: >-
    {label}: log recruitment, as its median (points) and 90% interval (bars), against each index at a lag of {lag}.
  climate_effects: >-
    {label}: the change in log recruitment for one standard deviation of each index, or for a class against the lowest,
    pooled over the draws of recruitment.
  distribution: "{label}: areas and depths of the catches. Occupancy counts cells of 2 km by 2 km."
  cpue_map: "{label}: the mean catch rate of positive tows. Cells with fewer than {vessels} vessels are hidden."
  concurrent_species: "{label}: the main species in tows that caught this one, within its usual depths."
rule:
  regress_on_climate: regress on climate
  map_distribution: map distribution
  rank_concurrent_species: rank concurrent species
