# Model-translated.
rule:
  build_r_prior: loi a priori de r
  read_q_prior: lire la loi de q
  build_q_prior: loi a priori de q
method:
  euler_lotka: Loi a priori tirée du cycle vital
  expert_catchability: Loi a priori tirée des réponses des capitaines
r_prior:
  figure: >-
    Taux intrinsèque de croissance, r, dans {draws:tirage|tirages} issus du cycle vital (barres; moyenne de {mean}, écart-type de
    {sd}). La ligne pleine est la densité log-normale qui sert de loi a priori, et la ligne tiretée, la densité normale de
    mêmes moyenne et écart-type. À côté figurent les tirages de la mortalité naturelle et de la pente, sauf si elles sont
    fixées. Les 0,1 % extrêmes de chaque côté ne sont pas tracés.
  table: >-
    Tirages à l’origine de la loi a priori de r. Celle-ci est la loi log-normale ayant la moyenne et l’écart-type (ET) de
    ln r. La durée de génération est l’âge moyen des femelles matures en l’absence de pêche.
  r: r (par an)
  M: Mortalité naturelle (par an)
  steepness: Pente
  generation_time: Durée de génération (ans)
  draws: Tirages
  lognormal: Loi a priori log-normale
  normal: Loi normale
  mean: Moyenne
  sd: ET
  p05: 5 %
  p50: Médiane
  p95: 95 %
  mean_log: Moyenne du log
  sd_log: ET du log
q_prior:
  figure: >-
    Tirages de la capturabilité, avec les facteurs d’incertitude des chaluts et, s’il y a lieu, la mise à jour par les
    rapports de prises. Pour un relevé (barres bleues), c’est la biomasse selon la superficie balayée sur celle de tout le
    stock, et la ligne est la loi a priori log-normale. Pour un chalut (barres orange), c’est la part retenue des poissons
    situés entre les panneaux. Les densités sont celles du logarithme, chacune à l’échelle de son graphique.
  captains_figure: >-
    Poids des réponses de chaque capitaine après la mise à jour par les rapports observés entre les taux de prise des
    chaluts (barres), et avant celle-ci (ligne tiretée).
  table: >-
    Capturabilité q de chaque relevé. La loi a priori est la loi log-normale multivariée ayant la moyenne et l’écart-type
    (ET) de ln q.
  variants: >-
    Moyenne géométrique de la capturabilité de chaque relevé, avec l’écart-type de son logarithme entre parenthèses, selon
    que les tirages sont mis à jour par les rapports de prises et multipliés par le facteur d’incertitude du chalut. La
    première colonne de valeurs est la loi a priori.
  correlations: >-
    Corrélations entre les logarithmes des capturabilités des relevés. Les colonnes sont numérotées comme les lignes.
  variant_11: Mise à jour et facteur
  variant_10: Mise à jour seule
  variant_01: Facteur seul
  variant_00: Ni l’un ni l’autre
  survey: "{name}"
  net: "Chalut : {name}"
  axis: Capturabilité (échelle logarithmique)
  captain: Capitaine
  weight: Poids
  mean: Moyenne
  sd: ET
  cv: CV
  p025: 2,5 %
  p50: Médiane
  p975: 97,5 %
  mean_log: Moyenne de ln q
  sd_log: ET de ln q
