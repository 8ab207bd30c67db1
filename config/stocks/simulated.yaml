# No real stock: an operating model writes the raw records, so every estimate can be set beside the truth.
name: {en: Simulated Rockfish, fr: Sébaste simulé}
source: {en: Simulated records with a known truth, fr: Données simulées dont les vraies valeurs sont connues}
labels:
  reconstructed: {en: All fisheries, fr: Toutes les pêches}
  trawl: {en: Trawl, fr: Chalut}
  foreign_trawl: {en: Foreign trawl, fr: Chalut étranger}
  halibut: {en: Halibut longline, fr: Palangre à flétan}
  rockfish_line: {en: Rockfish line, fr: Ligne à sébastes}
  north: {en: North, fr: Nord}
  south: {en: South, fr: Sud}
  line: {en: Hook and line, fr: Ligne et hameçon}
  survey: {en: Trawl survey, fr: Relevé au chalut}
  fishery: {en: Fishery, fr: Pêche}
  cpue: {en: Trawl CPUE, fr: CPUE au chalut}
  cpue_base_year: {en: CPUE combined from a base year, fr: CPUE combinée d’après une année de base}
  cpue_power: {en: Tweedie CPUE, fr: CPUE de Tweedie}
  cpue_tweedie: {en: Bayesian Tweedie CPUE, fr: CPUE de Tweedie bayésienne}
  cpue_delta: {en: Bayesian delta-lognormal CPUE, fr: CPUE delta-log-normale bayésienne}
  cpue_hurdle: {en: Bayesian hurdle CPUE, fr: CPUE bayésienne à obstacle}
  locality: {en: Locality, fr: Localité}
  depth: {en: Depth (m), fr: Profondeur (m)}
  vessel: {en: Vessel, fr: Navire}
  month: {en: Month, fr: Mois}
  shallow: {en: Shallow, fr: Peu profonde}
  middle: {en: Middle, fr: Intermédiaire}
  deep: {en: Deep, fr: Profonde}
  slope_trawl: {en: Trawl on the slope, fr: Chalut sur le talus}
  ground: {en: Ground, fr: Fond de pêche}
  shelf: {en: shelf, fr: plateau}
  slope: {en: slope, fr: talus}
  stock: {en: Simulated Rockfish, fr: Sébaste simulé}
  sole: {en: Sole, fr: Sole}
  cod: {en: Cod, fr: Morue}
  skate: {en: Skate, fr: Raie}
  flounder: {en: Flounder, fr: Plie}
  perch: {en: Ocean perch, fr: Sébaste à longue mâchoire}
  sablefish: {en: Sablefish, fr: Morue charbonnière}
  linked: {en: Index linked to recruitment, fr: Indice lié au recrutement}
  unlinked: {en: Index of pure noise, fr: Indice de pur bruit}

simulation:
  records:
    method: operating_model
    population:
      years: [1960, 2024]
      oldest_age: 40
      R0: 4000
      steepness: 0.7
      recruitment_sd: 0.5
      female: {natural_mortality: 0.08, growth: {l_inf: 50, k: 0.16, t0: -0.8}, length_weight: {a: 1.5e-5, b: 3.0}}
      male: {natural_mortality: 0.09, growth: {l_inf: 46, k: 0.19, t0: -0.8}, length_weight: {a: 1.3e-5, b: 3.04}}
      maturity: {full_age: 12, log_variance: 3.0}
      fishery_selectivity: {full_age: 10, log_variance: 2.2}
      survey_selectivity: {full_age: 9, log_variance: 2.8}
      harvest_rates: {1960: 0.005, 1968: 0.05, 1976: 0.04, 1992: 0.17, 2002: 0.15, 2008: 0.05, 2024: 0.05}
    landings:
      fisheries:
        trawl: {gear: trawl, share: 0.8, gamma: 0.2, delta: 0.05}
        halibut: {gear: line, share: 0.06, gamma: 0.1, delta: 0.3}
        rockfish_line: {gear: line, share: 0.14, gamma: 0.35, delta: 0.1}
      areas: {north: {share: 0.4, gamma_factor: 0.6}, south: {share: 0.6}}
      last_combined_year: 1964
      last_history_year: 1995
      first_modern_year: 1990
      first_trusted_year: 1996
      foreign_years: [1965, 1976]
      foreign_share: 0.6
      mix_sd: 0.15
    survey:
      years: [1984, 1987, 1990, 1993, 1996, 1999, 2002, 2005, 2008, 2010, 2012, 2014, 2016, 2018, 2020, 2022, 2024]
      catchability: 0.3
      schools_per_tow: 0.8
      strata:
        shallow: {area_km2: 5000, relative_density: 0.3, tows: 30, depths_m: [50, 200]}
        middle: {area_km2: 4000, relative_density: 2, tows: 60, depths_m: [200, 320]}
        deep: {area_km2: 1500, relative_density: 1, tows: 20, depths_m: [320, 365]}
    logbook:
      years: [1996, 2024]
      tows: 1000
      vessels: 24
      vessel_drift: 1
      best_depth_m: 250
      first_depth_m: 150
      occurrence: 0.35
      log_sd: 1
      fish_kg: 1.2
    samples: {fishery_years: [1985, 2024], samples: 12, fish: 30, length_cv: 0.06}
    grounds:  # simulated places and depths, off a real coast
      shallow_edge: [{latitude: 48.6, longitude: -125.2}, {latitude: 49.35, longitude: -126.7}, {latitude: 50.05, longitude: -128.0}]
      deep_edge: [{latitude: 48.0, longitude: -125.9}, {latitude: 48.8, longitude: -127.4}, {latitude: 49.65, longitude: -128.6}]
      deepest_m: 550
      assemblages:
        - {depth_m: 120, shares: {sole: 6, cod: 3, skate: 1, flounder: 1}}
        - {depth_m: 230, shares: {flounder: 6, perch: 2, cod: 1, skate: 1}}
        - {depth_m: 340, shares: {perch: 6, sablefish: 3, flounder: 1}}

catch:
  reconstructed:
    method: gamma_delta
    history: result:simulation/records.history
    modern: result:simulation/records.modern
    areas: [north, south]
    fisheries:
      trawl: &fishery {gear: trawl, first_trusted_year: 1996, discard_years: [1960, 1995]}
      halibut: {<<: *fishery, gear: line}
      rockfish_line: {<<: *fishery, gear: line}
    gamma_years: [1997, 2010]
    delta_years: [1997, 2010]
    beta_from: rockfish
    gear_splits: [{years: [1960, 1964], from_years: [1977, 1985]}]

indices:
  survey:
    method: swept_area
    tows: result:simulation/records.tows
    strata: result:simulation/records.strata
  cpue:
    method: cpue_glm
    records: result:simulation/records.logbook
    factors: [vessel, depth, month]
    bins: {depth: {column: depth_m, width: 25}}
    filters: [{column: depth_m, at_least: 50, below: 400}]
    binomial_scale: probability
    process_error: spline

biology:
  growth: {method: growth, specimens: &fish result:simulation/records.fish}
  length_weight: {method: length_weight, specimens: *fish}
  maturity: {method: maturity, specimens: *fish}
  ageing_error: {method: ageing_error, specimens: *fish, oldest_age: 40}
  mean_weight: {method: mean_weight, specimens: *fish, factors: [sex, source]}

ages:
  fishery:
    method: two_stage
    specimens: *fish
    filters: [{column: source, one_of: [fishery]}]
    strata: result:simulation/records.quarters
    oldest_age: 40
  survey:
    method: two_stage
    specimens: *fish
    filters: [{column: source, one_of: [survey]}]
    strata: result:simulation/records.strata
    oldest_age: 40

model:
  kind: catch_at_age
  oldest_age: 40
  growth: result:biology/growth
  length_weight: result:biology/length_weight
  maturity: result:biology/maturity
  selectivity_of: {cpue: fishery}
  recruitment_sd: 0.5
  age_likelihood: multinomial
  reweighting: {rounds: 2}
  parameters:
    R0: {distribution: lognormal, median: 5000, log_sd: 2}
    h: {distribution: beta, a: 5, b: 2.5, start: 0.67}
    M_female: &M {distribution: lognormal, median: 0.08, log_sd: 0.2}
    M_male: *M
    mu_fishery: &mu {distribution: normal, mean: 11, sd: 4, lower: 2, upper: 30}
    mu_survey: *mu
    log_vL_fishery: &log_vL {distribution: normal, mean: 2.5, sd: 1.5}
    log_vL_survey: *log_vL
sampler: {draws: 2500}
advice:
  catches_t: [0, 500, 1000, 1500, 2000, 2500]
  years: 10
  harvest_rates: [0.05, 0.1]
  risks: [{criterion: B>LRP, probability: 0.95}]

runs:
  surplus_production:
    description: {en: "A simpler model, without the ages.", fr: "Un modèle plus simple, sans les âges."}
    ages: null
    model: {kind: surplus_production, process_sd: 0.07}
    priors:
      r:
        method: euler_lotka
        natural_mortality: {distribution: lognormal, median: 0.08, log_sd: 0.2}
        steepness: {distribution: normal, mean: 0.7, sd: 0.12, lower: 0.3, upper: 0.95}
        growth: result:biology/growth
        length_weight: result:biology/length_weight
        maturity: result:biology/maturity
        plus_group_age: 60
      K: {distribution: log_uniform, lower: 5000, upper: 500000}
      initial_depletion: {distribution: lognormal, median: 1, log_sd: 0.1}

  documents_methods:
    description:
      en: The Research Documents' own forms of the data steps, shown on simulated records because theirs are not public.
      fr: Les formes propres aux documents de recherche pour les étapes de données, montrées sur des registres simulés, car les leurs ne sont pas publics.
    model: null
    advice: null
    indices:
      cpue_base_year:
        method: cpue_glm
        records: &logbook result:simulation/records.logbook
        filters: &recent [{column: year, at_least: 2017}, {column: depth_m, at_least: 100, below: 400}]
        core_vessels: {least_trips: 7, least_years: 3}
        factors: [vessel]
        binomial_scale: base_year
      cpue_tweedie:
        method: cpue_glm
        records: *logbook
        filters: *recent
        family: tweedie
        tweedie_power: estimate
        factors: [depth]
        bins: &depth_bands {depth: {column: depth_m, width: 100}}
        posterior: {random_effects: [vessel, locality, "year:locality"], draws: 1500}
      cpue_delta:
        method: cpue_glm
        records: *logbook
        filters: *recent
        catch: count
        blank_count: from_weight
        factors: [depth, vessel]
        bins: *depth_bands
        posterior: {choose_by_dic: true}
      cpue_hurdle:
        method: cpue_glm
        records: *logbook
        filters: *recent
        family: hurdle_negative_binomial
        effort: none
        blank_count: from_weight
        factors: [depth, vessel]
        bins: *depth_bands
        posterior: true
      cpue_power:
        method: cpue_glm
        records: *logbook
        filters: *recent
        family: tweedie
        tweedie_power: estimate
        factors: [vessel]
    biology:
      maturity_stages:
        method: maturity_stages
        specimens: *fish
        filters: [{column: source, one_of: [fishery]}]
        catch: result:simulation/records.logbook
      mean_weight: {factors: [sex], by: source}
    effort:
      slope_trawl:  # by fishing year, from tows that are classed by rule
        method: table
        file:
          path: result:simulation/records.logbook
          columns: {effort: hours}
          year_starts: {month: 4}
          recode:
            - {column: ground, to: shelf}
            - {column: ground, to: slope, where: [{column: depth_m, above: 200}]}
          add_rows: true
        filters: [{column: ground, one_of: [slope]}, {column: year, at_least: 1996, at_most: 2023}]
    ecosystem:
      distribution:
        method: distribution
        tows: result:simulation/records.logbook
        seabed: result:simulation/records.seabed
        borders: result:simulation/records.borders
        locality: [locality]
      concurrent_species: {method: concurrent_species, catches: result:simulation/records.catches, species: stock}
      species_clusters:
        method: species_clusters
        catches: result:simulation/records.catches
        seabed: result:simulation/records.seabed
        species: stock
        clusters: 4  # the three assemblages, and tows that are mostly the stock
      climate:
        method: climate
        recruitment: result:simulation/records.recruits
        covariates:
          linked: {file: result:simulation/records.climate, series: linked}
          unlinked: {file: result:simulation/records.climate, series: unlinked}
        years: [1965, 2024]
