# Table numbers are those of Res. Doc. 2021/039. docs/assessments/pop-and-widow.md explains the departures from its text.
name: {en: Widow Rockfish, fr: Veuve}
source: {en: A rebuild of CSAS Res. Doc. 2021/039, fr: Reprise du Doc. de rech. 2021/039 du SCAS}
labels:
  trawl: {en: Trawl, fr: Chalut}
  foreign_trawl: {en: Foreign trawl, fr: Chalut étranger}
  commercial: {en: "Commercial fishery", fr: "Pêche commerciale"}
  cpue: {en: "Trawl CPUE", fr: "CPUE au chalut"}
  gig_historical: {en: "Goose Island Gully historical", fr: "Historique du goulet de l’île Goose"}
  qcs_synoptic: {en: "QCS synoptic", fr: "Synoptique du BRC"}
  wcvi_synoptic: {en: "WCVI synoptic", fr: "Synoptique de la COIV"}
  wchg_synoptic: {en: "WCHG synoptic", fr: "Synoptique de la COHG"}
  wcvi_triennial: {en: "US triennial", fr: "Triennal des États-Unis"}

catch:
  recorded: {method: table, file: catch.csv}
indices:
  printed: {method: table, file: indices.csv}
ages:  # not printed, so taken from the authors' input file
  authors:
    method: awatea
    file: &input ../external/awatea/widow-2019/original/WWR-BC-05.txt
    names: &names [commercial, wcvi_synoptic, qcs_synoptic, wchg_synoptic, gig_historical, wcvi_triennial, cpue]
biology:
  maturity: {method: maturity, proportions: maturity_observed.csv, zero_to_age: 4}
  size: {method: awatea, file: *input, block: size}

model:
  kind: catch_at_age
  oldest_age: 45
  growth: result:biology/size
  length_weight: result:biology/size
  maturity: result:biology/maturity
  fisheries: {commercial: [commercial]}
  selectivity_of: {cpue: commercial}
  recruitment_sd: 0.9
  most_msy_rate: 0.401
  conventions: {deviates_average_one: true, beta_over_bounds: true, unbiased_indices: true, weight_for_length_spread: true}
  reweighting: {rounds: 1, guarded: false, process_error: {cpue: 0.1859}}
  parameters:  # Tables F.1-F.2
    R0: {distribution: uniform, lower: 1, upper: 1.0e+7, start: 10000}
    h: {distribution: beta, a: 4.574, b: 2.212, lower: 0.2, upper: 0.999, start: 0.674}
    M_female: 0.08
    M_male: 0.08
    log_q_cpue: {distribution: uniform, lower: -15, upper: 15, start: -1.60944}
    log_q_wcvi_synoptic: &log_q {distribution: uniform, lower: -12, upper: 5, start: -5}
    log_q_qcs_synoptic: *log_q
    log_q_wchg_synoptic: *log_q
    log_q_gig_historical: *log_q
    log_q_wcvi_triennial: *log_q
    mu_commercial: {distribution: uniform, lower: 5, upper: 40, start: 11.0879}
    mu_wcvi_synoptic: &outer_mu {distribution: normal, mean: 13.8018, sd: 1.98806, lower: 5, upper: 40}
    mu_wchg_synoptic: *outer_mu
    mu_qcs_synoptic: &inner_mu {distribution: normal, mean: 11.7325, sd: 1.17733, lower: 5, upper: 40}
    mu_gig_historical: *inner_mu
    mu_wcvi_triennial: 13.8018
    log_vL_commercial: {distribution: uniform, lower: -15, upper: 15, start: 2.08185}
    log_vL_wcvi_synoptic: &outer_log_vL {distribution: normal, mean: 3.28815, sd: 0.567089, lower: -15, upper: 15}
    log_vL_wchg_synoptic: *outer_log_vL
    log_vL_qcs_synoptic: &inner_log_vL {distribution: normal, mean: 2.14758, sd: 0.535061, lower: -15, upper: 15}
    log_vL_gig_historical: *inner_log_vL
    log_vL_wcvi_triennial: 3.28815
    delta_commercial: {distribution: uniform, lower: -8, upper: 10, start: 0.080832}

advice:
  runs: [composite]
  catches_t: [0, 250, 500, 750, 1000, 1250, 1500, 1750, 2000, 2250, 2500, 2750, 3000, 3250, 3500, 3750, 4000]
  years: 5
  risks: [{criterion: B>LRP, probability: 0.95}]

description: {en: "The central run of the base case.", fr: "Le scénario central du cas de base."}

runs:
  composite:
    description:
      en: "The published base case: nine runs, equally weighted."
      fr: "Le cas de base publié : neuf scénarios de même poids."
    pool: [B1, B2, B3, B4, reference, B6, B7, B8, B9]
  B1:
    description: {en: "M = 0.07, plus group 40.", fr: "M = 0,07, groupe plus à 40 ans."}
    model: {oldest_age: 40, parameters: {M_female: 0.07, M_male: 0.07}}
    ages: {authors: &ages_to_40 {file: ../external/awatea/widow-2019/original/WWR-BC-04.txt}}
    biology: {size: *ages_to_40}
  B2:
    description: {en: "M = 0.07, plus group 45.", fr: "M = 0,07, groupe plus à 45 ans."}
    model: {parameters: {M_female: 0.07, M_male: 0.07}}
  B3:
    description: {en: "M = 0.07, plus group 50.", fr: "M = 0,07, groupe plus à 50 ans."}
    model: {oldest_age: 50, parameters: {M_female: 0.07, M_male: 0.07}}
    ages: {authors: &ages_to_50 {file: ../external/awatea/widow-2019/original/WWR-BC-06.txt}}
    biology: {size: *ages_to_50}
  B4:
    description: {en: "M = 0.08, plus group 40.", fr: "M = 0,08, groupe plus à 40 ans."}
    model: {oldest_age: 40}
    ages: {authors: *ages_to_40}
    biology: {size: *ages_to_40}
  B5:
    description: {en: "M = 0.08, plus group 45.", fr: "M = 0,08, groupe plus à 45 ans."}
  B6:
    description: {en: "M = 0.08, plus group 50.", fr: "M = 0,08, groupe plus à 50 ans."}
    model: {oldest_age: 50}
    ages: {authors: *ages_to_50}
    biology: {size: *ages_to_50}
  B7:
    description: {en: "M = 0.09, plus group 40.", fr: "M = 0,09, groupe plus à 40 ans."}
    model: {oldest_age: 40, parameters: {M_female: 0.09, M_male: 0.09}}
    ages: {authors: *ages_to_40}
    biology: {size: *ages_to_40}
  B8:
    description: {en: "M = 0.09, plus group 45.", fr: "M = 0,09, groupe plus à 45 ans."}
    model: {parameters: {M_female: 0.09, M_male: 0.09}}
  B9:
    description: {en: "M = 0.09, plus group 50.", fr: "M = 0,09, groupe plus à 50 ans."}
    model: {oldest_age: 50, parameters: {M_female: 0.09, M_male: 0.09}}
    ages: {authors: *ages_to_50}
    biology: {size: *ages_to_50}
  S01:
    description: {en: "Recruitment SD 0.6.", fr: "Écart-type du recrutement de 0,6."}
    model: {recruitment_sd: 0.6}
  S02:
    description: {en: "Recruitment SD 1.2.", fr: "Écart-type du recrutement de 1,2."}
    model: {recruitment_sd: 1.2}
  S03:
    description: {en: "M = 0.10.", fr: "M = 0,10."}
    model: {parameters: {M_female: 0.1, M_male: 0.1}}
  S04:
    description:
      en: "M estimated by sex. The published chain did not converge."
      fr: "M estimée par sexe. La chaîne publiée n’a pas convergé."
    model: {parameters: {M_female: &M {distribution: normal, mean: 0.08, sd: 0.04, lower: 0.01, upper: 0.2}, M_male: *M}}
  S05:
    description: {en: "Ageing error of one year either way.", fr: "Erreur de lecture d’un an de part et d’autre."}
    biology: {misreading: {method: awatea, file: ../external/awatea/widow-2019/original/WWR-BC-14.txt, block: ageing_error}}
    model: {ageing_error: result:biology/misreading}
  S06:
    description:
      en: "Ageing error from the readers’ ranges."
      fr: "Erreur de lecture d’après les plages des lecteurs."
    biology: {misreading: {method: awatea, file: ../external/awatea/widow-2019/original/WWR-BC-15.txt, block: ageing_error}}
    model: {ageing_error: result:biology/misreading}
  S07:
    description: {en: "No CPUE.", fr: "Sans CPUE."}
    data: {drop_series: [cpue]}
  S08:
    description: {en: "No process error on CPUE.", fr: "Sans erreur de processus sur la CPUE."}
    model: {reweighting: {process_error: null}}
  S09:
    description: {en: "No survey ages.", fr: "Sans les âges des relevés."}
    data: {drop_ages: [wcvi_synoptic, qcs_synoptic, wchg_synoptic, gig_historical]}
    model:
      parameters:
        mu_wcvi_synoptic: 13.8018
        mu_qcs_synoptic: 11.7325
        mu_wchg_synoptic: 13.8018
        mu_gig_historical: 11.7325
        log_vL_wcvi_synoptic: 3.28815
        log_vL_qcs_synoptic: 2.14758
        log_vL_wchg_synoptic: 3.28815
        log_vL_gig_historical: 2.14758
  S10:
    description:
      en: "Half the catch of 1965-1976 and 1988-1995."
      fr: "La moitié des prises de 1965-1976 et de 1988-1995."
    data: {scale_catch: [{years: [1965, 1976], factor: 0.5}, {years: [1988, 1995], factor: 0.5}]}
  S11:
    description:
      en: "Twice the catch of 1965-1976 and 1988-1995."
      fr: "Le double des prises de 1965-1976 et de 1988-1995."
    data: {scale_catch: [{years: [1965, 1976], factor: 2}, {years: [1988, 1995], factor: 2}]}
  S12:
    description:
      en: "The Tweedie CPUE series, with no process error."
      fr: "La série de CPUE de Tweedie, sans erreur de processus."
    indices:
      printed: {leave_out: [cpue]}
      tweedie: {method: awatea, file: ../external/awatea/widow-2019/original/WWR-BC-21.txt, names: *names, only: [cpue]}
    model: {reweighting: {process_error: null}}
  from_records:
    description:
      en: Trawl catch to 1981, rebuilt from historical landings. Later years need records that are not public.
      fr: >-
        Les prises au chalut jusqu’en 1981, reconstituées à partir des débarquements historiques. Les années
        suivantes exigent des données qui ne sont pas publiques.
    model: null
    advice: null
    catch:
      recorded: null
      trawl:
        method: gamma_delta
        history: {path: ../external/landings/orfhistory.rda, columns: {catch_kg: catch}}
        history_filters:
          - {column: gear, one_of: [trawl]}
          - {column: source, none_of: [PacHarv3]}  # sales slips count some areas twice
          - {column: nation, none_of: [PO]}  # the printed catch leaves out Polish records
          - {column: area, none_of: [0]}  # and those of unknown area
        years: [1940, 1981]
        areas: [3, 4, 5, 6, 7, 8, 9]
        fisheries: {trawl: {gear: trawl, first_trusted_year: 1996, discard_years: [1954, 1995]}}
        ratios: trawl_ratios.csv
        separate_species: 396
        split: {years: [1940, 1949], fit_nations: [US]}
