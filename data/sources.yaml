format_version: 1
sources:
  - credit:
      en: Stanley, McAllister, Starr and Olsen, CSAS Res. Doc. 2009/055 (Fisheries and Oceans Canada)
      fr: Stanley, McAllister, Starr et Olsen, doc. de rech. du SCAS 2009/055 (Pêches et Océans Canada)
    files:
      bocaccio/captain_answers.csv:
        en: Tables 55-57 and 60, with ranges as their printed midpoints
        fr: tableaux 55-57 et 60, où chaque intervalle est remplacé par son milieu imprimé
      bocaccio/foreign_rockfish.csv: {en: Table 26, fr: tableau 26}
      bocaccio/halibut_bycatch.csv: {en: Table 30, fr: tableau 30}
      bocaccio/halibut_effort.csv: {en: Table 28, fr: tableau 28}
      bocaccio/hecate_strait.csv:
        en: Table 50, with the log SD of Table 71
        fr: tableau 50, avec l’écart type logarithmique du tableau 71
      bocaccio/hook_and_line_landings.csv: {en: Table 27, fr: tableau 27}
      bocaccio/indices.csv: {en: "Table 71, less its two zeros", fr: "tableau 71, sans ses deux zéros"}
      bocaccio/maturity.csv: {en: Table 68, fr: tableau 68}
      bocaccio/net_catch_ratios.csv: {en: "Appendix F, step 14", fr: "annexe F, étape 14"}
      bocaccio/nets.csv:
        en: Tables 58-59; the uncertainty is inferred from Table 64
        fr: tableaux 58-59; l’incertitude est déduite du tableau 64
      bocaccio/published.csv:
        en: the tables named in its source column
        fr: les tableaux nommés dans sa colonne « source »
      bocaccio/survey_regions.csv: {en: Tables 53 and 61, fr: tableaux 53 et 61}
      bocaccio/trawl_canadian_landings.csv: {en: Table 24, fr: tableau 24}
      bocaccio/trawl_landings.csv:
        en: Table 23; the 1998 landings are restored from its total
        fr: tableau 23; les débarquements de 1998 sont rétablis d’après son total
      bocaccio/trawl_rockfish_by_area.csv:
        en: Tables 17-18; three cells are restored from row totals, and illegible ones are blank
        fr: tableaux 17-18; trois cellules sont rétablies d’après les totaux des lignes, et les cellules illisibles sont vides
      bocaccio/troll_effort.csv:
        en: Table 31; its status column marks cells damaged in the scan
        fr: tableau 31; sa colonne « status » signale les cellules abîmées à la numérisation
      bocaccio/troll_effort_totals.csv: {en: Table 31, fr: tableau 31}
      bocaccio/troll_interviews.csv: {en: Table 33, fr: tableau 33}
      bocaccio/washington_rockfish.csv: {en: Table 17, fr: tableau 17}
  - credit:
      en: CSAS Res. Doc. 2018/038 (Fisheries and Oceans Canada)
      fr: Doc. de rech. du SCAS 2018/038 (Pêches et Océans Canada)
    files:
      pop/catch.csv: {en: "Table A.5, trawl", fr: "tableau A.5, chalut"}
      pop/indices.csv: {en: "Tables B.5, B.8 and B.11", fr: "tableaux B.5, B.8 et B.11"}
      pop/maturity_observed.csv: {en: Table C.6, fr: tableau C.6}
      pop/maturity_stages.csv:
        en: Table C.5, taken to be of females, as its Figure C.5 is
        fr: tableau C.5, tenu pour celui des femelles, comme sa figure C.5
      pop/published.csv: {en: the tables named in its source column, fr: les tableaux nommés dans sa colonne « source »}
      pop/quotas.csv: {en: "Table A.1, less its totals", fr: "tableau A.1, sans ses totaux"}
      pop/synoptic_strata.csv:
        en: Table B.6, with DFO's grouping codes
        fr: tableau B.6, avec les codes de regroupement du MPO
  - credit:
      en: CSAS Res. Doc. 2021/039 (Fisheries and Oceans Canada)
      fr: Doc. de rech. du SCAS 2021/039 (Pêches et Océans Canada)
    files:
      widow/catch.csv: {en: Table A.4, fr: tableau A.4}
      widow/indices.csv:
        en: Tables B.4, B.9, B.12, B.15, B.18 and C.8
        fr: tableaux B.4, B.9, B.12, B.15, B.18 et C.8
      widow/maturity_observed.csv: {en: Table D.7, fr: tableau D.7}
      widow/published.csv:
        en: the tables named in its source column
        fr: les tableaux nommés dans sa colonne « source »
      widow/trawl_ratios.csv: {en: Table A.3, fr: tableau A.3}
  - credit:
      en: CSAS Res. Doc. 2018/001 (Fisheries and Oceans Canada)
      fr: Doc. de rech. du SCAS 2018/001 (Pêches et Océans Canada)
    files:
      yelloweye/published.csv:
        en: the tables named in its source column
        fr: les tableaux nommés dans sa colonne « source »
      yelloweye/aboriginal_population.csv: {en: Tables A9-A10, fr: tableaux A9-A10}
      yelloweye/commercial.csv: {en: Table A1, fr: tableau A1}
      yelloweye/creel.csv: {en: Tables A6-A7, fr: tableaux A6-A7}
      yelloweye/imputed_catch.csv:
        en: the posterior medians of Table A12, as stand-ins
        fr: les médianes a posteriori du tableau A12, comme valeurs de substitution
      yelloweye/indices.csv: {en: "Tables 2, 4, 5 and 7", fr: "tableaux 2, 4, 5 et 7"}
      yelloweye/late_recreational_effort.csv:
        en: Table A8 from 2002; before it, a stand-in for the rise from 1975 of Table 12
        fr: tableau A8 à partir de 2002; auparavant, des valeurs de substitution pour la hausse depuis 1975 du tableau 12
      yelloweye/quotas.csv: {en: the totals of Table 1, fr: les totaux du tableau 1}
      yelloweye/recreational_effort.csv: {en: Table A8, fr: tableau A8}
      yelloweye/troll_catch.csv: {en: Table A4, fr: tableau A4}
      yelloweye/troll_effort.csv: {en: Tables A4-A5, fr: tableaux A4-A5}
  - credit:
      en: CSAS Res. Doc. 2011/135 (Fisheries and Oceans Canada)
      fr: Doc. de rech. du SCAS 2011/135 (Pêches et Océans Canada)
    files:
      quillback_inside/commercial.csv:
        en: Tables C1-C5, before any doubling
        fr: tableaux C1-C5, avant tout doublement
      quillback_inside/creel.csv: {en: Table D1, fr: tableau D1}
      quillback_inside/indices.csv:
        en: Appendix E, with the log SDs of Table A6; the jig values are set-weighted means of its depth strata
        fr: annexe E, avec les écarts types logarithmiques du tableau A6; les valeurs à la turlutte sont les moyennes de ses strates de profondeur, pondérées par les calées
      quillback_inside/published.csv:
        en: the tables named in its source column
        fr: les tableaux nommés dans sa colonne « source »
      quillback_inside/recreational_effort.csv:
        en: a stand-in, from Table A8 of Res. Doc. 2018/001
        fr: des valeurs de substitution, tirées du tableau A8 du doc. de rech. 2018/001
      quillback_inside/salmon_troll.csv: {en: Table C7, fr: tableau C7}
      quillback_outside/commercial.csv:
        en: Tables C1-C5, before any doubling
        fr: tableaux C1-C5, avant tout doublement
      quillback_outside/creel.csv: {en: Table D4, fr: tableau D4}
      quillback_outside/indices.csv:
        en: Appendix E, with the log SDs of Table A6
        fr: annexe E, avec les écarts types logarithmiques du tableau A6
      quillback_outside/published.csv:
        en: the tables named in its source column
        fr: les tableaux nommés dans sa colonne « source »
      quillback_outside/recreational_effort.csv:
        en: Tables D4-D5; before 1984 a stand-in, scaled from Table A8 of Res. Doc. 2018/001
        fr: tableaux D4-D5; avant 1984, des valeurs de substitution, mises à l’échelle d’après le tableau A8 du doc. de rech. 2018/001
      quillback_outside/salmon_troll.csv: {en: Table C7, fr: tableau C7}
