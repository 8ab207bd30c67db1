caption:
  recruitment: >-
    Scénario « {run} » : recrues d’âge 1 et leurs écarts logarithmiques, en médianes (points) et intervalles de crédibilité à
    90 % (barres).
  selectivity: >-
    Scénario « {run} » : sélectivité par sexe, en médianes (lignes) et intervalles de crédibilité à 90 % (bandes), et maturité des
    femelles (pointillé).
  age_fits: >-
    Scénario « {run} » : proportions selon l’âge observées (barres) et attendues (ligne), toutes années réunies selon la taille
    des échantillons. Le dernier âge est un groupe plus.
  mean_ages: >-
    Scénario « {run} » : âge moyen observé (points), limites à 95 % selon les tailles d’échantillon pondérées (barres) et âge
    moyen attendu (ligne).
  age_residuals: >-
    {label} : résidus de Pearson des proportions selon l’âge. Les cercles pleins marquent plus de poissons que prévu et les creux,
    moins. L’aire en montre l’ampleur; le plus grand vaut {largest}.
  likelihood: "Scénario « {run} » : opposé du log de la densité a posteriori au mode, par composante."
  ages_by_year: >-
    Scénario « {run} », {label} : proportions selon l’âge observées (barres) et attendues (ligne) chaque année, avec la
    taille d’échantillon pondérée n. Les valeurs attendues sont des moyennes a posteriori. Chaque rangée a son échelle, les
    années ne se suivent pas forcément et le dernier âge est un groupe plus.
  males_below: Les mâles sont tracés vers le bas, et la somme des deux sexes vaut 1.
  age_boxes: >-
    {label} : les {count} résidus des proportions selon l’âge, par âge, par année et par cohorte (année moins âge, sans le
    groupe plus). {scaling} Les boîtes couvrent les quartiles, autour de la médiane (trait foncé). Les moustaches vont au
    dernier résidu à moins de 1,5 écart interquartile, et les points sont au-delà. Le dernier cadre compare les résidus aux
    quantiles normaux, avec la droite 1:1 (tirets) et leurs 5e, 25e, 50e, 75e et 95e centiles (lignes grises). Ils ne sont
    pas censés être normaux.
  age_boxes_by_sex: >-
    {label} : les résidus de la figure précédente pour chaque sexe, avec les mêmes boîtes, points et lignes.
  robust_residuals: Ce sont des résidus de Pearson, avec le plancher que la vraisemblance robuste ajoute à la variance.
  pearson_residuals: Ce sont des résidus de Pearson.
term:
  short_series: les séries courtes
axis:
  residuals_by_age: Par âge
  residuals_by_year: Par année
  residuals_by_cohort: Par cohorte
  residuals_by_normal: Par quantile normal
