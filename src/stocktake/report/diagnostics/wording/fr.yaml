caption:
  verdicts: >-
    Scénario « {run} » : diagnostics. Le rho de Mohn devrait être entre −0,15 et 0,2, la MASE sous 1, le p du test des séquences
    au-dessus de 0,05, le p prédictif entre 0,025 et 0,975, la sensibilité à une loi a priori sous 0,1 et le conflit des profils
    sous 1,92. Les lois dont la sensibilité est sous 0,01 sont omises.
  residuals: Résidus normalisés du log des indices (médianes a posteriori). Environ 95 % devraient être dans la bande.
  chains: >-
    Chaque chaîne (une couleur) en trace éclaircie (à gauche) et en densité de ses rangs parmi tous les tirages (à droite). Des
    chaînes bien mélangées se superposent, et leurs densités de rangs sont plates à 1.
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
