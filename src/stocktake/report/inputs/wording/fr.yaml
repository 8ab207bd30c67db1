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
