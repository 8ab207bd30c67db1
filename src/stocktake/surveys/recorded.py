"""Abundance indices that are given as a table."""

import numpy as np
import pandas as pd

from stocktake.common.intervals import Z_95, log_sd_of
from stocktake.common.text import year_spans
from stocktake.errors import InputError, raise_all, suggestion, together
from stocktake.surveys.settings import IndexTable
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import respelt
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, refuse, source_of
from stocktake.tables.screening.screen import chosen, judged, unscreened
from stocktake.tables.screening.values import MOST_USUAL_ERROR

INDICES = Schema(
    (
        YEAR,
        Column("series", "text", optional=True),
        Column("index", values="positive", may_be_blank=True, fix="leave it blank to make the year a gap"),
        Column("cv", values="positive", optional=True, may_be_blank=True, is_relative_error=True),
        Column("log_sd", values="positive", optional=True, may_be_blank=True, is_relative_error=True),
    ),
    key=("series", "year"),
    wide=("series", "index", "cv", "log_sd"),
    amounts=("index",),
    parts=("series",),
    summed=False,
)
INDEX_ERRORS = Schema(
    (
        YEAR,
        Column("series", "text", optional=True),
        Column("log_sd", values="positive", may_be_blank=True, is_relative_error=True),
    ),
    key=("series", "year"),
    wide=("series", "log_sd"),
)


def read_indices(read: TableReader, settings: IndexTable, series: str) -> StepResult:
    """`recorded_indices` of the files in the settings. A table with no series column is named `series`."""
    sieve, errors = together(
        lambda: _screened(read, settings, series),
        lambda: read(settings.errors, INDEX_ERRORS) if settings.errors else None,
    )
    result = recorded_indices(sieve.records, settings.model_copy(update={"leave_out": []}), errors)
    return StepResult(result.table, {"filters": sieve.table}, sieve.notes + result.notes)


def _screened(read: TableReader, settings: IndexTable, series: str) -> Sieve:
    sieve = chosen(Sieve(unscreened(read, settings.file, INDICES, settings.filters)), settings.filters)
    if "series" not in sieve.records:
        sieve.records = sieve.records.assign(series=series)
    left_out = _left_out(sieve.records, settings)
    if left_out.any() and not left_out.all():
        sieve.keep(~left_out, "`leave_out`")
    judged(sieve)
    if left_out.all():
        sieve.records = sieve.records[:0]
    return sieve


def _left_out(indices: pd.DataFrame, settings: IndexTable) -> pd.Series:
    present = set(indices.series.dropna())
    names = respelt(pd.Series(settings.leave_out, dtype="str"), present)
    raise_all(
        InputError(
            f"{source_of(indices)}: `leave_out` names '{name}', which no row has; {suggestion(name, present)}"
        )
        for name in names
        if name not in present
    )
    return indices.series.isin(names)


def _with_errors(indices: pd.DataFrame, errors: pd.DataFrame) -> pd.DataFrame:
    if "cv" in indices or "log_sd" in indices:
        raise InputError(f"{source_of(indices)}: it has errors of its own; remove them, or `errors`.")
    if "series" not in errors:
        if indices.series.nunique() > 1:
            raise InputError(
                f"{source_of(errors)}: there is no column 'series' to match the indices by; add it."
            )
        return indices.assign(log_sd=indices.year.map(errors.set_index("year").log_sd))
    log_sds = errors.set_index([respelt(errors.series, indices.series), "year"]).log_sd
    return indices.assign(
        log_sd=log_sds.reindex(pd.MultiIndex.from_frame(indices[["series", "year"]])).to_numpy()
    )


def recorded_indices(
    indices: pd.DataFrame, settings: IndexTable, errors: pd.DataFrame | None = None
) -> StepResult:
    """The indices in their own units: year, series, index, cv, log_sd, and lognormal 95% lower and upper."""
    if "series" not in indices:
        indices = indices.assign(series="index")
    if errors is not None:
        indices = _with_errors(indices, errors)
    if "cv" not in indices and "log_sd" not in indices and settings.cv is None:
        raise InputError(
            f"{source_of(indices)}, row {indices.attrs.get('header_row', 1)}: there is no column 'cv' or "
            "'log_sd'; add one, or set `cv` or `errors`."
        )
    indices = indices[~_left_out(indices, settings)]
    blank = indices["index"].isna()
    notes = [
        Note(f"The index '{series}' is blank in {year_spans(rows.year)}, which is taken as a gap.")
        for series, rows in indices[blank].groupby("series")
    ]
    rows = indices[~blank].reindex(columns=["year", "series", "index", "cv", "log_sd"])
    if settings.cv:
        rows["cv"] = rows.cv.mask(rows.cv.isna() & rows.log_sd.isna(), settings.cv)
    if settings.cv and settings.cv > MOST_USUAL_ERROR:
        message = Note(
            f"`cv` is {settings.cv:g}, so a fit gives the index almost no weight. If it is a percentage, "
            "write 5% as 0.05."
        )
        notes.append(message.as_warning("implausible_value"))
    conflict = (log_sd_of(rows.cv) / rows.log_sd - 1).abs() > 1e-6
    percentage = "{column} is above {largest}, like a percentage; write 30% as 0.3."
    together(
        lambda: refuse(rows, rows.cv.isna() & rows.log_sd.isna(), "the index has no cv or log_sd; give one."),
        lambda: refuse(rows, conflict, "the index has both cv and log_sd, which disagree; keep one."),
        lambda: refuse(rows, rows.cv > 10, percentage, column="cv", largest=10),
        lambda: refuse(rows, rows.log_sd > 5, percentage, column="log_sd", largest=5),
    )

    log_sd = rows.log_sd.fillna(log_sd_of(rows.cv))
    spread = np.exp(Z_95 * log_sd)
    table = rows[["year", "series", "index"]].assign(
        cv=rows.cv.fillna(np.sqrt(np.expm1(log_sd**2))),
        lower=rows["index"] / spread,
        upper=rows["index"] * spread,
        log_sd=log_sd,
    )
    return StepResult(table, notes=notes)
