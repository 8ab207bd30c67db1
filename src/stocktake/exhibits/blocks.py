"""What a report is made of, whatever its file format."""

import hashlib
import re
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import chain, count
from pathlib import Path
from string import ascii_uppercase

import matplotlib.figure
import pandas as pd

from stocktake.exhibits.words import Wording


@dataclass(frozen=True)
class Paragraph:
    text: str
    warning: bool = False
    accepted: bool = False
    """A warning that the config accepts is still printed, but without alarm."""


@dataclass(frozen=True, eq=False)
class Heading:
    text: str


@dataclass(frozen=True)
class Bullets:
    lead: str
    items: list[str]
    warning: bool = False
    """Whether they are the titles of warnings, which a page links to the warnings in full."""


@dataclass(frozen=True)
class ZoneCards:
    cards: list[tuple[str, str, str]]
    """The zone, its probability, and what that number is."""
    items: list[str]
    """A line of text for each card, for formats that show them as bullets."""
    lead = ""
    warning = False


@dataclass(frozen=True)
class _Exhibit:
    name: str
    """Of its files, and the same in every language."""
    caption: str
    records: tuple[str, ...] = field(default=(), kw_only=True)
    """The provenance of the results that it shows, as paths from the report's folder."""

    def __post_init__(self) -> None:
        if (safe := re.sub(r"[^A-Za-z0-9_.-]+", "_", self.name)[:120]) != self.name:  # from a user's series
            object.__setattr__(
                self, "name", f"{safe[:100]}_{hashlib.sha256(self.name.encode()).hexdigest()[:6]}"
            )


@dataclass(frozen=True)
class Figure(_Exhibit):
    draw: "partial[matplotlib.figure.Figure]"
    """A module's function with all its arguments, which are plain data. It is called only if they or its code
    have changed since the last report."""
    data: pd.DataFrame


@dataclass(frozen=True)
class Cell:
    text: str
    shade: float | None = None
    """From 0 to 1, for a probability."""
    alarming: bool = False


@dataclass(frozen=True)
class Table(_Exhibit):
    headings: list[str]
    rows: list[list[Cell | str]]
    data: pd.DataFrame
    """The same, unrounded."""
    text_columns: tuple[int, ...] = (0,)
    folded: bool = False
    """Closed until the reader opens it, where the format allows."""
    group_starts: frozenset[int] = field(default_factory=frozenset)

    @cached_property
    def texts(self) -> list[list[str]]:
        """The rows as plain text, without shading or alarm."""
        return [[cell if isinstance(cell, str) else cell.text for cell in row] for row in self.rows]


Block = Heading | Paragraph | Bullets | ZoneCards | Figure | Table


@dataclass(frozen=True)
class Section:
    key: str
    blocks: list[Block]
    is_appendix: bool = False

    @property
    def headings(self) -> list[Heading]:
        return [block for block in self.blocks if isinstance(block, Heading)]


def named_apart(sections: list[Section]) -> list[Section]:
    """With a number after any exhibit's name that an earlier one has, or it would overwrite that one's files.

    Names are joined from users' own, so the depths of `trawl` meet the index `trawl_depths`. Some file
    systems ignore case, and knitr's labels ignore punctuation.
    """
    taken: set[str] = set()

    def label(name: str) -> str:
        return re.sub("[^a-z0-9]+", "-", name.lower())

    def apart(block: Block) -> Block:
        if not isinstance(block, Figure | Table):
            return block
        names = chain([block.name], (f"{block.name[:110]}_{number}" for number in count(2)))
        name = next(name for name in names if label(name) not in taken)
        taken.add(label(name))
        return replace(block, name=name)

    return [replace(section, blocks=list(map(apart, section.blocks))) for section in sections]


@dataclass(frozen=True)
class Document:
    words: Wording
    title: str
    subtitle: str
    banners: list[str]
    sections: list[Section]
    figures: Path

    @cached_property
    def exhibits(self) -> list[Figure | Table]:
        """The figures and tables of all sections, in order."""
        return [
            block
            for section in self.sections
            for block in section.blocks
            if isinstance(block, Figure | Table)
        ]

    @property
    def warnings(self) -> list[str]:
        """Those of the section that gives them in full."""
        blocks = [block for section in self.sections if section.key == "warnings" for block in section.blocks]
        return [block.text for block in blocks if isinstance(block, Paragraph)]

    def number(self, part: Section | Heading | Figure | Table) -> str:
        """As in a Research Document: sections 1, 2 and appendices A, B; their headings 1.1 and A.1; figures
        and tables 1, 2 through the sections, and A.1, A.2 in an appendix."""
        return self._numbers[id(part)]

    def title_of(self, section: Section) -> str:
        """Such as 'Appendix A. Data'."""
        form = "page.appendix" if section.is_appendix else "page.section"
        return self.words(form, number=self.number(section), title=self.words(f"section.{section.key}"))

    def label(self, block: Figure | Table) -> str:
        """Such as 'Figure A.3'."""
        return self.words(f"page.{type(block).__name__.lower()}", number=self.number(block))

    @cached_property
    def _numbers(self) -> dict[int, str]:
        numbers: dict[int, str] = {}
        counts: Counter[object] = Counter()
        for section in self.sections:
            counts[section.is_appendix] += 1
            place = counts[section.is_appendix]
            own = numbers[id(section)] = ascii_uppercase[place - 1] if section.is_appendix else str(place)
            for block in section.blocks:
                prefix = f"{own}." if section.is_appendix or isinstance(block, Heading) else ""
                counts[prefix, type(block)] += 1
                numbers[id(block)] = f"{prefix}{counts[prefix, type(block)]}"
        return numbers

    def image(self, figure: Figure) -> Path:
        """The path of a figure's PNG file."""
        return self.figures / f"{figure.name}.png"
