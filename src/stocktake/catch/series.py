"""Annual series of catch or effort: gaps, and stand-in values beyond the records."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from stocktake.catch.settings import Extension
from stocktake.common.settings import each_year
from stocktake.common.text import year_spans
from stocktake.errors import InputError
from stocktake.tables.results import Note
from stocktake.tables.schema import refuse


def refuse_gaps(table: pd.DataFrame, what: str, filled: Sequence[Extension] = ()) -> None:
    """Refuse a year missing between a table's first and last, unless an extension fills it."""
    covered = set(table.year).union(*(each_year(extension.years) for extension in filled))
    missing = sorted(set(range(table.year.min(), table.year.max())) - covered)
    if missing:
        refuse(
            table,
            table.year == table.year[table.year > missing[0]].min(),
            "{what} has no row for {years}; add a row for every year, with 0 if there was none.",
            what=what,
            years=year_spans(missing),
        )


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
