# Model-translated, with DFO's terms. A space before : or % is made unbreakable when this file is read.
page:
  index_title: Évaluations des stocks
  contents: Table des matières
  figure: Figure {number}
  table: Tableau {number}
  item: "{name} : {text}"
  section: "{number}. {title}"
  appendix: Annexe {number}. {title}
  continued: "{label}, suite."
  too_long: Avec {rows:ligne|lignes}, ce tableau est trop long pour être imprimé. La page Web du rapport le présente, avec un lien vers ses données.
  in_full: Les lire en entier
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
  summary: Sommaire
  warnings: Avertissements
  status: État du stock
  advice: Avis
  data: Données
  fit: Ajustement du modèle
  truth: Estimations et valeurs vraies
  methods: Préparation des données
  projections: L’avis en détail
  runs: Autres scénarios
  diagnostics: Diagnostics
  reproduction: Comparaison avec les valeurs publiées
  audit: Piste de vérification
in_brief:
  B>LRP: Au-dessus du PRL
  B>USR: Au-dessus du PRS
  B>B_current: Au-dessus de la biomasse actuelle
  catch_met: Prises réalisables
status:
  withheld: >-
    Ni l’état du stock ni un avis ne sont donnés, car l’ajustement du scénario « {run} » a échoué à un contrôle. Les
    avertissements disent lequel, et quoi essayer.
  year_starts: "Les années sont des années de pêche : {year} commence le {day} {first}."
  year_spans: "Les années sont des années de pêche : {year} correspond à {first}–{last}."
  years_differ: Les prises sont données par année de pêche, qui n’est pas la même dans tous leurs fichiers.
  lrp_breached: Le PRL est franchi.
  lrp_not_breached: Le PRL n’est pas franchi.
  headline: >-
    Au début de {year}, la {biomass} médiane est de {B_p50} t (intervalle de crédibilité à 90 % de {B_p05} à {B_p95} t),
    soit {ratio_p50} fois BRMD (de {ratio_p05} à {ratio_p95}). Le point de référence limite (PRL) est de {lrp} {base} et le
    point de référence supérieur du stock (PRS) est de {usr} {base}.
  in_critical: Probabilité que le stock soit dans la zone critique
  in_cautious: Probabilité que le stock soit dans la zone de prudence
  in_healthy: Probabilité que le stock soit dans la zone saine
  decline: >-
    Sur trois générations ({years:an|ans}, ou toute la période modélisée si elle est plus courte), le déclin médian est de
    {decline} %. Les probabilités d’un déclin d’au moins 30 %, 50 % et 70 %, les seuils du COSEPAC, sont de {p30}, {p50} et
    {p70}.
  catch_found: Les prises constantes les plus élevées qui donnent {criterion} en {year} avec une probabilité de {probability} sont de {catch} t.
  catch_none: Aucun niveau de prises, même nul, ne donne {criterion} en {year} avec une probabilité de {probability}.
  catch_any: Tous les niveaux de prises essayés donnent {criterion} en {year} avec une probabilité de {probability}.
  breached: >-
    Le PRL est franchi : la probabilité que le stock soit à ce niveau ou en dessous est de {current} actuellement, et de {next_year} après un an
    sans prises. Il suffit que l’une des deux excède 0,5.
  not_breached: >-
    Le PRL n’est pas franchi : la probabilité que le stock soit à ce niveau ou en dessous est de {current} actuellement, et de {next_year} après un
    an sans prises. Aucune des deux n’excède 0,5.
  rebuilding_already: >-
    Le stock dépasse la cible de rétablissement ({target}) avec une probabilité d’au moins {probability} et, sans pêche, s’y
    maintient pendant la projection de {searched:an|ans}.
  rebuilding_reached: >-
    Sans pêche, le stock dépasse la cible de rétablissement ({target}) avec une probabilité de {probability} à partir de
    {year}, soit dans {years:an|ans}.
  rebuilding_not_reached: >-
    Même sans pêche, la cible de rétablissement ({target}, avec une probabilité de {probability}) n’est pas atteinte pendant
    la projection de {searched:an|ans}.
  diagnosed: >-
    Ces diagnostics portent sur le scénario « {run} ». Ils éclairent le jugement; seuls les contrôles de convergence peuvent
    empêcher un avis.
  driving_priors: "L’état est sensible aux lois a priori de : {priors}."
  priors_doubted: >-
    Varier la force des lois a priori ne montre rien, mais cela ne décèle ni une loi plate ni une borne; lire les avertissements.
  no_driving_priors: L’état n’est sensible à la force d’aucune loi a priori prise seule.
  reproduced: >-
    Sur {values:valeur publiée|valeurs publiées}, {agree:est reproduite|sont reproduites} dans la tolérance,
    {explained:diffère|diffèrent} pour une raison donnée et {unexplained:diffère|diffèrent} sans raison connue.
  reproduced_not_built: "En outre, {count:attend|attendent} le téléchargement de données."
  reproduced_within_error: "Parmi celles qui concordent, {count:ne le fait|ne le font} qu’en admettant {errors} erreurs types de Monte-Carlo."
  reproduced_unconverged: "Pour {count}, la raison est qu’un scénario de sensibilité a échoué à ses contrôles."
  reproduced_beyond_reason: "Celles sans raison en comprennent {count} dont l’écart dépasse ce que leur raison couvre."
  shown_run: "Ces résultats sont ceux du scénario « {run} ». {description}"
  awaiting_fetch: >-
    Ces scénarios sont incomplets, faute de données publiques qui n’ont pas été téléchargées : {runs}. Pour les ajouter, lancez
    « snakemake --cores 1 fetch » et recommencez.
  no_model: Ce stock n’a pas de modèle; le rapport ne porte que sur ses données.
warning:
  in_brief: "Lire ces résultats avec leurs avertissements :"
  none: Il n’y a aucun avertissement.
  more: "{count} autres"
  other_runs_in_brief: Des avertissements dans {count:autre scénario|autres scénarios}
  full: "{title}. {message}"
  about: "{title} ({subject})"
  accepted: "{message} Accepté pour cette raison : {reason}"
  accepted_title: "{title}, accepté"
  separator: "; "
  in_runs: "{title} ({runs})"
  other_runs: "D’autres scénarios ont leurs propres avertissements, détaillés sous « Autres scénarios » : {kinds}."
  beside: "Lire cet avis avec les avertissements du scénario « {run} » : {titles}."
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
  step_unconverged: La distribution a posteriori d’une étape de données n’a pas convergé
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
  vessel: Navire
  month: Mois
  locality: Localité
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
  advice_in_brief: Probabilités pour le stock en {year}, selon les prises annuelles constantes (scénario « {run} »).
  warnings: Les avertissements des autres scénarios, s’ils diffèrent de ceux du début du rapport.
  beside_print: "Scénario « {run} » : valeurs recalculées (points) et publiées (cercles)."
  filters: "{label} : nombre d’enregistrements écartés par chaque règle, dans l’ordre."
  truth: >-
    Scénario « {run} » : estimations (bleu) et valeurs vraies (tirets). Les bandes sont les limites à 95 % des indices et les
    intervalles de crédibilité à 90 % des résultats du modèle.
  truth_table: "Scénario « {run} » : estimations et valeurs vraies. Les limites sont à 95 % pour les courbes et à 90 % pour le modèle."
  shortfall: >-
    « Prises réalisées » est la probabilité que le stock puisse encore fournir les prises cette année-là, et le manque est le
    tonnage moyen qu’il ne peut fournir.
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
  annual_catch: Prises (t par an)
  warning: Avertissement
  finding: Constat et suite à donner
  species: Espèce
  level: Niveau
  se: Erreur-type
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
  dropped_by: Règle, ou autre motif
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
  log_bayes_factor_se: Erreur-type de son log
  probability: Probabilité
  probability_se: Erreur-type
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
check:
  r_hat: R-chapeau
  effective_size: Taille effective
  status_error: Erreur relative de l’état médian
  drift: Dérive à la dernière étape (écarts-types)
  divergences: Transitions divergentes
  catch_shortfall: Part des tirages à court de prises
  prior_bound: Part des tirages à une borne a priori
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
