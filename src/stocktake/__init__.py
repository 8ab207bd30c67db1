"""Fish stock assessment from raw records to advice."""
