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
  size_parameters: "{label} : estimations et erreurs-types (ET), avec les poissons retenus et ceux écartés comme aberrants."
  maturity: >-
    {label} : proportions observées (cercles, d’autant plus grands qu’il y a de poissons), courbes ajustées (lignes) et valeurs
    retenues (croix).
  maturity_parameters: "{label} : paramètres de chaque courbe et leurs erreurs-types (ET)."
  longevity: "{label} : estimations de M (par an) selon l’âge maximal. « Survie de 1 % » vaut −ln(0,01) divisé par cet âge."
  catch_curve: >-
    {label} : effectifs selon l’âge (points) et déclin ajusté (ligne). La mortalité totale est de {Z} par an (limites à 95 % de
    {lower} à {upper}), si le recrutement et la pêche ont été stables.
  ageing_error: "{label} : l’aire des cercles est la probabilité de lire un âge donné chez un poisson de l’âge retenu."
  ages: "{label} : proportions selon l’âge (aire des cercles), de somme 1 chaque année. Le dernier âge est un groupe plus."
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
