"""Judging a fit: diagnostics, doubts, and comparison with other runs, with print and with a known truth."""
