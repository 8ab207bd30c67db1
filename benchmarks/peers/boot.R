library(boot)
source("data.R")
set.seed(1)
tows <- data.frame(data[c("year", "stratum", "area", "density")])

one_year <- function(rows) {
  # A stratified resample keeps each tow's place in its stratum, so the weights are worked out once.
  weight <- rows$area / ave(rows$density, rows$stratum, FUN = length)
  result <- boot(rows$density, function(density, i) sum(weight * density[i]), data$replicates, strata = rows$stratum)
  data.frame(index = result$t0, cv = sd(result$t) / mean(result$t))
}

time <- system.time(years <- do.call(rbind, lapply(split(tows, tows$year), one_year)))
write.csv(years, "years.csv", row.names = FALSE)
write.csv(data.frame(seconds = sum(time[1:2])), "time.csv")
