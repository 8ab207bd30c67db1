data_section:
  quotas: Quotas
caption:
  data_years: Données disponibles par année. Chaque case est une année d’une flottille ou d’une série.
  data_years_stand_in: " Une valeur de substitution est une valeur supposée; les notes ci-dessous en donnent l’origine."
  records: >-
    Enregistrements de chaque fichier : nombre lu, nombre écarté et motif, et nombre utilisé. Une règle indique ce qui
    est conservé, et un enregistrement compte sous la première qui l’écarte.
  catch: Prises par flottille.
  catch_predicted: " Les flottilles hachurées sont les médianes a posteriori de ce que le modèle prédit selon leur effort."
  catch_stand_in: " Les triangles marquent les années où une partie des prises repose sur une valeur de substitution."
  records_recoded: " Un recodage modifie des enregistrements avant qu’aucun ne soit écarté."
  catch_quota: " La ligne rouge est le quota, additionné sur les zones qui en ont un. Ses flottilles et ses zones peuvent différer de celles des prises."
  catch_table: Prises (t) par année et par flottille. Un tiret marque une année sans valeur pour la flottille.
  catch_table_predicted: " Les prises prédites sont la médiane a posteriori, avec son intervalle de crédibilité à 90 %.
    Le total additionne les médianes."
  catch_table_stand_in: " Un astérisque marque des prises qui reposent sur une valeur de substitution."
  quotas: Quotas antérieurs (t). Le modèle ne les utilise pas.
  quotas_by_area: >-
    Quotas antérieurs (t) par zone. Un tiret marque une année où la zone n’en avait pas. Le modèle ne les utilise pas.
  effort_by_year: >-
    Effort annuel de chaque flottille, dans ses propres unités. Les barres orange, s’il y en a, sont des valeurs de
    substitution.
  effort_and_catch: >-
    À gauche : effort annuel de chaque flottille, dans ses propres unités; les barres orange, s’il y en a, sont des
    valeurs de substitution. À droite : prises que le modèle en déduit, soit la médiane a posteriori (ligne) et
    l’intervalle de crédibilité à 90 % (bande). Chaque trait épais est une moyenne de prises observées, tracée sur les
    années qu’elle couvre.
  age_bubbles: >-
    Âges observés par année. L’aire d’une bulle est la proportion des poissons de l’année qui ont cet âge et ce sexe,
    à l’échelle de la légende.
  age_bubbles_fitted: " Ce sont les âges auxquels le modèle est ajusté; le dernier comprend tous les poissons plus vieux."
  index_table: >-
    Indices d’abondance{run}, chacun dans ses propres unités, avec les limites à 95 %, le coefficient de variation (CV)
    et l’écart-type du logarithme (ET log).
  index_table_model: " La dernière colonne est l’ET log fourni au modèle, avant tout ajout ou toute repondération par
    l’ajustement lui-même; un tiret marque une valeur à laquelle il n’est pas ajusté."
  rival_indices: >-
    Indices ayant au moins trois années en commun, deux à deux. Chacun est divisé par sa moyenne géométrique sur les
    années communes, où tous deux valent donc 1 en moyenne (ligne grise). Le premier est en cercles bleus pleins, le
    second en cercles orange vides; les barres sont les limites à 95 %, et les plus longues peuvent être tronquées.
    Une série est comparée à sa version dans le scénario principal, ou sinon à celle dont les années ressemblent le
    plus aux siennes.
heading:
  quota: Quota (t)
  index_value: Indice
  index_log_sd: ET log
  model_log_sd: ET log dans le modèle
legend:
  past_quota: Quota
  recorded_effort: Effort consigné
axis:
  effort_of: "{label} : effort"
  catch_of: "{label} : prises (t)"
  index_over_shared_mean: Indice relatif
filter:
  is: "{column} : {tests}"
  one_of: "{values}"
  none_of: autre que {values}
  at_least: au moins {values}
  at_most: au plus {values}
  above: plus de {values}
  below: moins de {values}
  and: "{first} et {last}"
  or: "{first} ou {last}"
  nor: "{first} et {last}"
  also: "; "
  recorded: "valeur consignée : {columns}"
  only_where: "{rule} (exigé seulement si {where})"
  only_if: "{rule} si {where}"
  of_source: "{rule}, pour la partie « {name} »"
  set: "{column} devient {value}"
  looked_up: "{column} provient de {file}, selon {by}"
  recoded: "{rule} ({count:enregistrement recodé|enregistrements recodés})"
  leave_out: la série n’est pas de celles qui sont exclues
  least_samples: l’année compte assez d’échantillons
  core_vessels: le navire fait partie de la flottille principale
  periods: l’année appartient à l’une des périodes
  years_from: "Ces données sont en années de pêche commençant le {day} : {entries}."
  years_alike: >-
    Le modèle rattache à une même année toutes les données qui en portent le numéro, quel que soit son premier jour.
filter_value:
  female: femelle
  male: mâle
  unknown: inconnu
column_name:
  year: année
  month: mois
  quarter: trimestre
  area: zone
  stratum: strate
  gear: engin
  fleet: flottille
  fishery: pêche
  series: série
  source: source
  nation: pays
  species: espèce
  species_code: espèce
  vessel: navire
  trip: sortie
  locality: localité
  survey: relevé
  sex: sexe
  age: âge
  age_min: âge minimal probable
  age_max: âge maximal probable
  length_cm: longueur (cm)
  length_mm: longueur (mm)
  weight_kg: poids (kg)
  weight_g: poids (g)
  maturity_code: stade de maturité
  depth: profondeur
  depth_m: profondeur (m)
  lat: latitude
  lon: longitude
  hours: durée (h)
  effort: effort
  catch_kg: prises (kg)
  catch_t: prises (t)
  count: nombre de poissons
  usable: utilisabilité
  usability_code: code d’utilisabilité
  trip_type: type de sortie
  hook_type: type d’hameçon
file_role:
  history: Débarquements historiques
  modern: Prises récentes
  observer: Données des observateurs
