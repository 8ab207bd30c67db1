"""What the figures and tables of sampled fish share."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.lines import Line2D

from stocktake.common.text import shortened
from stocktake.exhibits.blocks import Cell, Table
from stocktake.exhibits.small_multiples import Panel, SmallMultiples
from stocktake.exhibits.words import MISSING, Wording

REUSABLE = 5
"""Significant digits of a parameter."""
GREY = "#777777"
OPEN_CIRCLES = {"ls": "", "marker": "o", "ms": 3, "mfc": "white", "mew": 0.9}

_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#d55e00", "#000000", "#cc79a7", "#56b4e9")
_DASHES = ("-", "--", "-.", ":")
_FOLDED_ABOVE, _LONGEST_IN_A_LEGEND = 15, 60


def line_style(number: int) -> dict[str, Any]:
    """For the nth of several lines. They differ in grey too."""
    return {"color": _COLOURS[number % len(_COLOURS)], "ls": _DASHES[number % len(_DASHES)], "lw": 1.1}


def line_legend(grid: SmallMultiples, labels: Sequence[str]) -> None:
    handles = [Line2D([], [], **line_style(number)) for number in range(len(labels))]
    grid.legend(handles, [shortened(label, _LONGEST_IN_A_LEGEND) for label in labels])


def horizontal_lines(panel: Panel, y: Any, left: Any, right: Any, **options: Any) -> None:
    y, left, right = np.broadcast_arrays(y, left, right)
    breaks = np.full(len(y), np.nan)
    panel.plot(np.ravel([left, right, breaks], "F"), np.ravel([y, y, breaks], "F"), **options)


def sexes_shown(rows: pd.DataFrame) -> list[str]:
    """All fish together are shown only if neither sex is, or if some group has neither."""
    sexes = [name for name in ("female", "male") if name in set(rows.sex)]
    is_sexed = rows.sex != "both"
    has_a_sex = is_sexed.groupby(rows.group).any().all() if "group" in rows else is_sexed.any()
    return sexes if has_a_sex else [*sexes, "both"]


def sex_label(words: Wording, sex: str) -> str:
    return words("fish.unsexed") if sex == "unknown" else words.term(sex)


def group_label(words: Wording, group: str) -> str:
    return words.term(group) if group in ("female", "male") else words.label(group)


def numbers(words: Wording, values: Iterable[float], digits: int = 3) -> list[str]:
    return [words.number(value, digits) for value in values]


def as_given(words: Wording, values: Iterable[float]) -> list[str]:
    """Counts, or numbers that are rounded already."""
    return [MISSING if pd.isna(value) else words.plain(value) for value in values]


def table_of(
    name: str, caption: str, data: pd.DataFrame, labels: dict[str, list[str]], values: dict[str, list[str]]
) -> Table:
    """`labels` and `values` are its columns of words and of numbers, by heading."""
    columns = [*labels.values(), *values.values()]
    rows: list[list[Cell | str]] = [list(cells) for cells in zip(*columns, strict=True)]
    text_columns, is_long = tuple(range(len(labels))), len(rows) > _FOLDED_ABOVE
    return Table(name, caption, [*labels, *values], rows, data, text_columns, folded=is_long)


def parameter_table(words: Wording, name: str, caption: str, rows: pd.DataFrame) -> Table:
    """With those of group, sex, curve, mode, fish and trimmed that `rows` has."""
    labels = {}
    if "group" in rows:
        labels[words("fish.group")] = [group_label(words, group) for group in rows.group]
    for column in rows.filter(["sex", "curve", "parameter"]):
        labels[words(f"heading.{column}")] = [words.term(value) for value in rows[column]]
    values = {
        words("heading.estimate"): numbers(words, rows.estimate, REUSABLE),
        words("heading.se"): numbers(words, rows.se),
        words("heading.lower"): numbers(words, rows.lower, 4),
        words("heading.upper"): numbers(words, rows.upper, 4),
    }
    if "mode" in rows:
        values[words("fish.mode")] = numbers(words, rows["mode"], REUSABLE)
    for column in rows.filter(["fish", "trimmed"]):
        values[words(f"heading.{column}")] = as_given(words, rows[column])
    return table_of(name, caption, rows, labels, values)
