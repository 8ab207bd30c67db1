survey_effort:
  vessel_table: >-
    {label} : traits retenus par les filtres et, parmi eux, traits utilisés pour l’indice, par navire et par mois dans la
    mesure où les données les indiquent. Un tiret signale un navire ou un mois absent ou illisible.
  skate_table: >-
    {label} : palangres effectives par calée, en moyenne et en quantiles à 2,5 % et à 97,5 % sur les calées utilisées
    pour l’indice.
  vessel: Navire
  year: Année
  month: Mois
  tows: Traits
  used_tows: Traits utilisés
  sets: Calées
  lower: 2,5 %
  mean: Moyenne
  upper: 97,5 %
