"""Catch and effort series from their sources."""
