"""The lines of a text file, and the limits on their number and size."""

import codecs

import numpy as np
import pyarrow as pa

from stocktake.common.text import decode
from stocktake.errors import InputError
from stocktake.tables.formats import limits

LONGEST_LINE = 1_000_000
_BYTES_AT_ONCE = 2**22


def lines_of(content: bytes, source: str) -> pa.LargeStringArray:
    """Each line with its end, which is always a line feed, but for the last. Plain text is not copied."""
    rows_below_headers = max(content.count(b"\n"), content.count(b"\r")) - 1
    limits.check_count(rows_below_headers, limits.MOST_ROWS, "rows", source)
    _refuse_long_lines(content, source)
    content = _as_utf8(content, source).removeprefix(codecs.BOM_UTF8).rstrip(b"\x1a")
    if b"\r" in content:
        content = content.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    everything = np.frombuffer(content, np.uint8)
    ends = [
        start + 1 + np.flatnonzero(everything[start : start + _BYTES_AT_ONCE] == ord("\n"))
        for start in range(0, len(content), _BYTES_AT_ONCE)
    ]
    offsets = np.concatenate([[0], *ends, [len(content)]], dtype=np.int64)
    return pa.LargeStringArray.from_buffers(len(offsets) - 1, pa.py_buffer(offsets), pa.py_buffer(content))


def _refuse_long_lines(content: bytes, source: str) -> None:
    start = 0
    while len(content) - start > LONGEST_LINE:
        stop = start + LONGEST_LINE + 1
        end = max(content.rfind(b"\n", start, stop), content.rfind(b"\r", start, stop))
        if end < 0:
            row = 1 + max(content.count(b"\n", 0, start), content.count(b"\r", 0, start))
            raise InputError(
                f"{source}, row {row}: the line is over {LONGEST_LINE:,} bytes long, which is the limit; "
                "check that the file is a table, and save it as CSV UTF-8."
            )
        start = end + 1


def _as_utf8(content: bytes, source: str) -> bytes:
    if content.isascii() and b"\0" not in content[:2]:
        return content
    try:
        return decode(content).encode()
    except UnicodeError as error:
        raise InputError(f"{source}: this is not a whole CSV file ({error}); save it as CSV UTF-8.") from None
