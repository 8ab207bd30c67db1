caption:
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
