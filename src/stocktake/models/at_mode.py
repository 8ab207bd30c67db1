"""The tables that describe any model at its posterior mode."""

from dataclasses import dataclass

import pandas as pd

from stocktake.models.protocol import FittedModel
from stocktake.tables.results import Note


@dataclass(frozen=True)
class ModalFit:
    tables: dict[str, pd.DataFrame]
    """`mode`, `mode_trajectory`, and any that only this model has."""
    notes: list[Note]


def mode_table(values: pd.DataFrame) -> pd.DataFrame:
    """quantity and mpd, from a table whose first row is the mode."""
    return values.iloc[0].rename_axis("quantity").rename("mpd").reset_index()


def mode_trajectory(model: FittedModel, is_age_structured: bool) -> pd.DataFrame:
    """quantity, year and value, from a model whose one draw is the mode."""
    paths = {name: path.iloc[0] for name, path in model.trajectories().items()}
    if is_age_structured:
        paths["spawning_biomass"] = paths["B"]
    return pd.concat(paths, names=["quantity", "year"]).rename("value").reset_index()
