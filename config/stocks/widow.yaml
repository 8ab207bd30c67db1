name: {en: Widow Rockfish, fr: Veuve}
source: {en: A rebuild of CSAS Res. Doc. 2021/039, fr: Reprise du Doc. de rech. 2021/039 du SCAS}
labels:
  trawl: {en: Trawl, fr: Chalut}
  foreign_trawl: {en: Foreign trawl, fr: Chalut étranger}

biology:
  maturity: {method: maturity, proportions: maturity_observed.csv, zero_to_age: 4}

runs:
  from_records:
    description:
      en: Trawl catch to 1981, rebuilt from historical landings. Later years need records that are not public.
      fr: >-
        Les prises au chalut jusqu’en 1981, reconstituées à partir des débarquements historiques. Les années
        suivantes exigent des données qui ne sont pas publiques.
    model: null
    advice: null
    catch:
      trawl:
        method: gamma_delta
        history: {path: ../external/landings/orfhistory.rda, columns: {catch_kg: catch}}
        history_filters:
          - {column: gear, one_of: [trawl]}
          - {column: source, none_of: [PacHarv3]}  # sales slips count some areas twice
          - {column: nation, none_of: [PO]}  # the printed catch leaves out Polish records
          - {column: area, none_of: [0]}  # and those of unknown area
        years: [1940, 1981]
        areas: [3, 4, 5, 6, 7, 8, 9]
        fisheries: {trawl: {gear: trawl, first_trusted_year: 1996, discard_years: [1954, 1995]}}
        ratios: trawl_ratios.csv
        separate_species: 396
        split: {years: [1940, 1949], fit_nations: [US]}
