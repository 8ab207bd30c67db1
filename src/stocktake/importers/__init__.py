"""Stocks written from other programs' files."""
