"""An Awatea file's text as words that stand for numbers, however a spreadsheet or Fortran wrote them."""

import re

from stocktake.common.text import decode
from stocktake.errors import InputError

MOST_BYTES = 3_000_000
"""Real files have up to 110 kB."""
NUMBER = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")
_DECIMAL_COMMA = re.compile(r"[-+]?[0-9]*,[0-9]+([eEdD][-+]?[0-9]+)?")
_BETWEEN_CELLS = str.maketrans({'"': " ", ";": " ", "\ufeff": " ", "−": "-"})
_NOT_LINE_ENDS = re.compile("[\x85\x0b\x0c\x1a\x1c-\x1e\u2028\u2029]")


def lines_of(content: bytes, source: str) -> list[str]:
    if len(content) > MOST_BYTES:
        raise InputError(
            f"{source}: the file is over {MOST_BYTES // 10**6} MB; use an Awatea 0.9 input file."
        )
    try:
        text = decode(content)
    except UnicodeDecodeError:  # only comments hold such bytes
        text = content.removeprefix(b"\xef\xbb\xbf").decode("latin-1")
    return _NOT_LINE_ENDS.sub(" ", text).splitlines()


def words_of(lines: list[str]) -> list[tuple[int, str]]:
    """Each word outside the comments, with its line. A comma is read as the rest of the file shows."""
    cells = [line.partition("#")[0].translate(_BETWEEN_CELLS) for line in lines]
    words = [(number, word) for number, line in enumerate(cells, start=1) for word in line.split()]
    with_commas = [word for _, word in words if "," in word]
    if not with_commas:
        return words
    has_points = any("." in word for _, word in words)
    if not has_points and all(map(_DECIMAL_COMMA.fullmatch, with_commas)):
        return [(number, word.replace(",", ".")) for number, word in words]
    if not any(len(line.replace(", ", ",").split()) > 1 for line in cells) and has_points:
        return [(number, part) for number, word in words for part in word.split(",") if part]
    if has_points and all(map(_THOUSANDS.fullmatch, with_commas)) and any("." in w for w in with_commas):
        return [(number, word.replace(",", "")) for number, word in words]
    return words


def as_python_writes(word: str) -> str:
    """Fortran writes the exponent of a double with D."""
    return word.replace("D", "e").replace("d", "e")
