# Table numbers are those of Res. Doc. 2018/001. docs/assessments/yelloweye.md explains the departures from its text.
name: {en: Outside Yelloweye Rockfish, fr: Sébaste aux yeux jaunes des eaux extérieures}
source: {en: A rebuild of CSAS Res. Doc. 2018/001, fr: Reprise du Doc. de rech. 2018/001 du SCAS}
labels:
  past: {en: Past quotas, fr: Quotas antérieurs}
  series_A: {en: "IPHC A: first 20 hooks, north", fr: "CIFP A : 20 premiers hameçons, nord"}
  series_B: {en: "IPHC B: all hooks, north", fr: "CIFP B : tous les hameçons, nord"}
  series_C: {en: "IPHC C: all hooks, coast", fr: "CIFP C : tous les hameçons, côte"}
  series_D: {en: "IPHC D: first 20 hooks, coast", fr: "CIFP D : 20 premiers hameçons, côte"}
  series_AB: {en: IPHC A and B, fr: CIFP A et B}
  commercial: {en: "Commercial groundfish", fr: "Pêche commerciale du poisson de fond"}
  aboriginal: {en: "Aboriginal", fr: "Pêche autochtone"}
  salmon_troll: {en: "Salmon troll", fr: "Pêche du saumon à la traîne"}
  recreational: {en: "Recreational", fr: "Pêche récréative"}
  QCSS: {en: "QCS synoptic", fr: "Synoptique du BRC"}
  HSS: {en: "Hecate Strait synoptic", fr: "Synoptique du détroit d’Hécate"}
  WCVIS: {en: "WCVI synoptic", fr: "Synoptique de la COIV"}
  IPHC: {en: "IPHC longline", fr: "Palangre de la CIFP"}
  PHMA_N: {en: "PHMA north", fr: "PHMA nord"}
  PHMA_S: {en: "PHMA south", fr: "PHMA sud"}
  FOS: {en: "Logbooks, 2006-2014", fr: "Journaux de bord, 2006-2014"}
  PHL1: {en: "Logbooks, 1986-1988", fr: "Journaux de bord, 1986-1988"}
  PHL2: {en: "Logbooks, 1989-1993", fr: "Journaux de bord, 1989-1993"}
  PHL3: {en: "Logbooks, 1996-2001", fr: "Journaux de bord, 1996-2001"}
  PHL4: {en: "Logbooks, 2002-2005", fr: "Journaux de bord, 2002-2005"}
  sensitivities: {en: "Sensitivity runs", fr: "Analyses de sensibilité"}
  recruitment_sd: {en: "Recruitment SD", fr: "Écart-type du recrutement"}

catch:
  commercial:
    method: ratio_rules
    rules: {sectors: {file: commercial.csv, column: catch_t, years: [1918, 2014], one_row_per: [sector]}}
  aboriginal:  # from 2007 it is inside the commercial records
    method: ratio_rules
    rules:
      consumption:
        file: aboriginal_population.csv
        column: people
        years: [1918, 2006]
        interpolate: true
        stand_in: true
        unit: kg
        ratios: {rural_share: 0.4, outside_coast_share: 0.21, kg_per_person: 0.82}
effort:
  recreational: {method: table, file: recreational_effort.csv}
  salmon_troll: {method: table, file: troll_effort.csv}
observed_catch:
  recreational:
    method: ratio_rules
    rules:
      creel:
        file: creel.csv
        column: fish
        years: [2007, 2014]
        one_row_per: [region]
        unit: kg
        ratios: {kg_per_fish: 3.192, for_unsurveyed_areas: 2}
  salmon_troll: {method: ratio_rules, rules: {logbooks: {file: troll_catch.csv, column: catch_t, years: [2001, 2014]}}}
quotas:  # Table 1; for the commercial fisheries alone
  past: {method: table, file: quotas.csv}
indices:
  printed: {method: table, file: indices.csv, trend: true}
data:
  index_errors:  # the printed process sigmas
    QCSS: {added_log_sd: 0.1}
    WCVIS: {added_log_sd: 0.3}
    IPHC: {added_log_sd: 0.25}
    PHMA_S: {added_log_sd: 0.5}
    PHMA_N: {added_log_sd: 0.2}
    FOS: {added_log_sd: 0.2}
    PHL1: {added_log_sd: 0.2}
    PHL2: {added_log_sd: 0.3}
    PHL3: {added_log_sd: 0.2}
    PHL4: {added_log_sd: 0.2}

priors:  # Table 10
  K: {distribution: log_uniform, lower: 500, upper: 300000}
  r: {distribution: normal, mean: 0.0523, sd: 0.0197}
  initial_depletion: {distribution: lognormal, median: 1, log_sd: 0.2}
model:
  kind: surplus_production
  process_sd: 0.05
  current_year: 2014
  effort_fleets: &fleets  # 0.6 over the root of the number of years observed
    recreational: {cv: 0.2121}
    salmon_troll: {cv: 0.1604}
advice:
  runs: [advice]
  catches_t: [0, 50, 75, 100, 125, 150, 200, 250, 300]
  years: 15
  horizons: [5, 10, 15]
  autocorrelation: 0.5
  risks: [{criterion: B>B_current, probability: 0.5}]
  rebuilding: {years: 100}
bayes_factors:
  sensitivities: [reference, A.4, A.5, B.1, B.2, C.1, C.2, E.1, E.2, E.3]
  recruitment_sd: [F.2, F.1]
simulation_test:  # Tables 19-20; each k is about its posterior median
  truth_from: F.1
  truth: {K: 28820, steepness: 0.674, initial_depletion: 0.984, k_recreational: 1.6e-3, k_salmon_troll: 1.37e-8}
  runs: [reference, F.1]
  index_log_sd: 0.1

not_rebuilt:
  A.2: {en: "Its halibut-fleet inputs are not printed.", fr: "Ses intrants sur la flottille du flétan ne sont pas publiés."}
  A.3: {en: "Its halibut-fleet inputs are not printed.", fr: "Ses intrants sur la flottille du flétan ne sont pas publiés."}
  A.6: {en: "Its catch series is not printed.", fr: "Sa série de prises n’est pas publiée."}
  D.7: {en: "The unadjusted PHMA series are not printed.", fr: "Les séries non corrigées de la PHMA ne sont pas publiées."}
  D.8: {en: "The unadjusted PHMA series are not printed.", fr: "Les séries non corrigées de la PHMA ne sont pas publiées."}
  D.9: {en: "The unadjusted PHMA series are not printed.", fr: "Les séries non corrigées de la PHMA ne sont pas publiées."}
  F.3: {en: "The mean weights are not printed.", fr: "Les poids moyens ne sont pas publiés."}
  F.4: {en: "The mean weights are not printed.", fr: "Les poids moyens ne sont pas publiés."}

description:
  en: "The published reference case, less its shrimp trawl index, which is not printed."
  fr: "Le scénario de référence publié, moins son indice du chalut à crevettes, qui n’est pas publié."

runs:  # Table 12
  advice:
    description:
      en: "The run behind the published advice: A.9 and D.2 together."
      fr: "Le scénario de l’avis publié : A.9 et D.2 réunis."
    effort: &late_recreation {recreational: {file: late_recreational_effort.csv}}
    observed_catch: &less_troll {salmon_troll: {rules: {logbooks: {ratios: {believed: 0.25}}}}}
    data:
      scale_effort: &late_troll [{years: [1918, 1949], factor: 0, fleets: [salmon_troll]}]
      drop_series: &logbooks [FOS, PHL1, PHL2, PHL3, PHL4]
  A.1:
    description:
      en: "Recreational and troll catch fixed at the printed medians. The document’s bound on K is not known."
      fr: >-
        Prises récréatives et à la traîne fixées aux médianes publiées. La borne de K du document est inconnue.
    catch: {imputed: {method: table, file: imputed_catch.csv}}
    effort: null
    observed_catch: null
    model: {effort_fleets: null}
  A.4:
    description: {en: "Recorded catch before 2006 × 0.5.", fr: "Prises déclarées avant 2006 × 0,5."}
    data: {scale_catch: [{years: [1918, 2005], factor: 0.5}]}
  A.5:
    description: {en: "Recorded catch before 2006 × 2.", fr: "Prises déclarées avant 2006 × 2."}
    data: {scale_catch: [{years: [1918, 2005], factor: 2}]}
  A.7:
    description: {en: "Recreational effort starts in 1975.", fr: "L’effort récréatif commence en 1975."}
    effort: *late_recreation
  A.8:
    description:
      en: "Troll effort starts in 1950, with a quarter of the catch."
      fr: "L’effort à la traîne commence en 1950, avec le quart des prises."
    observed_catch: *less_troll
    data: {scale_effort: *late_troll}
  A.9:
    description: {en: "A.7 and A.8 together.", fr: "A.7 et A.8 réunis."}
    effort: *late_recreation
    observed_catch: *less_troll
    data: {scale_effort: *late_troll}
  A.10:
    description: {en: "Starts in 1951.", fr: "Commence en 1951."}
    data: {first_year: 1951}
  B.1:
    description: {en: "Prior mean of r 0.035.", fr: "Moyenne a priori de r de 0,035."}
    priors: {r: {mean: 0.03487}}
  B.2:
    description: {en: "Prior mean of r 0.070.", fr: "Moyenne a priori de r de 0,070."}
    priors: {r: {mean: 0.06973}}
  B.3:
    description: {en: "A uniform prior for K.", fr: "Une loi a priori uniforme pour K."}
    priors: {K: {distribution: uniform, lower: 500, upper: 300000}}
  C.1:
    description: {en: "Process SD 0.025.", fr: "Écart-type de processus de 0,025."}
    model: {process_sd: 0.025}
  C.2:
    description: {en: "Process SD 0.075.", fr: "Écart-type de processus de 0,075."}
    model: {process_sd: 0.075}
  D.1:
    description: {en: "Without the IPHC survey.", fr: "Sans le relevé de la CIFP."}
    data: {drop_series: [IPHC]}
  D.2:
    description: {en: "Without the logbooks.", fr: "Sans les journaux de bord."}
    data: {drop_series: *logbooks}
  D.3:
    description: {en: "Without the trawl surveys.", fr: "Sans les relevés au chalut."}
    data: {drop_series: [QCSS, HSS, WCVIS]}
  D.4:
    description: {en: "Longline surveys only.", fr: "Relevés à la palangre seulement."}
    data: {drop_series: &all_but_longline [QCSS, HSS, WCVIS, FOS, PHL1, PHL2, PHL3, PHL4]}
  D.5:
    description:
      en: "Without the shrimp trawl index, and so the same as the reference here."
      fr: "Sans l’indice du chalut à crevettes; identique, ici, au scénario de référence."
  D.6:
    description: {en: "D.4 with the IPHC survey from 1998.", fr: "D.4 avec le relevé de la CIFP à partir de 1998."}
    data: {drop_series: *all_but_longline, series_years: {IPHC: [1998, 2014]}}
  E.1:
    description: {en: "Bmsy / K = 0.3.", fr: "BRMD / K = 0,3."}
    model: {b_msy_over_k: 0.3}
  E.2:
    description: {en: "Bmsy / K = 0.4.", fr: "BRMD / K = 0,4."}
    model: {b_msy_over_k: 0.4}
  E.3:
    description: {en: "Bmsy / K = 0.6.", fr: "BRMD / K = 0,6."}
    model: {b_msy_over_k: 0.6, curve: fletcher}
  F.1:
    description:
      en: "Delay-difference, recruitment SD 0.5."
      fr: "Modèle à différences retardées, écart-type du recrutement de 0,5."
    priors: &delay_priors
      steepness: {distribution: lognormal, median: 0.797, log_sd: 0.4179, lower: 0.24}
      initial_depletion: {log_sd: 0.1}
    model: &delay_difference  # Table E.1
      kind: delay_difference
      current_year: 2014
      effort_fleets: *fleets
      natural_mortality: 0.03802
      recruitment_age: 15
      recruitment_sd: 0.5
      growth: &growth {l_inf: 638.232, k: 0.047, t0: -8.366}
      length_weight: &length_weight {a: 1.25e-8, b: 3.06718}
      ford_walford_ages: [13, 150]
  F.2:
    description:
      en: "Delay-difference, recruitment SD 0.8."
      fr: "Modèle à différences retardées, écart-type du recrutement de 0,8."
    priors: *delay_priors
    model: {<<: *delay_difference, recruitment_sd: 0.8}
  pre_data:
    description:
      en: "What the priors, the model and the catches imply without the indices."
      fr: "Ce qu’impliquent les lois a priori, le modèle et les prises, sans les indices."
    model: {pre_data: true, effort_fleets: {recreational: {cv: 35.4}, salmon_troll: {cv: 26.7}}}
  retrospective:  # section 1.13; it shares the reference's fit
    description:
      en: "The reference case, fitted again to the observations up to every other year from 2001 to 2009."
      fr: "Le scénario de référence, réajusté aux observations jusqu’à chaque année impaire de 2001 à 2009."
    diagnostics: {enabled: true, peels: [2001, 2003, 2005, 2007, 2009]}
  retuned:
    description:
      en: "Process SDs tuned to the residuals, for the indices of five years or more. The rest keep the printed ones."
      fr: >-
        Écarts-types de processus réglés d’après les résidus, pour les indices d’au moins cinq ans. Les autres
        gardent ceux qui sont publiés.
    data: {index_errors: {QCSS: null, WCVIS: null, IPHC: null, FOS: null, PHL2: null, PHL3: null}}
    model: {reweighting: {rounds: 3, method: process_sd}}
  creep:
    description:
      en: "Not in the document: run A.3’s rise of 2% a year in catching power, given to the recreational fleet."
      fr: >-
        Absent du document : la hausse de 2 % par an de la puissance de pêche du scénario A.3, appliquée à la pêche
        récréative.
    model: {effort_fleets: {recreational: {creep: 0.02}}}
  life_history:
    description:
      en: "The prior for r, rebuilt. The top of the steepness prior is not printed, so 5 stands in."
      fr: >-
        La loi a priori de r, recalculée. La borne supérieure de la pente n’étant pas publiée, la valeur 5 la
        remplace.
    model: null
    advice: null
    priors:
      r:
        method: euler_lotka
        stock_recruitment: ricker
        spawners_at_year_end: true
        natural_mortality: {distribution: lognormal, median: 0.038, log_sd: 0.25}
        steepness: {distribution: beta, a: 2.409, b: 13.43, lower: 0.2, upper: 5}  # mean 0.93, SD 0.42
        growth: *growth
        length_weight: *length_weight
        maturity: {median: 15.21, log_sd: 0.46}
        plus_group_age: 121
  from_records:
    description:
      en: The IPHC series of Appendix B, rebuilt from their sets.
      fr: Les séries de la CIFP de l’annexe B, recalculées à partir de leurs calées.
    model: null
    advice: null
    indices:
      series_A:
        method: effective_skates
        sets: &first_hooks
          path: &sets ../external/longline/yelloweye_rockfish.rda
          columns: {count: N_it20, effective_skates: E_it20}
        filters:
          - &years {column: year, at_most: 2014}
          # Today's flag drops a few sets of the other years that the document used.
          - &usable {column: usable, one_of: [Y], only_where: {year: [1996, 1997, 1998, 1999, 2000, 2001, 2002]}}
          - &north {column: lat, above: 50.6}
        maps: false  # series C and D, which are coastwide, have them
      series_B: {method: effective_skates, sets: *sets, filters: [*years, *usable, *north], maps: false}
      series_C:
        method: effective_skates
        sets: *sets
        filters: [*years, *usable, {column: year, none_of: [1995, 1996]}]  # these surveyed the north alone
      series_D:
        method: effective_skates
        sets: *first_hooks
        filters: [*years, *usable, {column: year, none_of: [1997, 1998, 2000]}]
      series_AB: {method: spliced, main: result:indices/series_A, other: result:indices/series_B}
