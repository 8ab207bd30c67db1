name: {en: "Pacific Ocean Perch, area 5ABC", fr: "Sébaste à longue mâchoire, zone 5ABC"}
source: {en: A rebuild of CSAS Res. Doc. 2018/038, fr: Reprise du Doc. de rech. 2018/038 du SCAS}
labels:
  qcs_2015: {en: Queen Charlotte Sound survey of 2015, fr: Relevé de 2015 du bassin de la Reine-Charlotte}

biology:
  maturity: {method: maturity, proportions: maturity_observed.csv, observed_to_age: 8}

runs:
  from_records:
    description:
      en: The 2015 survey, rebuilt from its tows.
      fr: Le relevé de 2015, recalculé à partir de ses traits.
    model: null
    advice: null
    indices:
      qcs_2015:
        method: swept_area
        tows: ../external/trawl-surveys/pop_surv.rda
        strata: synoptic_strata.csv
        replicates: 10000
