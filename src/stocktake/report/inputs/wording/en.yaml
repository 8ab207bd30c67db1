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
