"""Catches that are kept in a file apart from their tows."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from stocktake.common.filters import Filter
from stocktake.errors import InputError, together
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import label_keys
from stocktake.tables.schema import CATCH_JUMP, Schema, loose, refuse, source_of
from stocktake.tables.screening.cells import refuse_unreadable
from stocktake.tables.screening.identity import identity_of
from stocktake.tables.screening.screen import chosen, judged
from stocktake.tables.screening.view import Screening
from stocktake.tables.screening.vocabulary import compact

KEYS = (
    loose("tow", "text", "fishing_event_id", "event_id", "tow_id"),
    loose("trip", "text", "trip_identifier", "trip_id"),
    loose("set", "text", "set_number", "tow_number"),
)
NAMED_BY = (("tow",), ("trip", "set"))
CATCH = (
    loose("species_code", "text"),
    loose("catch_kg", "amount", "catch_weight", "catch_weight_kg", plausible=(0, 500_000), jump=CATCH_JUMP),
    loose("catch_count", "amount", "catch_count_pieces"),
)
CATCHES = Schema(
    (loose("year", "year", "survey_year"), *KEYS, *CATCH),
    rows="catches",
    named_by=NAMED_BY,
    amounts=("catch_kg", "catch_count"),
)


def with_catches(
    tows: pd.DataFrame, catches: pd.DataFrame, filters: Sequence[Filter], usable: pd.Series
) -> tuple[Sieve, pd.DataFrame]:
    """Two unscreened tables as the tows that the filters keep, each with its catch; and those catches.

    A filter may name the catch, and a catch is judged only if its tow is kept and `usable`. So they are
    joined twice.
    """
    join = _Join(Screening(tows, tows.attrs["account"]), Screening(catches, catches.attrs["account"]))
    of_species = chosen(Sieve(catches, "catch_kg"))
    if any(rule.column in CATCHES.amounts for rule in filters):
        refuse_unreadable(of_species.records, of_species.account.faults)
    bare = tows.drop(columns=[column.name for column in CATCH], errors="ignore")
    sieve = chosen(Sieve(bare.assign(**join.catch_of(bare, of_species.records)), "catch_kg"), filters)
    sieve.records = sieve.records[bare.columns]

    used_tows = join.of_tows[sieve.records.index][usable]
    is_judged = join.of_catches.isin(used_tows) | ~join.of_catches.isin(join.of_tows)
    is_judged = is_judged[of_species.records.index]
    if is_judged.any() and not is_judged.all():
        of_species.keep(is_judged, "of a tow that is used")
    if "year" not in catches:  # so that a year in another unit shows
        year_of_tow = tows.year.groupby(join.of_tows).first()
        of_species.records = of_species.records.assign(year=join.of_catches.map(year_of_tow))
    together(
        lambda: join.refuse_unmatched(sieve.records, of_species.records),
        lambda: judged(sieve),
        lambda: judged(of_species),
    )
    sieve.notes += of_species.notes
    caught_any = join.of_tows.isin(join.of_catches)
    joined = join.catch_of(sieve.records, of_species.records)
    sieve.records = sieve.records.assign(**joined, caught_any=caught_any)
    return sieve, of_species.records


class _Join:
    """`of_tows` and `of_catches` give each row the number of its tow."""

    def __init__(self, tows: Screening, catches: Screening) -> None:
        shared = set(tows.records) & set(catches.records)
        names = next((list(names) for names in NAMED_BY if set(names) <= shared), None)
        if names is None or "catch_kg" not in catches.records:
            raise InputError(
                f"{catches.source}: catches cannot be matched to tows; "
                "give this file catch_kg, and both files either tow, or trip and set."
            )
        self.key = [name for name in ("year", "trip") if name in shared - {*names}] + names
        pairs = {name: name for name in self.key}

        # Only where numbers start again is it worth trusting two files to spell a vessel or date alike.
        identity = identity_of(tows)
        self._within = [name for name in identity.key if name not in pairs] if identity else []
        self._within = self._within if tows.records.duplicated(self.key).any() else []
        by_header = {compact(name): name for name in (*catches.records, *catches.unread)}
        pairs |= {name: by_header[compact(name)] for name in self._within if compact(name) in by_header}

        numbers = np.zeros(len(tows.records) + len(catches.records), int)
        for ours, theirs in pairs.items():
            labels = label_keys(pd.concat([tows[ours].astype("str"), catches[theirs].astype("str")]))
            codes, distinct = pd.factorize(labels, use_na_sentinel=False)
            numbers = pd.factorize(numbers * len(distinct) + codes)[0]
        self.of_tows = pd.Series(numbers[: len(tows.records)], tows.records.index)
        self.of_catches = pd.Series(numbers[len(tows.records) :], catches.records.index)
        self._unshared = tows.table([name for name in self._within if name not in pairs])

    def catch_of(self, tows: pd.DataFrame, catches: pd.DataFrame) -> pd.DataFrame:
        """Each tow's amounts, which are 0 if it has no row, and as `catch_row` the first of its rows."""
        by_tow = self.of_catches[catches.index]
        matched = catches.filter(CATCHES.amounts).groupby(by_tow).sum(skipna=False)
        matched["catch_row"] = catches.index.to_series().groupby(by_tow).min()
        return matched.reindex(self.of_tows[tows.index], fill_value=0).set_axis(tows.index)

    def refuse_unmatched(self, tows: pd.DataFrame, catches: pd.DataFrame) -> None:
        for table in (tows, catches):
            blank = table[self.key].isna().any(axis=1)
            refuse(table, blank, "{key} is blank; fill it in.", key=" or ".join(self.key))
        for name, labels in self._unshared.items():
            is_in_doubt = labels.groupby(self.of_tows).transform("nunique") > 1
            problem = "tows of another {name} have this {key} too; add the column {name} to {catches}."
            details = {"name": name, "key": " and ".join(self.key), "catches": source_of(catches)}
            refuse(tows, is_in_doubt[tows.index], problem, **details)
        problem = "this catch belongs to no tow of {tows}; correct its {key}, or add the tow."
        of_no_tow = ~self.of_catches[catches.index].isin(self.of_tows)
        refuse(catches, of_no_tow, problem, tows=source_of(tows), key=" and ".join(self.key))
