"""Proportions at age, the sampling behind them, and ageing error."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import pandas as pd

from stocktake.biology.figures import parts
from stocktake.exhibits.blocks import Block, Figure, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.style import BLUE
from stocktake.exhibits.words import MISSING, Wording

_STRATA_IN_A_TABLE = 4


def ageing_error(step: DataStep) -> Iterator[Block]:
    """A figure of read age against true age, with each circle's area in proportion to its probability."""
    table = step.table()
    yield Figure(
        step.name(), step.caption("ageing_error"), partial(_draw_misreading, step.words, table), table
    )


def _draw_misreading(words: Wording, table: pd.DataFrame) -> matplotlib.figure.Figure:
    oldest = table.true_age.max()
    ages = Scale.of(0, oldest + 1, words.plain, 8, whole=True)
    labels = words("axis.true_age"), words("axis.read_age")
    grid = SmallMultiples([""], 1, ages, ages, height=3, x_label=labels[0], y_label=labels[1])
    areas = table.probability * (240 / (oldest + 1)) ** 2
    grid.panels[0].scatter(table.true_age, table.read_age, s=areas, color=BLUE, lw=0)
    return grid.figure


def ages(step: DataStep) -> Iterator[Block]:
    """The samples and weights by year and stratum; and, unless a model's data show them, the ages."""
    if not step.run_has_model:
        for series, rows in step.table().groupby("series"):
            caption = step.words("caption.ages", label=step.words.label(series))
            name = step.name("" if series == step.entry else series)
            yield Figure(name, caption, partial(_draw_bubbles, step.words, rows), rows)
    sampling = step.table("sampling")
    has_fixed_weights = bool((sampling.groupby("stratum").weight.nunique() == 1).all())
    strata = list(sampling.stratum.unique())
    for number, first in enumerate(range(0, len(strata), _STRATA_IN_A_TABLE), 1):
        rows = sampling[sampling.stratum.isin(strata[first : first + _STRATA_IN_A_TABLE])]
        name = step.name("sampling", str(number) if number > 1 else "")
        yield _sampling_table(step, name, rows, has_fixed_weights)


def _sampling_table(step: DataStep, name: str, sampling: pd.DataFrame, has_fixed_weights: bool) -> Table:
    """Fixed weights are a survey's areas, whose samples' catches are densities, so their mean is shown."""
    words, years = step.words, sampling.year.unique()
    counts, catches, fixed_weights = {}, {}, []
    for stratum, of_stratum in sampling.groupby("stratum", sort=False):
        rows, label = of_stratum.set_index("year").reindex(years), words.label(stratum)
        counts[words("fish.samples_in", stratum=label)] = [
            f"{words.plain(row.samples)} ({words.plain(row.fish)})" if row.samples > 0 else MISSING
            for row in rows.itertuples()
        ]
        if has_fixed_weights:
            means = rows.sample_catch / rows.samples
            catches[words("fish.mean_catch_in", stratum=label)] = parts.numbers(words, means)
            fixed_weights.append(words("page.item", name=label, text=words.number(of_stratum.weight.iloc[0])))
        else:
            catches[words("fish.catch_in", stratum=label)] = [
                f"{words.number(row.sample_catch)} ({words.number(row.weight)})" for row in rows.itertuples()
            ]
    if has_fixed_weights:
        caption = step.caption("age_sampling_fixed", weights="; ".join(fixed_weights))
    else:
        caption = step.caption("age_sampling")
    labels = {words("heading.year"): [str(year) for year in years]}
    return parts.table_of(name, caption, sampling, labels, counts | catches)


def _draw_bubbles(words: Wording, ages: pd.DataFrame) -> matplotlib.figure.Figure:
    sexes = ages.groupby("sex")
    grid = SmallMultiples(
        [words.term(sex) for sex, _ in sexes],
        2,
        Scale.years(ages.year.min() - 1.5, ages.year.max() + 1.5, 5),
        Scale.of(0, ages.age.max() + 1.5, words.plain, 6, whole=True),
        height=2.6,
        x_label=words("axis.year"),
        y_label=words("axis.age"),
    )
    for (_, rows), panel in zip(sexes, grid.panels, strict=True):
        areas = 45 * rows.proportion / ages.proportion.max()
        panel.scatter(rows.year, rows.age, s=areas, color=BLUE, lw=0, alpha=0.7)
    return grid.figure
