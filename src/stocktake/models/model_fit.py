"""What the fit of any model gives back."""

from dataclasses import dataclass

import pandas as pd

from stocktake.tables.results import Note


@dataclass(frozen=True)
class ModelFit:
    draws: pd.DataFrame
    """One row a draw."""
    tables: dict[str, pd.DataFrame]
    """`checks`, `weights`, and the details that the model declares."""
    notes: list[Note]
