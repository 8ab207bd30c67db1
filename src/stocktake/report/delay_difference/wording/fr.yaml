delay_runs:
  heading: Scénarios à différences retardées
  histories: >-
    Chaque scénario du modèle à différences retardées, en médianes a posteriori (lignes) et intervalles de crédibilité à
    90 % (bandes) : biomasse de toutes les années et des années récentes, avec les prises médianes (barres); taux
    d’exploitation rapporté à celui du RMD; écarts logarithmiques du recrutement. Les pointillés indiquent le taux au RMD
    et un écart nul.
  biomass: "{run} : biomasse (t)"
  recent_biomass: "{run} : détail (t)"
  harvest: "{run} : F / FRMD"
  deviates: "{run} : écarts"
  process_table: >-
    Distribution a posteriori de l’écart-type de processus qu’implique chaque scénario à différences retardées. C’est
    l’écart-type, sur les années, du logarithme du rapport entre la biomasse et celle que prédisent les années
    précédentes si l’écart de recrutement de l’année est nul. Il se compare à l’écart-type de processus d’un modèle de
    production excédentaire, mais omet toute variation de la croissance et de la mortalité naturelle.
  recruitment_sd: ET supposé du recrutement
  mean: Moyenne
  sd: ET
  cv: CV
  p05: 5 %
  p50: Médiane
  p95: 95 %
