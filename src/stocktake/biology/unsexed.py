"""Aged fish whose sex is unknown. They are often the young ones, so to drop them can bias the ages."""

import pandas as pd

from stocktake.common.text import year_spans
from stocktake.errors import InputError
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note
from stocktake.tables.schema import source_of

_FIX = "set `unsexed: share`, or `by_sex: false`"
_MUCH_OF_A_YEAR, _SEVERAL_FISH = 0.2, 5


def drop_unsexed(sieve: Sieve) -> None:
    """With a warning if that costs much of the data, or much of any year."""
    is_unsexed, earlier_notes = sieve.records.sex == "unknown", len(sieve.notes)
    if is_unsexed.all():
        raise InputError(f"{source_of(sieve.records)}: no aged fish has a sex; set `by_sex: false`.")
    by_year = is_unsexed.groupby(sieve.records.year)
    shares = by_year.mean()[by_year.sum() >= _SEVERAL_FISH]
    sieve.keep(~is_unsexed, "sex none of unknown", fix=_FIX)
    is_warned_of = len(sieve.notes) > earlier_notes
    if not is_warned_of and (years := year_spans(shares.index[shares >= _MUCH_OF_A_YEAR])):
        doubt = Note(
            f"In {years}, up to {100 * shares.max():.0f}% of the fish are unsexed, and are left out; {_FIX}."
        )
        sieve.notes.append(doubt.as_warning("records_dropped"))


def shared_between_sexes(totals: pd.Series, notes: list[Note]) -> pd.Series:
    """`totals` by year, sex and age, with those of sex 'unknown' given to the sexes of that year.

    They follow the sexed fish of their age, or else go equally. A year with no sexed fish is of sex 'both',
    since to share it would invent a sex ratio.
    """
    rows = totals.rename("total").reset_index()
    unsexed, sexed = rows[rows.sex == "unknown"], rows[rows.sex != "unknown"]
    of_age = sexed.groupby(["year", "age"]).total
    share = (sexed.total / of_age.transform("sum")).fillna(1 / of_age.transform("size"))
    to_share = sexed[["year", "age"]].join(unsexed.set_index(["year", "age"]).total, on=["year", "age"]).total
    sexed = sexed.assign(total=sexed.total + share * to_share.fillna(0))
    alone = unsexed[~unsexed.year.isin(sexed.year)].assign(sex="both")
    if years := year_spans(set(unsexed.year) - set(alone.year)):
        notes.append(
            Note(f"In {years}, unsexed fish are shared between the sexes, as those of their age are.")
        )
    if years := year_spans(alone.year):
        notes.append(Note(f"No fish was sexed in {years}, whose ages are of both sexes together."))
    return pd.concat([sexed, alone]).set_index(["year", "sex", "age"]).total.sort_index()
