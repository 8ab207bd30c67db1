"""What a report is made of, whatever its file format."""

from dataclasses import dataclass, field

import matplotlib.figure
import pandas as pd


@dataclass(frozen=True)
class Paragraph:
    text: str
    title: str = ""
    warning: bool = False


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Bullets:
    lead: str
    items: list[str]


@dataclass(frozen=True)
class ZoneCards:
    cards: list[tuple[str, str, str]]
    """The zone, its probability, and what that number is."""


@dataclass(frozen=True)
class Figure:
    name: str
    caption: str
    drawing: matplotlib.figure.Figure
    data: pd.DataFrame


@dataclass(frozen=True)
class Cell:
    text: str
    shade: float | None = None
    """From 0 to 1, for a probability."""
    alarming: bool = False


@dataclass(frozen=True)
class Table:
    name: str
    caption: str
    headings: list[str]
    rows: list[list[Cell | str]]
    data: pd.DataFrame
    """The same, unrounded."""
    text_columns: tuple[int, ...] = (0,)
    folded: bool = False
    """Closed until the reader opens it, where the format allows."""
    group_starts: frozenset[int] = field(default_factory=frozenset)


Block = Heading | Paragraph | Bullets | ZoneCards | Figure | Table


@dataclass(frozen=True)
class Section:
    key: str
    blocks: list[Block]
