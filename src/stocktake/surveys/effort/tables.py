"""A survey's effort in the report."""

from collections.abc import Iterator

import pandas as pd

from stocktake.exhibits.blocks import Cell, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.words import MISSING


def vessel_table(step: DataStep) -> Iterator[Table]:
    """Without the vessels or the months if none is known, and nothing if neither is."""
    words, table = step.words, step.table("vessels").dropna(axis=1, how="all")
    if table.empty:
        return
    headings = [words(f"survey_effort.{name}") for name in table]
    rows: list[list[Cell | str]] = [list(map(_as_written, row)) for row in table.itertuples(index=False)]
    caption = words("survey_effort.vessel_table", label=step.label)
    yield Table(step.name("vessels"), caption, headings, rows, table, folded=len(rows) > 15)


def _as_written(value: object) -> str:
    """Whole numbers come back from a file as floats if their column has a blank."""
    if pd.isna(value):
        return MISSING
    return f"{value:.0f}" if isinstance(value, float) and value.is_integer() else str(value)


def skates_by_year(sets: pd.DataFrame) -> pd.DataFrame:
    """The sets' mean effective skates, and their 2.5% and 97.5% quantiles (Res. Doc. 2018/001, Table B.3)."""
    skates = sets.groupby("year").effective_skates
    spread = {"lower": skates.quantile(0.025), "mean": skates.mean(), "upper": skates.quantile(0.975)}
    return pd.DataFrame({"sets": skates.size(), **spread}).reset_index()


def skate_table(step: DataStep) -> Table:
    words, table = step.words, skates_by_year(step.table("sets"))
    headings = [words(f"survey_effort.{name}") for name in table]
    rows: list[list[Cell | str]] = [
        [str(year), words.plain(sets), *map(words.number, skates)]
        for year, sets, *skates in table.itertuples(index=False)
    ]
    caption = words("survey_effort.skate_table", label=step.label)
    return Table(step.name("skates"), caption, headings, rows, table, folded=True)
