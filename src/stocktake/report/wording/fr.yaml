# Model-translated, with DFO's terms. A space before : or % is made unbreakable when this file is read.
page:
  index_title: Évaluations des stocks
  contents: Table des matières
  figure: Figure {number}
  table: Tableau {number}
  item: "{name} : {text}"
  too_long: Ce tableau est trop long pour être imprimé. Il se trouve dans data/{name}.csv.
  glance: >-
    Les cases donnent la probabilité de chaque zone. Au début de {year}, la biomasse vaut {ratio} fois BRMD (intervalle à 90 % de {low} à {high}).
  no_status: L’état du stock n’est pas établi. Le rapport en donne la raison.
  language: Français
  warnings: "Avertissements : {count}"
  other_warnings: D’autres scénarios ont des avertissements.
  data: Données
  provenance: Provenance
  draft: ÉBAUCHE
  draft_banner: ÉBAUCHE. Ces résultats viennent d’un ajustement rapide et exploratoire. N’en tirez aucun avis.
  simulated: DONNÉES SIMULÉES
  simulated_banner: SIMULATION. Ces résultats viennent de registres simulés et ne décrivent aucun stock réel.
  show: Afficher le tableau
section:
  status: État du stock
  advice: Tableau de décision
  data: Données
  fit: Ajustement du modèle
  truth: Estimations et valeurs vraies
  methods: Préparation des données
  runs: Autres scénarios
  diagnostics: Diagnostics
  reproduction: Comparaison avec les valeurs publiées
  audit: Piste de vérification
status:
  headline: >-
    Au début de {year}, la {biomass} médiane est de {B_p50} t (intervalle de crédibilité à 90 % de {B_p05} à {B_p95} t),
    soit {ratio_p50} fois BRMD (de {ratio_p05} à {ratio_p95}). Le point de référence limite (PRL) est de {lrp} {base} et le
    point de référence supérieur du stock (PRS) est de {usr} {base}.
  in_critical: Probabilité que le stock soit dans la zone critique
  in_cautious: Probabilité que le stock soit dans la zone de prudence
  in_healthy: Probabilité que le stock soit dans la zone saine
  decline: >-
    Sur trois générations ({years} ans, ou toute la période modélisée si elle est plus courte), le déclin médian est de
    {decline} %. Les probabilités d’un déclin d’au moins 30 %, 50 % et 70 %, les seuils du COSEPAC, sont de {p30}, {p50} et
    {p70}.
  catch_found: Les prises constantes les plus élevées qui donnent {criterion} en {year} avec une probabilité de {probability} sont de {catch} t.
  catch_none: Aucun niveau de prises, même nul, ne donne {criterion} en {year} avec une probabilité de {probability}.
  catch_any: Tous les niveaux de prises essayés donnent {criterion} en {year} avec une probabilité de {probability}.
  breached: >-
    Le PRL est franchi : la probabilité de ne pas le dépasser est de {current} actuellement, et de {next_year} après un an
    sans prises. Il suffit que l’une des deux excède 0,5.
  not_breached: >-
    Le PRL n’est pas franchi : la probabilité de ne pas le dépasser est de {current} actuellement, et de {next_year} après un
    an sans prises. Aucune des deux n’excède 0,5.
  rebuilding_already: >-
    Le stock dépasse la cible de rétablissement ({target}) avec une probabilité d’au moins {probability} et, sans pêche, s’y
    maintient pendant les {searched} années de projection.
  rebuilding_reached: >-
    Sans pêche, le stock dépasse la cible de rétablissement ({target}) avec une probabilité de {probability} à partir de
    {year}, soit dans {years} ans.
  rebuilding_not_reached: >-
    Même sans pêche, la cible de rétablissement ({target}, avec une probabilité de {probability}) n’est pas atteinte pendant
    les {searched} années de projection.
  diagnosed: >-
    Ces diagnostics portent sur le scénario « {run} ». Ils éclairent le jugement; seuls les contrôles de convergence peuvent
    empêcher un avis.
  driving_priors: "L’état est sensible aux lois a priori de : {priors}."
  priors_doubted: >-
    Varier la force des lois a priori ne montre rien, mais cela ne décèle ni une loi plate ni une borne; lire les avertissements.
  no_driving_priors: L’état n’est sensible à la force d’aucune loi a priori prise seule.
  reproduced: >-
    Sur {values} valeurs publiées, {agree} sont reproduites dans leur tolérance, {explained} diffèrent pour une raison donnée
    et {unexplained} diffèrent sans raison connue.
  reproduced_not_built: "Les {count} autres n’ont pas été calculées, faute de données téléchargées."
  reproduced_within_error: "Parmi celles qui concordent, {count} ne le font qu’en admettant {errors} erreurs types de Monte-Carlo."
  reproduced_unconverged: "Pour {count}, la raison est qu’un scénario de sensibilité a échoué à ses contrôles."
  reproduced_beyond_reason: "Celles sans raison en comprennent {count} dont l’écart dépasse ce que leur raison couvre."
  shown_run: "Ces résultats sont ceux du scénario « {run} ». {description}"
  awaiting_fetch: >-
    Ces scénarios sont incomplets, faute de données publiques qui n’ont pas été téléchargées : {runs}. Pour les ajouter, lancez
    « snakemake --cores 1 fetch » et recommencez.
  no_model: Ce stock n’a pas de modèle; le rapport ne porte que sur ses données.
warning:
  full: "{title}. {message}"
  about: "{title} ({subject})"
  accepted: "{message} Accepté pour cette raison : {reason}"
  accepted_title: "{title}, accepté"
  separator: "; "
  in_runs: "{title} ({runs})"
  other_runs: "D’autres scénarios ont leurs propres avertissements, détaillés sous « Autres scénarios » : {kinds}."
  beside: "Lire le tableau suivant avec les avertissements du scénario « {run} » : {titles}."
warning_title:
  failed_check: Contrôle échoué
  draft_failed_check: Contrôle échoué par cette ébauche
  mode_search: Mode douteux
  index_scatter: Indice mal ajusté
  index_pattern: Résidus d’un indice non aléatoires
  recent_trend: Tendance récente non suivie
  process_trend: L’erreur de processus porte la tendance
  age_misfit: Âges mal ajustés
  retrospective_bias: Biais rétrospectif
  prior_bound: Une borne décide
  prior_driven: Une loi a priori décide
  prior_conflict: Désaccord entre loi a priori et données
  search_edge: À la limite d’une recherche
  weight_few_years: Trop peu d’années pour un poids
  weight_capped: Poids plafonné
  pareto_k: Diagnostic peu fiable
  approximation: Approximation médiocre
  catch_overlap: Prises peut-être comptées deux fois
  catch_gap: Prises peut-être manquantes
  unused_setting: Réglage inutilisé
  uninformative_index: Indice sans information
  selectivity_link: Sélectivité peut-être mal attribuée
  fleet_mix: Combinaison future des pêches incertaine
  pool_conflict: Scénarios regroupés en désaccord
  old_indices: Aucun indice récent
  ages_one_sex: Âges d’un seul sexe
  plus_group: Groupe plus trop jeune
  unread_column: Une colonne qui n’est pas lue
  repeated_records: Enregistrements répétés
  mixed_records: Enregistrements de plusieurs types
  unusable_records: Enregistrements signalés comme douteux
  zeros_lost: Prises nulles écartées
  total_among_parts: Un total parmi ses parties
  missing_code: Un code de valeur manquante
  implausible_value: Valeur peu plausible
  unit_jump: Un changement d’unité
  unweighed_catch: Poissons comptés mais non pesés
  similar_labels: Libellés presque identiques
  coverage_change: La couverture change avec le temps
  records_dropped: Beaucoup d’enregistrements écartés
  missing_glyph: Un libellé qu’aucune police ne peut tracer
  biology_fit: Ajustement biologique médiocre
  confounded_term: Terme confondu
  reconstruction_gap: Lacune dans la reconstitution
  reported_above_estimate: Prises déclarées supérieures à l’estimation
  cpue_scale: Échelle de la partie binomiale
  cpue_levels: Données écartées
  cpue_stepwise: Terme omis du modèle de CPUE
  index_year_lost: Année d’indice omise
  stratum_unsampled: Strate non échantillonnée
  stratum_one_sample: Strate à un seul échantillon
  file_name: Un nom que Windows n’admet pas
  not_reproduced: Valeurs publiées non reproduites
  reason_without_size: Raison sans ampleur
  other: Avertissement
zone_label: {critical: Zone critique, cautious: Zone de prudence, healthy: Zone saine}
method:
  in_run: " (scénario « {run} »)"
term:
  female: Femelles
  male: Mâles
  both: Deux sexes
  target: Espèce ciblée
  B: Biomasse
  indices: Indice
  ages: Âges
  other: Autres espèces
  year: Année
  depth: Profondeur (m)
  hook_type: Type d’hameçon
  half_gaussian: Demi-gaussienne
  logistic: Logistique
  logistic_least_squares: Logistique, par moindres carrés
  cumulative_lognormal: Log-normale cumulée
  l_inf: L∞ (cm)
  k: k (par an)
  t0: t0 (ans)
  log_a: ln a
  full_age: Âge de pleine maturité
  log_variance: Log de la variance
  age_50: Âge à 50 %
  years_to_95: Années de 50 % à 95 %
  median: Médiane
  log_sd: Écart-type du log
  hull_km2: Enveloppe convexe des prises (km²)
  extent_of_occurrence_km2: Zone d’occurrence (km²)
  area_of_occupancy_km2: Zone d’occupation (km²)
  habitat_km2: Fonds aux profondeurs habituelles (km²)
  shallow_limit_m: Profondeur des prises, 1 % (m)
  deep_limit_m: Profondeur des prises, 99 % (m)
axis:
  age: Âge (ans)
  length: Longueur (cm)
  weight: Poids (kg)
  normal: Quantile normal
  fitted: Prédicteur linéaire
  year: Année
  catch: Prises (t)
  index: Indice
  density: Densité de probabilité
  relative_biomass: B / BRMD
  spawning_biomass: Biomasse reproductrice (t)
  harvest_rate: Taux d’exploitation
  relative_rate: Taux d’exploitation / taux au RMD
  recruitment: Recrues (milliers)
  recruitment_deviation: Écart logarithmique
  process_deviate: Écart de processus
  all_years: Toutes les années
  recent_years: Années récentes
  standardised_residual: Résidu normalisé
  selectivity: Sélectivité
  proportion: Proportion
  mean_age: Âge moyen (ans)
  objective: Hausse de la fonction objectif
  draw: Tirage
  rank: Rang, en fraction
  catch_level: "{catch} t par an"
legend:
  reported: Déclarées
  gamma: Débarquements selon gamma
  delta: Rejets selon delta
  multiplier: Ajout d’un multiplicateur
  arithmetic: Arithmétique
  geometric: Géométrique
  truth: Valeur vraie
  estimate: Estimation
  median: Médiane
  interval: Intervalle à 90 %
  prior: A priori
  posterior: A posteriori
  observed: Observé
  expected: Attendu
  hindcast: Prédit un an d’avance
  stand_in: Valeur de substitution
  predicted_fleet: "{label} (prédites)"
data_section:
  catch: Prises
  effort: Effort
  observed_catch: Prises observées
  indices: Indices
  ages: Âges
  biology: Biologie
  priors: Lois a priori
  ecosystem: Écosystème
  simulation: Simulation
data_status:
  data: Données
  zero: Zéro
  stand_in: Valeur de substitution
  unused: Non utilisées par le modèle
caption:
  data_years: Données disponibles par année. Chaque case est une année d’une flottille ou d’une série.
  data_years_stand_in: " Une valeur de substitution est une valeur supposée; les notes ci-dessous en donnent l’origine."
  records: >-
    Enregistrements de chaque fichier : nombre lu, nombre écarté et motif, et nombre utilisé. Une règle indique ce qui
    est conservé, et un enregistrement compte sous la première qui l’écarte.
  warnings: Les avertissements des autres scénarios, s’ils diffèrent de ceux du début du rapport.
  beside_print: "Scénario « {run} » : valeurs recalculées (points) et publiées (cercles)."
  filters: "{label} : nombre d’enregistrements écartés par chaque règle, dans l’ordre."
  truth: >-
    Scénario « {run} » : estimations (bleu) et valeurs vraies (tirets). Les bandes sont les limites à 95 % des indices et les
    intervalles de crédibilité à 90 % des résultats du modèle.
  truth_table: "Scénario « {run} » : estimations et valeurs vraies. Les limites sont à 95 % pour les courbes et à 90 % pour le modèle."
  biomass: >-
    Biomasse en début d’année : médiane a posteriori (ligne) et intervalle de crédibilité à 90 % (bande). Les zones de
    l’approche de précaution sont séparées par les médianes du PRL (tirets) et du PRS (pointillé). Chaque tirage a ses propres
    points de référence : lisez les probabilités dans le texte et les tableaux, et non sur cette figure.
  summary: >-
    Médianes a posteriori et intervalles de crédibilité à 90 %. « Actuel » désigne le début de {year}; pour les prises et les
    taux d’exploitation, la dernière année de prises.
  catch: Prises par flottille.
  catch_predicted: " Les flottilles hachurées sont les médianes a posteriori de ce que le modèle prédit selon leur effort."
  catch_stand_in: " Les triangles marquent les années où une partie des prises repose sur une valeur de substitution."
  indices: Indices d’abondance (points) et intervalles à 95 % (barres), à l’échelle logarithmique.
  index_fits: >-
    Ajustement aux indices d’abondance, à l’échelle logarithmique : observations (points) et intervalles à 95 % supposés par le
    modèle (barres); médiane a posteriori (ligne) et intervalle de crédibilité à 90 % (bande) de l’indice attendu.
  priors: >-
    Densités a priori (tirets) et a posteriori (barres), sur des axes logarithmiques. Une loi a priori plate, ou presque sur
    cet intervalle, n’est pas tracée.
  projections: Biomasse par rapport à BRMD pour chaque niveau de prises constantes.
  rule_projections: Biomasse par rapport à BRMD pour chaque règle de contrôle des prises.
  projection_key: >-
    La ligne est la médiane et la bande, l’intervalle à 90 %. La projection commence à la ligne verticale. Les zones sont
    séparées par les médianes du PRL (tirets) et du PRS (pointillé).
  decision_table: >-
    Scénario « {run} » : probabilité que la biomasse en début d’année (B) et le taux d’exploitation (F ou u) respectent chaque
    critère, à prises constantes de toutes les flottilles. « Act » désigne la valeur actuelle. Sur la page Web, plus une case
    est foncée, plus la probabilité est forte.
  shortfall: >-
    « Prises réalisées » est la probabilité que le stock puisse encore fournir les prises cette année-là, et le manque est le
    tonnage moyen qu’il ne peut fournir.
  rule_table: >-
    Probabilité que la biomasse en début d’année (B) respecte chaque critère sous chaque règle. Une rampe fait monter le taux
    d’exploitation de 0 au PRL à sa pleine valeur au PRS. Les règles connaissent la vraie biomasse; les risques réels sont donc
    plus élevés.
  rebuilding: >-
    Délai de rétablissement pour chaque niveau de prises : première année à partir de laquelle le stock reste au-dessus de sa
    cible ({target}) avec une probabilité de {probability}, sur {searched} ans.
  four_panels: >-
    (a) Prises. (b) Biomasse, avec les médianes du PRL (tirets) et du PRS (pointillé) entre les zones. (c) Taux d’exploitation
    et taux médian au RMD (trait mixte). (d) Recrutement ou, pour un modèle de production, écarts à la production attendue. Les
    lignes sont les médianes et les bandes, les intervalles de crédibilité à 90 %.
  phase_plot: >-
    Biomasse médiane en début d’année et taux d’exploitation de l’année précédente, par rapport à leurs valeurs au RMD. Les
    cercles foncent de la première année (carré) à l’année actuelle (losange, avec ses intervalles de crédibilité à 90 %). Les
    lignes sont le PRL (tirets), le PRS (pointillé) et le taux au RMD (trait mixte).
  runs_figure: >-
    Médianes (points) et intervalles de crédibilité à 90 % (barres) de chaque scénario, sur des axes logarithmiques. La ligne en
    tirets est la médiane de « {run} ». Un point rouge creux marque un scénario qui a échoué aux contrôles de convergence.
  bayes_factors: >-
    Facteurs de Bayes par rapport au premier scénario de chaque comparaison, et probabilités des modèles, égales a priori, avec
    leurs erreurs-types (ET) de Monte-Carlo.
  verdicts: >-
    Scénario « {run} » : diagnostics. Le rho de Mohn devrait être entre −0,15 et 0,2, la MASE sous 1, le p du test des séquences
    au-dessus de 0,05, le p prédictif entre 0,025 et 0,975, la sensibilité à une loi a priori sous 0,1 et le conflit des profils
    sous 1,92. Les lois dont la sensibilité est sous 0,01 sont omises.
  peels: >-
    Analyse rétrospective : biomasse ({estimate}) selon toutes les données (ligne épaisse), et selon les indices et les âges
    jusqu’à chaque année antérieure (lignes fines, terminées par un point). Le rho de Mohn est de {rho}. Il compare chaque
    troncature à l’ajustement complet dans la dernière année de celle-ci, de {first} à {last}.
  hindcasts: Chaque indice (cercles) et sa prédiction par la troncature qui finit un an plus tôt (losanges).
  residuals: Résidus normalisés du log des indices (médianes a posteriori). Environ 95 % devraient être dans la bande.
  recruitment: "Recrues d’âge 1 et leurs écarts logarithmiques : médianes (points) et intervalles de crédibilité à 90 % (barres)."
  selectivity: >-
    Scénario « {run} » : sélectivité par sexe, en médianes (lignes) et intervalles de crédibilité à 90 % (bandes), et maturité des
    femelles (pointillé).
  age_fits: >-
    Scénario « {run} » : proportions selon l’âge observées (barres) et attendues (ligne), toutes années réunies selon la taille
    des échantillons. Le dernier âge est un groupe plus.
  mean_ages: >-
    Scénario « {run} » : âge moyen observé (points), limites à 95 % selon les tailles d’échantillon pondérées (barres) et âge
    moyen attendu (ligne).
  age_residuals: >-
    {label} : résidus de Pearson des proportions selon l’âge. Les cercles pleins marquent plus de poissons que prévu et les creux,
    moins. L’aire en montre l’ampleur; le plus grand vaut {largest}.
  likelihood: "Scénario « {run} » : opposé du log de la densité a posteriori au mode, par composante."
  weights: >-
    Scénario « {run} » : repondération. Le multiplicateur s’applique aux CV d’un indice, après le CV ajouté, ou aux tailles
    d’échantillon des âges.
  optima: >-
    Scénario « {run} » : optimum de la recherche par phases (première ligne) et autres optimums trouvés par des départs perturbés.
    La fonction objectif est donnée par son excédent sur la première.
  profiles: >-
    Profils de vraisemblance : chaque composante de la fonction objectif (lignes fines) et leur total (ligne épaisse), au-dessus
    de son propre minimum. Le pointillé à 1,92 marque les limites à 95 %.
  chains: >-
    Chaque chaîne (une couleur) en trace éclaircie (à gauche) et en densité de ses rangs parmi tous les tirages (à droite). Des
    chaînes bien mélangées se superposent, et leurs densités de rangs sont plates à 1.
  age_priors: "Scénario « {run} » : densités a priori (tirets) et a posteriori (barres). Une loi uniforme n’est pas tracée."
  runs: État actuel dans chaque scénario, en médianes a posteriori et intervalles de crédibilité à 90 %.
  checks: >-
    Contrôles de convergence. Chacun donne la quantité la moins bonne. La taille effective doit atteindre son seuil; aucune autre
    valeur ne doit dépasser le sien.
  reproduction_summary: Nombre de valeurs publiées reproduites dans leur tolérance, par source.
  disagreements: Valeurs publiées qui ne sont pas reproduites dans leur tolérance.
  reproduction: Chaque valeur publiée, à côté de la valeur recalculée.
  steps: >-
    Étapes à l’origine de ce rapport. Une flèche va d’une règle à chaque règle qui lit ses résultats, sauf si un chemin plus long
    les relie déjà. Un nombre compte les tâches d’une règle exécutée plusieurs fois.
  inputs: Fichiers de données, avec leurs empreintes SHA-256 et leurs sources, citées dans leur langue.
  versions: Versions de Python et des bibliothèques.
heading:
  warning: Avertissement
  finding: Constat et suite à donner
  species: Espèce
  level: Niveau
  se: ET
  sex: Sexe
  parameter: Paramètre
  fish: Poissons
  trimmed: Écartés
  curve: Courbe
  oldest_age: Âge maximal
  one_percent: Survie de 1 %
  hoenig: Hoenig
  then: Then et al.
  hamel: Hamel
  model: Modèle
  p50: Médiane
  p_positive: P(positif)
  area: Zone
  fishery: Pêche
  gamma: Gamma
  delta: Delta
  beta: Bêta
  geometric_mean: Moyenne géométrique
  share: Part
  rule: Règle
  removed: Écartés
  left: Restants
  read: Lus
  dropped: Écartés
  dropped_by: Faute de satisfaire à la règle
  used: Utilisés
  index: Biomasse (t)
  lower: Limite inf.
  upper: Limite sup.
  cv: CV
  analytic_cv: CV analytique
  tows: Traits
  positive_tows: Traits positifs
  stratum: Strate
  fraction: Fraction
  series: Série
  part: Composante
  step: Étape
  term: Terme
  r_squared: R²
  aic: AIC
  chosen: Retenu
  of: Objet
  truth: Valeur vraie
  estimate: Estimation
  quantity: Quantité
  median: Médiane
  p05: 5 %
  p95: 95 %
  year: Année
  catch: Prises (t)
  shortfall: Manque (t)
  run: Scénario
  check: Contrôle
  value: Valeur
  threshold: Seuil
  verdict: Verdict
  advice: Avis
  source: Source
  values: Valeurs
  agree: Concordent
  explained: Diffèrent, avec raison
  unexplained: Diffèrent, sans raison
  not_built: Non calculées
  mc_error: Erreur de Monte-Carlo
  statistic: Statistique
  published: Publiée
  rebuilt: Recalculée
  tolerance: Tolérance
  reason: Raison
  file: Fichier
  checksum: SHA-256
  library: Bibliothèque
  version: Version
  years: Années
  policy: Règle de contrôle
  median_catch: Prises médianes (t)
  diagnostic: Diagnostic
  component: Composante
  data: Données
  added_cv: CV ajouté
  multiplier: Multiplicateur
  objective: Fonction objectif
  gradient: Gradient
  restarts: Départs
  R0: R0 (milliers)
  B_current_over_B0: B actuelle / B0
  group: Comparaison
  converged: Convergence
  bayes_factor: Facteur de Bayes
  log_bayes_factor_se: ET de son log
  probability: Probabilité
  probability_se: ET
  runs: "Ce qui distingue chaque scénario :"
  not_rebuilt: "Ces scénarios publiés ne peuvent pas être reproduits :"
  notes: "Ce qui a été complété ou supposé :"
verdict:
  "true": oui
  "false": non
  passed: réussi
  failed: ÉCHEC
  agrees: concorde
  agrees_within_error: concorde, à l’erreur de Monte-Carlo près
  differs: DIFFÈRE
  reason_covers: "{reason} (couvre jusqu’à {size})"
  beyond_reason: "Sa raison ne couvre que {size}."
  retried: " (second essai)"
  no_advice: " (aucun avis)"
  not_reached: non atteinte
policy:
  harvest_rate: Taux d’exploitation de {level}
  ramp: Rampe jusqu’à {level} × le taux au RMD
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
check:
  r_hat: R-chapeau
  effective_size: Taille effective
  status_error: Erreur relative de l’état médian
  drift: Dérive à la dernière étape (écarts-types)
  divergences: Transitions divergentes
  catch_shortfall: Part des tirages à court de prises
  prior_bound: Part des tirages à une borne a priori
criterion:
  B>LRP: "B\_>\_PRL"
  B>USR: "B\_>\_PRS"
  B>B_msy: "B\_>\_BRMD"
  B>B_current: "B\_>\_Bact"
  F<F_msy: "F\_<\_FRMD"
  F<F_current: "F\_<\_Fact"
  B>0.2B0: "B\_>\_0,2B0"
  B>0.4B0: "B\_>\_0,4B0"
  u<u_msy: "u\_<\_uRMD"
  u<u_current: "u\_<\_uact"
  catch_met: Prises réalisées
quantity:
  recorded_catch: Prises consignées (t)
  recorded_catch_: "Prises (t), {label}"
  effort_: "Effort, {label}"
  observed_catch_: "Prises observées (t), {label}"
  observed_index_: "{label}"
  catch_: "Prises prédites (t), {label}"
  l_inf: L∞ (cm)
  log_a: ln a
  full_age: Âge de pleine maturité
  log_variance: Log de la variance de la maturité
  catch: Prises (t)
  survey_index: Biomasse du relevé (t)
  cpue_index: Taux de prise relatif
  vulnerable_biomass: Biomasse vulnérable (t)
  spawning_biomass: Biomasse reproductrice (t)
  recruitment: Recrues (milliers)
  gamma: Gamma
  delta: Delta
  K: Capacité de charge K (t)
  r: Taux intrinsèque r (par an)
  initial_depletion: Appauvrissement initial
  B_0: B0
  B_msy: BRMD (t)
  MSY: RMD (t par an)
  F_msy: FRMD (par an)
  LRP: PRL (t)
  USR: PRS (t)
  B_current: Biomasse actuelle (t)
  catch_current: Prises actuelles (t)
  replacement_yield: Rendement de remplacement (t)
  B_current_over_K: B actuelle / K
  B_current_over_B_msy: B actuelle / BRMD
  F_current_over_F_msy: F actuelle / FRMD
  p_above_lrp: P(B > PRL)
  p_above_usr: P(B > PRS)
  k_: "k, {label}"
  q_posterior_: "q, {label}"
  q: Capturabilités
  q_: "q, {label}"
  log_q_: "ln q, {label}"
  mu_: "Âge de pleine sélection, {label}"
  delta_: "Décalage des mâles, {label}"
  log_vL_: "ln variance gauche, {label}"
  log_vR_: "ln variance droite, {label}"
  dev_: "Écart de recrutement, {label}"
  index_: "Indice, {label}"
  age_: "Âges, {label}"
  priors_and_recruitment: Lois a priori et recrutement
  harvest_penalty: Pénalité d’exploitation
  total: Total
  B0: B0 (t)
  R0: R0 (milliers)
  h: Taux de variation h
  steepness: Taux de variation h
  M: M (par an)
  M_female: M des femelles (par an)
  M_male: M des mâles (par an)
  shape: Forme de la production
  process_variance: Variance de processus
  index_variance_: "Variance ajoutée, {label}"
  u_msy: Taux d’exploitation au RMD
  u_current: Taux d’exploitation actuel
  u_current_over_u_msy: u actuel / uRMD
  B_current_over_B0: B actuelle / B0
base:
  B_msy: BRMD
  B_0: B0
  LRP: le PRL
  USR: le PRS
  biomass: biomasse
  spawning_biomass: biomasse reproductrice
  mode: mode a posteriori
  median: médiane a posteriori
rule:
  read_published: lire les valeurs publiées
  assemble_inputs: réunir les données
  fit_surplus_production: ajuster la production
  fit_delay_difference: ajuster le modèle à délai
  fit_catch_at_age: ajuster les prises selon l’âge
  share_fit: partager l’ajustement
  pool_runs: regrouper les scénarios
  summarise_run: résumer le scénario
  project_run: projeter
  diagnose_run: diagnostiquer
  peel_run: analyse rétrospective
  question_run: examiner le scénario
  gather_warnings: réunir les avertissements
  profile_run: profiler
  weigh_runs: peser les scénarios
  fit_replicate: ajuster la réplique
  score_replicates: noter les répliques
  compare_with_truth: comparer à la vérité
  compare_with_published: comparer au publié
  write_report: rédiger le rapport
  write_index: rédiger le sommaire
