"""Status, projections and decision tables, of one run and of all."""
