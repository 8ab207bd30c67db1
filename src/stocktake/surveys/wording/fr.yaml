# Model-translated.
method:
  table: Valeurs consignées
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
  hook_posterior: >-
    {label} : moyenne a posteriori du taux auquel l’espèce prend les hameçons appâtés (points), avec des intervalles de
    crédibilité à 95 % (barres) qui supposent les hameçons indépendants.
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
index_trend:
  figure: >-
    Valeurs de l’indice (points), limites à 95 % (barres) et droite des moindres carrés non pondérés. Sa pente est en unités
    de l’indice par an, et R² est la part de la variance qu’elle explique.
  table: >-
    Droites ajustées aux indices. La pente et son erreur-type sont en unités de chaque indice par an. La pente réduite est
    celle de l’indice ramené de 0, à son minimum, à 1, à son maximum.
  note: pente {slope}; R² {r_squared}
  too_short: "Aucune droite n’est ajustée à une série de moins de {fewest:an|ans} : {names}."
  years: Années
  slope: Pente
  se: Erreur-type
  scaled_slope: Pente réduite
  r_squared: R²
catch_map:
  density_t_km2: >-
    {label} : traits utilisés, par année. L’aire d’un cercle est proportionnelle à la densité de la prise, et une croix marque
    un trait sans prise.
  fish_per_skate: &sets >-
    {label} : calées utilisées, par année. L’aire d’un cercle est proportionnelle au taux de prise, et une croix marque une
    calée sans prise.
  fish_per_100_hooks: *sets
  density_t_km2_unit: "{value} t/km²"
  fish_per_skate_unit: "{value} par palangre effective"
  fish_per_100_hooks_unit: "{value} par 100 hameçons"
  largest: Toutes les années ont la même échelle, où le plus grand cercle vaut {value}, en {year}.
  strata: Les couleurs indiquent les strates.
  unplaced: "Omissions, faute de position : {count} sur {all}."
  none: Aucune prise
trawl:
  strata_table: >-
    {label} : traits utilisés dans chaque strate et, entre parenthèses, ceux qui ont pris l’espèce. La dernière ligne donne
    la superficie que représente la strate, ou ses valeurs extrêmes si elle varie.
  area: Superficie (km²)
  stratum: "Strate : {name}"
  positive_figure: "{label} : part des traits qui ont pris l’espèce, par année, avec un graphique par strate."
  positive_axis: Part avec prise
  spreads_table: >-
    {label} : traits utilisés sans mesure de l’écartement du chalut, traits où il a été mesuré (y compris les traits
    inutilisables) et écartement attribué aux premiers.
  missing: Non mesuré
  measured: Mesuré
  spread: Écartement attribué (m)
  depth_figure: >-
    {label} : traits et prises, par année et par tranche de profondeur de {band} m. L’aire d’un cercle est proportionnelle à
    la quantité, et une croix marque une tranche pêchée sans prise. Le plus grand cercle de gauche vaut {tows:trait|traits}.
  depths_caught: >-
    Celui de droite vaut {catch} kg. L’espèce a été prise de {shallowest} à {deepest} m, et 98 % des traits qui l’ont prise
    se situaient entre {p01} et {p99} m.
  no_depth: "Omissions, faute de profondeur : {count:trait|traits}."
  catch: Prises
  depth: Profondeur (m)
hooks:
  mode: Les estimations sont celles du mode, et leurs erreurs tiennent compte de la dispersion entre les calées.
  posterior: Les estimations sont des moyennes a posteriori, et leurs erreurs viennent de la loi a posteriori.
  mode_table: >-
    {label} : taux, par hameçon et par minute, auxquels l’espèce et toutes les autres prennent les hameçons appâtés. Le
    coefficient de variation (CV) du premier tient compte de la dispersion entre les calées; le CV analytique suppose les
    hameçons indépendants.
  posterior_table: >-
    {label} : moyennes et écarts-types (ET) a posteriori des taux, par hameçon et par minute, auxquels l’espèce et toutes les
    autres prennent les hameçons appâtés. Le coefficient de variation (CV) a posteriori suppose les hameçons indépendants,
    contrairement au CV entre calées.
  one_escape: La probabilité de fuite est de {estimate} (erreur-type de {se}).
  escape_figure: >-
    {label} : probabilité qu’un poisson prenne l’appât et s’échappe (points), avec limites à 95 % (barres), par année et par
    tranche de profondeur.
  escape_axis: Probabilité de fuite
  band: De {low} à {high} m
  deepest_band: Plus de {low} m
  all_depths: Toutes les profondeurs
  sets: Calées
  index: Taux de la cible
  sd: ET
  cv: CV
  analytic_cv: CV analytique
  between_sets_cv: CV entre calées
  other_rate: Taux des autres
  other_sd: ET des autres
