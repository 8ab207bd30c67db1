# Model-translated.
method:
  gamma_delta: Reconstitution des prises
caption:
  catch_basis: "{label} : prises de chaque flottille, selon qu’elles sont déclarées ou estimées."
  catch_areas: "{label} : prises de chaque flottille, par zone."
  catch_by_area: "{label} : prises (t) par année et par zone, rejets compris."
  catch_by_gear: "{label} : prises (t) par année et par engin, rejets compris."
  tonnes_part: " Partie {part} de {parts}; le total, dans la dernière, porte sur toutes les parties."
  catch_ratios: >-
    {label} : gamma est le rapport des débarquements de l’espèce à ceux des sébastes, delta celui de ses rejets aux
    débarquements de l’espèce ciblée, et bêta la part de la pêche dans son engin. Un tiret marque un ratio sans données.
  area_shares: >-
    {label} : moyenne géométrique de la part annuelle de chaque zone dans les prises récentes, puis ramenée à une somme de 1
    pour répartir un total autorisé des captures.
heading:
  all_tonnes: Total
rule:
  read_catch: lire les prises
  reconstruct_catch: reconstituer les prises
  apply_ratio_rules: appliquer les ratios
  read_effort: lire l’effort
  weight_effort: pondérer l’effort
  read_observed_catch: lire les prises observées
  average_ratio_rules: moyenner les ratios
  recall_catch: prises de mémoire
  fix_predicted_catch: fixer les prises prédites
  read_quotas: lire les quotas
