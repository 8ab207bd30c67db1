"""Where a species lives, what it is caught with, and what the climate does to it."""
