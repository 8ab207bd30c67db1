# Model-translated.
rule:
  read_awatea: lire Awatea
