# Table, equation and appendix numbers are those of Res. Doc. 2009/055.
# docs/bocaccio.md explains where these settings depart from its text.
format_version: 1
name: {en: "Bocaccio, British Columbia coast", fr: "Bocaccio, côte de la Colombie-Britannique"}
source: Rebuilt from CSAS Research Document 2009/055.

labels:
  trawl: Domestic trawl
  foreign: Foreign trawl
  hook_and_line: Hook and line
  halibut: Halibut bycatch
  salmon_troll: Salmon troll bycatch
  trawl_cpue: Trawl CPUE
  us_triennial: US triennial
  wcvi_shrimp: WCVI shrimp
  qcs_shrimp: QCS shrimp
  wcvi_synoptic: WCVI synoptic
  qcs_synoptic: QCS synoptic
  hs_synoptic: Hecate Strait synoptic

catch:
  trawl:
    method: ratio_rules
    rules:
      washington:
        file: washington_rockfish.csv
        column: orf_klb
        unit: klb
        years: [1935, 1949]
        allocate:
          file: trawl_rockfish_by_area.csv
          column: orf_klb
          years: [1950, 1953]
          where: {nation: [us]}
          by: area
        ratios:
          from_areas_3c_to_5d: 0.71
          in_canadian_waters: &in_canadian_waters
            {by: area, values: {3C: 0.29, 3D: 1, 5A: 1, 5B: 1, 5C: 1, 5D: 1}}
          share_of_rockfish: &share_of_rockfish
            {by: area, values: {3C: 0.03, 3D: 0.03, 5A: 0.07, 5B: 0.07, 5C: 0.07, 5D: 0.07}}
        discard_rate: &routine_discards 0.01298
      rockfish_by_area:
        file: trawl_rockfish_by_area.csv
        column: orf_klb
        unit: klb
        years: [1950, 1966]
        one_row_per: [nation]
        blank: zero  # small entries that are illegible in the scan
        ratios: {in_canadian_waters: *in_canadian_waters, share_of_rockfish: *share_of_rockfish}
        discard_rate: *routine_discards
      reported:
        {file: trawl_landings.csv, column: landings_t, years: [1967, 1995], discard_rate: *routine_discards}
      export_inspection:  # fish dumped at sea because buyers would not take them (Table 24)
        file: trawl_canadian_landings.csv
        column: landings_t
        years: [1967, 1975]
        ratios: {dumped_per_tonne_landed: 5.5}
        kind: discards
      observed: {file: trawl_landings.csv, column: landings_t, years: [1996, 2006]}
      observed_discards: {file: trawl_landings.csv, column: discards_t, years: [1996, 2006], kind: discards}
    extend: [&as_in_2006 {years: [2007, 2008], mean_of: 2006}]
  foreign:
    method: ratio_rules
    rules:
      soviet_and_japanese:
        file: foreign_rockfish.csv
        column: rockfish_t
        years: [1965, 1977]
        ratios: {share_of_rockfish: {by: region, values: {3C-3D: 0.0261, 5A-5E: 0.0229}}}
  hook_and_line:
    method: ratio_rules
    rules:
      from_rockfish:
        {file: hook_and_line_landings.csv, column: rockfish_t, years: [1956, 1994], ratios: {share_of_rockfish: 0.012}}
      monitored: {file: hook_and_line_landings.csv, column: landings_t, years: [1995, 2006]}
    extend: [{years: [1940, 1955], mean_of: [1956, 1960]}, *as_in_2006]

effort:
  halibut:  # skates
    method: table
    file: halibut_effort.csv
    extend: [&as_in_2007 {years: 2008, mean_of: 2007}]
  salmon_troll:  # boat days
    method: interview_weighted
    effort: troll_effort.csv
    area_totals: troll_effort_totals.csv
    interviews: troll_interviews.csv
    average: trimmed_mean
    extend: [{years: [1935, 1951], mean_of: 1952, ramp_from_zero_in: 1915}, *as_in_2007]

observed_catch:
  halibut: {method: table, file: halibut_bycatch.csv}
  salmon_troll:
    method: recalled_rates
    effort: troll_effort.csv
    area_totals: troll_effort_totals.csv
    interviews: troll_interviews.csv
    average: median
    years: [1976, 1985]
    fish_weight_kg: 4.3

indices:
  fitted: {method: table, file: indices.csv}

priors:
  K: {distribution: uniform, lower: 500, upper: 200000}
  initial_depletion: {distribution: lognormal, median: 0.9, log_sd: 0.2}
  r:
    method: euler_lotka
    natural_mortality: {distribution: lognormal, median: 0.075, log_sd: 0.2, lower: 0.025, upper: 0.1}
    steepness: {distribution: lognormal, median: 0.625, log_sd: 0.15, lower: 0.2, upper: 1}
    growth: {l_inf: 78.316, k: 0.1628, t0: -1.2}
    length_weight: {a: 3.58e-5, b: 2.754}
    maturity: maturity.csv
    plus_group_age: 60
  q:
    method: expert_catchability
    answers: captain_answers.csv
    nets: nets.csv
    regions: survey_regions.csv
    untrawlable_density: {minimum: 1, mode: 3, maximum: 10}
    least_log_se: 0.15
    dead_zone_captains: [1]
    catch_ratios: {file: net_catch_ratios.csv, numerator: awii, denominator: shrimp}

model:
  kind: surplus_production
  process_sd: 0.1
  autocorrelation: {rho: 0.66, from_year: 2008}  # the step from 2007, the first that no index informs
  current_year: 2008
  effort_fleets:
    halibut: {cv: 0.5, effort_unit: 100000, prior_years: 2007}
    salmon_troll: {cv: 0.6, effort_unit: 10000, cap: {fish_per_effort: 40, fish_weight_kg: 4.3}}
  q_priors:
    trawl_cpue: flat
    hs_synoptic: wcqci_synoptic  # Table 71 holds that survey's values under this name

description: >-
  The published reference case. Its series labelled Hecate Strait holds the values of the west coast
  Queen Charlotte Islands survey, as Table 71 prints them, and so takes that survey's prior for catchability.

runs:
  B.1:
    description: "A lower prior for r, from a median steepness of 0.525."
    priors: {r: {steepness: {median: 0.525, log_sd: 0.1}}}
  B.2:
    description: "A higher prior for r, from a median steepness of 0.725."
    priors: {r: {steepness: {median: 0.725, log_sd: 0.1}}}
  corrected_hecate:
    description: >-
      Not in the document. The published fit used the west coast Queen Charlotte Islands survey (10.9 t in 2006,
      9.8 t in 2007) in place of Hecate Strait. This run fits the real Hecate Strait survey of Table 50
      (20.7 t in 2005, 53.0 t in 2007) with its own prior for catchability. That series rises where the other is
      flat, so the stock comes out larger and less depleted. It keeps the log SD of 0.15 that Table 71 gives the
      series, although the survey's own CV is 0.37, so these two points weigh heavily.
    indices:
      fitted: {leave_out: [hs_synoptic]}
      hecate_strait: {method: table, file: hecate_strait.csv}
    model: {q_priors: {hs_synoptic: hs_synoptic}}

advice:
  runs: [reference, B.1, B.2, corrected_hecate]
  catches_t: [0, 50, 100, 150, 200, 250, 300]
  years: 40
  horizons: [5, 20, 40]
