format_version: 1
sources:
  - credit: Stanley, McAllister, Starr and Olsen, CSAS Res. Doc. 2009/055 (Fisheries and Oceans Canada)
    files:
      bocaccio/captain_answers.csv: Tables 55-57 and 60, with ranges as their printed midpoints
      bocaccio/foreign_rockfish.csv: Table 26
      bocaccio/halibut_bycatch.csv: Table 30
      bocaccio/halibut_effort.csv: Table 28
      bocaccio/hecate_strait.csv: Table 50, with the log SD of Table 71
      bocaccio/hook_and_line_landings.csv: Table 27
      bocaccio/indices.csv: Table 71, less its two zeros
      bocaccio/maturity.csv: Table 68
      bocaccio/net_catch_ratios.csv: Appendix F, step 14
      bocaccio/nets.csv: Tables 58-59; the uncertainty is inferred from Table 64
      bocaccio/published.csv: the tables named in its source column
      bocaccio/survey_regions.csv: Tables 53 and 61
      bocaccio/trawl_canadian_landings.csv: Table 24
      bocaccio/trawl_landings.csv: Table 23; the 1998 landings are restored from its total
      bocaccio/trawl_rockfish_by_area.csv: Tables 17-18; three cells are restored from row totals, and illegible ones are blank
      bocaccio/troll_effort.csv: Table 31; its status column marks cells damaged in the scan
      bocaccio/troll_effort_totals.csv: Table 31
      bocaccio/troll_interviews.csv: Table 33
      bocaccio/washington_rockfish.csv: Table 17
  - credit: CSAS Res. Doc. 2018/038 (Fisheries and Oceans Canada)
    files:
      pop/maturity_observed.csv: Table C.6
      pop/published.csv: the tables named in its source column
      pop/synoptic_strata.csv: Table B.6, with DFO's grouping codes
  - credit: CSAS Res. Doc. 2021/039 (Fisheries and Oceans Canada)
    files:
      widow/maturity_observed.csv: Table D.7
      widow/published.csv: the tables named in its source column
      widow/trawl_ratios.csv: Table A.3
  - credit: CSAS Res. Doc. 2018/001 (Fisheries and Oceans Canada)
    files:
      yelloweye/published.csv: the tables named in its source column
