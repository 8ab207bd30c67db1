"""Fish stock assessment from raw records to advice."""

from stocktake.moved import serve_moved_modules

serve_moved_modules()
