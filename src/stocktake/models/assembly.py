"""A run's entries put together as model inputs, with the checks that no single entry can make."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from stocktake.catch.settings import CatchScaling
from stocktake.common.settings import FIRST_YEAR, LAST_YEAR, each_year
from stocktake.common.text import year_spans
from stocktake.errors import InputError, gathered, raise_all, suggestion, together
from stocktake.models.catch_sources import overlapping_observations, source_notes
from stocktake.models.data_edits import DataEdits
from stocktake.models.index_coverage import index_coverage_warnings
from stocktake.models.inputs import AGE_COLUMNS, ModelInputs
from stocktake.models.settings import Assembly
from stocktake.models.unused import unused_warnings
from stocktake.models.weighting import widened
from stocktake.priors.catchability import as_table, mean_and_covariance
from stocktake.tables.results import Note

Entries = Mapping[str, pd.DataFrame]
Locator = Callable[[str, str, int], str]
"""Where the user can find an index value, given its entry, series and year."""

_NAMES_THE_ENTRY: Locator = lambda entry, series, year: f"indices.{entry}"  # noqa: E731


def assemble(
    sections: Mapping[str, Entries], settings: Assembly, locate: Locator = _NAMES_THE_ENTRY
) -> tuple[ModelInputs, list[Note]]:
    """`sections` holds the tables of catch, indices, effort, observed_catch and priors, by entry."""
    entries = _stacked(sections["catch"], ["year", "fleet", "catch_t", "stand_in"])
    all_indices = _stacked(sections["indices"], ["year", "series", "index", "log_sd"])
    all_ages = _stacked(sections.get("ages", {}), AGE_COLUMNS)
    faults: list[InputError] = []
    with gathered(faults):
        _check_names(settings, set(all_indices.series), set(all_ages.series), set(sections["catch"]))
    with gathered(faults):
        catch = _catch(entries, settings.data)
        first, last = catch.year.min(), catch.year.max()
        _, (indices, q_prior), ages, (effort, observed) = together(
            lambda: _check_current_year(settings, last),
            lambda: _indices_and_prior(all_indices, sections, settings, (first, last), locate),
            lambda: _ages(all_ages, settings.data, first, last),
            lambda: _effort_and_observed(sections, settings, first, last),
        )
    raise_all(faults)

    notes = source_notes(
        entries, catch, effort, settings.imputed_until, settings.data.add_entries, settings.readings
    )
    notes += overlapping_observations(observed) + unused_warnings(settings.unused)
    informed = set(q_prior.series) | {name for name in indices.series if _has_log_q_prior(name, settings)}
    notes += index_coverage_warnings(indices, informed, last)
    return ModelInputs(catch, indices, effort, observed, q_prior, ages), notes


def _check_current_year(settings: Assembly, last: int) -> None:
    if settings.current_year not in (None, last, last + 1):
        raise InputError(f"catch ends in {last}; set `model.current_year` to {last} or {last + 1}.")


def _indices_and_prior(
    rows: pd.DataFrame,
    sections: Mapping[str, Entries],
    settings: Assembly,
    years: tuple[int, int],
    locate: Locator,
) -> tuple[pd.DataFrame, pd.DataFrame]:
    indices = _indices(rows, settings.data, *years, locate)
    return indices, _q_prior(sections.get("priors", {}).get("q"), sorted(set(indices.series)), settings)


def _effort_and_observed(
    sections: Mapping[str, Entries], settings: Assembly, first: int, last: int
) -> tuple[pd.DataFrame, pd.DataFrame]:
    effort = _scaled(_effort(sections.get("effort", {}), first, last), "effort", settings.data.scale_effort)
    return effort, _observed_catch(sections.get("observed_catch", {}), effort, settings)


def _has_log_q_prior(series: str, settings: Assembly) -> bool:
    prior = settings.catch_at_age.parameters.get(f"log_q_{series}") if settings.catch_at_age else None
    return prior is not None and prior.distribution != "uniform"


def _stacked(entries: Entries, columns: list[str]) -> pd.DataFrame:
    tables = [table[columns].assign(entry=name) for name, table in sorted(entries.items())]
    return pd.concat(tables, ignore_index=True) if tables else pd.DataFrame(columns=[*columns, "entry"])


def _catch(rows: pd.DataFrame, edits: DataEdits) -> pd.DataFrame:
    catch = rows.groupby(["year", "fleet"], as_index=False).agg({"catch_t": "sum", "stand_in": "any"})
    catch = catch[catch.year.between(edits.first_year or FIRST_YEAR, edits.last_year or LAST_YEAR)]
    catch = _scaled(catch, "catch_t", edits.scale_catch)
    if catch.year.nunique() < 2 or catch.catch_t.sum() == 0:
        raise InputError("the model needs two or more years of catch, not all 0; add them.")
    years = set(range(catch.year.min(), catch.year.max() + 1))
    if missing := years - set(catch.year):
        raise InputError(f"no catch entry covers {year_spans(missing)}; add rows, with 0 if there was none.")
    return catch


def _scaled(table: pd.DataFrame, column: str, scalings: list[CatchScaling]) -> pd.DataFrame:
    what = column.removesuffix("_t")
    for scaling in scalings:
        if unknown := set(scaling.fleets or ()) - set(table.fleet):
            name = min(unknown)
            fix = suggestion(name, set(table.fleet))
            raise InputError(f"`data.scale_{what}` names the fleet '{name}', which has no {what}; {fix}")
        scaled = table.year.between(*scaling.years) & table.fleet.isin(scaling.fleets or table.fleet)
        if not scaled.any():
            raise InputError(f"`data.scale_{what}` covers no {what}; change its `years`.")
        table = table.assign(**{column: table[column].where(~scaled, table[column] * scaling.factor)})
    return table


def _check_names(settings: Assembly, indexed: set[str], aged: set[str], entries: set[str]) -> None:
    edits, faults = settings.data, []
    for key, named, known in (
        ("data.drop_series", edits.drop_series, indexed | aged),
        ("data.drop_ages", edits.drop_ages, aged),
        ("data.index_errors", edits.index_errors, indexed),
        ("data.series_years", edits.series_years, indexed),
        ("model.q_priors", settings.q_priors, indexed),
        ("model.mean_weight_series", settings.mean_weight_series, indexed),
    ):
        for name in sorted(set(named) - known):
            faults.append(f"`{key}` names '{name}', which no series is called; {suggestion(name, known)}")
    for name in sorted(set().union(*edits.add_entries) - entries):
        faults.append(
            f"`data.add_entries` names '{name}', which is no catch entry; {suggestion(name, entries)}"
        )
    raise_all(map(InputError, faults))


def _kept(rows: pd.DataFrame, section: str, edits: DataEdits) -> pd.DataFrame:
    for name, entries in rows.groupby("series").entry.unique().items():
        if len(entries) > 1:
            raise InputError(
                f"the series '{name}' comes from both {section}.{entries[0]} and {section}.{entries[1]}; "
                "rename one, or list it under `leave_out`."
            )
    last = min(edits.last_year or LAST_YEAR, edits.last_index_year or LAST_YEAR)
    return rows[
        ~rows.series.isin(edits.drop_series) & rows.year.between(edits.first_year or FIRST_YEAR, last)
    ]


def _first_outside(rows: pd.DataFrame, first: int, last: int) -> Iterable[Any]:
    """Of each series, its first row outside these years."""
    return rows[~rows.year.between(first, last)].drop_duplicates("series").itertuples()


def _ages(ages: pd.DataFrame, edits: DataEdits, first: int, last: int) -> pd.DataFrame:
    kept = _kept(ages[~ages.series.isin(edits.drop_ages)], "ages", edits)
    raise_all(
        InputError(
            f"ages.{row.entry}: '{row.series}' has ages for {row.year}, outside the catch years "
            f"{first}-{last}; correct the year, or extend the catch."
        )
        for row in _first_outside(kept, first, last)
    )
    return kept.drop(columns="entry")


def _indices(indices: pd.DataFrame, edits: DataEdits, first: int, last: int, locate: Locator) -> pd.DataFrame:
    # The step that leaves a year without an error, as for a zero index, has warned of it.
    kept = _kept(indices, "indices", edits).dropna(subset="log_sd")
    for name, years in edits.series_years.items():
        kept = kept[(kept.series != name) | kept.year.between(*years)]
    for name, errors in edits.index_errors.items():
        log_sd = np.hypot(widened(kept.log_sd, errors.added_cv, errors.multiplier), errors.added_log_sd)
        kept = kept.assign(log_sd=kept.log_sd.mask(kept.series == name, log_sd))
    raise_all(
        InputError(
            f"{locate(row.entry, row.series, row.year)}: the index '{row.series}' has a value for "
            f"{row.year}, outside the catch years {first}-{last}; correct the year, or extend the catch."
        )
        for row in _first_outside(kept, first, last)
    )
    if kept.empty:
        raise InputError("no index value is left to fit; keep at least one series.")
    return kept.drop(columns="entry").sort_values(["series", "year"], ignore_index=True)


def _effort(entries: Entries, first: int, last: int) -> pd.DataFrame:
    effort = _stacked(entries, ["year", "fleet", "effort", "stand_in"]).drop(columns="entry")
    raise_all(
        InputError(f"effort.{fleet} has no value for {year_spans(missing)}; add rows, or use `extend`.")
        for fleet, rows in effort.groupby("fleet")
        if (missing := set(range(first, last + 1)) - set(rows.year))
    )
    return effort[effort.year.between(first, last)]


def _observed_catch(entries: Entries, effort: pd.DataFrame, settings: Assembly) -> pd.DataFrame:
    observed = _stacked(entries, ["fleet", "first_year", "last_year", "catch_t"]).drop(columns="entry")
    if settings.data.last_year is not None:
        observed = observed[observed.last_year <= settings.data.last_year]
    for fleet, rows in effort.groupby("fleet"):
        seen = observed[observed.fleet == fleet]
        if not seen.catch_t.any():
            raise InputError(f"observed_catch.{fleet} has no catch in the model's years; add an observation.")
        spans = [(f"observed_catch.{fleet}", (row.first_year, row.last_year)) for row in seen.itertuples()]
        if prior_years := settings.prior_years.get(fleet):
            spans.append((f"model.effort_fleets.{fleet}.prior_years", prior_years))
        for place, span in spans:
            years = set(each_year(span))
            if years - set(rows.year) or not rows.effort[rows.year.isin(years)].any():
                raise InputError(
                    f"{place} covers {year_spans(years)}, which has no effort within the catch years; "
                    "correct the years, or the effort."
                )
    return observed


def _q_prior(prior: pd.DataFrame | None, series: list[str], settings: Assembly) -> pd.DataFrame:
    available = set() if prior is None else set(prior.series)
    rows = {name: settings.q_priors.get(name, "flat" if prior is None else name) for name in series}
    informed = {name: row for name, row in rows.items() if row not in ("flat", "uniform")}
    for name, row in informed.items():
        if row not in available:
            raise InputError(
                f"the prior for q has no row '{row}' for the series '{name}'; "
                f"under `model.q_priors` give '{name}' one of {', '.join([*sorted(available), 'flat'])}."
            )
    if prior is None or not informed:
        return pd.DataFrame(columns=["series", "mean_log", "sd_log"])
    mean, covariance = mean_and_covariance(prior, list(informed.values()))
    return as_table(
        list(informed), mean, covariance if settings.q_correlations else np.diag(np.diag(covariance))
    )
