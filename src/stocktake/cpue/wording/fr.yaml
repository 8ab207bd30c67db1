# Model-translated.
method:
  cpue_glm: Taux de prise normalisés
part:
  lognormal: Log-normale
  binomial: Binomiale
  gamma: Gamma
  tweedie: Tweedie
  negative_binomial: Binomiale négative
axis:
  relative_index: Indice relatif
  effect: Effet
  influence: Influence
  residual: Résidu
  degrees_of_freedom: Degrés de liberté
  rss: Somme des carrés des résidus
legend:
  standardised: Normalisé
  year_alone: Année seule
caption:
  cpue: >-
    {label} : indice normalisé (ligne) et ses limites à 95 % (bande), avec les moyennes arithmétique et géométrique non
    normalisées. Chaque série a une moyenne géométrique de 1.
  cpue_selection: "{label} : modèles essayés. R² est la part de déviance expliquée. L’AIC est donné à une constante près par composante."
  cpue_steps: "{label} : indice de chaque composante à mesure de l’ajout des termes, de l’année seule (pointillé) au dernier (trait plein)."
  cpue_influence: >-
    {label}, composante {part}, {term} : effet de chaque niveau et ses limites à 95 % (en haut), part des enregistrements de
    chaque année à chaque niveau (aire des cercles) et facteur dont ce mélange déplacerait un indice non normalisé (à droite).
  cpue_residuals: >-
    {label} : résidus normalisés selon les quantiles normaux (droite 1:1), puis leur moyenne (points) et leurs 90 % centraux
    (barres) selon le prédicteur linéaire et l’année. Un bon ajustement a des moyennes près de 0 et des barres près des pointillés.
  cpue_splines: "{label} : dispersion autour de splines de lissage. Le point marque celle qui donne l’erreur de processus."
rule:
  standardise_cpue: normaliser les CPUE
