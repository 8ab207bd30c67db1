"""Reading the sets of a longline survey, whichever method takes them."""

from collections.abc import Sequence

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.surveys.positions import positions_of, with_named_positions
from stocktake.tables.filters import Sieve
from stocktake.tables.schema import Schema, TableReader
from stocktake.tables.screening.screen import screened, unscreened


def sift_sets(read: TableReader, file: DataFile, schema: Schema, filters: Sequence[Filter]) -> Sieve:
    """As `sift`, and each set has its position for the maps."""
    sets = unscreened(read, file, with_named_positions(schema, file), filters)
    positions = positions_of(sets)
    sieve = screened(Sieve(sets), filters)
    sieve.records = sieve.records.assign(**positions)
    return sieve
