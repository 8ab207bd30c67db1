"""Sampled fish in the report."""
