"""The screening step: the user's choices first, then every check, whatever the method."""

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.errors import InputError, gathered, raise_all
from stocktake.tables.account import Account
from stocktake.tables.filters import Sieve, filter_columns
from stocktake.tables.schema import Schema, TableReader, source_of
from stocktake.tables.screening.cells import refuse_faulty_cells
from stocktake.tables.screening.coverage import judge_coverage
from stocktake.tables.screening.labels import judge_labels
from stocktake.tables.screening.repeats import judge_repeats
from stocktake.tables.screening.species import choose_species, judge_species, judge_species_filters
from stocktake.tables.screening.totals import judge_totals
from stocktake.tables.screening.unit_jumps import judge_jumps
from stocktake.tables.screening.unread import judge_flags, judge_frequency, judge_kinds
from stocktake.tables.screening.values import judge_values
from stocktake.tables.screening.view import Screening
from stocktake.tables.screening.year_kinds import judge_part_years


def sift(
    read: TableReader,
    file: DataFile,
    schema: Schema,
    filters: Sequence[Filter] = (),
    weight: str | None = None,
) -> Sieve:
    """A file's records, filtered and then screened. The column `weight` is totalled beside the counts."""
    return screened(Sieve(unscreened(read, file, schema, filters), weight), filters)


def unscreened(
    read: TableReader, file: DataFile, schema: Schema, filters: Sequence[Filter] = ()
) -> pd.DataFrame:
    """Every row of a file, for a step that has choices of its own to make before the screening."""
    needed = schema.with_columns(filter_columns([*file.filters, *filters]))
    records = read(file, replace(needed, deferred=True))
    # A program's own reader may keep no account, or pass on only some of the file's settings.
    records.attrs.setdefault("account", Account(source_of(records), schema=needed)).file = file
    return records


def screened(sieve: Sieve, filters: Sequence[Filter] = ()) -> Sieve:
    return judged(chosen(sieve, filters))


def chosen(sieve: Sieve, filters: Sequence[Filter] = ()) -> Sieve:
    """By the file's species and filters, and then by these."""
    file = sieve.account.file
    filters = [*file.filters, *filters]
    if file.species:
        choose_species(sieve, file.species, filters)
    else:
        before = Screening(sieve.records, sieve.account)
        judge_species_filters(before, sieve.apply(filters).records)
    return sieve


def judged(sieve: Sieve) -> Sieve:
    """Raise all that is certainly wrong with the records, and add warnings of the rest to the notes."""
    screening, faults = Screening(sieve.records, sieve.account), list[InputError]()
    with gathered(faults):
        refuse_faulty_cells(sieve.records, sieve.account)
    judge_part_years(screening)  # before any rows are added up
    with gathered(faults):
        if screening.schema.one_species:
            judge_species(screening)  # first, as rows of several species would also pass for repeats
        judge_repeats(sieve, screening)
    with gathered(faults):
        judge_jumps(screening, judge_values(screening))
    for judge in (judge_labels, judge_totals, judge_frequency, judge_flags, judge_kinds, judge_coverage):
        with gathered(faults):
            judge(screening)
    raise_all(faults)

    whole = [c.name for c in screening.columns if c.kind in ("year", "integer") and not c.may_be_blank]
    sieve.records = sieve.records.astype(dict.fromkeys(whole, int))
    sieve.account.unread = pd.DataFrame()  # it may be most of a large file
    return sieve
