# Forward selection by AIC, which stops when the best term adds under 1% to R².
source("data.R")
tows <- data.frame(lapply(data[names(data) != "rate"], factor), rate = data$rate)

stepwise <- function(response, family, records) {
  fit <- function(terms) glm(reformulate(terms, response), family, records, model = FALSE)
  terms <- "year"
  model <- fit(terms)
  while (length(waiting <- setdiff(names(records), c(terms, "rate")))) {
    tried <- lapply(waiting, function(term) fit(c(terms, term))[c("aic", "deviance", "null.deviance", "coefficients")])
    best <- which.min(sapply(tried, `[[`, "aic"))
    if ((model$deviance - tried[[best]]$deviance) / model$null.deviance < 0.01) break
    terms <- c(terms, waiting[best])
    model <- tried[[best]]
  }
  effects <- model$coefficients[startsWith(names(model$coefficients), "year")]
  data.frame(year_effect = c(0, effects), terms = paste(terms, collapse = " "))
}

time <- system.time({
  lognormal <- stepwise("log(rate)", gaussian, tows[tows$rate > 0, ])
  presence <- stepwise("I(rate > 0)", binomial, tows)
})
write.csv(lognormal, "lognormal.csv")
write.csv(presence, "binomial.csv")
write.csv(data.frame(seconds = sum(time[1:2])), "time.csv")
