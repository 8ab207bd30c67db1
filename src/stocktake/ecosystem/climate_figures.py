"""Recruitment and climate in the report (Res. Doc. 2018/038, Figures F.3 to F.9)."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table
from stocktake.exhibits.scales import around
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording

_COLUMNS, _MOST_PANELS = 3, 12


def climate(step: DataStep) -> Iterator[Block]:
    """Draws of recruitment, each covariate by year, log recruitment against it, and the effects."""
    words, lag, effects = step.words, step.settings.lag, step.table()
    examples = step.table("examples")
    draw = partial(_draw_examples, words, examples)
    yield Figure(step.name("examples"), step.caption("climate_examples"), draw, examples)
    for page, points in _pages(step.table("points"), ["covariate"]):
        series = points[["covariate", "year", "value"]].assign(year=points.year - lag)
        draw = partial(_draw_series, words, series)
        yield Figure(step.name("series", page), step.caption("climate_series"), draw, series)
        yield Figure(
            step.name(page), step.caption("climate", lag=lag), partial(_draw_points, words, points), points
        )
    for page, densities in _pages(step.table("densities"), ["model", "term"]):
        draw = partial(_draw_posteriors, words, densities, effects)
        yield Figure(step.name("posteriors", page), step.caption("climate_posteriors"), draw, densities)
    table = effects[["model", "term", "p50", "p05", "p95", "p_positive"]]
    yield plain_table(words, step.name("effects"), step.caption("climate_effects"), table)


def _pages(table: pd.DataFrame, panel: list[str]) -> Iterator[tuple[str, pd.DataFrame]]:
    """The rows of each figure, after the end of its name."""
    for page, rows in table.groupby(table.groupby(panel, sort=False).ngroup() // _MOST_PANELS):
        yield str(page + 1) if page else "", rows


def _draw_examples(words: Wording, examples: pd.DataFrame) -> matplotlib.figure.Figure:
    draws = examples.groupby("draw")
    figure = SmallMultiples(
        [words("axis.single_draw", number=number) for number, _ in draws],
        _COLUMNS,
        Scale.years(examples.year.min() - 1, examples.year.max() + 1),
        Scale.numbers(words, 0, 1.05 * examples.recruits.max()),
        x_label=words("axis.year"),
        y_label=words("axis.recruits_of_a_draw"),
    )
    for (_, rows), panel in zip(draws, figure.panels, strict=True):
        panel.bars(rows.year, rows.recruits, color=style.BLUE)
    return figure.figure


def _draw_series(words: Wording, series: pd.DataFrame) -> matplotlib.figure.Figure:
    covariates = series.groupby("covariate")
    figure = SmallMultiples(
        [words.label(name) for name, _ in covariates],
        2,
        Scale.years(series.year.min() - 1, series.year.max() + 1),
        [around(words, rows.value) for _, rows in covariates],
        y_label=words("axis.covariate") if len(covariates) > 2 else "",
    )
    for (_, rows), panel in zip(covariates, figure.panels, strict=True):
        mean = rows.value.mean()
        colours = [style.SERIES_COLOURS[4] if value > mean else style.BLUE for value in rows.value]
        panel.bars(rows.year, rows.value - mean, bottom=mean, color=colours)
        panel.hline(mean, color=style.INK, lw=0.5)
    return figure.figure


def _draw_points(words: Wording, points: pd.DataFrame) -> matplotlib.figure.Figure:
    covariates = points.groupby("covariate")
    figure = SmallMultiples(
        [words.label(name) for name, _ in covariates],
        _COLUMNS,
        [around(words, rows.value) for _, rows in covariates],
        around(words, points.p05, points.p95),
        height=1.3,
        x_label=words("axis.covariate"),
        y_label=words("axis.log_recruitment"),
    )
    for (_, rows), panel in zip(covariates, figure.panels, strict=True):
        panel.vlines(rows.value, rows.p05, rows.p95, color="#999999", lw=0.5)
        panel.plot(rows.value, rows.p50, ls="", marker="o", ms=2.5, color=style.INK, mfc="white", mew=0.7)
    return figure.figure


def _draw_posteriors(
    words: Wording, densities: pd.DataFrame, effects: pd.DataFrame
) -> matplotlib.figure.Figure:
    terms = densities.groupby(["model", "term"], sort=False)
    top = 1.05 * densities.density.max()
    figure = SmallMultiples(
        [_title(words, model, term) for (model, term), _ in terms],
        _COLUMNS,
        around(words, densities.value, 0, most=5),
        Scale(-0.08 * top, top, {}),
        height=1.1,
        x_label=words("axis.effect_on_log_recruitment"),
    )
    for ((model, term), rows), panel in zip(terms, figure.panels, strict=True):
        effect = effects[(effects.model == model) & (effects.term == term)].iloc[0]
        panel.bars(rows.value, rows.density, rows.value.diff().max(), color="#b5c3ce", antialiased=False)
        panel.plot(
            [effect.p05, effect.p95],
            [-0.04 * top] * 2,
            color=style.SERIES_COLOURS[1],
            lw=3,
            solid_capstyle="butt",
        )
        panel.vline(0, color="#a63f00", lw=0.9)
    return figure.figure


def _title(words: Wording, model: str, term: str) -> str:
    """A term of a model with several covariates is followed by that model."""
    name, sign, cut = term.partition(" ≥ ")
    title = words.label(name) + (sign + words.plain(float(cut)) if cut else "")
    covariates = [words.label(covariate) for covariate in model.split(" + ")]
    return f"{title} ({' + '.join(covariates)})" if len(covariates) > 1 else title
