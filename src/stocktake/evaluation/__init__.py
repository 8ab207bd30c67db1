"""Judging results against published values."""
