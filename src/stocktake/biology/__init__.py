"""Growth, maturity, mortality and ages, from sampled fish."""
