method:
  gamma_delta: Catch reconstruction
caption:
  catch_basis: "{label}: each fleet’s catch, by whether it was reported or estimated."
  catch_areas: "{label}: each fleet’s catch, by area."
  catch_by_area: "{label}: catch (t) by year and area, with discards."
  catch_by_gear: "{label}: catch (t) by year and gear, with discards."
  tonnes_part: " Part {part} of {parts}; the total, in the last, is of all parts."
  catch_ratios: >-
    {label}: gamma is the species’ landings over rockfish landings, delta is its discards over the target’s landings,
    and beta is the fishery’s share of its gear. A dash marks a ratio that no records give.
  area_shares: >-
    {label}: the geometric mean of each area’s annual share of recent catch, and the same rescaled to add up to 1, for
    splitting a total allowable catch.
heading:
  all_tonnes: Total
rule:
  read_catch: read catch
  reconstruct_catch: reconstruct catch
  apply_ratio_rules: apply ratio rules
  read_effort: read effort
  weight_effort: weight effort
  read_observed_catch: read observed catch
  average_ratio_rules: average ratio rules
  recall_catch: recall catch
  fix_predicted_catch: fix predicted catch
  read_quotas: read quotas
