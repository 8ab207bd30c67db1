# Table and appendix numbers are those of Res. Doc. 2011/135. docs/assessments/quillback.md explains the departures from its text.
name: {en: Outside Quillback Rockfish, fr: Sébaste à dos épineux des eaux extérieures}
source: {en: A rebuild of CSAS Res. Doc. 2011/135, fr: Reprise du Doc. de rech. 2011/135 du SCAS}
labels:
  commercial: {en: "Commercial groundfish", fr: "Pêche commerciale du poisson de fond"}
  salmon_troll: {en: "Salmon troll", fr: "Pêche du saumon à la traîne"}
  recreational: {en: "Recreational", fr: "Pêche récréative"}
  r_prior: {en: "Prior for r", fr: "Loi a priori de r"}
  initial_depletion: {en: "Initial B / K", fr: "B / K initial"}
  catch: {en: "Catch", fr: "Prises"}
  hsmsas: {en: "Hecate Strait multispecies", fr: "Plurispécifique du détroit d’Hécate"}
  qcsss: {en: "QCS synoptic", fr: "Synoptique du BRC"}
  hsss: {en: "Hecate Strait synoptic", fr: "Synoptique du détroit d’Hécate"}
  wcviss: {en: "WCVI synoptic", fr: "Synoptique de la COIV"}
  iphc: {en: "IPHC longline", fr: "Palangre de la CIFP"}
  phma_n: {en: "PHMA north", fr: "PHMA nord"}
  phma_s: {en: "PHMA south", fr: "PHMA sud"}
  charters: {en: "Research charters", fr: "Affrètements de recherche"}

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
        {file: creel.csv, column: fish, years: [2000, 2010], unit: kg, ratios: {kg_per_fish: 0.94, national_over_creel: 8.1, over_wcvi_share: 1.96078}}
effort:
  recreational: {method: table, file: recreational_effort.csv}
observed_catch:
  recreational: {method: ratio_rules, rules: {creel: *creel}}
indices:
  printed: {method: table, file: indices.csv}

priors:  # Table A3
  K: {distribution: log_uniform, lower: 100, upper: 100000}
  r: {distribution: lognormal, median: 0.0881, log_sd: 0.604}
  initial_depletion: {distribution: lognormal, median: 1, log_sd: 0.2}
model:
  kind: surplus_production
  process_sd: 0.05
  effort_after_growth: true
  effort_fleets:
    recreational: {cv: 0.1, likelihood: lognormal, imputed_until: 1999}
reference_points: {three_generations: 78}  # the span that Tables 6 and 7 imply; the text's is 96
advice:
  runs: [reference, low_r, high_r, low_catch, high_catch]
  catches_t: [0, 30, 60, 90, 120, 150, 180, 210, 240, 270]
  years: 90
  horizons: [5, 15, 30, 90]
  autocorrelation: 0.5
  risks: [{criterion: B>LRP, probability: 0.75, years: 15}]
bayes_factors:
  r_prior: [reference, low_r, high_r]
  initial_depletion: [reference, low_p0, high_p0]
  catch: [reference, low_catch, high_catch]

description:
  en: >-
    The published reference case. It hinges on a prior that the document does not print: that for the catchability
    of recreational effort. A prior that is flat on the catchability returns the printed results, and is used here.
    One that is flat on its logarithm, as in the run flat_log_catchability, gives a much larger and healthier stock.
  fr: >-
    Le scénario de référence publié. Il dépend d’une loi a priori que le document ne publie pas : celle de la
    capturabilité de l’effort récréatif. Une loi plate sur la capturabilité redonne les résultats publiés; c’est
    elle qui sert ici. Une loi plate sur son logarithme, comme dans le scénario flat_log_catchability, donne un
    stock bien plus grand et en meilleur état.

runs:
  low_r:
    description: {en: "Prior median of r 0.059.", fr: "Médiane a priori de r de 0,059."}
    priors: {r: {median: 0.059}}
  high_r:
    description: {en: "Prior median of r 0.117.", fr: "Médiane a priori de r de 0,117."}
    priors: {r: {median: 0.117}}
  low_p0:
    description: {en: "Initial B / K about 0.8.", fr: "B / K initial d’environ 0,8."}
    priors: {initial_depletion: {median: 0.8}}
  high_p0:
    description: {en: "Initial B / K about 1.2.", fr: "B / K initial d’environ 1,2."}
    priors: {initial_depletion: {median: 1.2}}
  low_catch:
    description: {en: "Recorded catch × 0.5.", fr: "Prises déclarées × 0,5."}
    data: {scale_catch: [{years: [1918, 2010], factor: 0.5}]}
  high_catch:
    description: {en: "Recorded catch × 1.5.", fr: "Prises déclarées × 1,5."}
    data: {scale_catch: [{years: [1918, 2010], factor: 1.5}]}
  drop_hecate_trawl:
    description:
      en: "Without the Hecate Strait trawl surveys."
      fr: "Sans les relevés au chalut du détroit d’Hécate."
    data: {drop_series: [hsmsas, hsss]}
  drop_synoptic_trawl:
    description:
      en: >-
        Without the synoptic trawl surveys. The printed results follow only if the catch of 1986-2005 is not
        doubled, so it is not.
      fr: >-
        Sans les relevés synoptiques au chalut. Les résultats publiés ne s’obtiennent que si les prises de 1986-2005
        ne sont pas doublées; elles ne le sont donc pas.
    data: {drop_series: [qcsss, hsss, wcviss]}
    catch: {commercial: {rules: {under_reported: {ratios: null}}}}
  drop_iphc:
    description:
      en: >-
        Without the IPHC survey. The printed results follow only if the catch of 1986-2005 is not doubled, so it is
        not.
      fr: >-
        Sans le relevé de la CIFP. Les résultats publiés ne s’obtiennent que si les prises de 1986-2005 ne sont pas
        doublées; elles ne le sont donc pas.
    data: {drop_series: [iphc]}
    catch: {commercial: {rules: {under_reported: {ratios: null}}}}
  drop_phma_charters:
    description:
      en: "Without the PHMA surveys and charters."
      fr: "Sans les relevés de la PHMA ni les affrètements."
    data: {drop_series: [phma_n, phma_s, charters]}
  uniform_K:
    description: {en: "A uniform prior for K.", fr: "Une loi a priori uniforme pour K."}
    priors: {K: {distribution: uniform, lower: 500, upper: 100000}}
  flat_log_catchability:
    description:
      en: >-
        Not in the document: the other reading of its unprinted prior, flat on the log of recreational catchability.
      fr: >-
        Absent du document : l’autre lecture de sa loi a priori non publiée, plate sur le logarithme de la
        capturabilité récréative.
    model: {effort_fleets: {recreational: {prior: log_uniform}}}
  retuned:
    description:
      en: "The SD of each index of five years or more, retuned to its residuals as in Appendix A."
      fr: "L’écart-type de chaque indice d’au moins cinq ans, réglé d’après ses résidus comme à l’annexe A."
    model: {reweighting: {rounds: 2, method: residual_sd}}
  life_history:
    description:
      en: "The prior for r, rebuilt from Appendix B."
      fr: "La loi a priori de r, recalculée d’après l’annexe B."
    model: null
    advice: null
    priors:
      r:
        method: euler_lotka
        natural_mortality: {distribution: lognormal, median: 0.048, log_sd: 0.25, lower: 0.02, upper: 0.12}
        steepness: {distribution: beta, a: 2.6, b: 1.8, lower: 0.2, upper: 1}
        spawners_at_year_end: true
        growth: {l_inf: 407.36, k: 0.0987, t0: -5.01}
        length_weight: {a: 5.11e-9, b: 3.232}
        maturity: {median: 3.05, log_sd: 0.95, shift: 6}
        plus_group_age: 84
