"""Annual series of catch or effort: gaps, and stand-in values beyond the records."""

from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd

from stocktake.catch.settings import CatchTable, EffortTable, Extension
from stocktake.common.settings import each_year
from stocktake.common.text import year_spans
from stocktake.errors import InputError
from stocktake.tables.results import Note
from stocktake.tables.schema import refuse


def refuse_gaps(table: pd.DataFrame, what: str, filled: Sequence[Extension] = ()) -> None:
    """Refuse a year missing between a table's first and last, unless an extension fills it."""
    if missing := _missing(table.year, table.year, filled):
        refuse(
            table,
            table.year == table.year[table.year > missing[0]].min(),
            "{what} has no row for {years}; add a row for every year, or set `missing_years: zero` if "
            "there was none.",
            what=what,
            years=year_spans(missing),
        )


def annual_series(
    rows: pd.DataFrame, column: str, settings: CatchTable | EffortTable, what: str, table_years: pd.Series
) -> tuple[pd.DataFrame, list[Note]]:
    """One fleet's rows as `extended` gives them. Its zeros may reach over all of `table_years`."""
    recorded, notes = rows.set_index("year")[column], []
    if settings.missing_years == "refuse":
        refuse_gaps(rows, what, settings.extend)
    elif missing := _missing(rows.year, table_years, settings.extend):
        recorded = recorded.reindex([*recorded.index, *missing], fill_value=0.0)
        notes.append(zero_years_note(what, missing))
    series, stand_ins = extended(recorded, column, settings.extend, what)
    return series, notes + stand_ins


def zero_years_note(what: str, years: Iterable[int]) -> Note:
    return Note(f"There is no row for {what} in {year_spans(years)}, where it is taken as zero.")


def _missing(years: pd.Series, span: pd.Series, filled: Sequence[Extension]) -> list[int]:
    covered = set(years).union(*(each_year(extension.years) for extension in filled))
    return sorted(set(range(span.min(), span.max() + 1)) - covered)


def extended(
    recorded: pd.Series, column: str, extensions: Sequence[Extension], what: str
) -> tuple[pd.DataFrame, list[Note]]:
    """A series by year, with its stand-ins, as year, `column` and stand_in."""
    values = recorded.astype(float).to_dict()
    notes = []
    for extension in extensions:
        years, basis = each_year(extension.years), each_year(extension.mean_of)
        if taken := values.keys() & set(years):
            raise InputError(
                f"`extend` covers {year_spans(taken)}, where {what} has values; shorten `years`."
            )
        if absent := set(basis) - set(recorded.index):
            raise InputError(
                f"`extend` needs {what} in {year_spans(absent)}, which has none; change `mean_of`."
            )
        level = recorded.loc[list(basis)].mean()
        how = f"{'the mean of' if len(basis) > 1 else 'the value of'} {year_spans(basis)}"
        if extension.ramp_from_zero_in is None:
            values |= dict.fromkeys(years, level)
        else:
            values |= {
                year: np.interp(year, [extension.ramp_from_zero_in, basis[0]], [0, level]) for year in years
            }
            how = f"a straight line from zero in {extension.ramp_from_zero_in} to {how}"
        notes.append(Note(f"Stand-in for {what} in {year_spans(years)}: {how}."))
    if missing := set(range(min(values), max(values))) - values.keys():
        raise InputError(f"{what} has no value for {year_spans(missing)}; cover every year.")
    table = pd.Series(values, name=column).sort_index().rename_axis("year").reset_index()
    return table.assign(stand_in=~table.year.isin(recorded.index)), notes
