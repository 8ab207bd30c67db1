"""Indices that cover the same years, overlaid two by two."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.selections import in_parts
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment

Key = tuple[str, str]
"""A run, and a series of it."""

_LEAST_SHARED_YEARS, _PANELS_IN_A_FIGURE = 3, 8
_LOOKS: tuple[dict[str, Any], ...] = ({"color": style.BLUE}, {"color": "#d55e00", "mfc": "white", "ls": "--"})
_LETTERS_IN_A_LINE = 42
_SYMBOLS = "●○"
_APART = 0.12
"""How far, in years, each series is moved aside, so that both its limits and the other's show."""
_VALUES = ["index", "lower", "upper"]


def rival_indices(assessment: Assessment) -> Iterator[Figure]:
    words, series = assessment.words, _distinct_series(assessment)
    tables = []
    for number, pair in enumerate(rival_pairs(series, assessment.main_run), 1):
        for (run, name), scaled in zip(pair, on_one_scale(*(series[key] for key in pair)), strict=True):
            tables.append(scaled.reset_index().assign(pair=number, run=run, series=name))
    if not tables:
        return
    data = pd.concat(tables)[["pair", "run", "series", "year", *_VALUES]]
    for name, pairs in in_parts("rival_indices", data.pair.unique(), _PANELS_IN_A_FIGURE).items():
        shown = data[data.pair.isin(pairs)]
        draw = partial(_draw, words, shown, assessment.main_run)
        yield Figure(name, words("caption.rival_indices"), draw, shown)


def rival_pairs(series: dict[Key, pd.DataFrame], main_run: str) -> list[tuple[Key, Key]]:
    """Each series with its namesake in the main run; or else with the one of its own run whose years are most
    like its own; or else with such a one of the main run. Each table's index holds its years."""

    def likeness(key: Key, other: Key) -> float:
        years, others = set(series[key].index), set(series[other].index)
        return len(years & others) / len(years | others) if len(years & others) >= _LEAST_SHARED_YEARS else 0

    pairs: list[tuple[Key, Key]] = []
    for key in series:
        run, name = key
        rivals = [
            other for other in series if other[0] in (run, main_run) and other != key and likeness(key, other)
        ]
        if not rivals:
            continue
        *_, rival = max((other[1] == name, other[0] == run, likeness(key, other), other) for other in rivals)
        if (rival, key) not in pairs:
            pairs.append((key, rival))
    return pairs


def on_one_scale(first: pd.DataFrame, second: pd.DataFrame) -> list[pd.DataFrame]:
    """Each over the geometric mean of its index in the years that both have."""
    shared = first.index.intersection(second.index)
    return [table / np.exp(np.log(table.loc[shared, "index"]).mean()) for table in (first, second)]


def _distinct_series(assessment: Assessment) -> dict[Key, pd.DataFrame]:
    """The main run's, and those in which another run differs. A splice only repeats its halves."""
    main_run = assessment.main_run
    found: dict[Key, pd.DataFrame] = {}
    of_main_run = assessment.runs[main_run].indices
    for run in dict.fromkeys([main_run, *assessment.runs]):
        for entry, settings in assessment.runs[run].indices.items():
            if settings.method == "spliced" or (run != main_run and settings == of_main_run.get(entry)):
                continue
            table = assessment.table(f"indices/{entry}", run)
            for name, rows in table[table["index"] > 0].groupby("series"):
                values = rows.set_index("year").reindex(columns=_VALUES).sort_index()
                if not any(_repeats(values, known) for (_, other), known in found.items() if other == name):
                    found[run, name] = values
    return found


def _repeats(values: pd.DataFrame, known: pd.DataFrame) -> bool:
    """Whether it is the known series, or some years of it, in any unit."""
    ratios = values["index"] / known["index"].reindex(values.index)
    return bool(np.allclose(ratios, ratios.iloc[0], rtol=0.01, atol=0))


def _draw(words: Wording, data: pd.DataFrame, main_run: str) -> matplotlib.figure.Figure:
    pairs = [rows for _, rows in data.groupby("pair")]
    grid = SmallMultiples(
        [_title(words, rows, main_run) for rows in pairs],
        2,
        [Scale.years(rows.year.min() - 1, rows.year.max() + 1, 5) for rows in pairs],
        [Scale.numbers(words, 0, _top(rows)) for rows in pairs],
        height=1.15 if len(pairs) > 2 else 1.9,
        x_label=words("axis.year"),
        y_label=words("axis.index_over_shared_mean"),
    )
    for panel, rows in zip(grid.panels, pairs, strict=True):
        panel.hline(1, color="#bbbbbb", lw=0.5)
        both = rows.groupby(["run", "series"], sort=False)
        for (_, one), look, shift in zip(both, _LOOKS, (-_APART, _APART), strict=True):
            panel.vlines(one.year + shift, one.lower, one.upper, color=look["color"], lw=0.6, alpha=0.5)
            panel.plot(one.year + shift, one["index"], marker="o", ms=2.8, mew=0.7, lw=0.7, **look)
    return grid.figure


def _top(rows: pd.DataFrame) -> float:
    """One wide interval must not flatten the series."""
    return 1.06 * min(rows[_VALUES].max(axis=None), 1.6 * rows["index"].max())


def _title(words: Wording, rows: pd.DataFrame, main_run: str) -> str:
    names, spans_runs = [], rows.run.nunique() > 1
    for symbol, (run, series) in zip(
        _SYMBOLS, dict.fromkeys(zip(rows.run, rows.series, strict=True)), strict=True
    ):
        in_run = words("method.in_run", run=run) if spans_runs and run != main_run else ""
        name = f"{symbol} {words.label(series)}{in_run}"
        # The title then breaks between the two names, if at all.
        names.append(name.replace(" ", "\u00a0") if len(name) <= _LETTERS_IN_A_LINE else name)
    return "   ".join(names)
