"""What the report shows of every delay-difference run."""
