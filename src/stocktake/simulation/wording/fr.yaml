# Model-translated.
rule:
  simulate_records: simuler les registres
