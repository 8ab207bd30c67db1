# Table, equation and appendix numbers are those of Res. Doc. 2009/055.
# docs/assessments/bocaccio.md explains where these settings depart from its text.
format_version: 1
name: {en: "Bocaccio, British Columbia coast", fr: "Bocaccio, côte de la Colombie-Britannique"}
source: {en: A rebuild of CSAS Res. Doc. 2009/055, fr: Reprise du Doc. de rech. 2009/055 du SCAS}

labels:
  wcqci_synoptic: {en: "West coast Haida Gwaii synoptic", fr: "Synoptique de la côte ouest de Haida Gwaii"}
  awii: {en: "Atlantic Western II", fr: "Atlantic Western II"}
  noreastern: {en: "Nor’Eastern", fr: "Nor’Eastern"}
  shrimp: {en: "shrimp trawl", fr: "à crevettes"}
  trawl: {en: "Domestic trawl", fr: "Chalut canadien et américain"}
  foreign: {en: "Foreign trawl", fr: "Chalut étranger"}
  hook_and_line: {en: "Hook and line", fr: "Ligne et hameçon"}
  halibut: {en: "Halibut bycatch", fr: "Pêche du flétan"}
  salmon_troll: {en: "Salmon troll bycatch", fr: "Pêche du saumon à la traîne"}
  trawl_cpue: {en: "Trawl CPUE", fr: "CPUE au chalut"}
  us_triennial: {en: "US triennial", fr: "Triennal des États-Unis"}
  wcvi_shrimp: {en: "WCVI shrimp", fr: "Crevette de la COIV"}
  qcs_shrimp: {en: "QCS shrimp", fr: "Crevette du BRC"}
  wcvi_synoptic: {en: "WCVI synoptic", fr: "Synoptique de la COIV"}
  qcs_synoptic: {en: "QCS synoptic", fr: "Synoptique du BRC"}
  hs_synoptic: {en: "Hecate Strait synoptic", fr: "Synoptique du détroit d’Hécate"}
  r_prior: {en: "Prior for r", fr: "Loi a priori de r"}
  b_msy_over_k: {en: "Bmsy / K", fr: "BRMD / K"}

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

description:
  en: >-
    The published reference case. Its series labelled Hecate Strait holds the values of the west coast Queen
    Charlotte Islands survey, as Table 71 prints them, and so takes that survey’s prior for catchability.
  fr: >-
    Le scénario de référence publié. Sa série dite du détroit d’Hécate contient les valeurs du relevé de la côte
    ouest des îles de la Reine-Charlotte, comme dans le tableau 71, et prend donc la loi a priori de capturabilité
    de ce relevé.

runs:  # Table 72
  A.1:
    description: {en: "Bmsy / K = 0.4.", fr: "BRMD / K = 0,4."}
    model: {b_msy_over_k: 0.4}
  A.2:
    description: {en: "Bmsy / K = 0.6.", fr: "BRMD / K = 0,6."}
    model: {b_msy_over_k: 0.6}
  B.1:
    description:
      en: "A lower prior for r, from a median steepness of 0.525."
      fr: "Une loi a priori de r plus basse, d’après une pente médiane de 0,525."
    priors: {r: {steepness: {median: 0.525, log_sd: 0.1}}}
  B.2:
    description:
      en: "A higher prior for r, from a median steepness of 0.725."
      fr: "Une loi a priori de r plus élevée, d’après une pente médiane de 0,725."
    priors: {r: {steepness: {median: 0.725, log_sd: 0.1}}}
  C.1:
    description: {en: "Half the recalled troll catch.", fr: "La moitié des prises à la traîne rapportées de mémoire."}
    observed_catch: {salmon_troll: {share: 0.5}}
  C.2:
    description: {en: "Troll catch from trimmed means.", fr: "Prises à la traîne d’après des moyennes tronquées."}
    observed_catch: {salmon_troll: {average: trimmed_mean}}
  C.3:
    description: {en: "No halibut or troll bycatch.", fr: "Sans prises accessoires de flétan ni à la traîne."}
    effort: null
    observed_catch: null
    model: {effort_fleets: null}
  C.4:
    description: {en: "Catch of 1935-1995 × 0.5.", fr: "Prises de 1935-1995 × 0,5."}
    data: {scale_catch: [{years: [1935, 1995], factor: 0.5}]}
  C.5:
    description: {en: "Catch of 1935-1995 × 1.5.", fr: "Prises de 1935-1995 × 1,5."}
    data: {scale_catch: [{years: [1935, 1995], factor: 1.5}]}
  C.6:
    description: {en: "No cap on the troll catch rate.", fr: "Sans plafond du taux de prise à la traîne."}
    model: {effort_fleets: {salmon_troll: {cap: null}}}
  C.7:
    description: {en: "A lognormal likelihood for bycatch.", fr: "Vraisemblance log-normale des prises accessoires."}
    model: {effort_fleets: {halibut: {likelihood: lognormal}, salmon_troll: {likelihood: lognormal}}}
  C.8:
    description:
      en: "Bycatch fixed at the reference run’s posterior mode."
      fr: "Prises accessoires fixées au mode a posteriori du scénario de référence."
    catch:
      bycatch: {method: from_fit, trajectory: result:runs/reference/mode_trajectory, fleets: [halibut, salmon_troll]}
    effort: null
    observed_catch: null
    model: {effort_fleets: null}
  D.1:
    description: {en: "Process SD 0.05.", fr: "Écart-type de processus de 0,05."}
    model: {process_sd: 0.05}
  D.2:
    description: {en: "Process SD 0.15.", fr: "Écart-type de processus de 0,15."}
    model: {process_sd: 0.15}
  D.3:
    description: {en: "Process SD 0.", fr: "Écart-type de processus de 0."}
    model: {process_sd: 0}
  E.1:
    description: {en: "Initial B / K about 0.7.", fr: "B / K initial d’environ 0,7."}
    priors: {initial_depletion: {median: 0.7}}
  E.2:
    description: {en: "Initial B / K about 1.", fr: "B / K initial d’environ 1."}
    priors: {initial_depletion: {median: 1}}
  F.1:
    description: {en: "Flat priors on every ln q.", fr: "Lois a priori plates sur chaque ln q."}
    priors: {q: null}
    model: {q_priors: null}
  F.2:
    description:
      en: "Equal density on trawlable and untrawlable ground."
      fr: "Même densité sur les fonds chalutables et non chalutables."
    priors: {q: {untrawlable_density: {mode: 1, maximum: 1}}}
  F.3:
    description:
      en: "The prior for q without its Bayesian update."
      fr: "La loi a priori de q sans sa mise à jour bayésienne."
    priors: {q: {catch_ratios: null}}
  F.4:
    description: {en: "Independent priors for q.", fr: "Lois a priori de q indépendantes."}
    model: {q_correlations: false}
  G.1:
    description: {en: "Without the trawl CPUE.", fr: "Sans la CPUE au chalut."}
    data: {drop_series: [trawl_cpue]}
  G.2:
    description: {en: "Without the US triennial survey.", fr: "Sans le relevé triennal des États-Unis."}
    data: {drop_series: [us_triennial]}
  G.3:
    description: {en: "Without the WCVI shrimp survey.", fr: "Sans le relevé de la crevette de la COIV."}
    data: {drop_series: [wcvi_shrimp]}
  G.4:
    description: {en: "Without the QCS shrimp survey.", fr: "Sans le relevé de la crevette du BRC."}
    data: {drop_series: [qcs_shrimp]}
  G.5:
    description: {en: "Without the QCS synoptic survey.", fr: "Sans le relevé synoptique du BRC."}
    data: {drop_series: [qcs_synoptic]}
  G.6:
    description: {en: "Without the WCVI synoptic survey.", fr: "Sans le relevé synoptique de la COIV."}
    data: {drop_series: [wcvi_synoptic]}
  G.7:
    description: {en: "Without the Hecate Strait series.", fr: "Sans la série du détroit d’Hécate."}
    data: {drop_series: [hs_synoptic]}
  G.8:
    description: {en: "Without surveys from 2003 on.", fr: "Sans les relevés à partir de 2003."}
    data:
      drop_series: [qcs_synoptic, wcvi_synoptic, hs_synoptic]
      series_years: {wcvi_shrimp: [1935, 2002], qcs_shrimp: [1935, 2002]}
  H.1:
    description: {en: "No autocorrelation.", fr: "Sans autocorrélation."}
    model: {autocorrelation: null}
  H.2:
    description: {en: "Autocorrelation from the deviate of 2009.", fr: "Autocorrélation à partir de l’écart de 2009."}
    model: {autocorrelation: null}
    advice: {autocorrelation: 0.66}
  weighted_r:
    description:
      en: "The three priors for r, weighted by their posterior probabilities."
      fr: "Les trois lois a priori de r, pondérées par leurs probabilités a posteriori."
    pool: {runs: [reference, B.1, B.2], weights: evidence}
  corrected_hecate:
    description:
      en: >-
        Not in the document. The published fit used the west coast Queen Charlotte Islands survey (10.9 t in 2006,
        9.8 t in 2007) in place of Hecate Strait. This run fits the real Hecate Strait survey of Table 50 (20.7 t in
        2005, 53.0 t in 2007) with its own prior for catchability. That series rises where the other is flat, so the
        stock comes out larger and less depleted. It keeps the log SD of 0.15 that Table 71 gives the series,
        although the survey’s own CV is 0.37, so these two points weigh heavily.
      fr: >-
        Absent du document. L’ajustement publié utilisait le relevé de la côte ouest des îles de la Reine-Charlotte
        (10,9 t en 2006, 9,8 t en 2007) à la place de celui du détroit d’Hécate. Ce scénario ajuste le véritable
        relevé du détroit d’Hécate du tableau 50 (20,7 t en 2005, 53,0 t en 2007) avec sa propre loi a priori de
        capturabilité. Cette série monte là où l’autre est stable, de sorte que le stock ressort plus grand et moins
        appauvri. Il garde l’écart-type logarithmique de 0,15 du tableau 71, alors que le CV du relevé est de 0,37;
        ces deux points pèsent donc lourd.
    indices:
      fitted: {leave_out: [hs_synoptic]}
      hecate_strait: {method: table, file: hecate_strait.csv}
    model: {q_priors: {hs_synoptic: hs_synoptic}}
  longevity:
    description: {en: "Mortality from the oldest ages of Table 2.", fr: "La mortalité d’après les âges maximaux du tableau 2."}
    model: null
    advice: null
    biology: {longevity: {method: longevity, oldest_ages: [46, 52, 57]}}

bayes_factors:
  r_prior: [reference, B.1, B.2]
  b_msy_over_k: [reference, A.1, A.2]

advice:
  runs: [reference, B.1, B.2, weighted_r, A.1, A.2, H.1, H.2, corrected_hecate]
  catches_t: [0, 50, 100, 150, 200, 250, 300]
  years: 40
  horizons: [5, 20, 40]
  risks: [{criterion: B>LRP, probability: 0.5}]
  rebuilding: {years: 100}
