"""Abundance indices from surveys."""
