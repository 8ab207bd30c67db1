# Model-translated.
rule:
  build_r_prior: loi a priori de r
  read_q_prior: lire la loi de q
  build_q_prior: loi a priori de q
