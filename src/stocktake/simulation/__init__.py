"""An operating model that writes raw records with a known truth."""
