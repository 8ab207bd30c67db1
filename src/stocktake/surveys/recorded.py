"""Abundance indices that are given as a table."""

import numpy as np
import pandas as pd

from stocktake.common.intervals import Z_95, log_sd_of
from stocktake.common.text import year_spans
from stocktake.errors import InputError, suggestion
from stocktake.surveys.settings import IndexTable
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, refuse, source_of

INDICES = Schema(
    (
        YEAR,
        Column("series", "text"),
        Column("index", values="positive", may_be_blank=True, fix="leave it blank to make the year a gap"),
        Column("cv", values="positive", optional=True, may_be_blank=True),
        Column("log_sd", values="positive", optional=True, may_be_blank=True),
    ),
    key=("series", "year"),
    wide=("series", "index", "cv", "log_sd"),
)
INDEX_ERRORS = Schema(
    (YEAR, Column("series", "text"), Column("log_sd", values="positive", may_be_blank=True)),
    key=("series", "year"),
    wide=("series", "log_sd"),
)


def read_indices(read: TableReader, settings: IndexTable) -> StepResult:
    """`recorded_indices` of the files in the settings: year, series, index, cv, lower, upper, log_sd."""
    errors = read(settings.errors, INDEX_ERRORS) if settings.errors else None
    return recorded_indices(read(settings.file, INDICES), settings, errors)


def recorded_indices(
    indices: pd.DataFrame, settings: IndexTable, errors: pd.DataFrame | None = None
) -> StepResult:
    """The indices in their own units: year, series, index, cv, log_sd, and lognormal 95% lower and upper."""
    if errors is not None:
        if "cv" in indices or "log_sd" in indices:
            raise InputError(f"{source_of(indices)}: it has errors of its own; remove them, or `errors`.")
        log_sds = errors.set_index([errors.series.str.casefold(), "year"]).log_sd
        keys = pd.MultiIndex.from_arrays([indices.series.str.casefold(), indices.year])
        indices = indices.assign(log_sd=log_sds.reindex(keys).to_numpy())
    if "cv" not in indices and "log_sd" not in indices and settings.cv is None:
        raise InputError(
            f"{source_of(indices)}, row 1: there is no column 'cv' or 'log_sd'; add one, or set `cv` or "
            f"`errors`."
        )
    if unknown := set(settings.leave_out) - set(indices.series):
        name = min(unknown)
        fix = suggestion(name, set(indices.series))
        raise InputError(f"{source_of(indices)}: `leave_out` names '{name}', which no row has; {fix}")
    indices = indices[~indices.series.isin(settings.leave_out)]
    blank = indices["index"].isna()
    notes = [
        Note(f"The index '{series}' is blank in {year_spans(rows.year)}, which is taken as a gap.")
        for series, rows in indices[blank].groupby("series")
    ]
    rows = indices[~blank].reindex(columns=["year", "series", "index", "cv", "log_sd"])
    if settings.cv:
        rows["cv"] = rows.cv.mask(rows.cv.isna() & rows.log_sd.isna(), settings.cv)
    refuse(rows, rows.cv.isna() & rows.log_sd.isna(), "the index has no cv or log_sd; give one.")
    conflict = (log_sd_of(rows.cv) / rows.log_sd - 1).abs() > 1e-6
    refuse(rows, conflict, "the index has both cv and log_sd, which disagree; keep one.")
    for column, largest in (("cv", 10), ("log_sd", 5)):
        problem = "{column} is above {largest}, like a percentage; write 30% as 0.3."
        refuse(rows, rows[column] > largest, problem, column=column, largest=largest)

    log_sd = rows.log_sd.fillna(log_sd_of(rows.cv))
    spread = np.exp(Z_95 * log_sd)
    table = rows[["year", "series", "index"]].assign(
        cv=rows.cv.fillna(np.sqrt(np.expm1(log_sd**2))),
        lower=rows["index"] / spread,
        upper=rows["index"] * spread,
        log_sd=log_sd,
    )
    return StepResult(table, notes=notes)
