"""Fitting a table to a printed page: its type size, its columns' widths, and any further parts."""

from dataclasses import dataclass
from math import ceil

from stocktake.exhibits.blocks import Table

PAGE_POINTS = 468
"""Letter paper, less an inch each side."""
PADDING_POINTS = 4
MOST_ROWS = 150
"""A longer table is left to its CSV file."""

_TYPE_SIZES = (10, 9, 8)
_MOST_NAMING_COLUMNS = 3
_MOST_LINES_A_ROW = 1.05
"""Beyond which smaller type is used."""
_WIDEST_WORD, _USUAL_TEXT, _NARROWEST_TEXT = 11.0, 16.0, 7.0
"""In ems. A longer word, such as a checksum, may be broken."""
_LETTERS_BY_WIDTH = {
    0.28: " \u00a0.,:;/!'’|ijlftI",
    0.39: "()[]-r*",
    0.56: "0123456789–_acekszvxy",
    0.61: "bdghnopquéèêàâîôûçFTZL<>=+−×",
    0.95: "mwMW%@",
}
"""In ems, rounded up from Arial's."""
_EMS = {letter: ems for ems, letters in _LETTERS_BY_WIDTH.items() for letter in letters}
_OTHER_LATIN_EMS, _OTHER_EMS, _BOLDER = 0.78, 1.0, 1.07


@dataclass(frozen=True)
class Part:
    columns: list[int]
    widths: list[float]
    """In points."""
    type_size: int


def table_parts(table: Table) -> list[Part]:
    """One, if the table fits at 8 points or more. Further parts repeat the columns that name a row."""
    columns = list(range(len(table.headings)))
    needs = [_Need.of(table, column) for column in columns]
    for size in _TYPE_SIZES:
        is_wordy = sum(_points(need.liked, size) for need in needs) > _MOST_LINES_A_ROW * PAGE_POINTS
        if _fits(needs, size) and (size == _TYPE_SIZES[-1] or not is_wordy):
            return [Part(columns, _widths(needs, size), size)]
    size, names = _TYPE_SIZES[-1], _naming_columns(table)
    groups = [list(names)]
    for column in columns[len(names) :]:
        if len(groups[-1]) > len(names) and not _fits([needs[j] for j in [*groups[-1], column]], size):
            groups.append(list(names))
        groups[-1].append(column)
    others, each = columns[len(names) :], ceil((len(columns) - len(names)) / len(groups))
    even = [names + others[start : start + each] for start in range(0, len(others), each)]
    if all(_fits([needs[j] for j in group], size) for group in even):
        groups = even
    return [Part(group, _widths([needs[j] for j in group], size), size) for group in groups]


def breakable(heading: str) -> str:
    """Better that a heading breaks at a space than that its table is split."""
    return heading.replace("\u00a0", " ")


def line_count(table: Table, part: Part) -> int:
    """Roughly how many lines the rows take."""
    return sum(
        max(
            ceil(_points(ems(row[j]), part.type_size) / width - 1e-6)
            for j, width in zip(part.columns, part.widths, strict=True)
        )
        for row in table.texts
    )


def ems(text: str) -> float:
    return sum(_EMS.get(letter) or (_OTHER_LATIN_EMS if letter < "\u2e80" else _OTHER_EMS) for letter in text)


@dataclass(frozen=True)
class _Need:
    """A column's widths, in ems."""

    least: float
    """Without breaking a word or a number."""
    liked: float

    @classmethod
    def of(cls, table: Table, column: int) -> "_Need":
        cells = {row[column] for row in table.texts}
        heading = breakable(table.headings[column])
        word = max((ems(word) for cell in cells for word in cell.split(" ")), default=0)
        word = max(word, *(_BOLDER * ems(word) for word in heading.split(" ")))
        line = max(map(ems, cells), default=0)
        least = min(word, _WIDEST_WORD)
        if column in table.text_columns:
            least = max(least, min(line, _NARROWEST_TEXT))
        usual = max(_USUAL_TEXT, sum(map(ems, cells)) / max(len(cells), 1))
        whole_heading = _BOLDER * ems(heading)
        for_heading = whole_heading if whole_heading < _NARROWEST_TEXT else 0.6 * whole_heading
        return cls(least, max(least, min(line, usual), min(for_heading, _USUAL_TEXT)))


def _points(width: float, size: int) -> float:
    return width * size + 2 * PADDING_POINTS + 1


def _fits(needs: list[_Need], size: int) -> bool:
    return sum(_points(need.least, size) for need in needs) <= PAGE_POINTS


def _widths(needs: list[_Need], size: int) -> list[float]:
    """The room beyond each column's least goes to those that would like more, and then a little to all."""
    least = [_points(need.least, size) for need in needs]
    wanted = [(need.liked - need.least) * size for need in needs]
    spare = PAGE_POINTS - sum(least)
    granted = min(1, spare / sum(wanted)) if any(wanted) else 0
    air = min((spare - granted * sum(wanted)) / len(needs), 1.5 * size)
    return [width + granted * more + air for width, more in zip(least, wanted, strict=True)]


def _naming_columns(table: Table) -> list[int]:
    """As many of the first as tell the rows apart, or as there is room for."""
    for count in range(1, _MOST_NAMING_COLUMNS):
        if len({tuple(row[:count]) for row in table.texts}) == len(table.rows):
            return list(range(count))
    return list(range(_MOST_NAMING_COLUMNS))
