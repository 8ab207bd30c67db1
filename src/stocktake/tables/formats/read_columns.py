"""Which columns a step reads, so that a parser speaks only of those."""

from stocktake.common.data_file import DataFile
from stocktake.tables.cells import Wanted, header_key


def name_read_as(header: str, file: DataFile, wanted: Wanted) -> str | None:
    """The name that `columns` gives this header, or else the header's key. None if it is not read."""
    key = header_key(header)
    for name, mapped in file.columns.items():
        if header_key(mapped) == key:
            return name
    if isinstance(file.wide, list):
        return key if key in wanted.keys or key in map(header_key, file.wide) else None
    return key if key in wanted.keys or (file.wide and key) else None
