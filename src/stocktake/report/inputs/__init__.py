"""The data section: what a stock's model is given."""
