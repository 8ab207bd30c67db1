caption:
  peels: >-
    Scénario « {run} » : analyse rétrospective. Biomasse et taux de récolte rapporté à celui du RMD ({estimate}; pointillé
    à 1), selon toutes les données (ligne épaisse) et selon les observations jusqu’à chaque année antérieure (lignes fines).
    À partir de cette année (point), chaque troncature est prolongée avec les prises et l’effort qui ont suivi (tirets). Le
    rho de Mohn, erreur relative moyenne de la biomasse d’une troncature dans sa dernière année de données, est de {rho}.
  modal_fit: >-
    Scénario « {run} » : biomasse au mode a posteriori conjoint (ligne continue), avec chaque indice divisé par sa
    capturabilité au mode (cercles), à côté de la médiane a posteriori (tirets) et de l’intervalle à 90 % (bande, qui peut
    sortir du cadre).
  modal_deviates: Le graphique du bas montre les {of} au mode (barres), avec leur médiane et leur intervalle.
  modal_scale: >-
    Le mode est celui des paramètres, sur leur propre échelle, et de tous les écarts à la fois; il peut donc s’éloigner du
    centre de la loi a posteriori d’une quantité donnée.
  modal_weights: >-
    Ses indices sont repondérés d’après leurs résidus au mode; leurs poids diffèrent donc de ceux de la loi a posteriori.
  sdnr_of_last_round: >-
    Les résidus du dernier tour viennent des médianes a posteriori, et ceux des autres tours, du mode, qui suit les indices
    autrement.
  retuned_weights: >-
    Scénario « {run} » : erreur de chaque indice sur l’échelle logarithmique, réglée d’après ses résidus au mode. Un tiret
    marque une série trop courte, qui garde ses erreurs d’origine.
  sdnr_by_round: >-
    Scénario « {run} » : écart-type des résidus normalisés (ETRN) de chaque série avant la repondération et après chaque
    tour. Il est proche de 1 lorsque les erreurs correspondent à la dispersion. Une série de moins de trois ans n’en a pas.
    L’ajustement prend les poids du tour {kept}.
  reweighted_sizes: >-
    Scénario « {run} » : taille d’échantillon des âges de chaque année, telle que fournie et après chaque tour de
    repondération. L’ajustement utilise les cercles pleins. Sur la diagonale, la taille est inchangée. W est le facteur par
    lequel un tour multiplie les tailles du précédent.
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
axis:
  peel_panel: "{quantity} : {span}"
  profiled_value: Valeur du paramètre
  given_sample_size: Taille d’échantillon fournie
  reweighted_sample_size: Taille repondérée
  modal_recruitment_deviation: Écart de recrutement
legend:
  all_data: Toutes les données
  at_mode: Mode
  index_over_modal_q: Indice / q
heading:
  before_reweighting: Avant
  reweighting_round: Tour {number}
  retuned_log_sd: Écart-type de chaque année
  retuned_process_sd: Écart-type de processus ajouté
term:
  sdnr_of_indices: "Indice : {label}"
  sdnr_of_ages: "Âge moyen : {label}"
  sdnr_misfit: Somme de |1 − ETRN| sur les indices
