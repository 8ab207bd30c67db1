# Model-translated.
method:
  cpue_glm: Taux de prise normalisés
part:
  lognormal: Log-normale
  binomial: Binomiale
  gamma: Gamma
  tweedie: Tweedie
  negative_binomial: Binomiale négative
axis:
  relative_index: Indice relatif
  effect: Effet
  influence: Influence
  residual: Résidu
  degrees_of_freedom: Degrés de liberté
  rss: Somme des carrés des résidus
  zero_share: Part des enregistrements sans prise
  vessel_rank: Navire, par effort croissant
heading:
  cpue_vessels: Navires
  cpue_trips: Sorties
  cpue_records: Enreg.
  cpue_positive_records: Enreg. positifs
  cpue_zero_share: Part de zéros
  cpue_catch_kg: Prises (kg)
  cpue_catch_fish: Prises (poissons)
  cpue_positive_hours: Heures
  cpue_positive_catch_rate_kg: CPUE (kg/h)
  cpue_positive_catch_rate_fish: CPUE (poissons/h)
  cpue_index: Indice relatif
  first_level_mean: Moyenne, premiers niveaux
  first_level_sd: Écart-type, premiers niveaux
  first_level_cv: CV, premiers niveaux
  cpue_parameters: Paramètres
  deviance_at_mean: Déviance à la moyenne
  p_d: pD
  dic: DIC
  delta_dic: ΔDIC
cpue_parameter:
  power: Puissance
  dispersion: Dispersion
  sigma: Écart-type du log du taux de prise
  shape: Forme
  r: Taille, r
  random_sd: "Écart-type des effets aléatoires : {term}"
cpue_response:
  lognormal: log du taux de prise
  binomial: présence
  gamma: taux de prise
  tweedie: taux de prise
  negative_binomial: nombre moins 1
cpue_panel:
  histogram: "{part} : densité des résidus"
  normal: "{part} : résidu selon le quantile normal"
  fitted: "{part} : résidu selon le prédicteur linéaire"
  year: "{part} : résidu selon l’année"
  observed: "{part} : {response}, observé selon prédit"
  spread: "ETRN {sdnr}\nMRAN {masr}"
legend:
  cpue_combined: Combiné
  cpue_last_step: Modèle final
  standardised: Normalisé
  year_alone: Année seule
caption:
  cpue: >-
    {label} : indice normalisé (ligne) et ses limites à 95 % (bande), avec les moyennes arithmétique et géométrique non
    normalisées. Chaque série a une moyenne géométrique de 1.
  cpue_selection: "{label} : modèles essayés. R² est la part de déviance expliquée. L’AIC est donné à une constante près par composante."
  cpue_influence: >-
    {label}, composante {part}, {term} : effet de chaque niveau et ses limites à 95 % (en haut), part des enregistrements de
    chaque année à chaque niveau (aire des cercles) et facteur dont ce mélange déplacerait un indice non normalisé (à droite).
  cpue_bayesian: >-
    {label} : indice normalisé bayésien (ligne) et son intervalle de crédibilité à 95 % (bande), avec les moyennes
    arithmétique et géométrique non normalisées. Chaque série a une moyenne géométrique de 1.
  cpue_parts: >-
    {label} : indice combiné (trait plein), ses limites à 95 % (bande) et les deux composantes dont il est le produit, chacun
    de moyenne géométrique 1. En bas, part observée des enregistrements sans prise (barres).
  cpue_zeros: "{label} : part observée des enregistrements sans prise."
  cpue_annual: >-
    {label} : enregistrements retenus, par année. Les navires, les sorties, les heures et la CPUE (prises totales sur heures
    totales), le cas échéant, sont ceux des enregistrements positifs.
  cpue_vessels: >-
    {label} : enregistrements positifs de chaque navire de la flottille principale, par année (aire des cercles; le plus grand
    vaut {most}). Les navires sont numérotés selon leur effort total pendant la période.
  cpue_posterior: >-
    {label} : indice, intervalle de crédibilité à 95 % et CV, chaque tirage étant ramené à une moyenne géométrique de 1; puis
    distribution a posteriori de l’indice brut au premier niveau de chaque facteur, tout effet aléatoire étant nul. Un
    ajustement utilise le premier CV, qui exclut l’incertitude commune à toutes les années.
  cpue_dic: >-
    {label} : critère d’information de déviance, sommé sur les composantes. Le DIC est la déviance à la moyenne a posteriori
    plus deux fois pD, le nombre effectif de paramètres. Le plus bas est le meilleur; un écart inférieur à 2 dit peu de chose.
  cpue_parameters: "{label} : moyennes (estimations), écarts-types (erreurs types) et intervalles de crédibilité à 95 % a posteriori."
  cpue_power: "{label} : puissance et dispersion de la loi de Tweedie par maximum de vraisemblance, avec leurs limites à 95 %."
  cpue_steps: >-
    {label} : indice de chaque composante avec l’année seule (pointillé), puis à l’ajout de chaque terme (tirets), jusqu’au
    modèle final (gris).
  cpue_residuals: >-
    {label} : résidus normalisés. Leur histogramme porte la courbe normale réduite, leur écart-type (ETRN) et la médiane de
    leurs valeurs absolues (MRAN), attendus près de 1 et de 0,67. Les cercles sont les moyennes d’une année, ou
    d’enregistrements aux prédictions voisines; les barres, les 90 % centraux des résidus ou les limites à 95 % d’une moyenne
    observée. Un bon ajustement a des points près des traits pleins, qui marquent 0
    ou 1:1, et des barres qui finissent près des pointillés.
  cpue_deviance_residuals: >-
    Ce sont des résidus quantiles randomisés pour la présence et, ailleurs, des résidus de déviance, qui ne sont pas normaux
    si les zéros ou les petits nombres sont fréquents.
  cpue_quantile_residuals: Ce sont des résidus quantiles randomisés, à la moyenne a posteriori.
  cpue_splines: "{label} : dispersion autour de splines de lissage. Le point marque celle qui donne l’erreur de processus."
rule:
  standardise_cpue: normaliser les CPUE
