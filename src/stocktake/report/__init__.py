"""Figures, tables, wording and pages."""
