"""What an Excel number format makes of a number."""

import re

from stocktake.tables.formats.sheet import ShownAsDate, ShownAsTime, ShownWithPercentSign

# The formats that a workbook names only by number. Those from 27 on are East Asian and Thai.
_BUILT_IN_DATES = {*range(14, 18), 22, *range(27, 32), 36, *range(50, 55), 57, 58, *range(71, 75), 77, 81}
_BUILT_IN_TIMES = {*range(18, 22), *range(32, 36), *range(45, 48), 55, 56, 75, 76, 78, 79, 80}
_LITERAL = re.compile(r'"[^"]*"|\\.|[_*].|\[(?!h+\]|m+\]|s+\])[^\]]*\]|general|am/pm', re.IGNORECASE)


def kind_of_number(format_id: int, code: str | None) -> type[float]:
    if not code:
        return (
            ShownAsDate
            if format_id in _BUILT_IN_DATES
            else ShownAsTime
            if format_id in _BUILT_IN_TIMES
            else float
        )
    symbols = _LITERAL.sub("", code).partition(";")[0].lower()
    if "y" in symbols or "d" in symbols:
        return ShownAsDate
    if "h" in symbols or "s" in symbols:
        return ShownAsTime
    if "m" in symbols:
        return ShownAsDate
    only_adds_sign = "%" in code.partition(";")[0] and "%" not in symbols and not re.search("[_*]%", code)
    return ShownWithPercentSign if only_adds_sign else float
