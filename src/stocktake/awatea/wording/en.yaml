rule:
  read_awatea: read awatea
