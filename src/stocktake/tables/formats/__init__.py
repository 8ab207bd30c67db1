"""The formats that a table may be saved in, and their limits."""
