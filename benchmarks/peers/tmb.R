# Compiling and taping are not timed.
library(TMB)
source("data.R")
file.copy(file.path(commandArgs(TRUE)[1], "catch_at_age.cpp"), ".")
compile("catch_at_age.cpp", "-O2", safebounds = FALSE, framework = "TMBad")
dyn.load(dynlib("catch_at_age"))
free <- factor(ifelse(seq_along(data$p) %in% data$free, seq_along(data$p), NA))
model <- MakeADFun(data, list(p = data$p), map = list(p = free), DLL = "catch_at_age", silent = TRUE)
# TMB skips the work if the parameters have not changed, so each call gets new ones.
seconds <- function(call) sum(system.time(for (i in seq_len(data$calls)) call(model$par * (1 + i * 1e-12)))[1:2])
time <- data.frame(both = seconds(function(x) c(model$fn(x), model$gr(x))), gradient = seconds(model$gr))
write.csv(time, "time.csv", row.names = FALSE)
write.csv(data.frame(value = model$fn(model$par), gradient = c(model$gr(model$par))), "answer.csv")
