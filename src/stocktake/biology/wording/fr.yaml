# Model-translated.
method:
  mean_weight: Poids moyen
  growth: Croissance
  length_weight: Longueur et poids
  maturity: Maturité
  longevity: Mortalité naturelle
  catch_curve: Courbe des prises
  ageing_error: Erreur de détermination de l’âge
  two_stage: Proportions selon l’âge
  fish_sampled: Poissons échantillonnés
  maturity_stages: Stades de maturité
  schnute_haigh: Courbe des prises de Schnute et Haigh
axis:
  mean_weight: Poids moyen (kg)
  mature: Proportion mature
  fish: Poissons âgés
  true_age: Âge retenu (ans)
  read_age: Âge lu (ans)
caption:
  mean_weight: "{label} : valeur normalisée (points), limites à 95 % (barres) et valeur observée (tirets)."
  growth: "{label} : moyenne (points) et 90 % centraux (barres) de la longueur selon l’âge, et courbe de von Bertalanffy (ligne)."
  length_weight: "{label} : moyenne géométrique (points) et 90 % centraux (barres) du poids selon la longueur, et courbe ajustée (ligne)."
  size_parameters: "{label} : estimations, erreurs-types et limites à 95 %, avec les poissons retenus et ceux écartés comme aberrants."
  maturity: >-
    {label} : proportions observées (cercles, d’autant plus grands qu’il y a de poissons), courbes ajustées (lignes) et valeurs
    retenues (croix).
  maturity_parameters: "{label} : paramètres de chaque courbe, avec leurs erreurs-types et limites à 95 %."
  longevity: >-
    {label} : estimations de M (par an) selon l’âge maximal. « Survie de 1 % » vaut −ln(0,01) divisé par cet âge. Hoenig
    donne une droite pour tous les animaux et une pour les poissons; 1,08 change la moyenne géométrique de celle-ci en moyenne.
  catch_curve: >-
    {label} : effectifs selon l’âge (points) et déclin ajusté (ligne). La mortalité totale est de {Z} par an (limites à 95 % de
    {lower} à {upper}), si le recrutement et la pêche ont été stables.
  ageing_error: "{label} : l’aire des cercles est la probabilité de lire un âge donné chez un poisson de l’âge retenu."
  ages: "{label} : proportions selon l’âge (aire des cercles), de somme 1 chaque année. Le dernier âge est un groupe plus."
  size_group_curves: >-
    {label} : courbe ajustée à chaque groupe de poissons (lignes), sur l’étendue de ses données.
  size_group_limits: >-
    {label} : estimations de chaque groupe (points) et limites à 95 % (barres). Ces limites supposent les poissons
    indépendants, et sous-estiment donc les écarts dus au hasard entre les échantillons.
  fits_by_group: >-
    {label} : estimations de chaque groupe, avec leurs erreurs-types et limites à 95 %, et poissons utilisés.
  mean_weight_groups: >-
    {label} : valeur normalisée dans chaque groupe de poissons (lignes fines et points), et pour tous les poissons
    (ligne grise épaisse).
  maturity_groups: >-
    {label} : proportions observées (cercles, d’autant plus grands qu’il y a de poissons) et courbe ajustée (lignes)
    de chaque groupe. Forme de la courbe : {curve}.
  maturity_stages: >-
    {label} : part des {sex} à chaque stade de maturité (aire des cercles), de somme 1 pour chaque mois
    échantillonné.
  maturity_stage_counts: "{label} : poissons à chaque stade de maturité (colonnes), par mois."
  schnute_haigh: >-
    {label} : âges de {fish} poissons (barres et points), et courbe ajustée selon chaque vraisemblance (lignes). Les
    poissons sont pleinement sélectionnés dès l’âge {full}. L’âge {plus} est un groupe plus, dont les ajustements
    sont des tirets.
  schnute_haigh_parameters: >-
    {label} : estimations selon chaque vraisemblance, avec les erreurs-types entre parenthèses; celle qui touche une
    borne de la recherche, ou reste sans effet, n’en a pas. Celles de la multinomiale supposent les poissons
    indépendants, et sont d’ordinaire trop faibles. Z vaut si la mortalité a été stable.
  fish_summary: >-
    {label} : {measure} des poissons échantillonnés, toutes années confondues, sans pondération. Un échantillon peut
    contenir les deux sexes.
  fish_histograms: >-
    {label} : {measure} des poissons échantillonnés, toutes années confondues (barres). Au-dessus figurent la
    médiane (trait), les 50 % centraux (boîte) et les 90 % centraux (ligne).
  fish_boxes: >-
    {label} : {measure} des poissons échantillonnés chaque année, avec la médiane (trait foncé), la moyenne
    (cercle), les 50 % centraux (boîte) et les 90 % centraux (ligne).
  fish_cumulative: >-
    {label} : distribution cumulée des {measure} des {sex} de chaque groupe (lignes), les années où plus d’un groupe
    a été échantillonné.
  age_sampling: >-
    {label} : par année et par strate, tel un trimestre, les échantillons (et les poissons âgés); puis les prises
    totales de ces échantillons (et le poids de la strate, telles ses prises entières). Chaque valeur est dans
    l’unité de ses registres.
  age_sampling_fixed: >-
    {label} : par année et par strate, les échantillons (et les poissons âgés); puis la prise ou la densité moyenne
    de ces échantillons, dans l’unité de ses registres. Les poids des strates sont les mêmes chaque année
    ({weights}).
rule:
  fit_growth: ajuster la croissance
  fit_length_weight: ajuster longueur et poids
  fit_maturity: ajuster la maturité
  estimate_from_longevity: M selon la longévité
  fit_catch_curve: courbe des prises
  standardise_mean_weight: normaliser le poids moyen
  tabulate_ageing_error: erreur d’âge
  weight_ages: pondérer les âges
  read_ages: lire les âges
  describe_fish: décrire les poissons
  tabulate_maturity_stages: stades de maturité
  fit_schnute_haigh: courbe de Schnute-Haigh
heading:
  hoenig_fish: Hoenig, poissons
  hoenig_fish_corrected: La même × 1,08
fish:
  group: Groupe
  unsexed: Sexe inconnu
  of_females: femelles
  of_males: mâles
  of_unknowns: poissons de sexe inconnu
  ages: âges (ans)
  lengths: longueurs (cm)
  samples: Échantillons
  total: Total
  mean: Moyenne
  least: Min.
  p05: "5 %"
  p50: Médiane
  p95: "95 %"
  p99: "99 %"
  most: Max.
  mode: Mode
  month: Mois
  stage: Stade
  immature: Immature
  mature: Mature
  stage_proportion: Selon les échantillons
  stage_weighted: Pondéré par les prises
  stages_weighted: >-
    À droite de chaque paire, les parts d’un mois sont multipliées par le rapport de ses prises à celles du mois le
    plus fort.
  a_in_units: Le poids en kg vaut a fois la longueur en cm à la puissance b.
  posterior_band: >-
    La ligne suit les moyennes a posteriori des paramètres, et la bande est l’intervalle de crédibilité à 95 % de la
    courbe.
  posterior_columns: >-
    Là où figure un mode, l’estimation est la moyenne a posteriori, l’erreur-type son écart-type, et les limites un
    intervalle de crédibilité.
  normal_priors: "Les lois a priori sont normales : {priors}."
  normal_prior: "{parameter}, moyenne de {mean} et écart-type de {sd}"
  lognormal_shift: "La loi log-normale cumulée porte sur l’âge moins {shift:an|ans}."
  lognormal_band: >-
    La courbe log-normale cumulée est une moyenne a posteriori, avec son intervalle de crédibilité à 95 % (bande).
  lognormal_posterior: >-
    La loi a priori de la médiane log-normale est uniforme de 0 à {most:an|ans}, et celle de son écart-type
    logarithmique est uniforme à l’échelle logarithmique.
  proportion_at_age: Proportion
  cumulative: Proportion cumulée
  strong_ages: Les barres foncées sont les âges tenus pour de fortes classes d’âge.
  multinomial: Multinomiale
  dirichlet: Dirichlet
  logistic_normal: Logistique normale
  Z: Z, mortalité totale (par an)
  beta_k: β, sélectivité au premier âge
  alpha: α, forme de la sélectivité
  tau: τ, étalement d’une forte classe (ans)
  rho: "ρ, excédent à l’âge {age}"
  dirichlet_n: n, taille effective de l’échantillon
  logistic_normal_sd: σ, écart-type des log-proportions
  limits_of_Z: "Limites à 95 % de Z"
  age_classes: Classes d’âge ajustées
  span: "{low} à {high}"
  samples_in: "Strate {stratum} : échant. (poissons)"
  catch_in: "Strate {stratum} : prises (poids)"
  mean_catch_in: "Strate {stratum} : prise moyenne"
