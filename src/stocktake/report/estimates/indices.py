"""Abundance indices, and a model's fit to them."""

from functools import partial
from math import ceil

import matplotlib.figure
import numpy as np
import pandas as pd

from stocktake.exhibits import marks, style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import log_scale, padded, year_scale
from stocktake.exhibits.small_multiples import SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.models.weighting import weighted_indices
from stocktake.report.assessment import Assessment

_BAND = ["p05", "p50", "p95"]


def indices(assessment: Assessment, unfitted: list[pd.DataFrame] | None = None) -> Figure:
    """A panel for each series, on a logarithmic axis, with its 95% limits and the model's fit.

    Given `unfitted` index tables, it shows those alone.
    """
    words, run = assessment.words, assessment.diagnosed_run
    if unfitted is not None:
        observed = pd.concat(unfitted).sort_values("series", kind="stable")
        caption = words("caption.indices")
        if (observed["index"] <= 0).any():
            caption += " " + words("caption.index_of_zero")
        return Figure("indices", caption, partial(_draw, words, observed, None), observed)

    observed = weighted_indices(assessment.table("model/indices", run), assessment.table("weights", run))
    spread = np.exp(1.96 * observed.log_sd)
    observed = observed.assign(lower=observed["index"] / spread, upper=observed["index"] * spread)
    expected = pd.concat(
        assessment.trajectory(f"index_{name}", run)[["year", *_BAND]].assign(series=name)
        for name in observed.series.unique()
    )
    data = observed.merge(expected).sort_values("series", kind="stable")
    caption = words("caption.index_fits", run=run)
    return Figure("index_fits", caption, partial(_draw, words, data, expected), data)


def _draw(words: Wording, observed: pd.DataFrame, expected: pd.DataFrame | None) -> matplotlib.figure.Figure:
    series = dict(list(observed.groupby("series")))
    columns = 2 if len(series) < 9 else 3 if len(series) < 19 else 4
    logs = {name: _logs(rows.filter(["index", "lower", "upper", *_BAND])) for name, rows in series.items()}
    grid = SmallMultiples(
        [words.label(name) for name in series],
        columns,
        [year_scale(rows.year, 7 - columns) for rows in series.values()],
        [log_scale(words, *padded(values, share=0.07)) for values in logs.values()],
        height=1.8 if len(series) < 3 else float(np.clip(6.5 / ceil(len(series) / columns) - 0.5, 0.3, 1.1)),
        x_label=words("axis.year"),
        y_label=words("axis.index"),
    )
    for (name, rows), panel in zip(series.items(), grid.panels, strict=True):
        if expected is not None:
            own = expected[expected.series == name]
            # The fit to a single year would be a line of no length.
            x = own.year if len(own) > 1 else own.year.iloc[0] + np.array([-0.3, 0.3])
            low, median, high = (np.broadcast_to(values, len(x)) for values in _logs(own[_BAND]).to_numpy().T)
            band = panel.band(x, low, high, color=style.BLUE, alpha=0.28)
            line = panel.plot(x, median, color=style.INK, lw=1.2)
        own = logs[name]
        lower = own.lower.mask(rows.lower <= 0, panel.y.low)
        points = marks.points_and_limits(panel, rows.year, own["index"], lower, own.upper)
        if len(empty := rows.year[rows["index"] <= 0]):
            panel.plot(empty, np.full(len(empty), panel.y.low), ls="", marker="^", ms=7, color=style.INK)
    if expected is not None:
        labels = [words(f"legend.{key}") for key in ("interval", "median", "observed")]
        grid.legend([band, line, points], labels)
    return grid.figure


def _logs(values: pd.DataFrame) -> pd.DataFrame:
    return np.log(values.where(values > 0).astype(float))
