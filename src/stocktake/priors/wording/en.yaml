rule:
  build_r_prior: build r prior
  read_q_prior: read q prior
  build_q_prior: build q prior
