# Writes the R files of this folder: Rscript make.R
catch <- data.frame(year = 2001:2003, fleet = c("pêche", NA, "line"), catch_t = c(410.5, NA, 0.1 + 0.2))
strata <- data.frame(stratum = c("A", "B"), area_km2 = c(100, 200))
helper <- compiler::cmpfun(function(x) x + 1)
save(catch, strata, helper, file = "workspace.rda", compress = "bzip2")
save(catch, file = "ascii.rda", ascii = TRUE, compress = "gzip")

by_year <- matrix(catch$catch_t, dimnames = list(catch$year, "catch_t"))
shapes <- list(
  columns = as.list(catch),
  matrix = as.matrix(catch[c("year", "catch_t")]),
  by_year = by_year,
  row_names = data.frame(catch_t = catch$catch_t, row.names = catch$year),
  series = ts(cbind(catch_t = catch$catch_t, other = 1), start = 2001),
  nested = list(list(tibble = structure(catch, class = c("tbl_df", "tbl", "data.frame")))),
  data_table = structure(catch, class = c("data.table", "data.frame"), .internal.selfref = new("externalptr")),
  factors = data.frame(lapply(catch, function(x) factor(x, rev(unique(x)))))
)
saveRDS(shapes, "shapes.rds", compress = "xz")

eve <- c("1974-12-31 23:30:00", NA)
kinds <- data.frame(
  date = as.Date(eve),
  whole_date = structure(c(1825L, NA), class = c("IDate", "Date")),
  endless = as.Date(c(-0.5, Inf), origin = "1970-01-01"),
  pacific = as.POSIXct(eve, tz = "America/Vancouver"),
  auckland = as.POSIXct(c("1975-01-01 00:30:00", NA), tz = "Pacific/Auckland"),
  unzoned = .POSIXct(c(157764600, NA)),
  hours = as.difftime(c(90, NA), units = "mins"),
  usable = c(TRUE, NA),
  deferred = as.character(c(18L, NA)),
  latin1 = c(iconv("pêche", "UTF-8", "latin1"), NA),
  long = c(123456789012, NA)
)
kinds$clock <- as.POSIXlt(eve, tz = "America/Vancouver")
# 2^53 + 1 and NA, as the package bit64 holds them.
bits <- as.raw(c(0, 0x20, 0, 0, 0, 0, 0, 1, 0x80, 0, 0, 0, 0, 0, 0, 0))
kinds$id <- structure(readBin(bits, "double", 2, endian = "big"), class = "integer64")
kinds$lists <- list(1:2, "a")
saveRDS(kinds, "kinds.rds")
saveRDS(data.frame(year = 1:2e9), "endless.rds")
