caption:
  biomass: >-
    Biomasse en début d’année : médiane a posteriori (ligne) et intervalle de crédibilité à 90 % (bande). Les zones de
    l’approche de précaution sont séparées par les médianes du PRL (tirets) et du PRS (pointillé). Chaque tirage a ses propres
    points de référence : lisez les probabilités dans le texte et les tableaux, et non sur cette figure.
  projections: Biomasse par rapport à BRMD pour chaque niveau de prises constantes.
  rule_projections: Biomasse par rapport à BRMD pour chaque règle de contrôle des prises.
  projection_key: >-
    La ligne est la médiane et la bande, l’intervalle à 90 %. La projection commence à la ligne verticale. Les zones sont
    séparées par les médianes du PRL (tirets) et du PRS (pointillé).
  decision_table: >-
    Scénario « {run} » : probabilité que la biomasse en début d’année (B) et le taux d’exploitation (F ou u) respectent chaque
    critère, à prises constantes de toutes les flottilles. « Act » désigne la valeur actuelle. Sur la page Web, plus une case
    est foncée, plus la probabilité est forte.
  rule_table: >-
    Probabilité que la biomasse en début d’année (B) respecte chaque critère sous chaque règle. Une rampe fait monter le taux
    d’exploitation de 0 au PRL à sa pleine valeur au PRS. Les règles connaissent la vraie biomasse; les risques réels sont donc
    plus élevés.
  rebuilding: >-
    Délai de rétablissement pour chaque niveau de prises : première année à partir de laquelle le stock reste au-dessus de sa
    cible ({target}) avec une probabilité de {probability}, sur {searched:an|ans}.
  four_panels: >-
    (a) Prises. (b) Biomasse, avec les médianes du PRL (tirets) et du PRS (pointillé) entre les zones. (c) Taux d’exploitation
    et taux médian au RMD (trait mixte). (d) Recrutement ou, pour un modèle de production, écarts à la production attendue. Les
    lignes sont les médianes et les bandes, les intervalles de crédibilité à 90 %.
  bayes_factors: >-
    Facteurs de Bayes par rapport au premier scénario de chaque comparaison, et probabilités des modèles, égales a priori, avec
    leurs erreurs-types de Monte-Carlo.
  runs: État actuel dans chaque scénario, en médianes a posteriori et intervalles de crédibilité à 90 %.
  some_policies: "La figure en montre {shown} sur {count}."
  catches_overlaid: >-
    Scénario « {run} » : médianes des années récentes (noir) et, à partir de la ligne verticale, pour chaque niveau de prises
    constantes (couleurs). (a) Biomasse, avec les limites à 90 % (tirets) du passé et des niveaux de prises inférieur,
    intermédiaire et supérieur. (b) Biomasse par rapport à BRMD, avec les médianes du PRL (tirets) et du PRS (pointillé) entre
    les zones. (c) Taux d’exploitation par rapport au taux au RMD (trait mixte). Un taux projeté peut sortir du cadre au-delà
    de {highest}, et sa ligne s’arrête lorsque le stock ne peut plus fournir les prises dans la moitié des tirages.
  phase_plot: >-
    Biomasse médiane en début d’année et taux d’exploitation {pairing}, par rapport à leurs valeurs au RMD. Les cercles foncent
    de la première année (carré) à l’année actuelle (losange, avec ses intervalles de crédibilité à 90 %). Le PRL (tirets) et
    le PRS (pointillé) séparent les zones. BRMD et le taux au RMD (traits mixtes) délimitent quatre quadrants. La case de chaque
    coin donne la probabilité de ce quadrant, pour la biomasse au début de {biomass_year} et le taux d’exploitation de
    {rate_year}.
  kobe: >-
    Scénario « {run} » : probabilité de chaque quadrant du diagramme de phase (de Kobe). C’est la part des tirages où la
    biomasse au début de {biomass_year} et le taux d’exploitation de {rate_year} sont tous deux tels qu’indiqués, par rapport
    aux valeurs au RMD du même tirage.
  depletion: >-
    Biomasse en début d’année en proportion de la biomasse non exploitée (B0, soit la capacité de charge K) du même tirage :
    médiane (ligne) et intervalle de crédibilité à 90 % (bande). Les pointillés sont à 0,2, à 0,4 et à 1.
  depletion_with_vulnerable: >-
    Biomasse en début d’année en proportion du niveau non exploité du même tirage. Biomasse reproductrice : médiane (trait
    plein foncé) et intervalle de crédibilité à 90 % (bande). Biomasse vulnérable : médiane (tirets) et limites à 90 % (traits
    fins). Les pointillés sont à 0,2, à 0,4 et à 1.
  vulnerable_biomass: >-
    Biomasse vulnérable à la pêche en début d’année : médiane (ligne) et intervalle de crédibilité à 90 % (bande). Les prises
    de toutes les flottilles (barres) sont à la même échelle.
  all_vulnerable: Dans ce modèle, toute la biomasse est vulnérable, et les prises qu’il prédit sont à leur médiane.
  by_criterion: >-
    Scénario « {run} » : probabilité de « {criterion} » chaque année, pour chaque niveau de prises constantes de toutes les
    flottilles. La biomasse est celle du début de l’année, et {year} est l’année actuelle.
  some_years: Le fichier de données du tableau contient toutes les années.
  indicators: >-
    Scénario « {run} » : biomasse en début d’année (B) pour chaque niveau de prises constantes, par rapport à BRMD et à la
    biomasse non exploitée (B0) du même tirage, puis probabilité de respecter chaque critère. « Au moins une fois » porte sur
    les années qui suivent l’année actuelle, jusqu’à celle de la ligne. F ou u est le taux d’exploitation, et « act » désigne
    la valeur actuelle.
  harvest_rates: >-
    Scénario « {run} » : prises, médiane et intervalle de crédibilité à 90 % du taux d’exploitation, et probabilité que ce taux
    soit inférieur au taux au RMD.
  projected_rates: >-
    À partir de {year}, les lignes sont projetées à {catch} t par an, le niveau de prises constantes le plus proche de la
    moyenne récente ({recent} t sur {count:an|ans}). Un tiret marque un taux sans limite, le stock ne pouvant fournir les prises.
  decline_by_year: >-
    Biomasse en début d’année en proportion de celle de trois générations plus tôt, ou de la première année si celle-ci est
    plus récente, dans chaque scénario. Le premier nombre est la médiane du rapport propre à chaque tirage; celui entre
    parenthèses est le rapport des médianes des deux années. Le déclin vaut 1 moins cette proportion.
  hypotheses: >-
    Hypothèses de la comparaison « {group} » : probabilité de respecter chaque critère pour chaque niveau de prises constantes,
    si le scénario est le bon. B est la biomasse en début d’année. Les facteurs de Bayes se rapportent à « {first} », et les
    hypothèses sont équiprobables a priori.
  hypotheses_pooled: "La moyenne des hypothèses, pondérée par leurs probabilités, figure sous {runs}."
  hypotheses_absent: "Aucun avis n’est donné pour {runs}; la somme des probabilités des hypothèses présentées est donc inférieure à 1."
  hypotheses_unprojected: Un tiret marque un niveau de prises ou une année que le scénario n’a pas projeté.
  own_reference_points: Les points de référence diffèrent selon le scénario, et chacun est jugé d’après les siens.
  runs_compared: État actuel dans chaque scénario.
  runs_parameters: Principaux paramètres de chaque scénario.
  runs_series_parameters: Quelques paramètres des indices et des flottilles dans chaque scénario. Le tableau des médianes donne les autres.
  runs_reference_points: Biomasse non exploitée (B0), RMD et appauvrissement dans chaque scénario.
  runs_figure: >-
    Les points sont les médianes et les barres, les intervalles de crédibilité à 90 %. Un axe est logarithmique si toutes ses
    valeurs sont positives.
  main_run_line: La ligne en tirets est la médiane de « {run} ».
  failed_run_key: Un point rouge creux marque un scénario qui a échoué aux contrôles et ne donne aucun avis.
  other_current_years: "Dans ces comparaisons, la biomasse « actuelle » est celle du début de {year}, sauf pour {runs}."
  runs_left_out: "Les comparaisons qui suivent omettent tout scénario qui a échoué aux contrôles : {runs}."
  runs_intervals: >-
    Biomasse non exploitée (B0), RMD, appauvrissement et rendement de remplacement dans chaque scénario, en médianes a
    posteriori et intervalles de crédibilité à 90 %.
  runs_medians: >-
    Médianes a posteriori des paramètres, puis des quantités dérivées, dans les scénarios « {first} » à « {last} ». Un tiret
    marque une valeur que le scénario n’a pas, ou ne donne pas parce qu’il a échoué aux contrôles. Un paramètre fixé à la
    même valeur dans tous les scénarios est omis.
  runs_status: >-
    Biomasse actuelle dans chaque scénario : médiane (point) et intervalle de crédibilité à 90 % (barre). Chaque ligne porte les
    zones de son scénario, séparées par son PRL (tirets) et son PRS (pointillé), et sa biomasse est rapportée au niveau qui les
    définit.
  stocks_status: >-
    Biomasse actuelle de chaque stock par rapport à BRMD : médiane (point) et intervalle de crédibilité à 90 % (barre). Chaque
    ligne porte les zones de son stock, séparées par les médianes de son PRL (tirets) et de son PRS (pointillé).
  runs_overlaid: >-
    Médianes a posteriori par année, avec une ligne par scénario. La biomasse est celle du début de l’année, par rapport au
    niveau non exploité du même tirage; les pointillés sont à 0,2, à 0,4 et à 1. Les prises sont celles de toutes les
    flottilles. Les scénarios qui concordent se superposent.
  unlike_biomass: >-
    Dans un scénario de prises selon l’âge, la biomasse est celle des reproducteurs et le taux d’exploitation porte sur la
    biomasse vulnérable; dans les autres, tous deux portent sur toute la biomasse modélisée.
kobe:
  quadrant: Quadrant
  biomass: Biomasse au début de {biomass_year}
  rate: Taux d’exploitation de {rate_year}
  above: Au-dessus du niveau au RMD
  not_above: Au niveau au RMD ou en dessous
  green: Vert (en bas à droite)
  orange: Orange (en haut à droite)
  yellow: Jaune (en bas à gauche)
  red: Rouge (en haut à gauche)
  previous_year: de l’année précédente
  same_year: de la même année
axis:
  share_of_unfished: Biomasse / biomasse non exploitée
  vulnerable_and_catch: Biomasse vulnérable et prises (t)
legend:
  spawning_share: Biomasse reproductrice, B / B0
  vulnerable_share: Biomasse vulnérable, V / V0
  catch_of_all_fleets: Prises
heading:
  rate_p05: Taux, 5 %
  rate_p50: Taux, médiane
  rate_p95: Taux, 95 %
  median_B_over_B_msy: B / BRMD médian
  mean_B_over_B_msy: B / BRMD moyen
  median_B_over_B_0: B / B0 médian
  three_generations: Années en trois générations
  hypothesis_probability: Probabilité de l’hypothèse
  decision_criterion: Critère
policy:
  harvest_rate: Taux d’exploitation de {level}
  ramp: Rampe jusqu’à {level} × le taux au RMD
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
  B>0.5B0: "B\_>\_0,5B0"
  B>0.7B0: "B\_>\_0,7B0"
  B>LRP_in_any_year: "B\_>\_PRL au moins une fois"
  B>USR_in_any_year: "B\_>\_PRS au moins une fois"
