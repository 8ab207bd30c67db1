survey_effort:
  vessel_table: >-
    {label}: the tows that the filters keep, and those of them that the index uses, by vessel and month as far as the
    records give them. A dash marks a vessel or month that is blank or could not be read.
  skate_table: >-
    {label}: effective skates in a set, as the mean and the 2.5% and 97.5% quantiles over the sets that the index uses.
  vessel: Vessel
  year: Year
  month: Month
  tows: Tows
  used_tows: Tows used
  sets: Sets
  lower: 2.5%
  mean: Mean
  upper: 97.5%
