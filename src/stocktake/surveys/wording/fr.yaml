# Model-translated.
method:
  swept_area: Biomasse selon la superficie balayée
  effective_skates: Taux de prise à la palangre
  hook_competition: Concurrence pour les hameçons
  stratified_mean: Comptages moyens stratifiés
  spliced: Séries raccordées
axis:
  effective_skates: Poissons par palangre effective
  hook_competition: Taux par hameçon et par minute
  stratified_mean: Comptage moyen
  spliced: Indice
  share_of_biomass: Part de la biomasse
  biomass: Biomasse (t)
caption:
  effective_skates: "{label} : taux de prise moyen des calées (points) et limites bootstrap BCa à 95 % (barres)."
  hook_competition: >-
    {label} : taux auquel l’espèce prend les hameçons appâtés (points), avec des limites à 95 % (barres) qui tiennent compte de
    la dispersion entre les calées.
  hook_effects: "{label} : effets sur le log des taux, par rapport à la tranche la moins profonde et à l’hameçon standard."
  stratified_mean: "{label} : moyenne stratifiée (points) et limites log-normales à 95 % (barres)."
  spliced: "{label} : indice (points) et limites à 95 % (barres). Les points pleins viennent de l’autre série, mise à l’échelle."
  survey: "{label} : biomasse (points), limites bootstrap à 95 % (barres) et part de chaque strate."
  survey_table: "{label} : biomasse, limites bootstrap à 95 % et coefficients de variation (CV) bootstrap et analytique."
  untrawlable: "{label} : fraction non chalutable de chaque strate, avec les limites à 95 % du rapport de vraisemblance."
rule:
  read_indices: lire les indices
  estimate_swept_area: superficie balayée
  average_skates: moyenner les palangres
  fit_hook_competition: concurrence aux hameçons
  average_counts: moyenner les comptages
  splice_indices: raccorder les indices
