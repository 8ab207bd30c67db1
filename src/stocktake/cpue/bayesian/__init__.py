"""The Bayesian forms of the CPUE models."""
