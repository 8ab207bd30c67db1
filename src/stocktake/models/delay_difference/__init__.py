"""The delay-difference model."""
