"""Population models, and the inputs that they share."""
