caption:
  verdicts: >-
    Scénario « {run} » : diagnostics. Le rho de Mohn devrait être entre −0,15 et 0,2, la MASE sous 1, le p du test des séquences
    au-dessus de 0,05, le p prédictif entre 0,025 et 0,975, la sensibilité à une loi a priori sous 0,1 et le conflit des profils
    sous 1,92. Les lois dont la sensibilité est sous 0,01 sont omises.
  residuals: >-
    Résidus normalisés du log des indices (médianes a posteriori), une rangée par série : par année (à gauche), selon
    l’indice attendu à l’échelle logarithmique (au centre) et selon les quantiles normaux, avec la droite 1:1 en tirets (à
    droite). Environ 95 % devraient être dans la bande.
  chains: >-
    traces éclaircies de {chains:chaîne|chaînes} de {draws:tirage|tirages}, bout à bout (lignes pâles). Dans chaque chaîne, la médiane
    (ligne pleine) et les 2,5e et 97,5e centiles (tirets) cumulés de tous ses tirages devraient se stabiliser aux mêmes
    niveaux d’une chaîne à l’autre. Le point rouge est le mode.
  of_run: "Scénario « {run} » :"
  of_failed_run: "Scénario « {run} », qui échoue à un contrôle :"
  state_chains: >-
    traces de la biomasse reproductrice et du recrutement de quelques années, tracées comme à la figure précédente.
  chain_thirds: >-
    distributions cumulées du premier, du deuxième et du dernier tiers de chaque chaîne (une ligne chacun). Les lignes
    devraient coïncider. Des couleurs qui s’écartent révèlent une dérive, et des lignes d’une même couleur qui s’écartent,
    un désaccord entre chaînes.
  chain_lags: >-
    autocorrélation des tirages non éclaircis, en moyenne des chaînes (barres). Des tirages indépendants seraient dans la
    bande 19 fois sur 20. L’autocorrélation, qui peut être négative, ne change que la valeur des tirages, dont juge le
    contrôle de la taille effective.
  populations: >-
    distributions cumulées dans chacune des {chains} populations indépendantes de {draws:tirage|tirages} (une ligne chacune). Un
    axe est logarithmique si toutes ses valeurs sont positives. Les lignes devraient coïncider. Les tirages sont des particules
    de Monte-Carlo séquentiel, sans ordre dans le temps, et donc sans trace ni autocorrélation à montrer.
  member_chains: >-
    Autres scénarios qui fondent l’avis : traces éclaircies de la biomasse reproductrice actuelle (t), chaînes bout à bout
    (lignes pâles), avec la médiane (ligne pleine) et les 2,5e et 97,5e centiles (tirets) cumulés de chaque chaîne, et le
    mode (point rouge).
diagnostic:
  mohns_rho: Rho de Mohn
  mase: Erreur de prévision (MASE)
  runs_test: Test des séquences
  predictive_check: Contrôle prédictif
  mean_age_runs_test: Séquences de l’âge moyen
  mean_age_check: Dispersion de l’âge moyen
  prior_sensitivity: Sensibilité à la loi a priori
  profile_conflict: Conflit des profils
finding:
  sound: rien à signaler
  too_few: trop peu d’années pour juger
  prior_unjudged: aucun verdict, la loi étant plate ou les poids peu fiables
  mohns_rho_low: La biomasse a plutôt été révisée à la hausse.
  mohns_rho_high: La biomasse a plutôt été révisée à la baisse.
  mase_high: La valeur précédente prédit mieux que le modèle.
  runs_test_low: Les résidus se suivent par séries.
  predictive_check_low: Les données sont plus dispersées que le modèle ne le permet.
  predictive_check_high: Les données sont moins dispersées que le modèle ne le suppose.
  mean_age_runs_test_low: Les résidus se suivent par séries.
  mean_age_check_low: Les données sont plus dispersées que le modèle ne le permet.
  mean_age_check_high: Les données sont moins dispersées que le modèle ne le suppose.
  prior_sensitivity_high: Cette loi détermine l’état.
  profile_conflict_high: Les séries sont en désaccord.
status:
  chains_not_drawn: "D’autres scénarios échouent aussi à un contrôle, et leurs tirages ne sont pas tracés : {runs}."
axis:
  against_expected: Par indice attendu
  chain: Chaîne
  lag_in_draws: Décalage (tirages)
  cumulative_probability: Probabilité cumulée
  traced_B: "B en {year} (t)"
  traced_R: "Recrues en {year} (milliers)"
legend:
  third_1: Premier tiers
  third_2: Deuxième tiers
  third_3: Dernier tiers
fit_part:
  verdicts: Verdicts
  residuals: Résidus
  refits: Réajustements
  convergence: Convergence
