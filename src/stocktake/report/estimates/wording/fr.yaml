caption:
  summary: >-
    Médianes a posteriori et intervalles de crédibilité à 90 %. « Actuel » désigne le début de {year}; pour les prises et les
    taux d’exploitation, la dernière année de prises.
  indices: Indices d’abondance (points) et intervalles à 95 % (barres), à l’échelle logarithmique.
  index_fits: >-
    Ajustement aux indices d’abondance, à l’échelle logarithmique : observations (points) et intervalles à 95 % supposés par le
    modèle (barres); médiane a posteriori (ligne) et intervalle de crédibilité à 90 % (bande) de l’indice attendu.
  priors: >-
    Densités a priori (tirets) et a posteriori (barres), sur des axes logarithmiques. Une loi a priori plate, ou presque sur
    cet intervalle, n’est pas tracée.
  age_priors: "Scénario « {run} » : densités a priori (tirets) et a posteriori (barres). Une loi uniforme n’est pas tracée."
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
