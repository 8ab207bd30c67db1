"""Reading an Awatea 0.9 input file, whose numbers mean what their position says."""

import math
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from stocktake.awatea.words import MOST_BYTES, NUMBER, as_python_writes, lines_of, words_of
from stocktake.common.arrays import Floats
from stocktake.common.text import shortened
from stocktake.errors import InputError

_PRIOR = 7
_MOST_CHARACTERS_SHOWN = 40
_NAME_HEADINGS = {"commercial gears": "gear", "survey indices": "survey", "cpue indices": "cpue"}


@dataclass
class AwateaFile:
    source: str
    blocks: dict[str, Floats] = field(default_factory=dict)
    """By the name that messages give them. A prior is phase, lower, upper, type, p1, p2 and initial value."""
    lines: dict[str, np.ndarray] = field(default_factory=dict)
    """By block: the line of each value."""
    commented_names: dict[str, list[str]] = field(default_factory=dict)

    def __getitem__(self, name: str) -> Floats:
        return self.blocks[name]

    def count(self, name: str) -> int:
        return int(self.blocks[name].item())


def _fault_of(word: str) -> str | None:
    number = as_python_writes(word)
    if "," in word:
        return "has a comma, which could mark thousands or decimals; write it like 1234.5"
    if not NUMBER.fullmatch(number):
        return "is not a number; correct it, or start a comment with #"
    return None if math.isfinite(float(number)) else "is too large to compute with; correct it"


class _Cursor:
    def __init__(self, lines: list[str], file: AwateaFile) -> None:
        self._words, self._file, self._next = words_of(lines), file, 0

    def take(self, name: str, *shape: int) -> None:
        size, source = int(np.prod(shape or 1)), self._file.source
        words = self._words[self._next : self._next + size]
        for line, word in words:
            if problem := _fault_of(word):
                shown = shortened(word, _MOST_CHARACTERS_SHOWN)
                raise InputError(f"{source}, line {line}: {shown!r} in the block '{name}' {problem}.")
        if len(words) < size:
            raise InputError(
                f"{source}: the file ends in the block '{name}'; use a whole Awatea 0.9 input file, with no "
                "number missing."
            )
        values = [float(as_python_writes(word)) for _, word in words]
        self._file.blocks[name] = np.array(values).reshape(shape or 1)
        self._file.lines[name] = np.array([line for line, _ in words]).reshape(shape or 1)
        self._next += size

    def count(self, name: str, least: int, most: int) -> int:
        self.take(name)
        if (value := self._file[name].item()) % 1 or not least <= value <= most:
            line, word = self._words[self._next - 1]
            raise InputError(
                f"{self._file.source}, line {line}: '{name}' is {shortened(word, _MOST_CHARACTERS_SHOWN)}, "
                f"not a whole number from {least} to {most}; check that this is an Awatea 0.9 input file "
                "with no number missing or added above."
            )
        return int(value)

    def table(self, name: str, columns: int) -> None:
        self.take(name, self.count(f"rows of {name}", 0, 100_000), columns)

    def each(self, names: str, *shape: int) -> None:
        for name in names.split("; "):
            self.take(name, *shape)

    def finish(self) -> None:
        if left := self._words[self._next :]:
            raise InputError(
                f"{self._file.source}, line {left[0][0]}: {len(left)} values follow the last block; "
                "look above for a number too many, or a row count that is too small."
            )


def read_awatea(path: Path) -> AwateaFile:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(
            f"{path.as_posix()}: the file cannot be opened ({error.strerror}); check its name."
        ) from None
    return parse_awatea(content, path.as_posix())


def parse_awatea(content: bytes, source: str) -> AwateaFile:
    """The values of an Awatea input file, by the name of each block. `source` names the file in errors."""
    lines = lines_of(content, source)
    file = AwateaFile(source, commented_names=_commented_names(lines))
    read = _Cursor(lines, file)
    read.take("debug flags", 3)
    read.each("deviates average one; observed weights; maximum exploitation; exploitation penalty")
    read.each("initial gear; gear mix in projections")
    C, V = read.count("CPUE series", 1, 100), read.count("surveys", 1, 100)
    first = read.count("start year", 1500, 2200)
    T = read.count("end year", first + 1, 2200) - first + 1
    A = read.count("ages", 3, 200)
    P = read.count("pooling age", 2, A) - read.count("first age in the data", 0, 1) + 1
    read.each("first length; length step")
    L = read.count("length classes", 1, 1000)
    read.take("pooling length")
    G, S = read.count("gears", 1, 100), read.count("sexes", 1, 2)
    read.each("projection strategy; last projection year")
    read.take("projected catches", 3)
    read.take("projected share by gear", G)
    read.each("assessment error; assessment autocorrelation")
    _read_priors(read, S, G, C, V)
    read.take("CPUE likelihood", C)
    read.each("fishery age likelihood; fishery length likelihood", G)
    read.each("survey likelihood; survey units; survey selectivity by age or length", V)
    read.each("survey unsexed length likelihood; survey length likelihood; survey age likelihood", V)
    read.each("length-weight a; length-weight b; L-infinity; fixed k; t0; form of length SD", S)
    read.each("fixed first length; fixed last length; first length SD; last length SD", S)
    read.take("maturity", A)
    read.take("share of recruits", S)
    read.take("initial selectivity", S, A)
    read.take("ageing error", A, A)
    read.table("weights at age", 2 + A)
    read.take("catch", G, T)
    for name, columns in (
        ("CPUE", 5),
        ("survey indices", 4),
        ("fishery ages", 5 + S * P),
        ("survey ages", 5 + S * P),
    ):
        read.table(name, columns)
    for name, columns in (
        ("fishery lengths", S * L),
        ("survey lengths", S * L),
        ("survey unsexed lengths", L),
    ):
        read.table(name, 5 + columns)
    read.each("length at age 1; length at the last age; growth k", S, _PRIOR)
    read.take("length-at-age likelihood", S)
    read.each("CV of length at age 1; CV of length at the last age", S, _PRIOR)
    read.take("CPUE power", C, _PRIOR)
    read.take("fishery selectivity form", G)
    read.each("survey selectivity form; maturity from a gear")
    read.take("surveys with maturity as selectivity", V)
    for name, count in (("CPUE", C), ("fishery ages", G), ("survey ages", V)):
        read.take(f"timing of {name}", 2, count)
    read.take("seeds", 2)
    read.take("age of the second M", S)
    read.take("second M", S, _PRIOR)
    read.finish()
    return file


def _read_priors(read: _Cursor, S: int, G: int, C: int, V: int) -> None:
    for names, rows in (
        ("R0; h", 1),
        ("M", S),
        ("initial age deviations; recruitment deviations; initial recruitment", 1),
        ("initial exploitation; plus-group scale", S),
        ("fishery mu; fishery delta; fishery log_vL; fishery log_vR", G),
        (
            "yearly deviations of full age; yearly deviations of left variance; yearly deviations of "
            "right variance",
            G,
        ),
        ("CPUE log_q; yearly deviations of CPUE q", C),
        ("survey log_q; survey mu; survey delta; survey log_vL; survey log_vR", V),
        ("dummy parameter", 1),
    ):
        read.each(names, rows, _PRIOR)


def _commented_names(lines: list[str]) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    kind = None
    for line in (line.strip(' \t",;') for line in lines):
        comment = line.lstrip("#").strip()
        if comment.lower() in _NAME_HEADINGS and _NAME_HEADINGS[comment.lower()] not in names:
            names[kind := _NAME_HEADINGS[comment.lower()]] = []
        elif (line and not line.startswith("#")) or comment.lower().startswith("projection"):
            kind = None
        elif kind and comment:
            names[kind].append(comment)
    return names
