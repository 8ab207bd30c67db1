"""The rows of a table that one ratio rule takes."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stocktake.catch.settings import Amounts
from stocktake.common.settings import FIRST_YEAR, LAST_YEAR, each_year
from stocktake.common.text import year_spans
from stocktake.errors import InputError, suggestion, together
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import respelt
from stocktake.tables.results import Note
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, refuse, source_of
from stocktake.tables.screening.screen import screened, unscreened


@dataclass(frozen=True)
class Taken:
    rows: pd.DataFrame
    """Year, amount and the columns of levels, by the file's row numbers."""
    zero_years: list[int]
    """Those with no row, which count as zero."""
    notes: list[Note]


def taken_amounts(
    read: TableReader, name: str, wanted: Amounts, levels: set[str], spellings: Mapping[str, list[str]]
) -> Taken:
    """`levels` are the columns that the rule's ratios go by, and `spellings` the config's labels for each."""
    labels = sorted(levels | wanted.where.keys() | set(wanted.one_row_per))
    table = unscreened(read, wanted.file, _schema(name, wanted, labels))
    named = [label for label in labels if spellings.get(label)]
    table = table.assign(**{label: respelt(table[label], spellings[label]) for label in named})
    sieve = _chosen(Sieve(table), name, wanted)
    rows = screened(sieve).records.rename(columns={wanted.column: "amount"})
    if wanted.interpolate and rows.amount.notna().any():
        if levels:
            raise InputError(
                f"rule '{name}' cannot interpolate by {', '.join(levels)}; write a rule for each."
            )
        return _interpolated(rows.dropna(subset="amount"), name, wanted)
    missing = sorted(set(each_year(wanted.years)) - set(rows.year))
    of_years, of_blanks = together(
        lambda: _missing_year_notes(missing, table, name, wanted), lambda: _blank_notes(rows, name, wanted)
    )
    return Taken(rows.fillna({"amount": 0.0}), missing, of_years + of_blanks)


def _schema(name: str, wanted: Amounts, labels: list[str]) -> Schema:
    amount = wanted.column
    columns = (
        YEAR,
        *(Column(label, "text") for label in labels),
        Column(
            amount,
            values="non_negative",
            may_be_blank=True,
            blank_means="zero" if wanted.blank == "zero" else "unknown",
            has_unit_in_config=True,
        ),
    )
    fix = f"list what tells them apart under `one_row_per` in rule '{name}'"
    return Schema(columns, key=("year", *labels), fix_for_parts=fix, amounts=(amount,), parts=tuple(labels))


def _chosen(sieve: Sieve, name: str, wanted: Amounts) -> Sieve:
    """A row whose year or label is unreadable might belong to the rule, so it stays, to be refused."""
    table, source = sieve.records, source_of(sieve.records)
    for label, values in wanted.where.items():
        present = {str(value) for value in table[label].dropna().unique()}
        if unknown := set(values) - present:
            value = min(unknown)
            raise InputError(
                f"{source}: rule '{name}' asks for {label} '{value}', which no row has; "
                f"{suggestion(value, present)}"
            )
    years = year_spans(each_year(wanted.years))
    is_a_year = table.year.between(FIRST_YEAR, LAST_YEAR)
    choices = {f"rule '{name}' takes {years}": table.year.between(*wanted.years) | ~is_a_year}
    for label, values in wanted.where.items():
        chosen = table[label].isin(values) | table[label].isna()
        choices[f"rule '{name}' takes {label} {', '.join(values)}"] = chosen
    if not np.logical_and.reduce(list(choices.values())).any():
        raise InputError(f"{source}: rule '{name}' finds no row for {years}; change its `years` or `where`.")
    for rule, chosen in choices.items():
        sieve.keep(chosen.loc[sieve.records.index], rule)
    return sieve


def _interpolated(rows: pd.DataFrame, name: str, wanted: Amounts) -> Taken:
    """Each year is numbered as the first row that it rests on."""
    annual, span = rows.groupby("year").amount.sum(), np.array(each_year(wanted.years))
    table = pd.DataFrame({"year": span, "amount": np.interp(span, annual.index, annual)})
    table.index = pd.Index([rows.index.min()] * len(span))
    table.attrs = rows.attrs
    note = Note(f"Rule '{name}' interpolates {wanted.column} from {year_spans(annual.index)}.")
    return Taken(table, [], [note])


def _missing_year_notes(missing: list[int], table: pd.DataFrame, name: str, wanted: Amounts) -> list[Note]:
    if not missing:
        return []
    source = source_of(table)
    if wanted.missing_years == "refuse":
        raise InputError(
            f"{source}: rule '{name}' finds no row for {year_spans(missing)}; add rows, change its `years`, "
            "or set `missing_years: zero` if there was no catch."
        )
    notes = [Note(f"Rule '{name}' finds no row for {year_spans(missing)}, and takes zero.")]
    if beyond := [year for year in missing if not table.year.min() <= year <= table.year.max()]:
        warning = Note(
            f"Rule '{name}' takes zero for {year_spans(beyond)}, beyond the years of {source}. If there "
            "was catch then, add its rows."
        )
        notes.append(warning.as_warning("catch_gap"))
    return notes


def _blank_notes(rows: pd.DataFrame, name: str, wanted: Amounts) -> list[Note]:
    blank = rows.amount.isna()
    if wanted.blank == "refuse":
        problem = "{column} is blank; fill it in, or set `blank: zero` in rule '{name}'."
        refuse(rows, blank, problem, column=wanted.column, name=name)
    if not blank.any():
        return []
    years = year_spans(rows.year[blank])
    return [Note(f"Rule '{name}' takes {blank.sum()} blank cells of {wanted.column} as zero ({years}).")]
