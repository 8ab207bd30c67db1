method:
  species_clusters: Species caught together
  climate: Recruitment and climate
  distribution: Distribution
  concurrent_species: Concurrent species
axis:
  single_draw: "Draw {number}"
  recruits_of_a_draw: Recruits
  effect_on_log_recruitment: Effect on log recruitment
  depth_of_tow: Depth (m)
  share_in_depth_class: Share in each class of depth
  share_shallower: Cumulative share
  covariate: Value of the climate index
  log_recruitment: Log recruitment
  share_of_catch: Share of the catch by weight
caption:
  distribution: >-
    {label}: areas and depths of the catches. Occupancy counts squares of 2 km by 2 km; those in which {vessels} or more vessels
    caught the species can be shown. The water inside the hull is measured from the GSHHG coastline (Wessel and Smith 1996).
  cpue_map: >-
    {label}: the mean catch rate of positive tows, in classes parted near the 25th, 50th, 75th and 90th percentiles of the cells.
    Cells with fewer than {vessels:vessel|vessels} are hidden.
  catch_map: >-
    {label}: the total catch, in classes parted near the 25th, 50th, 75th and 90th percentiles of the cells. Cells with fewer than
    {vessels:vessel|vessels} are hidden.
  range_map: >-
    {label}: the convex hull of the cells in which the species was caught, and the squares of 2 km by 2 km that it occupies. Both leave
    out places with fewer than {vessels:vessel|vessels}, so they differ from the extent of occurrence and the area of occupancy in the table.
  locality_maps: >-
    {label}: localities by the mean catch rate of positive tows, and by total catch. Each circle is at the middle of a locality’s
    tows, with an area in proportion to the value. The highest, up to {top}, are blue and bear their rank, as in the table. Localities
    with fewer than {vessels:vessel|vessels} are hidden.
  top_localities: >-
    {label}: the localities among the first {top} by mean catch rate or by total catch, from the tows that caught the species.
    Those with fewer than {vessels:vessel|vessels} are neither listed nor ranked.
  depths_caught: >-
    {label}: depths of the {tows:tow|tows} that caught the species (open bars, solid curve), and of their catch of {catch} t (dashed curve).
    Triangles mark the median of each curve, and vertical lines the 1% and 99% depths of the tows.
  depths_fished: Grey bars are the effort of all tows, {hours} h, whatever they caught.
  depths_hidden: >-
    The bars, curves and totals leave out any class with fewer than {vessels:vessel|vessels}; the medians and limits are of every tow.
  depths_beyond: The scale leaves out {tows:deeper tow|deeper tows}.
  clusters_of_tows: >-
    {label}: clusters of tows with like shares of species by weight, found by CLARA and ordered by the stock’s share. The silhouette
    is near 1 for a cluster that stands apart, and near 0 for one that blends into another.
  clusters_of_cells: >-
    {label}: clusters of map cells whose summed catches have like shares of species by weight, found by CLARA and ordered by the
    stock’s share. The silhouette is near 1 for a cluster that stands apart, and near 0 for one that blends into another.
  species_left_out: "Left out: {species}."
  cluster_map: >-
    {label}: the cluster that has the most tows in each cell, named for its main species. Cells and clusters with fewer than
    {vessels:vessel|vessels} are hidden.
  cluster_depths: >-
    {label}: depths of each cluster’s tows, as the median (point), the middle half (box) and the 5% to 95% range (line).
  climate_examples: >-
    {label}: recruits by year in single posterior draws, evenly spaced through those given, and in their units. The
    regressions use every draw.
  climate_series: "{label}: each index by year, as bars from its mean over the years shown (line)."
  climate_posteriors: >-
    {label}: the posterior distribution of each effect (grey), pooled over the draws of recruitment, with its 90% credible
    interval (gold bar). The vertical line is at no effect.
  climate: >-
    {label}: log recruitment, as its median (points) and 90% interval (bars), against each index at a lag of {lag}.
  climate_effects: >-
    {label}: the change in log recruitment for one standard deviation of each index, or for a class against the lowest,
    pooled over the draws of recruitment.
  concurrent_species: "{label}: the main species in tows that caught this one, within its usual depths."
legend:
  all_effort: Effort of all tows
  tows_with_species: Tows with the species
  catch_of_species: Catch of the species
  usual_depth_limits: 1% and 99% depths
map:
  kg_per_hour: Mean catch rate (kg/h)
  catch_t: Total catch (t)
  range: Extent and occupancy
  seabed: Seabed at the usual depths
  hull: Hull, on water
  occupied: Occupied squares
  usual_depths: Usual depths
  metres: "{depth} m"
  isobath: Dark lines are depth contours.
  border: Orange lines bound the areas.
  habitat: The second map shades the seabed between the 1% and 99% depths of the tows that caught the species.
term:
  hull_on_water_km2: Water inside the convex hull (km²)
  occupancy_shown_km2: Area of occupancy that can be shown (km²)
  median_depth_m: Median depth of the tows (m)
  median_catch_depth_m: Depth above which half of the catch was taken (m)
heading:
  fishing_locality: Locality
  rank_by_rate: Rank by catch rate
  mean_kg_per_hour: Mean catch rate (kg/h)
  rank_by_catch: Rank by catch
  total_catch_t: Catch (t)
  tows_with_species: Tows
  vessels_with_species: Vessels
  species_cluster: Cluster
  main_species: Main species (mean share)
  tows_in_cluster: Tows
  stock_share: Mean share of the stock
  median_depth_of_tows: Median depth (m)
  silhouette: Silhouette
rule:
  cluster_species: cluster species
  regress_on_climate: regress on climate
  map_distribution: map distribution
  rank_concurrent_species: rank concurrent species
