"""Adding up the rows that each hold a part of one record."""

import pandas as pd

from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note
from stocktake.tables.schema import refuse
from stocktake.tables.screening.view import Screening


def add_up(sieve: Sieve, screening: Screening, record: pd.Series, key_text: str) -> None:
    """Rows with one number in `record`, which is in the file's order, become the first of them."""
    later = record.duplicated()
    if not later.any():
        return
    names = screening.amounts
    parts = _without_gaps(sieve, screening, sieve.records.loc[record.index], record)
    # In the order of their values, so that the file's order cannot change the last digit of a sum.
    totals = parts[names].sort_values(names).groupby(record).transform("sum", skipna=False)
    firsts = record.index[~later]
    records = sieve.records.copy()
    records.loc[firsts, names] = totals.loc[firsts]
    sieve.records = records
    sieve.keep(pd.Series(~records.index.isin(record.index[later]), records.index), "added to an earlier row")
    sieve.notes.append(
        Note(f"Rows of {screening.source} added to an earlier row with the same {key_text}: {later.sum():,}.")
    )


def _without_gaps(sieve: Sieve, screening: Screening, parts: pd.DataFrame, record: pd.Series) -> pd.DataFrame:
    """A part with no amount must neither wipe out the others, nor pass for none unless the user says so."""
    name, *counts = screening.amounts
    column = next(column for column in screening.columns if column.name == name)
    amount = parts[name]
    beside_known = amount.notna().groupby(record).transform("any")
    is_blank = sieve.account.is_blank(amount) & beside_known
    if column.blank_means == "count" and counts:
        beside_weighed = (amount > 0).groupby(record).transform("any")
        problem = "{column} is 0 though fish were counted, so it cannot be added to other parts; estimate it."
        refuse(parts, (amount == 0) & (parts[counts[0]] > 0) & beside_weighed, problem, column=name)
    if not is_blank.any() or not column.may_be_blank:  # or it is refused as any blank is
        return parts
    if column.blank_means != "zero":
        problem = "{column} is blank, so it cannot be added to the other parts of its record; fill it in."
        refuse(parts, is_blank, problem, column=name)
    sieve.notes.append(Note(f"Blank parts in {screening.source} that are taken as zero: {is_blank.sum():,}."))
    return parts.assign(**{name: amount.mask(is_blank, 0)})
