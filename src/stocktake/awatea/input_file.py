"""Reading an Awatea 0.9 input file, whose numbers mean what their position says."""

import math
import re
from dataclasses import dataclass, field

import numpy as np

from stocktake.common.arrays import Floats
from stocktake.common.text import decode, shortened
from stocktake.errors import InputError

_PRIOR = 7
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_MOST_CHARACTERS_SHOWN = 40
_NAME_HEADINGS = {"commercial gears": "gear", "survey indices": "survey", "cpue indices": "cpue"}


@dataclass
class AwateaFile:
    source: str
    blocks: dict[str, Floats] = field(default_factory=dict)
    """By the name that messages give them. A prior is phase, lower, upper, type, p1, p2 and initial value."""
    commented_names: dict[str, list[str]] = field(default_factory=dict)

    def __getitem__(self, name: str) -> Floats:
        return self.blocks[name]

    def count(self, name: str) -> int:
        return int(self.blocks[name].item())


def _fault_of(word: str) -> str | None:
    if not _NUMBER.fullmatch(word):
        return "is not a number"
    return None if math.isfinite(float(word)) else "is too large to compute with"


class _Cursor:
    def __init__(self, text: str, file: AwateaFile) -> None:
        lines = enumerate(text.splitlines(), start=1)
        self._words = [(number, word) for number, line in lines for word in line.partition("#")[0].split()]
        self._file, self._next = file, 0

    def take(self, name: str, *shape: int) -> None:
        size, source = int(np.prod(shape or 1)), self._file.source
        words = self._words[self._next : self._next + size]
        if len(words) < size:
            raise InputError(
                f"{source}: the file ends in the block '{name}'; use a whole Awatea 0.9 input file."
            )
        for line, word in words:
            if problem := _fault_of(word):
                shown = shortened(word, _MOST_CHARACTERS_SHOWN)
                raise InputError(
                    f"{source}, line {line}: '{shown}' in the block '{name}' {problem}; correct it."
                )
        self._file.blocks[name] = np.array([float(word) for _, word in words]).reshape(shape or 1)
        self._next += size

    def count(self, name: str, least: int, most: int) -> int:
        self.take(name)
        if (value := self._file[name].item()) % 1 or not least <= value <= most:
            line, word = self._words[self._next - 1]
            raise InputError(
                f"{self._file.source}, line {line}: '{name}' is {shortened(word, _MOST_CHARACTERS_SHOWN)}, "
                f"not a whole number "
                f"from {least} to {most}; check that this is an Awatea 0.9 input file with no number "
                f"missing above."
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
                "look above for a row count that is too small."
            )


def parse_awatea(content: bytes, source: str) -> AwateaFile:
    """The values of an Awatea input file, by the name of each block. `source` names the file in errors."""
    try:
        text = decode(content)
    except UnicodeDecodeError:  # only comments hold such bytes
        text = content.decode("latin-1")
    text = re.sub("[\x85\x0b\x0c\x1a\x1c-\x1e\u2028\u2029]", " ", text)  # which are not line ends here
    file = AwateaFile(source, commented_names=_commented_names(text))
    read = _Cursor(text, file)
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


def _commented_names(text: str) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    kind = None
    for line in (line.strip(' \t"') for line in text.splitlines()):
        comment = line.lstrip("#").strip()
        if comment.lower() in _NAME_HEADINGS and _NAME_HEADINGS[comment.lower()] not in names:
            names[kind := _NAME_HEADINGS[comment.lower()]] = []
        elif (line and not line.startswith("#")) or comment.lower().startswith("projection"):
            kind = None
        elif kind and comment:
            names[kind].append(comment)
    return names
