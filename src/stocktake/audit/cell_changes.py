"""Which cells differ between two versions of a data file."""

import io
from collections import Counter

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.cells import Wanted
from stocktake.tables.formats.opening import cells_in

_MOST_LISTED = 20
_ANY_FILE, _ANY_TABLE = DataFile(path=""), Wanted(frozenset(), ())


def cell_changes(old: bytes, new: bytes) -> list[str]:
    """Rows are matched by content, so that moving a row is no change."""
    try:
        before, after = (cells_in(io.BytesIO(content), _ANY_FILE, _ANY_TABLE) for content in (old, new))
    except InputError:
        return ["the file cannot be compared cell by cell"]
    changes = [f"column {name} removed" for name in before.columns.difference(after.columns)]
    changes += [f"column {name} added" for name in after.columns.difference(before.columns)]
    columns = list(before.columns.intersection(after.columns))
    before, after = (table.loc[:, ~table.columns.duplicated()][columns] for table in (before, after))
    removed, added = _unmatched(before, after), _unmatched(after, before)
    total = len(changes) + max(len(removed), len(added))

    for number, cells in list(added.items())[:_MOST_LISTED]:
        likeness = {other: _likeness(cells, removed[other], number == other) for other in removed}
        nearest = max(likeness, key=lambda other: likeness[other], default=None)
        if nearest is None or not likeness[nearest][0]:
            changes.append(f"row {number} added: {', '.join(cells)}")
            continue
        pairs = list(zip(columns, removed.pop(nearest), cells, strict=True))
        label = ", ".join([f"{name} {now}" for name, was, now in pairs if was == now][:3])
        edits = ", ".join(
            f"{name} {was or 'blank'} -> {now or 'blank'}" for name, was, now in pairs if was != now
        )
        changes.append(f"row {number} ({label}): {edits}")
    if len(added) <= _MOST_LISTED:
        changes += [
            f"old row {n} removed: {', '.join(cells)}" for n, cells in list(removed.items())[:_MOST_LISTED]
        ]
    if total > len(changes):
        changes.append(f"and {total - len(changes)} more rows")
    return changes or ["the same cells, in another order or layout"]


def _likeness(one: tuple[str, ...], other: tuple[str, ...], same_row: bool) -> tuple[bool, int, bool]:
    """Two rows are one edited row if they start alike, or stand in the same place and share a cell."""
    shared = sum(a == b for a, b in zip(one, other, strict=True))
    return one[:1] == other[:1] or (same_row and shared > 0), shared, same_row


def _unmatched(table: pd.DataFrame, other: pd.DataFrame) -> dict[int, tuple[str, ...]]:
    spare = Counter(other.itertuples(index=False, name=None))
    unmatched = {}
    for number, cells in zip(table.index, table.itertuples(index=False, name=None), strict=True):
        spare[cells] -= 1
        if spare[cells] < 0:
            unmatched[number] = cells
    return unmatched
