"""Observed ages beside those that the model expects."""

from collections.abc import Iterator
from functools import partial
from math import ceil

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.common.intervals import Z_95
from stocktake.exhibits import marks, style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import around, year_scale
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.estimates import grids

_BY_SERIES = grids.Grid(columns=2, height=0.95)
_OF_FEW_YEARS = grids.Grid(columns=3, height=0.9)
_FEW_YEARS, _MOST_SAMPLES = 4, 45
_BARS = {"female": "#f0b088", "male": marks.PALE_BLUE, "both": "#c4c4c4"}


def pooled(words: Wording, run: str, ages: pd.DataFrame) -> Iterator[Figure]:
    parts = grids.split(ages, "series", words.label, grids.Grid(columns=1, height=_BY_SERIES.height))
    caption = words("caption.age_fits", run=run)
    return grids.paged(words, "age_fits", caption, partial(_draw_pooled, words), parts)


def _draw_pooled(words: Wording, ages: pd.DataFrame) -> matplotlib.figure.Figure:
    numbers = ages[["proportion", "expected"]].mul(ages.sample_size, axis=0)
    numbers = numbers.groupby([ages.series, ages.sex, ages.age]).sum()
    shares = (numbers / numbers.groupby("series").transform("sum")).reset_index()
    groups, tops = (
        shares.groupby(["series", "sex"]),
        shares.groupby("series")[["proportion", "expected"]].max(),
    )
    grid = SmallMultiples(
        [f"{words.label(series)}, {words.term(sex).lower()}" for (series, sex), _ in groups],
        _BY_SERIES.columns,
        Scale.years(0, ages.age.max() + 1, 6),
        [Scale.numbers(words, 0, 1.05 * tops.loc[series].max()) for (series, _), _ in groups],
        height=_BY_SERIES.height,
        x_label=words("axis.age"),
        y_label=words("axis.proportion"),
    )
    for (_, rows), panel in zip(groups, grid.panels, strict=True):
        bars = panel.bars(rows.age, rows.proportion, color=marks.PALE_BLUE)
        line = panel.plot(rows.age, rows.expected, color=style.INK, lw=1)
    grid.legend([bars, line], [words("legend.observed"), words("legend.expected")])
    return grid.figure


def by_year(words: Wording, run: str, ages: pd.DataFrame) -> Iterator[Figure]:
    """A panel for each sample (Res. Doc. 2018/038, Figs. E.4 to E.7). Short series share a figure."""
    is_short = ages.groupby("series").year.transform("nunique") <= _FEW_YEARS
    for series, rows in ages[~is_short].groupby("series"):
        years = rows.year.unique()
        pages = np.array_split(years, ceil(len(years) / _MOST_SAMPLES))
        caption = _by_year_caption(words, run, words.label(series), rows)
        parts = [rows[rows.year.isin(page)] for page in pages]
        yield from grids.paged(
            words, f"ages_by_year_{series}", caption, partial(_draw_samples, words, False), parts
        )
    if len(short := ages[is_short]):
        samples = short.assign(sample=short.series.map(words.label) + short.year.map(", {} (n = 100)".format))
        parts = [part.drop(columns="sample") for part in grids.split(samples, "sample", str, _OF_FEW_YEARS)]
        caption = _by_year_caption(words, run, words("term.short_series"), short)
        yield from grids.paged(
            words, "ages_of_short_series", caption, partial(_draw_samples, words, True), parts
        )


def _by_year_caption(words: Wording, run: str, label: str, ages: pd.DataFrame) -> str:
    caption = words("caption.ages_by_year", run=run, label=label)
    return f"{caption} {words('caption.males_below')}" if (ages.sex == "male").any() else caption


def _draw_samples(words: Wording, names_series: bool, ages: pd.DataFrame) -> matplotlib.figure.Figure:
    samples = ages.groupby(["series", "year"])
    sizes, tops = (
        samples.sample_size.first(),
        samples[["proportion", "expected"]].max().max(axis=1).to_numpy(),
    )
    titles = [f"{year} (n\u00a0=\u00a0{words.number(size, 2)})" for (_, year), size in sizes.items()]
    columns, height = _OF_FEW_YEARS.columns, _OF_FEW_YEARS.height
    if names_series:
        titles = [
            f"{words.label(name)}, {title}" for (name, _), title in zip(sizes.index, titles, strict=True)
        ]
    elif len(titles) > 9:
        columns = 4 if len(titles) <= 28 else 5
        height = min(0.75, 6.4 / ceil(len(titles) / columns) - 0.19)
    # One scale for each row, so that a sample with one great peak flattens only its neighbours.
    rows = np.arange(len(tops)) // columns
    scales = [_mirrored(words, 1.04 * tops[rows == row].max(), (ages.sex == "male").any()) for row in rows]
    x = Scale.years(0, ages.age.max() + 1)
    labels = {"x_label": words("axis.age"), "y_label": words("axis.proportion")}
    grid = SmallMultiples(titles, columns, x, scales, height=height, **labels)  # type: ignore[arg-type]

    age, sexes = ages.age.to_numpy(), ages.sex.to_numpy()
    observed, expected = np.where(sexes == "male", -1, 1) * ages[["proportion", "expected"]].to_numpy().T
    legend = {}
    for key, panel in zip(sizes.index, grid.panels, strict=True):
        sample = samples.indices[key]
        for sex in dict.fromkeys(sexes[sample]):
            own = sample[sexes[sample] == sex]
            steps = np.ravel([age[own] - 0.5, age[own] + 0.5], "F")
            legend[words.term(sex)] = panel.band(steps, 0, np.repeat(observed[own], 2), color=_BARS[sex])
            line = panel.plot(age[own], expected[own], color=style.INK, lw=0.6)
    grid.legend([*legend.values(), line], [*legend, words("legend.expected")])
    return grid.figure


def _mirrored(words: Wording, top: float, has_males: bool) -> Scale:
    """From 0 to `top`, and as far again downwards for males."""
    tick = max(Scale.numbers(words, 0, 0.9 * top, 3).ticks)
    ticks = {place: words.plain(abs(place)) for place in ((-tick, 0, tick) if has_males else (0, tick))}
    return Scale(-top if has_males else 0, top, ticks)


def mean_ages(words: Wording, run: str, means: pd.DataFrame) -> Iterator[Figure]:
    parts = grids.split(means, "series", words.label, _BY_SERIES)
    caption = words("caption.mean_ages", run=run)
    return grids.paged(words, "mean_ages", caption, partial(_draw_means, words), parts)


def _draw_means(words: Wording, means: pd.DataFrame) -> matplotlib.figure.Figure:
    means = means.assign(low=means.observed - Z_95 * means.se, high=means.observed + Z_95 * means.se)
    series = means.groupby("series")
    grid = SmallMultiples(
        [words.label(name) for name, _ in series],
        _BY_SERIES.columns,
        [year_scale(rows.year, 5) for _, rows in series],
        [around(words, rows[["low", "high", "expected"]], most=5) for _, rows in series],
        height=_BY_SERIES.height if len(series) > 2 else 1.6,
        x_label=words("axis.year"),
        y_label=words("axis.mean_age"),
    )
    for (_, rows), panel in zip(series, grid.panels, strict=True):
        points = marks.points_and_limits(panel, rows.year, rows.observed, rows.low, rows.high)
        line = panel.plot(rows.year, rows.expected, marker="_", color=style.BLUE)
    grid.legend([points, line], [words("legend.observed"), words("legend.expected")])
    return grid.figure
