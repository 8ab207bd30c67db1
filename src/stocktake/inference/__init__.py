"""Samplers and convergence checks."""
