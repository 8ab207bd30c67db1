caption:
  summary: >-
    Médianes a posteriori et intervalles de crédibilité à 90 %. « Actuel » désigne le début de {year}; pour les prises et les
    taux d’exploitation, la dernière année de prises.
  indices: Indices d’abondance (points) et intervalles à 95 % (barres), à l’échelle logarithmique.
  index_fits: >-
    Scénario « {run} » : ajustement aux indices d’abondance, à l’échelle logarithmique : observations (points) et intervalles à 95 % supposés par le
    modèle (barres); médiane a posteriori (ligne) et intervalle de crédibilité à 90 % (bande) de l’indice attendu.
  priors: >-
    Scénario « {run} » : densités a priori (tirets) et a posteriori (barres), sur des axes logarithmiques. Une loi a priori
    plate, ou presque sur cet intervalle, n’est pas tracée.
  age_priors: "Scénario « {run} » : densités a priori (tirets) et a posteriori (barres). Une loi uniforme n’est pas tracée."
  index_of_zero: Un triangle sur l’axe marque un indice nul.
  part_of_fit: "Partie {part} sur {parts}."
  mode_marked: >-
    Le point rouge est la valeur au mode conjoint a posteriori, qui n’est pas forcément au sommet; une pointe de flèche en
    indique une hors de l’axe.
  posterior_table: >-
    Scénario « {run} » : loi a posteriori de chaque paramètre estimé, de l’historique du stock et des quantités fondées sur
    le RMD. « Actuel » désigne le début de {year}; pour les prises et les taux d’exploitation, la dernière année de prises.
    Le CV, écart-type sur moyenne, est omis pour les logarithmes et les différences.
  prior_table: "Scénario « {run} » : loi a priori ou valeur fixe de chaque paramètre. Une loi est tronquée à ses bornes."
  prior_phases: La recherche du mode maintient chaque paramètre à sa valeur de départ jusqu’à sa phase.
  scaled_indices: >-
    Scénario « {run} » : biomasse en médiane a posteriori (ligne) et intervalle de crédibilité à 90 % (bande), avec les
    prises médianes (barres) et chaque indice divisé par sa capturabilité médiane (symboles creux). Un triangle plein, en
    haut, marque un indice qui dépasse le cadre.
  advice_densities: >-
    Scénario « {run} » : densités a posteriori (barres) des principales quantités dérivées, sur les 99 % centraux de
    {draws:tirage|tirages}. Un axe qui couvre plus d’un facteur huit est logarithmique, avec la densité du logarithme.
  pre_data_densities: >-
    Apport des indices : la loi a posteriori du scénario « {run} » (barres), comparée au scénario « {pre_data} », qui a les
    mêmes lois a priori, le même modèle et les mêmes prises, mais aucun indice (ligne pleine), et à la loi a priori s’il y
    en a une (tirets). Un axe qui couvre plus d’un facteur huit est logarithmique.
  precision_ratios: >-
    Médianes et intervalles à 90 % avant les données (scénario « {pre_data} ») et avec elles (scénario « {run} »). Le
    rapport des précisions est la variance avant sur la variance après. Une longue queue pouvant déterminer une variance, le
    rapport est aussi donné d’après le carré de la largeur des intervalles. Une quantité est dite mise à jour si les deux
    dépassent {update}. Les rapports ne mesurent que le resserrement, et non un déplacement.
  pairs: "Scénario « {run} » : les paramètres estimés, deux à deux."
  derived_pairs: "Scénario « {run} » : les principaux paramètres et les quantités dérivées, deux à deux."
  pairs_chosen: "Sur {count}, voici les {shown} les plus fortement corrélés à un autre."
  pairs_cells: >-
    Chaque case montre {points:tirage|tirages}, avec en abscisse la quantité nommée au-dessus de sa colonne et en ordonnée celle
    nommée au bout de sa rangée. Sa teinte est la corrélation sur {draws:tirage|tirages}, de l’orangé (−1) au bleu (1).
  pairs_few: La corrélation est aussi inscrite, et l’étendue tracée figure sous chaque nom.
  pairs_many: "Elle est inscrite si sa valeur absolue atteint {least}."
  pairs_of_logs: Les échelles et les corrélations sont celles des logarithmes.
  stock_recruit: >-
    Scénario « {run} » : recrues d’âge {age} selon la biomasse qui les a produites (points) et courbe stock-recrutement
    (ligne), {basis}. La bande est l’intervalle de crédibilité à 90 % de la courbe. Les années de ponte récentes sont plus
    foncées, et les années sont inscrites là où la place le permet.
  mean_recruitment: "Le recrutement moyen au mode est de {mean} milliers."
  deviation_autocorrelation: >-
    Scénario « {run} » : autocorrélation des {of} de {first} à {last}, calculée dans chaque tirage, en médianes (points) et
    intervalles de crédibilité à 90 % (traits). À un an, elle est de {median} ({low} à {high}). Des écarts indépendants
    seraient entre les tirets 19 fois sur 20.
  autocorrelation_at_mode: >-
    Au mode (barres), elle est de {value}. Le mode lisse ce que les données ne distinguent pas, ce qui tend à hausser son
    autocorrélation, tandis que les tirages le complètent d’après la loi a priori.
  window_of_ages: >-
    La période débute à l’année des premiers âges ({aged}), moins l’âge du groupe plus ({plus}), plus l’âge où la moitié des
    femelles sont sélectionnées ({a50}), mais pas avant le modèle. Elle se termine à la dernière année de prises, moins cet
    âge.
  window_of_indices: >-
    La période est celle que couvrent les indices. S’ils informent peu, les tirages ne font que répéter ce que suppose le
    modèle.
quantity:
  recorded_catch: Prises consignées (t)
  recorded_catch_: "Prises (t), {label}"
  effort_: "Effort, {label}"
  observed_catch_: "Prises observées (t), {label}"
  observed_index_: "{label}"
  catch_: "Prises prédites (t), {label}"
  l_inf: L∞ (cm)
  log_a: ln a
  full_age: Âge de pleine maturité
  log_variance: Log de la variance de la maturité
  catch: Prises (t)
  survey_index: Biomasse du relevé (t)
  cpue_index: Taux de prise relatif
  vulnerable_biomass: Biomasse vulnérable (t)
  spawning_biomass: Biomasse reproductrice (t)
  recruitment: Recrues (milliers)
  gamma: Gamma
  delta: Delta
  K: Capacité de charge K (t)
  r: Taux intrinsèque r (par an)
  initial_depletion: Appauvrissement initial
  B_0: B0
  B_msy: BRMD (t)
  MSY: RMD (t par an)
  F_msy: FRMD (par an)
  LRP: PRL (t)
  USR: PRS (t)
  B_current: Biomasse actuelle (t)
  catch_current: Prises actuelles (t)
  fish_per_effort_: "Poissons par unité d’effort, {label}"
  replacement_yield: Rendement de remplacement (t)
  B_current_over_K: B actuelle / K
  B_current_over_B_msy: B actuelle / BRMD
  F_current_over_F_msy: F actuelle / FRMD
  p_above_lrp: P(B > PRL)
  p_above_usr: P(B > PRS)
  k_: "k, {label}"
  q_posterior_: "q, {label}"
  q: Capturabilités
  q_: "q, {label}"
  log_q_: "ln q, {label}"
  mu_: "Âge de pleine sélection, {label}"
  delta_: "Décalage des mâles, {label}"
  log_vL_: "ln variance gauche, {label}"
  log_vR_: "ln variance droite, {label}"
  dev_: "Écart de recrutement, {label}"
  index_: "Indice, {label}"
  age_: "Âges, {label}"
  priors_and_recruitment: Lois a priori et recrutement
  harvest_penalty: Pénalité d’exploitation
  total: Total
  B0: B0 (t)
  R0: R0 (milliers)
  h: Taux de variation h
  steepness: Taux de variation h
  M: M (par an)
  M_female: M des femelles (par an)
  M_male: M des mâles (par an)
  shape: Forme de la production
  process_variance: Variance de processus
  index_variance_: "Variance ajoutée, {label}"
  u_msy: Taux d’exploitation au RMD
  u_current: Taux d’exploitation actuel
  u_current_over_u_msy: u actuel / uRMD
  B_current_over_B0: B actuelle / B0
  deviations: Écarts de recrutement
  recruitment_sd: Écart-type des écarts de recrutement
  recruitment_age: Âge au recrutement
  process_sd: Écart-type des écarts de processus
  B_msy_over_K: BRMD / K
  B_msy_over_B0: BRMD / B0
  V0: Biomasse vulnérable vierge V0 (t)
  V_current: Biomasse vulnérable actuelle (t)
  V_current_over_V0: V actuelle / V0
  V_msy: VRMD (t)
  V_msy_over_V0: VRMD / V0
  B_initial: Biomasse initiale (t)
  B_current_over_B_initial: B actuelle / B initiale
  F_current: F actuelle (par an)
  u_max: Taux d’exploitation maximal
  R_mean: Recrutement moyen (milliers)
  catch_current_: "Prises actuelles (t), {label}"
  catch_over_MSY: Prises actuelles / RMD
  catch_over_replacement_yield: Prises / rendement de remplacement, s’il est positif
  process_sd_from_: "Écart-type des écarts de processus, dès {label}"
  process_autocorrelation_from_: "Autocorrélation des écarts de processus, dès {label}"
  yearly_creep_: "Hausse annuelle de la puissance de pêche, {label}"
status:
  estimates_of_withheld: >-
    L’ajustement du scénario « {run} » a échoué à un contrôle. Ses estimations ne sont présentées que pour aider à en trouver
    la cause, et ne peuvent fonder ni l’état du stock ni un avis.
  member_stands_for_pool: >-
    Ces estimations sont celles du scénario regroupé « {pool} ». Lorsqu’une légende ci-dessous nomme « {member} », elle porte
    sur ce seul membre, dont les estimations peuvent différer de celles de l’ensemble.
  pre_data_withheld: >-
    L’apport des indices n’est pas présenté, car le scénario « {run} » ou le scénario « {pre_data} » a échoué à un contrôle.
  pre_data_unmatched: >-
    Le scénario « {run} » ignore ses indices, mais aucun autre n’a le même modèle, les mêmes lois a priori et les mêmes
    prises; l’apport des indices ne peut donc pas être montré.
  pre_data_catches: >-
    Le scénario « {pre_data} » donne aussi aux prises observées des flottilles régies par l’effort un autre poids que le
    scénario « {run} »; ce qui suit est donc l’effet conjoint de ces prises et des indices.
finding:
  update_true: oui
  update_false: non
  update_unclear: incertain
page:
  median_between: "{median} ({low} à {high})"
  from_to: "{low} à {high}"
term:
  at_mode: au mode a posteriori
  at_medians: en médianes a posteriori
  deviations_of_process: écarts de processus
  deviations_of_recruits: écarts de recrutement
axis:
  biomass_and_catch: Biomasse et prises (t)
  lag_in_years: Décalage (années)
  autocorrelation: Autocorrélation
  logarithmic: échelle log
legend:
  pre_data: Avant les données
  joint_mode: Mode
  if_independent: Limites à 95 % si indépendants
heading:
  joint_mode: Mode
  posterior_mean: Moyenne
  posterior_sd: Écart-type
  prior_form: Loi a priori
  prior_lower: Borne inférieure
  prior_upper: Borne supérieure
  prior_start: Départ
  prior_phase: Phase
  pre_data: Avant les données
  with_data: Avec les données
  precision_ratio: Rapport des précisions
  interval_ratio: D’après les intervalles
  updated: Mise à jour
prior_form:
  fixed: "Fixé à {value}"
  uniform: Uniforme
  log_uniform: Uniforme sur le logarithme
  normal: "Normale (moyenne {mean}; écart-type {sd})"
  lognormal: "Log-normale (médiane {median}; écart-type du log {log_sd})"
  beta: "Bêta ({a}; {b})"
  inverse_gamma: "Gamma inverse (forme {shape}; échelle {scale})"
  exponential: "Exponentielle (taux {rate})"
prior_remark:
  stretched: "{form}, étirée entre ses bornes"
  correlated: "{form}, corrélée à d’autres q"
  capped: "{form}, avec un plafond du taux de prise"
fit_part:
  estimates: Estimations
  priors: Lois a priori et apport des données
  indices: Ajustement aux indices
  recruitment: Recrutement
  process: Erreur de processus
  ages: Sélectivité, âges et vraisemblance
