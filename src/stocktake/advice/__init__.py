"""Status, projections and decision tables."""
