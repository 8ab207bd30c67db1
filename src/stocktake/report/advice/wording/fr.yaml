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
  runs: État actuel dans chaque scénario, en médianes a posteriori et intervalles de crédibilité à 90 %.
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
