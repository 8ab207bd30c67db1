"""What a merged range means for the cells that it covers."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Mapping

from stocktake.tables.cells import IN_MERGED_RANGE
from stocktake.tables.formats.sheet import Range, Sheet, ShownAsDate, Value

# A number that names a group is true of each of its rows. An amount could be each row's, or their sum.
_NAMES_A_GROUP = re.compile(
    r"(.*_)?(year|yr|annee|month|mois|date|id|code|number)|"
    r"age|area|captain|fishery|fleet|gear|sample|sample_size|series|sex|species|stratum|trip|vessel"
)
_NUMBER = re.compile(r"[-+]?[\d., ]*\d")


def spread_merged(sheet: Sheet, header_row: int, names: Mapping[int, str], is_wide: bool) -> set[int]:
    """Fill the covered cells or mark them as in doubt, and return the columns that were filled.

    `names` has the name of each column that is read. Rows with nothing else in them stay empty.
    """
    numbers, read, filled = sorted(sheet.rows), sorted(names), set()
    looked_at = 0
    for merged in sheet.merged:
        value = sheet.rows.get(merged.top, {}).get(merged.left)
        if value is None or merged.top < header_row:
            continue
        rows = numbers[bisect_left(numbers, merged.top) : bisect_right(numbers, merged.bottom)]
        columns = read[bisect_left(read, merged.left) : bisect_right(read, merged.right)]
        looked_at += len(rows) * max(len(columns), 1)
        sheet.expect(looked_at)  # ranges that overlap could ask for any amount of work
        if merged.top == header_row:
            if merged.left in names and not is_wide:
                _repeat_header(sheet, merged, value)
            continue
        for column in columns:
            if (meant := _covered_value(value, names[column], column == merged.left)) is None:
                continue
            for row in rows:
                if column not in sheet.rows[row]:
                    sheet.rows[row][column] = meant
                    if meant != IN_MERGED_RANGE:
                        filled.add(column)
    return filled


def _covered_value(value: Value, name: str, is_below: bool) -> Value | None:
    is_label = isinstance(value, str) and not _NUMBER.fullmatch(value.strip())
    if not is_below:
        return None if is_label else IN_MERGED_RANGE  # words across a row are a heading or a remark
    names_group = is_label or isinstance(value, ShownAsDate) or _NAMES_A_GROUP.fullmatch(name)
    return value if names_group else IN_MERGED_RANGE


def _repeat_header(sheet: Sheet, merged: Range, header: Value) -> None:
    """Over a second column of numbers, so that the table is refused for having two of that name."""
    for number, cells in sheet.rows.items():
        if number > merged.bottom:
            for column, value in cells.items():
                if merged.left < column <= merged.right and isinstance(value, float):
                    sheet.rows[merged.top].setdefault(column, header)
