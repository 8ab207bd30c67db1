caption:
  peels: >-
    Analyse rétrospective : biomasse ({estimate}) selon toutes les données (ligne épaisse), et selon les indices et les âges
    jusqu’à chaque année antérieure (lignes fines, terminées par un point). Le rho de Mohn est de {rho}. Il compare chaque
    troncature à l’ajustement complet dans la dernière année de celle-ci, de {first} à {last}.
  hindcasts: Chaque indice (cercles) et sa prédiction par la troncature qui finit un an plus tôt (losanges).
  weights: >-
    Scénario « {run} » : repondération. Le multiplicateur s’applique aux CV d’un indice, après le CV ajouté, ou aux tailles
    d’échantillon des âges.
  optima: >-
    Scénario « {run} » : optimum de la recherche par phases (première ligne) et autres optimums trouvés par des départs perturbés.
    La fonction objectif est donnée par son excédent sur la première.
  profiles: >-
    Profils de vraisemblance : chaque composante de la fonction objectif (lignes fines) et leur total (ligne épaisse), au-dessus
    de son propre minimum. Le pointillé à 1,92 marque les limites à 95 %.
rule:
  find_age_mode: chercher le mode selon l’âge
  find_biomass_mode: chercher le mode
