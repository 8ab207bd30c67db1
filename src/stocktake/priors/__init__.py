"""Prior distributions, and the methods that build them."""
