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
      pop/catch.csv: Table A.5, trawl
      pop/indices.csv: Tables B.5, B.8 and B.11
      pop/maturity_observed.csv: Table C.6
      pop/published.csv: the tables named in its source column
      pop/synoptic_strata.csv: Table B.6, with DFO's grouping codes
  - credit: CSAS Res. Doc. 2021/039 (Fisheries and Oceans Canada)
    files:
      widow/catch.csv: Table A.4
      widow/indices.csv: Tables B.4, B.9, B.12, B.15, B.18 and C.8
      widow/maturity_observed.csv: Table D.7
      widow/published.csv: the tables named in its source column
      widow/trawl_ratios.csv: Table A.3
  - credit: CSAS Res. Doc. 2018/001 (Fisheries and Oceans Canada)
    files:
      yelloweye/published.csv: the tables named in its source column
      yelloweye/aboriginal_population.csv: Tables A9-A10
      yelloweye/commercial.csv: Table A1
      yelloweye/creel.csv: Tables A6-A7
      yelloweye/imputed_catch.csv: the posterior medians of Table A12, as stand-ins
      yelloweye/indices.csv: Tables 2, 4, 5 and 7
      yelloweye/late_recreational_effort.csv: Table A8 from 2002; before it, a stand-in for the rise from 1975 of Table 12
      yelloweye/recreational_effort.csv: Table A8
      yelloweye/troll_catch.csv: Table A4
      yelloweye/troll_effort.csv: Tables A4-A5
  - credit: CSAS Res. Doc. 2011/135 (Fisheries and Oceans Canada)
    files:
      quillback_inside/commercial.csv: Tables C1-C5, before any doubling
      quillback_inside/creel.csv: Table D1
      quillback_inside/indices.csv: Appendix E, with the log SDs of Table A6; the jig values are set-weighted means of its depth strata
      quillback_inside/published.csv: the tables named in its source column
      quillback_inside/recreational_effort.csv: a stand-in, from Table A8 of Res. Doc. 2018/001
      quillback_inside/salmon_troll.csv: Table C7
      quillback_outside/commercial.csv: Tables C1-C5, before any doubling
      quillback_outside/creel.csv: Table D4
      quillback_outside/indices.csv: Appendix E, with the log SDs of Table A6
      quillback_outside/published.csv: the tables named in its source column
      quillback_outside/recreational_effort.csv: Tables D4-D5; before 1984 a stand-in, scaled from Table A8 of Res. Doc. 2018/001
      quillback_outside/salmon_troll.csv: Table C7
