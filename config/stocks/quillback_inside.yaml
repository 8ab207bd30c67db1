# Table and appendix numbers are those of Res. Doc. 2011/135. docs/assessments/quillback.md explains the departures from its text.
name: {en: Inside Quillback Rockfish, fr: Sébaste à dos épineux des eaux intérieures}
source: {en: A rebuild of CSAS Res. Doc. 2011/135, fr: Reprise du Doc. de rech. 2011/135 du SCAS}
labels:
  hooks_north: {en: Inside longline survey (north), fr: Relevé à la palangre des eaux intérieures (nord)}
  hooks_south: {en: Inside longline survey (south), fr: Relevé à la palangre des eaux intérieures (sud)}
  commercial: {en: "Commercial groundfish", fr: "Pêche commerciale du poisson de fond"}
  salmon_troll: {en: "Salmon troll", fr: "Pêche du saumon à la traîne"}
  recreational: {en: "Recreational", fr: "Pêche récréative"}
  r_prior: {en: "Prior for r", fr: "Loi a priori de r"}
  initial_depletion: {en: "Initial B / K", fr: "B / K initial"}
  catch: {en: "Catch", fr: "Prises"}
  ni_jig: {en: "Johnstone Strait jig", fr: "Turlutte, détroit de Johnstone"}
  sog_jig: {en: "Strait of Georgia jig", fr: "Turlutte, détroit de Georgia"}
  dogfish: {en: "Dogfish longline", fr: "Palangre à aiguillat"}
  sub: {en: "Submersible", fr: "Submersible"}
  rll_a12: {en: "Rockfish longline, area 12", fr: "Palangre à sébastes, secteur 12"}
  rll_a13: {en: "Rockfish longline, area 13", fr: "Palangre à sébastes, secteur 13"}
  rll_a14: {en: "Rockfish longline, area 14", fr: "Palangre à sébastes, secteur 14"}
  rll_a15: {en: "Rockfish longline, area 15", fr: "Palangre à sébastes, secteur 15"}
  rll_a16: {en: "Rockfish longline, area 16", fr: "Palangre à sébastes, secteur 16"}
  rll_a18: {en: "Rockfish longline, area 18", fr: "Palangre à sébastes, secteur 18"}
  rll_a28: {en: "Rockfish longline, area 28", fr: "Palangre à sébastes, secteur 28"}

catch:
  commercial:
    method: ratio_rules
    rules:
      early: &fisheries {file: commercial.csv, column: catch_t, years: [1918, 1985], one_row_per: [fishery, area]}
      under_reported: {<<: *fisheries, years: [1986, 2005], ratios: {for_unreported_catch: 2}}
      monitored: {<<: *fisheries, years: [2006, 2010]}
  salmon_troll: {method: table, file: salmon_troll.csv, extend: [{years: [1918, 1951], mean_of: 1952}]}
  recreational:
    method: ratio_rules
    rules:
      creel: &creel
        {file: creel.csv, column: fish, years: [1982, 2010], one_row_per: [pfma], unit: kg, blank: zero, ratios: {kg_per_fish: 0.94}}
effort:
  recreational: {method: table, file: recreational_effort.csv, extend: [{years: [1987, 2010], mean_of: 1986}]}
observed_catch:
  recreational: {method: ratio_rules, rules: {creel: {<<: *creel, years: [1982, 1986]}}}
indices:
  printed: {method: table, file: indices.csv}

priors:  # Table A3
  K: {distribution: log_uniform, lower: 100, upper: 50000}
  r: {distribution: lognormal, median: 0.091, log_sd: 0.595}
  initial_depletion: {distribution: lognormal, median: 0.9, log_sd: 0.2}
model:
  kind: surplus_production
  process_sd: 0.05
  effort_after_growth: true
  effort_fleets:
    recreational: {cv: 0.1, likelihood: lognormal, imputed_until: 1981}
reference_points: {three_generations: 78}  # the span that Tables 6 and 7 imply; the text's is 85
advice:
  runs: [reference, low_r, high_r, low_catch, high_catch]
  catches_t: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90]
  years: 90
  horizons: [5, 15, 30, 90]
  autocorrelation: 0.5
  risks: [{criterion: B>LRP, probability: 0.75, years: 15}]
bayes_factors:
  r_prior: [reference, low_r, high_r]
  initial_depletion: [reference, low_p0, high_p0]
  catch: [reference, low_catch, high_catch]

description:
  en: "The published reference case. Recreational effort is not printed, so a stand-in is used."
  fr: >-
    Le scénario de référence publié. L’effort récréatif n’étant pas publié, des valeurs de substitution le
    remplacent.

runs:
  low_r:
    description: {en: "Prior median of r 0.061.", fr: "Médiane a priori de r de 0,061."}
    priors: {r: {median: 0.061}}
  high_r:
    description: {en: "Prior median of r 0.121.", fr: "Médiane a priori de r de 0,121."}
    priors: {r: {median: 0.121}}
  low_p0:
    description: {en: "Initial B / K about 0.7.", fr: "B / K initial d’environ 0,7."}
    priors: {initial_depletion: {median: 0.7}}
  high_p0:
    description: {en: "Initial B / K about 1.1.", fr: "B / K initial d’environ 1,1."}
    priors: {initial_depletion: {median: 1.1}}
  low_catch:
    description: {en: "Recorded catch × 0.5.", fr: "Prises déclarées × 0,5."}
    data: {scale_catch: [{years: [1918, 2010], factor: 0.5}]}
  high_catch:
    description: {en: "Recorded catch × 1.5.", fr: "Prises déclarées × 1,5."}
    data: {scale_catch: [{years: [1918, 2010], factor: 1.5}]}
  drop_ni_jig:
    description:
      en: "Without the Johnstone Strait jig survey."
      fr: "Sans le relevé à la turlutte du détroit de Johnstone."
    data: {drop_series: [ni_jig]}
  drop_dogfish:
    description: {en: "Without the dogfish survey.", fr: "Sans le relevé de l’aiguillat."}
    data: {drop_series: [dogfish]}
  drop_rll:
    description: {en: "Without the rockfish longline survey.", fr: "Sans le relevé des sébastes à la palangre."}
    data: {drop_series: [rll_a12, rll_a13, rll_a14, rll_a15, rll_a16, rll_a18, rll_a28]}
  drop_sub_sog_jig:
    description: {en: "Without the Strait of Georgia surveys.", fr: "Sans les relevés du détroit de Georgia."}
    data: {drop_series: [sub, sog_jig]}
  uniform_K:
    description: {en: "A uniform prior for K.", fr: "Une loi a priori uniforme pour K."}
    priors: {K: {distribution: uniform, lower: 500, upper: 50000}}
  flat_log_catchability:
    description:
      en: >-
        Not in the document: the other reading of its unprinted prior, flat on the log of recreational catchability.
      fr: >-
        Absent du document : l’autre lecture de sa loi a priori non publiée, plate sur le logarithme de la
        capturabilité récréative.
    model: {effort_fleets: {recreational: {prior: log_uniform}}}
  life_history:
    description:
      en: "The prior for r, rebuilt from Appendix B."
      fr: "La loi a priori de r, recalculée d’après l’annexe B."
    model: null
    advice: null
    priors:
      r:
        method: euler_lotka
        natural_mortality: {distribution: lognormal, median: 0.057, log_sd: 0.25, lower: 0.02, upper: 0.12}
        steepness: {distribution: beta, a: 2.6, b: 1.8, lower: 0.2, upper: 1}
        spawners_at_year_end: true
        growth: {l_inf: 402.54, k: 0.0848, t0: -5.06}
        length_weight: {a: 1.15e-8, b: 3.086}
        maturity: {median: 3.33, log_sd: 1.03, shift: 6}
        plus_group_age: 84
  from_records:
    description:
      en: >-
        Hook competition in today's records of the inside longline survey: the south with this document's priors, and the
        north with those of Res. Doc. 2018/001. The document's own series are for smaller areas.
      fr: >-
        Concurrence pour les hameçons dans les données actuelles du relevé à la palangre des eaux intérieures : le sud avec les
        lois a priori de ce document, et le nord avec celles du doc. de rech. 2018/001. Les séries du document portent sur
        des zones plus petites.
    model: null
    advice: null
    indices:
      hooks_south:
        method: hook_competition
        sets: &hooks
          path: ../external/longline/quillback_insideHBLL_hook_adjusted.rds
          ignore: [survey]  # it names the year's survey, not a place
        filters: [{column: survey_abbrev, one_of: [HBLL INS S]}]
        empty_hooks: all_species
        posterior: true
        process_error: 0.25  # the posterior leaves out the scatter between sets
        maps: false
      hooks_north:
        method: hook_competition
        sets: *hooks
        filters:
          - {column: survey_abbrev, one_of: [HBLL INS N]}
          - {column: year, none_of: [2008]}  # its sets lay further south
        blank_soak: annual_mean
        depth_edges_m: [70]
        escape: by_year_and_depth
        posterior: {rate_prior: normal}
        process_error: 0.15
