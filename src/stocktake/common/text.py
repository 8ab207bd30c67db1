"""Decoding users' text files, and wording numbers and lists of years."""

import codecs
from collections.abc import Iterable

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(content: bytes) -> str:
    """Text in UTF-8, UTF-16 or UTF-32, or else Windows-1252. Raises UnicodeDecodeError for anything else."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    if b"\0" in content[:2]:
        return content.decode("utf-16-be" if content[0] == 0 else "utf-16-le")
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        if not content.decode("utf-8", "ignore").isascii():  # damaged UTF-8, which would read as nonsense
            raise
        return content.decode("cp1252")


def shortened(text: str, most: int) -> str:
    """At most `most` characters of the text, then '...' if any were cut: a cut value can look sound."""
    return text if len(text) <= most else f"{text[:most]}..."


def year_spans(years: Iterable[int]) -> str:
    """Years as prose: '1935-1951, 2008'."""
    spans: list[list[int]] = []
    for year in sorted({int(year) for year in years}):
        if spans and year == spans[-1][1] + 1:
            spans[-1][1] = year
        else:
            spans.append([year, year])
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in spans)


def significant(value: float, digits: int) -> str:
    """Rounded, and written out in full: '12,300'."""
    return f"{float(f'{value:.{digits}g}'):,.12g}"
