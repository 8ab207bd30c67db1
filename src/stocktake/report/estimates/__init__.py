"""What a model estimates, beside its priors and indices."""
