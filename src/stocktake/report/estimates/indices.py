"""Abundance indices, and a model's fit to them."""

import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.models.weighting import weighted_indices
from stocktake.report.assessment import Assessment


def indices(assessment: Assessment, unfitted: list[pd.DataFrame] | None = None) -> Figure:
    """A panel for each series, on a logarithmic axis, with its 95% limits and the model's fit.

    Given `unfitted` index tables, it shows those alone.
    """
    words, fitted, run = assessment.words, unfitted is None, assessment.diagnosed_run
    if fitted:
        observed = weighted_indices(assessment.table("model/indices", run), assessment.table("weights", run))
        spread = np.exp(1.96 * observed.log_sd)
        observed = observed.assign(lower=observed["index"] / spread, upper=observed["index"] * spread)
    else:
        observed = pd.concat(unfitted)
    series = sorted(set(observed.series))
    figure, panels = style.panels(
        [words.label(name) for name in series], columns=2 if len(series) < 9 else 3, height=1.4
    )
    tables = []
    for name, axes in zip(series, panels, strict=True):
        rows = observed[observed.series == name]
        if fitted:
            expected = assessment.trajectory(f"index_{name}", run)
            style.median_and_band(axes, expected, words)
            rows = rows.merge(expected[["year", "p05", "p50", "p95"]])
        style.points_and_limits(
            axes, rows.year, rows["index"], rows.lower, rows.upper, words("legend.observed")
        )
        axes.set(yscale="log", xlim=(rows.year.min() - 0.7, rows.year.max() + 0.7))
        style.year_axis(axes.xaxis, 5)
        style.log_ticks(axes.yaxis, words)
        tables.append(rows)
    figure.supxlabel(words("axis.year"))
    figure.supylabel(words("axis.index"))
    if fitted:
        style.legend_above(figure, panels[0])
    name = "index_fits" if fitted else "indices"
    return Figure(name, words(f"caption.{name}"), figure, pd.concat(tables))
