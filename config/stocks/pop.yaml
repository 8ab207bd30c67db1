# Table numbers are those of Res. Doc. 2018/038. docs/assessments/pop-and-widow.md explains the departures from its text.
name: {en: "Pacific Ocean Perch, area 5ABC", fr: "Sébaste à longue mâchoire, zone 5ABC"}
source: {en: A rebuild of CSAS Res. Doc. 2018/038, fr: Reprise du Doc. de rech. 2018/038 du SCAS}
labels:
  past: {en: Past quotas, fr: Quotas antérieurs}
  qcs_2015: {en: Queen Charlotte Sound survey of 2015, fr: Relevé de 2015 du bassin de la Reine-Charlotte}
  ages_by_region: {en: Ages by region, fr: Âges par région}
  lognormal_maturity: {en: Bayesian maturity, fr: Maturité bayésienne}
  trawl: {en: "Trawl", fr: "Chalut"}
  gig_historical: {en: "Goose Island Gully historical", fr: "Historique du goulet de l’île Goose"}
  qcs_synoptic: {en: "QCS synoptic", fr: "Synoptique du BRC"}
  qcs_shrimp: {en: "QCS shrimp", fr: "Crevette du BRC"}

catch:
  recorded: {method: table, file: catch.csv}
quotas:  # Table A.1; until 2012, one quota covers 5C and 5D, which is outside the stock
  past: {method: table, file: quotas.csv, filters: [{column: area, one_of: [5AB, 5CD, 5C]}]}
indices:
  surveys: {method: table, file: indices.csv}
ages:  # not printed, so taken from the authors' input file
  authors:
    method: awatea
    file: &input ../external/awatea/pop-5abc-2017/original/POP-5ABC-09.txt
    names: [trawl, gig_historical, qcs_synoptic, cpue]
biology:
  maturity: {method: maturity, proportions: maturity_observed.csv, observed_to_age: 8}
  size: {method: awatea, file: *input, block: size}

data:
  drop_series: [qcs_shrimp]
  index_errors:  # section D.6.2; the multipliers are the SDNRs that the input files imply
    gig_historical: {added_cv: 0.2, multiplier: 1.165}
    qcs_synoptic: {added_cv: 0.2, multiplier: 0.5735}
    qcs_shrimp: {added_cv: 0.2, multiplier: 1.287}

model:
  kind: catch_at_age
  oldest_age: 60
  growth: result:biology/size
  length_weight: result:biology/size
  maturity: result:biology/maturity
  fisheries: {trawl: [trawl]}
  recruitment_sd: 0.9
  most_msy_rate: 0.301
  conventions: {deviates_average_one: true, beta_over_bounds: true, unbiased_indices: true, weight_for_length_spread: true}
  reweighting: {rounds: 3, guarded: false}
  parameters:  # Tables E.1-E.2
    R0: {distribution: uniform, lower: 1, upper: 1.0e+7, start: 10000}
    h: {distribution: beta, a: 4.574, b: 2.212, lower: 0.2, upper: 0.999, start: 0.674}
    M_female: &M {distribution: normal, mean: 0.06, sd: 0.006, lower: 0.01, upper: 0.12}
    M_male: *M
    log_q_gig_historical: &log_q {distribution: uniform, lower: -12, upper: 5, start: -5}
    log_q_qcs_synoptic: *log_q
    log_q_qcs_shrimp: *log_q
    mu_trawl: {distribution: uniform, lower: 5, upper: 40, start: 12.2887}
    mu_gig_historical: &mu {distribution: uniform, lower: 5, upper: 40, start: 8.06889}
    mu_qcs_synoptic: *mu
    mu_qcs_shrimp: 8.069
    log_vL_trawl: {distribution: uniform, lower: -15, upper: 15, start: 2.75662}
    log_vL_gig_historical: &log_vL {distribution: uniform, lower: -15, upper: 15, start: 2.27674}
    log_vL_qcs_synoptic: *log_vL
    log_vL_qcs_shrimp: 2.277
    delta_trawl: &delta {distribution: uniform, lower: -8, upper: 10, start: 0}
    delta_gig_historical: *delta
    delta_qcs_synoptic: *delta

sampler: {draws: 2500}

advice:
  catches_t: [0, 250, 500, 750, 1000, 1250, 1500, 1750, 2000, 2250, 2500, 2750, 3000, 3250, 3500, 3750, 4000, 4250, 4500, 4750, 5000]
  years: 5
  risks: [{criterion: B>LRP, probability: 0.95}]

description: {en: "The published base case.", fr: "Le scénario de base publié."}

runs:
  s1_shrimp_fixed:
    description:
      en: "Adds the shrimp survey, with fixed selectivity."
      fr: "Ajoute le relevé de la crevette, à sélectivité fixe."
    data: {drop_series: []}
  s2_shrimp_domed:
    description:
      en: "Adds the shrimp survey and its ages of 1999, with domed selectivity."
      fr: "Ajoute le relevé de la crevette et ses âges de 1999, avec une sélectivité en dôme."
    sampler: &short {draws: 1000}  # this run fails the gate at 5,000 too
    data: {drop_series: []}
    ages:
      authors:
        file: ../external/awatea/pop-5abc-2017/original/POP-5ABC-15.txt
        names: &names [trawl, gig_historical, qcs_synoptic, qcs_shrimp, cpue]
    model:
      parameters:
        mu_qcs_shrimp: *mu
        delta_qcs_shrimp: *delta
        log_vL_qcs_shrimp: *log_vL
        log_vR_qcs_shrimp: {distribution: uniform, lower: -15, upper: 15, start: 15}
  s3_no_process_error:
    description: {en: "The surveys’ bootstrap CVs as they stand.", fr: "Les CV bootstrap des relevés, tels quels."}
    data: {index_errors: null}
  s4_m_prior_007:
    description: {en: "A higher and wider prior for M.", fr: "Une loi a priori de M plus élevée et plus large."}
    model: {parameters: {M_female: &higher {mean: 0.07, sd: 0.014, upper: 0.14}, M_male: *higher}}
  s5_m_uniform:
    description: {en: "A uniform prior for M.", fr: "Une loi a priori uniforme pour M."}
    sampler: *short
    model: {parameters: {M_female: &flat {distribution: uniform, lower: 0.01, upper: 0.12, start: 0.06}, M_male: *flat}}
  s6_half_foreign_catch:
    description: {en: "Half the catch of 1965-1975.", fr: "La moitié des prises de 1965-1975."}
    data: {scale_catch: [{years: [1965, 1975], factor: 0.5}]}
  s7_double_foreign_catch:
    description: {en: "Twice the catch of 1965-1975.", fr: "Le double des prises de 1965-1975."}
    data: {scale_catch: [{years: [1965, 1975], factor: 2}]}
  bridge_2010_data:
    description:
      en: "The data and priors of the 2010 assessment, with this one’s weighting. Status is for 2011."
      fr: >-
        Les données et les lois a priori de l’évaluation de 2010, avec la pondération de celle-ci. L’état est celui
        de 2011.
    catch: {recorded: &old {method: awatea, file: &old_input ../external/awatea/pop-5abc-2017/original/POP-5ABC-03.txt, names: *names}}
    indices: {surveys: *old}
    ages: {authors: *old}
    biology: {size: {file: *old_input}, maturity: {method: awatea, file: *old_input, block: maturity}}
    data: null
    model:
      parameters:
        mu_gig_historical: &old_mu {distribution: normal, mean: 8.06889, sd: 2.42067, lower: 5, upper: 40}
        mu_qcs_synoptic: *old_mu
        log_vL_gig_historical: &old_log_vL {distribution: normal, mean: 2.27674, sd: 0.68302, lower: -15, upper: 15}
        log_vL_qcs_synoptic: *old_log_vL
        delta_gig_historical: &old_delta {distribution: normal, mean: 0, sd: 1, lower: -8, upper: 10}
        delta_qcs_synoptic: *old_delta
  from_specimens:
    description:
      en: The fish of the 2011 to 2015 surveys, by the biological methods of all five documents.
      fr: Les poissons des relevés de 2011 à 2015, selon les méthodes biologiques des cinq documents.
    model: null
    advice: null
    biology:
      ages_by_region:
        method: fish_sampled
        specimens: &specimens ../external/biology/pop_samples.rda
        by: &regions {column: major_stat_area_code, levels: {5A: [5], 5BC: [6, 7]}}
      growth:
        method: growth
        specimens: {path: *specimens, columns: {length_cm: length}}
        posterior: {draws: 500}
        by: *regions
      length_weight:
        method: length_weight
        specimens: {path: *specimens, columns: {length_cm: length, weight_g: weight}}
        posterior: {draws: 500}
      lognormal_maturity: {method: maturity, specimens: *specimens, curve: cumulative_lognormal, posterior: true, by: sex}
      maturity_stages: {method: maturity_stages, specimens: maturity_stages.csv}
      schnute_haigh:
        method: schnute_haigh
        specimens: *specimens
        filters: [{column: year, one_of: [2015]}]
        first_age: 5
        full_age: 12
        plus_age: 60
        strong_ages: [9, 15, 31, 35, 39]  # the peaks of that year's ages
  from_records:
    description:
      en: The 2015 survey, rebuilt from its tows.
      fr: Le relevé de 2015, recalculé à partir de ses traits.
    model: null
    advice: null
    indices:
      qcs_2015:
        method: swept_area
        tows: ../external/trawl-surveys/pop_surv.rda
        strata: synoptic_strata.csv
        replicates: 10000
