"""What a fit does when it is made again: peels, hindcasts, profiles, optima and reweighting."""
