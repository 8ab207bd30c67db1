# Only the sampling is timed: not compiling, adapting or burning in.
library(rjags)
source("data.R")
given <- c(data[!names(data) %in% c("chains", "iterations")], independent = sum(data$rho == 0))
starts <- lapply(seq_len(data$chains), function(chain) list(
  .RNG.name = "base::Mersenne-Twister", .RNG.seed = chain,
  K = 20000 * chain, r = 0.1, k = rep(0.001, length(data$k_rate)), P = seq(0.9, 0.1, length.out = length(data$rho))
))
model <- jags.model(file.path(commandArgs(TRUE)[1], "production.jags"), given, starts, data$chains, quiet = TRUE)
update(model, data$iterations / 10, progress.bar = "none")
time <- system.time(
  draws <- coda.samples(model, c("K", "r", "B_current_over_B_msy"), data$iterations, thin = 10, progress.bar = "none")
)
write.csv(as.matrix(draws), "draws.csv", row.names = FALSE)
write.csv(data.frame(seconds = sum(time[1:2])), "time.csv")
