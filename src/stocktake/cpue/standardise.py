"""A CPUE index: the product of its parts, with a geometric mean of 1 (Res. Doc. 2021/039, App. C)."""

from functools import partial

import numpy as np
import pandas as pd

from stocktake.common import progress
from stocktake.cpue.design import Terms, polynomial
from stocktake.cpue.fleet import annual_summary, vessel_years
from stocktake.cpue.glm import estimable
from stocktake.cpue.limits import likelihood_index
from stocktake.cpue.parts import fit_part, modelled, relative
from stocktake.cpue.process_error import LEAST_YEARS, spline_process_error
from stocktake.cpue.random_terms import varying_random_terms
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
_OPTIONAL_TABLES = {
    "selection": "series part step term r_squared aic deviance parameters chosen",
    "steps": "series part step term year index",
    "influence": "series part year term influence",
    "distribution": "series part term year level share",
    "dic": "series part step term parameters deviance p_d dic chosen",
    "vessels": "series vessel_rank year positive_records",
}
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
        family, rows, part_terms, y = modelled(name, terms, fitted.rate.to_numpy(), settings, notes)
        used, *_ = estimable(family, part_terms, y)
        if settings.posterior:
            varying_random_terms(fitted[rows][used], settings.posterior, name, notes)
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
    if settings.posterior:
        from stocktake.cpue.bayesian.index import posterior_index  # the sampler is slow to import

        fitted = posterior_index(names, terms, records, settings, settings.posterior, rng, notes)
    else:
        parts = [fit_part(name, terms, records.rate.to_numpy(), settings, notes) for name in names]
        progress.stage(f"limits of {series}")
        fitted = likelihood_index(parts, records.year.cat.codes.to_numpy(), settings, rng, notes)
    index = fitted.table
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

    of_series = {"annual": annual_summary(every_record), "dic": fitted.dic}
    if settings.core_vessels:
        of_series["vessels"] = vessel_years(every_record)
    details = _details(series, of_series, fitted.by_part) | {"process_error": splines.assign(series=series)}
    return StepResult(table, details, notes + kept_out)


def _details(
    series: str, of_series: dict[str, pd.DataFrame], by_part: dict[str, dict[str, pd.DataFrame]]
) -> dict[str, pd.DataFrame]:
    """Every table but that of the splines. One that does not apply has only its headers."""
    details = {name: pd.DataFrame(columns=headers.split()) for name, headers in _OPTIONAL_TABLES.items()}
    for name, table in of_series.items():
        if len(table):
            details[name] = table.assign(series=series)[["series", *table]]
    for name in next(iter(by_part.values())):
        tables = {(series, part): tables[name] for part, tables in by_part.items()}
        details[name] = pd.concat(tables, names=["series", "part"]).reset_index(["series", "part"])
    return details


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
