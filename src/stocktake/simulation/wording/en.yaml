rule:
  simulate_records: simulate records
