"""Tonnes as a report's table, with a row for each year and a column for each fleet, area or gear."""

from collections.abc import Iterator
from math import ceil

import pandas as pd

from stocktake.exhibits.blocks import Cell, Table
from stocktake.exhibits.words import MISSING, Wording

_MOST_COLUMNS, _FOLDED_ABOVE = 9, 15


def tonnes_by_year(words: Wording, name: str, caption: str, amounts: pd.DataFrame) -> Iterator[Table]:
    """One table, or several if it would be too wide. The last has the total, if there are several columns.

    `amounts` has a row for each year and `name`, with its `tonnes`, and optionally a `suffix` to print.
    """
    suffixes = amounts.get("suffix", pd.Series("", amounts.index))
    is_whole = (amounts.tonnes % 1 == 0).all()
    written = words.plain if is_whole else words.number
    texts = amounts.assign(text=amounts.tonnes.map(written) + suffixes)
    cells = texts.pivot_table("text", "year", "name", " + ".join, sort=False).sort_index().fillna(MISSING)
    names, totals = list(amounts["name"].unique()), amounts.groupby("year").tonnes.sum()
    tables = ceil(len(names) / _MOST_COLUMNS)
    width = ceil(len(names) / tables)
    for part in range(tables):
        shown = names[part * width : (part + 1) * width]
        has_total = part == tables - 1 and len(names) > 1
        rows: list[list[Cell | str]] = [
            [str(year), *row, *([written(totals[year])] if has_total else [])]
            for year, *row in cells[shown].itertuples()
        ]
        yield Table(
            f"{name}_{part + 1}" if part else name,
            caption + (words("caption.tonnes_part", part=part + 1, parts=tables) if tables > 1 else ""),
            [words("heading.year"), *shown, *([words("heading.all_tonnes")] if has_total else [])],
            rows,
            amounts[amounts["name"].isin(shown)].drop(columns=["name", "suffix"], errors="ignore"),
            folded=len(rows) > _FOLDED_ABOVE,
        )
