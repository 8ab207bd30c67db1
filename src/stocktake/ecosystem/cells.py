"""The grid of the maps, and the rule that keeps each vessel's places private."""

import numpy as np
import pandas as pd

from stocktake.ecosystem.settings import Mapped
from stocktake.tables.results import Note

CELL = ["longitude", "latitude"]


def at_cell_centres(places: pd.DataFrame, settings: Mapped) -> pd.DataFrame:
    """With each longitude and latitude moved to the centre of its cell."""
    sizes = {"longitude": settings.cell_longitude, "latitude": settings.cell_latitude}
    return places.assign(
        **{name: (np.floor((places[name] / size).round(9)) + 0.5) * size for name, size in sizes.items()}
    )


def shown_cells(cells: pd.DataFrame, settings: Mapped, notes: list[Note]) -> pd.DataFrame:
    """Those with enough `vessels`."""
    hidden = cells.vessels < settings.least_vessels
    notes.append(
        Note(
            f"{hidden.sum()} of {len(cells)} cells have under {settings.least_vessels} vessels, and are "
            f"hidden."
        )
    )
    return cells[~hidden]
