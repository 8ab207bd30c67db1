"""A CPUE index: the product of its parts, with a geometric mean of 1 (Res. Doc. 2021/039, App. C)."""

from functools import partial

import numpy as np
import pandas as pd

from stocktake.common import progress
from stocktake.common.intervals import Z_95
from stocktake.cpue.design import Terms, polynomial
from stocktake.cpue.glm import estimable
from stocktake.cpue.parts import Part, fit_part, modelled, relative
from stocktake.cpue.process_error import LEAST_YEARS, spline_process_error
from stocktake.cpue.records import read_records, with_levels
from stocktake.cpue.settings import CpueGlm
from stocktake.errors import InputError, together
from stocktake.surveys.fit_weights import level_index, with_log_sd
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import TableReader

_PARTS = {
    "delta_lognormal": ("lognormal", "binomial"),
    "delta_gamma": ("gamma", "binomial"),
    "hurdle_negative_binomial": ("negative_binomial", "binomial"),
}
_MOST_LOG_SE = 5
_NOTABLE_SHIFT = 0.1
_NO_SPLINES = pd.DataFrame(columns=["df", "rss", "cv", "chosen"])


def standardised_cpue(
    read: TableReader, settings: CpueGlm, entry: str, rng: np.random.Generator
) -> StepResult:
    """A relative index from the year effects of a GLM: year, series, index, cv, log_sd, lower and upper.

    Each of the settings' `periods` is fitted apart, as the series `<entry>_<first>_<last>`.
    """
    sieve = read_records(read, settings)
    periods = _by_series(sieve.records, settings, entry)
    results = [_period(rows, settings, series, rng) for series, rows in periods.items()]
    details = {name: pd.concat(result.details[name] for result in results) for name in results[0].details}
    notes = _notes_by_series(dict(zip(periods, results, strict=True)), settings)
    table = pd.concat((result.table for result in results), ignore_index=True)
    return StepResult(table, details | {"filters": sieve.table}, sieve.notes + notes)


def check_records(read: TableReader, settings: CpueGlm, entry: str) -> StepResult:
    """A stand-in for `standardised_cpue`, with its refusals and without its fit."""
    sieve = read_records(read, settings)
    periods = _by_series(sieve.records, settings, entry)
    results = together(*(partial(_checked, rows, settings, name) for name, rows in periods.items()))
    notes = _notes_by_series(dict(zip(periods, results, strict=True)), settings)
    return StepResult(pd.concat(result.table for result in results), notes=sieve.notes + notes)


def _checked(records: pd.DataFrame, settings: CpueGlm, series: str) -> StepResult:
    notes: list[Note] = []
    fitted = _fitted_records(records, settings, series, notes)
    terms = _terms(fitted, settings)
    for name in _part_names(fitted, settings, notes):
        family, _, part_terms, y = modelled(name, terms, fitted.rate.to_numpy(), settings, notes)
        estimable(family, part_terms, y)
    stand_in = level_index(series, records.year.astype(int))
    stand_in["index"] = stand_in.year.isin(fitted.year.astype(int)).astype(float)
    table, kept_out = with_log_sd(stand_in, process_error=0)
    return StepResult(table, notes=notes + kept_out)


def _notes_by_series(results: dict[str, StepResult], settings: CpueGlm) -> list[Note]:
    return [
        Note(f"{series}: {note.message}", note.level, note.code, series) if settings.periods else note
        for series, result in results.items()
        for note in result.notes
    ]


def _by_series(records: pd.DataFrame, settings: CpueGlm, entry: str) -> dict[str, pd.DataFrame]:
    periods = {f"{entry}_{a}_{b}": records[records.year.between(a, b)] for a, b in sorted(settings.periods)}
    return periods or {entry: records}


def _fitted_records(records: pd.DataFrame, settings: CpueGlm, series: str, notes: list[Note]) -> pd.DataFrame:
    """Those of the years that have a catch."""
    caught = records.year[records.catch > 0].unique()
    if len(caught) < 2:
        raise InputError(
            f"'{series}' has a catch in fewer than two years; loosen the filters, or widen the period."
        )
    _require_spline_years(len(caught), settings, series)
    return with_levels(records[records.year.isin(caught)], settings, notes)


def _require_spline_years(years: int, settings: CpueGlm, series: str) -> None:
    if settings.process_error == "spline" and years < LEAST_YEARS:
        raise InputError(
            f"a spline needs {LEAST_YEARS} years of '{series}'; give `process_error` as a number."
        )


def _terms(records: pd.DataFrame, settings: CpueGlm) -> Terms:
    terms: Terms = {name: records[name].array for name in ("year", *settings.factors)}
    if settings.effort == "polynomial":
        terms["hours"] = polynomial(records.hours.to_numpy(), settings.effort_degree)
    return terms


def _part_names(records: pd.DataFrame, settings: CpueGlm, notes: list[Note]) -> tuple[str, ...]:
    names = _PARTS.get(settings.family, (settings.family,))
    if len(names) == 1 or not (records.rate > 0).all():
        return names
    note = Note(
        "Every record is positive, so there is no binomial part; check that `records` holds the effort that "
        "caught nothing, and that `filters` keep it."
    )
    notes.append(note.as_warning("cpue_levels"))
    return names[:1]


def _period(records: pd.DataFrame, settings: CpueGlm, series: str, rng: np.random.Generator) -> StepResult:
    notes: list[Note] = []
    every_record, records = records, _fitted_records(records, settings, series, notes)
    table = _unstandardised(every_record)
    caught = table.index[table.positive_records > 0]
    terms, names = _terms(records, settings), _part_names(records, settings, notes)
    if len(names) < len(_PARTS.get(settings.family, ())):
        table["binomial"] = 1.0
    parts = [fit_part(name, terms, records.rate.to_numpy(), settings, notes) for name in names]
    progress.stage(f"limits of {series}")
    index = _combined(parts, records.year.cat.codes.to_numpy(), settings.replicates, rng)
    if settings.stepwise:
        index = _widened(index, _selection_shift(parts, index["index"], notes))
    if lost := [str(year) for year in caught.difference(index.index)]:
        notes.append(
            Note(
                f"The records cannot estimate the index in {', '.join(lost)}, which is left out; "
                "pool thin levels with `pool_below`, or use fewer `factors`.",
                "warning",
                "index_year_lost",
            )
        )
    table = index.join(table, how="right").drop(index=map(int, lost)).fillna({"index": 0.0})

    splines, process_error = _NO_SPLINES, settings.process_error
    if process_error == "spline":
        _require_spline_years(len(index), settings, series)
        splines = spline_process_error(index.index.to_numpy(dtype=float), index["index"].to_numpy())
        process_error = float(splines.cv[splines.chosen].iloc[0])
        notes.append(Note(f"The spline estimate of process error is {process_error:.3f}."))
    table, kept_out = with_log_sd(table.reset_index(names="year").assign(series=series), process_error)

    by_part = {part.name: part.details(rng) for part in parts}
    details = {
        name: pd.concat(
            {(series, part): tables[name] for part, tables in by_part.items()}, names=["series", "part"]
        ).reset_index(["series", "part"])
        for name in by_part[parts[0].name]
    }
    return StepResult(table, details | {"process_error": splines.assign(series=series)}, notes + kept_out)


def _unstandardised(records: pd.DataFrame) -> pd.DataFrame:
    """Total catch over total effort, of all records and of positive ones, and the geometric mean of those."""
    records = records.assign(effort=records.hours if "hours" in records else 1.0)
    every, positive = records.groupby("year"), records[records.catch > 0]
    by_year = positive.groupby("year")
    logs = {
        "arithmetic": np.log((by_year.catch.sum() / every.effort.sum()).dropna()),
        "arithmetic_positive": np.log(by_year.catch.sum() / by_year.effort.sum()),
        "geometric": np.log(positive.catch / positive.effort).groupby(positive.year).mean(),
    }
    counts = {"records": every.size(), "positive_records": by_year.size()}
    table = pd.DataFrame({name: relative(values) for name, values in logs.items()} | counts).fillna(0)
    return table.astype({"positive_records": int}).assign(
        mean_catch_rate=every.catch.sum() / every.effort.sum()
    )


def _estimable_logs(parts: list[Part]) -> pd.DataFrame:
    """Each part's log index, in the years that every part can estimate."""
    logs = (
        pd.DataFrame({part.name: part.log_index() for part in parts})
        .replace([-np.inf, np.inf], np.nan)
        .dropna()
    )
    for part in parts:  # a year that hangs on one thin level would spoil the mean, and so every other year
        variance = pd.Series(
            np.diag(part.model.covariance)[part.model.design.of_term("year")], _fitted_years(part)
        )
        logs = logs.drop(
            index=variance.index[variance > variance.median() + _MOST_LOG_SE**2], errors="ignore"
        )
    return logs


def _combined(
    parts: list[Part], year_codes: np.ndarray, replicates: int, rng: np.random.Generator
) -> pd.DataFrame:
    logs = _estimable_logs(parts)
    table = pd.DataFrame({"index": relative(logs.sum(axis=1))}).join(logs.apply(relative))
    for part in (part for part in parts if not part.uses_means):
        table[f"{part.name}_se_log"] = _canonical_se(part, logs.index)

    if len(parts) == 1 and not parts[0].uses_means:
        se = table[f"{parts[0].name}_se_log"]
        lower, upper = table["index"] * np.exp(-Z_95 * se), table["index"] * np.exp(Z_95 * se)
    else:
        by_year = [np.flatnonzero(year_codes == code) for code in np.unique(year_codes)]
        resampled = np.empty((replicates, len(logs)))
        for replicate in resampled:
            drawn = np.concatenate([rng.choice(rows, len(rows)) for rows in by_year])
            counts = np.bincount(drawn, minlength=len(year_codes)).astype(float)
            replicate[:] = np.sum([part.resampled_log_index(counts)[logs.index] for part in parts], axis=0)
        resampled -= resampled.mean(axis=1, keepdims=True)
        se = resampled.std(axis=0, ddof=1)
        lower, upper = np.exp(np.quantile(resampled, [0.025, 0.975], axis=0))
    return table.assign(cv=np.sqrt(np.expm1(se**2)), lower=lower, upper=upper, se_log=se)


def _selection_shift(parts: list[Part], index: pd.Series, notes: list[Note]) -> pd.Series:
    """By year, ln(the index with every offered term / the index); blank where the former is unknown.

    A term can add little to R² and still carry a trend, if the fleet has drifted across its levels.
    """
    left_out = ", ".join(sorted({term for part in parts for term in part.selection.refused}))
    if not left_out:
        return pd.Series(0.0, index.index)
    try:
        full_parts = [part.with_every_term() for part in parts]
    except InputError:
        notes.append(
            Note(
                f"Selection leaves out {left_out}, and the model with every term cannot be fitted, so the "
                "limits and CV may be too narrow; use fewer `factors`, or `pool_below`.",
                "warning",
                "cpue_stepwise",
            )
        )
        return pd.Series(np.nan, index.index)
    shift = _estimable_logs(full_parts).sum(axis=1).reindex(index.index) - np.log(index)
    shift -= shift.mean()

    # A shift by terms that the records do not support is noise, which the wider limits cover.
    supported = any(
        model.aic < part.model.aic
        for part, full in zip(parts, full_parts, strict=True)
        for model in (full.model, *part.selection.refused.values())
    )
    spread = np.expm1(shift.max() - shift.min())
    if supported and spread > _NOTABLE_SHIFT:
        notes.append(
            Note(
                f"Selection leaves out {left_out}, which would move some years by {100 * spread:.0f}% "
                "against others. The limits and CV allow for this, but the index keeps the bias; lower "
                "`least_gain`, or remove `stepwise`.",
                "warning",
                "cpue_stepwise",
            )
        )
    return shift


def _widened(table: pd.DataFrame, shift: pd.Series) -> pd.DataFrame:
    """The shift counts as a bias: it joins the SE in quadrature, and moves the limit on its own side."""
    bias = shift.fillna(0)
    se = np.hypot(table.se_log, bias)
    return table.assign(
        cv=np.sqrt(np.expm1(se**2)),
        lower=table.lower * np.exp(bias.clip(upper=0)),
        upper=table.upper * np.exp(bias.clip(lower=0)),
        se_log=se,
        every_term=table["index"] * np.exp(shift),
    )


def _fitted_years(part: Part) -> pd.Index:
    design = part.model.design
    return pd.Index(design.columns.level[design.of_term("year")].astype(int))


def _canonical_se(part: Part, years: pd.Index) -> np.ndarray:
    columns = part.model.design.of_term("year")[_fitted_years(part).get_indexer(years)]
    Q = np.eye(len(years)) - 1 / len(years)
    return np.sqrt(np.diag(Q @ part.model.covariance[np.ix_(columns, columns)] @ Q))
