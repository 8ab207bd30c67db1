"""The one step that judges the records of every table."""
