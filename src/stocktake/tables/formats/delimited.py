"""Delimited text, as the cells of a table."""

from stocktake.tables.cells import parse_text

__all__ = ["parse_text"]
