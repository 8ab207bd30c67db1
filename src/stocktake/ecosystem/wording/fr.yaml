# Model-translated.
method:
  species_clusters: Espèces prises ensemble
  climate: Recrutement et climat
  distribution: Répartition
  concurrent_species: Espèces concomitantes
axis:
  single_draw: "Tirage {number}"
  recruits_of_a_draw: Recrues
  effect_on_log_recruitment: Effet sur le log du recrutement
  depth_of_tow: Profondeur (m)
  share_in_depth_class: Part de chaque classe de profondeur
  share_shallower: Part cumulée
  covariate: Valeur de l’indice climatique
  log_recruitment: Log du recrutement
  share_of_catch: Part des prises en poids
caption:
  distribution: >-
    {label} : superficies et profondeurs des prises. L’occupation compte des carrés de 2 km sur 2 km; ceux où au moins {vessels:navire|navires}
    ont pris l’espèce peuvent être montrés. Les eaux dans l’enveloppe sont mesurées d’après le trait de côte de GSHHG
    (Wessel et Smith 1996).
  cpue_map: >-
    {label} : taux de prise moyen des traits positifs, en classes séparées près des 25e, 50e, 75e et 90e centiles des cellules.
    Les cellules de moins de {vessels:navire|navires} sont masquées.
  catch_map: >-
    {label} : prises totales, en classes séparées près des 25e, 50e, 75e et 90e centiles des cellules. Les cellules de moins de
    {vessels:navire|navires} sont masquées.
  range_map: >-
    {label} : enveloppe convexe des cellules où l’espèce a été prise, et carrés de 2 km sur 2 km qu’elle occupe. Les lieux de moins
    de {vessels:navire|navires} en sont exclus, de sorte qu’ils diffèrent des zones d’occurrence et d’occupation du tableau.
  locality_maps: >-
    {label} : localités selon le taux de prise moyen des traits positifs et selon les prises totales. Chaque cercle est au centre
    des traits d’une localité, et son aire est proportionnelle à la valeur. Les premières, jusqu’à {top}, sont en bleu et portent
    leur rang, comme dans le tableau. Les localités de moins de {vessels:navire|navires} sont masquées.
  top_localities: >-
    {label} : localités parmi les {top} premières selon le taux de prise moyen ou les prises totales, d’après les traits qui ont
    pris l’espèce. Celles de moins de {vessels:navire|navires} ne sont ni indiquées ni classées.
  depths_caught: >-
    {label} : profondeurs de {tows:trait|traits} ayant pris l’espèce (barres vides, courbe pleine) et de leurs prises de {catch} t
    (courbe tiretée). Les triangles marquent la médiane de chaque courbe, et les lignes verticales les profondeurs à 1 % et à 99 % des traits.
  depths_fished: Les barres grises sont l’effort de tous les traits, {hours} h, quelles que soient leurs prises.
  depths_hidden: >-
    Les barres, les courbes et les totaux omettent toute classe de moins de {vessels:navire|navires}; les médianes et les limites portent sur
    tous les traits.
  depths_beyond: L’échelle omet {tows:trait plus profond|traits plus profonds}.
  clusters_of_tows: >-
    {label} : groupes de traits dont les parts des espèces en poids se ressemblent, obtenus par CLARA et ordonnés selon la part du
    stock. La silhouette approche 1 pour un groupe bien distinct, et 0 pour un groupe qui se confond avec un autre.
  clusters_of_cells: >-
    {label} : groupes de cellules de la carte dont les prises cumulées ont des parts des espèces en poids semblables, obtenus par
    CLARA et ordonnés selon la part du stock. La silhouette approche 1 pour un groupe bien distinct, et 0 pour un groupe qui se
    confond avec un autre.
  species_left_out: "Espèces exclues : {species}."
  cluster_map: >-
    {label} : groupe qui compte le plus de traits dans chaque cellule, désigné par ses principales espèces. Les cellules et les groupes de
    moins de {vessels:navire|navires} sont masqués.
  cluster_depths: >-
    {label} : profondeurs des traits de chaque groupe, soit la médiane (point), la moitié centrale (boîte) et l’étendue de 5 % à 95 % (ligne).
  climate_examples: >-
    {label} : recrues par année dans des tirages a posteriori individuels, pris à intervalles réguliers parmi ceux fournis
    et dans leurs unités. Les régressions utilisent tous les tirages.
  climate_series: "{label} : chaque indice par année, en barres partant de sa moyenne sur les années montrées (ligne)."
  climate_posteriors: >-
    {label} : distribution a posteriori de chaque effet (gris), sur l’ensemble des tirages du recrutement, avec son intervalle de
    crédibilité à 90 % (barre dorée). La ligne verticale indique l’absence d’effet.
  climate: >-
    {label} : médiane (points) et intervalle à 90 % (barres) du log du recrutement selon chaque indice, avec un décalage de
    {lag}.
  climate_effects: >-
    {label} : variation du log du recrutement pour un écart-type de chaque indice, ou pour une classe par rapport à la plus
    basse, sur l’ensemble des tirages du recrutement.
  concurrent_species: "{label} : principales espèces des traits qui ont pris celle-ci, à ses profondeurs habituelles."
legend:
  all_effort: Effort de tous les traits
  tows_with_species: Traits avec l’espèce
  catch_of_species: Prises de l’espèce
  usual_depth_limits: Profondeurs à 1 % et à 99 %
map:
  kg_per_hour: Taux de prise moyen (kg/h)
  catch_t: Prises totales (t)
  range: Occurrence et occupation
  seabed: Fonds aux profondeurs habituelles
  hull: Enveloppe, sur l’eau
  occupied: Carrés occupés
  usual_depths: Profondeurs habituelles
  metres: "{depth} m"
  isobath: Les lignes foncées sont des isobathes.
  border: Les lignes orange délimitent les zones.
  habitat: La seconde carte colore les fonds situés entre les profondeurs à 1 % et à 99 % des traits qui ont pris l’espèce.
term:
  hull_on_water_km2: Eaux dans l’enveloppe convexe (km²)
  occupancy_shown_km2: Zone d’occupation pouvant être montrée (km²)
  median_depth_m: Profondeur médiane des traits (m)
  median_catch_depth_m: Profondeur en deçà de laquelle la moitié des prises a été faite (m)
heading:
  fishing_locality: Localité
  rank_by_rate: Rang selon le taux de prise
  mean_kg_per_hour: Taux de prise moyen (kg/h)
  rank_by_catch: Rang selon les prises
  total_catch_t: Prises (t)
  tows_with_species: Traits
  vessels_with_species: Navires
  species_cluster: Groupe
  main_species: Principales espèces (part moyenne)
  tows_in_cluster: Traits
  stock_share: Part moyenne du stock
  median_depth_of_tows: Profondeur médiane (m)
  silhouette: Silhouette
rule:
  cluster_species: regroupement des espèces
  regress_on_climate: régression sur le climat
  map_distribution: carte de répartition
  rank_concurrent_species: espèces concomitantes
