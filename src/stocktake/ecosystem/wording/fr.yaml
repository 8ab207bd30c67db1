# Model-translated.
method:
  climate: Recrutement et climat
  distribution: Répartition
  concurrent_species: Espèces concomitantes
axis:
  covariate: Valeur de l’indice climatique
  log_recruitment: Log du recrutement
  longitude: Longitude (°)
  latitude: Latitude (°)
  catch_rate: Taux de prise (kg/h)
  share_of_catch: Part des prises en poids
caption:
  climate: >-
    {label} : médiane (points) et intervalle à 90 % (barres) du log du recrutement selon chaque indice, avec un décalage de
    {lag}.
  climate_effects: >-
    {label} : variation du log du recrutement pour un écart-type de chaque indice, ou pour une classe par rapport à la plus
    basse, sur l’ensemble des tirages du recrutement.
  distribution: "{label} : superficies et profondeurs des prises. L’occupation compte des cellules de 2 km sur 2 km."
  cpue_map: "{label} : taux de prise moyen des traits positifs. Les cellules de moins de {vessels} navires sont masquées."
  concurrent_species: "{label} : principales espèces des traits qui ont pris celle-ci, à ses profondeurs habituelles."
rule:
  regress_on_climate: régression sur le climat
  map_distribution: carte de répartition
  rank_concurrent_species: espèces concomitantes
