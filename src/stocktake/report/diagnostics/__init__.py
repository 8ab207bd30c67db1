"""The diagnostics of a fit: their verdicts, and the figures behind them."""
