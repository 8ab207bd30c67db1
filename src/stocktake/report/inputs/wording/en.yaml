data_section:
  quotas: Quotas
caption:
  data_years: Which data exist in which years. Each tile is one year of a fleet or series.
  data_years_stand_in: " A stand-in is an assumed value; the notes below say how each was made."
  records: >-
    The records of each file: how many were read, how many were dropped and why, and how many were used. A rule says
    what is kept, and a record counts under the first that it fails.
  catch: Catch by fleet.
  catch_predicted: " Hatched fleets are the posterior medians of what the model predicts from their effort."
  catch_stand_in: " Triangles mark the years in which some of the catch rests on a stand-in."
  records_recoded: " A recoding changes records before any is dropped."
  catch_quota: " The red line is the quota, added up over the areas that have one. Its fleets and areas need not be those of the catch."
  catch_table: Catch (t) by year and fleet. A dash marks a year in which a fleet has no value.
  catch_table_predicted: " Predicted catch is the posterior median, with its 90% credible interval. The total adds up the medians."
  catch_table_stand_in: " An asterisk marks a catch that rests on a stand-in."
  quotas: Past quotas (t). The model does not use them.
  quotas_by_area: Past quotas (t) by area. A dash marks a year in which an area had none. The model does not use them.
  effort_by_year: Each fleet’s effort by year, in its own units. Orange bars, if any, are stand-ins.
  effort_and_catch: >-
    Left: each fleet’s effort by year, in its own units; orange bars, if any, are stand-ins. Right: the catch that the
    model imputes from it, as the posterior median (line) and 90% credible interval (band). Each thick line is an
    observed mean catch, drawn across the years that it covers.
  age_bubbles: >-
    Observed ages by year. A bubble’s area is the proportion of that year’s fish which have that age and sex, on the
    scale of the key.
  age_bubbles_fitted: " These are the ages that the model fits; its oldest includes all older fish."
  index_table: >-
    The abundance indices{run}, each in its own units, with 95% limits, the coefficient of variation (CV) and the
    standard deviation of the logarithm (log SD).
  index_table_model: " The last column is the log SD that the model is given, before any that the fit itself adds or reweights; a dash
    marks a value that it does not fit."
  rival_indices: >-
    Indices that share three or more years, two by two. Each is divided by its geometric mean in the shared years, so
    that both average 1 there (grey line). The first is in filled blue circles and the second in open orange ones;
    bars are 95% limits, and the widest may be cut off. A series is set beside its version in the main run, or else
    beside the one whose years are most like its own.
heading:
  quota: Quota (t)
  index_value: Index
  index_log_sd: Log SD
  model_log_sd: Log SD in the model
legend:
  past_quota: Quota
  recorded_effort: Recorded effort
axis:
  effort_of: "{label}: effort"
  catch_of: "{label}: catch (t)"
  index_over_shared_mean: Relative index
filter:
  is: "{column} is {tests}"
  one_of: "{values}"
  none_of: not {values}
  at_least: at least {values}
  at_most: at most {values}
  above: above {values}
  below: below {values}
  and: "{first} and {last}"
  or: "{first} or {last}"
  nor: "{first} or {last}"
  also: ", and "
  recorded: has a value for {columns}
  only_where: "{rule} (asked only where {where})"
  only_if: "{rule} where {where}"
  of_source: "{rule}, for the part “{name}”"
  set: "{column} becomes {value}"
  looked_up: "{column} is looked up in {file}, by {by}"
  recoded: "{rule} ({count:record|records} recoded)"
  leave_out: the series is not among those left out
  least_samples: the year has enough samples
  core_vessels: the vessel is of the core fleet
  periods: the year is in one of the periods
  years_from: "These data are in fishing years that start on {day}: {entries}."
  years_alike: The model takes all data with one year’s number as of the same year, whatever day that starts on.
filter_value:
  female: female
  male: male
  unknown: unknown
column_name:
  year: year
  month: month
  quarter: quarter
  area: area
  stratum: stratum
  gear: gear
  fleet: fleet
  fishery: fishery
  series: series
  source: source
  nation: nation
  species: species
  species_code: species
  vessel: vessel
  trip: trip
  locality: locality
  survey: survey
  sex: sex
  age: age
  age_min: lowest likely age
  age_max: highest likely age
  length_cm: length (cm)
  length_mm: length (mm)
  weight_kg: weight (kg)
  weight_g: weight (g)
  maturity_code: maturity stage
  depth: depth
  depth_m: depth (m)
  lat: latitude
  lon: longitude
  hours: duration (h)
  effort: effort
  catch_kg: catch (kg)
  catch_t: catch (t)
  count: number of fish
  usable: usability
  usability_code: usability code
  trip_type: type of trip
  hook_type: hook type
file_role:
  history: Historical landings
  modern: Modern catch
  observer: Observer records
