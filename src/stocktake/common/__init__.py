"""What every package builds on: base types of settings, declarations, and small helpers."""
