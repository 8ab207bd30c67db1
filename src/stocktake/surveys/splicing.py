"""Joining two series by the ratio of their geometric means (Res. Doc. 2018/001, Appendix B)."""

import numpy as np
import pandas as pd

from stocktake.common.text import year_spans
from stocktake.errors import InputError, together
from stocktake.surveys.fit_weights import lognormal_limits, with_log_sd
from stocktake.surveys.longline_settings import Spliced
from stocktake.tables.filters import one_series
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, loose

SERIES = Schema(
    (
        YEAR,
        Column("series", "text", optional=True),
        Column("index", values="non_negative"),
        Column("cv", values="non_negative", may_be_blank=True, is_relative_error=True),
        *(loose(name, "amount") for name in ("lower", "upper", "bootstrap_mean")),
    ),
    key=("series", "year"),
)
_SCALED = ["index", "lower", "upper", "bootstrap_mean"]


def spliced_index(read: TableReader, settings: Spliced, series: str) -> StepResult:
    """The main series, with the years that it lacks scaled in from the other and marked `from_other`.

    With `rescale_only`, it is the main series alone, over its geometric mean in the shared years. Geometric
    means are of the bootstrap means, where a series has them. CVs do not change.
    """
    main, other = together(
        lambda: _completed(one_series(read(settings.main, SERIES), settings.main_series, "main_series")),
        lambda: _completed(one_series(read(settings.other, SERIES), settings.other_series, "other_series")),
    )
    shared = main.index[main["index"] > 0].intersection(other.index[other["index"] > 0])
    if shared.empty:
        raise InputError("the two series have no year in which both are above zero; choose others.")
    G_main, G_other = (np.exp(np.log(table.bootstrap_mean[shared]).mean()) for table in (main, other))
    if settings.rescale_only:
        parts = [main.assign(**main[_SCALED] / G_main, from_other=False)]
    else:
        added = other.drop(index=main.index, errors="ignore")
        parts = [
            main.assign(from_other=False),
            added.assign(**added[_SCALED] * G_main / G_other, from_other=True),
        ]
    table = pd.concat(parts).sort_index().reset_index().assign(series=series)
    table, kept_out = with_log_sd(table, settings.process_error)
    means = Note(
        f"The geometric means behind '{series}' are {G_main:.4g} and {G_other:.4g}, over "
        f"{year_spans(shared)}."
    )
    return StepResult(table.assign(main_mean=G_main, other_mean=G_other), notes=[means, *kept_out])


def _completed(table: pd.DataFrame) -> pd.DataFrame:
    table = table.set_index("year").reindex(columns=["cv", *_SCALED])
    return table.fillna(lognormal_limits(table["index"], table.cv) | {"bootstrap_mean": table["index"]})
