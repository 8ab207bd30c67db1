"""A figure's PNG file: drawn, or kept from the last report if nothing that it shows has changed.

Each file holds a fingerprint of its function's code and arguments, and the phrases that it looked up.
"""

import dataclasses
import hashlib
import json
import shutil
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from enum import Enum
from functools import cache, partial
from pathlib import Path

import matplotlib.figure
import numpy as np
import pandas as pd
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.ticker import ScalarFormatter
from PIL import Image
from PIL.PngImagePlugin import PngInfo
from pydantic import BaseModel

from stocktake.exhibits import style
from stocktake.exhibits.fonts import lend_fonts
from stocktake.exhibits.words import Wording

Draw = partial[matplotlib.figure.Figure]
_NOTE = "stocktake"
_STAMP_COLOURS = {"draft": "#b3261e", "simulated": "#6b4a9e"}
_STAMP_HEIGHT = 0.16
_WRITTEN_IN_FULL = {str, bool, int, float, type(None), type(pd.NA)}
"""By `repr`, which shortens and rounds an array or a table."""


@dataclass(frozen=True)
class Easel:
    words: Wording
    stamps: tuple[str, ...] = ()
    """'draft' and 'simulated', where they apply."""
    earlier: Path | None = None
    """The last report's figures, if they are as it left them."""
    code_of: Callable[[str], str] = str
    """The fingerprint of a module, with all that it imports."""

    def save(self, draw: Draw, path: Path) -> bool:
        """Whether it had to be drawn."""
        fingerprint = self._fingerprint(draw)
        if self.earlier and self._is_current(self.earlier / path.name, fingerprint):
            shutil.copyfile(self.earlier / path.name, path)
            return False
        with self.words.watching() as looked_up:
            drawing = self._finished(draw())
            stamps = [_stamp(self.words(f"page.{stamp}"), _STAMP_COLOURS[stamp]) for stamp in self.stamps]
            picture = _stacked([*stamps, _pixels(drawing)])
        note = PngInfo()
        phrases = [[*key, text] for key, text in sorted(looked_up.items())]
        note.add_text(_NOTE, json.dumps({"fingerprint": fingerprint, "phrases": phrases}), zip=True)
        picture.save(path, pnginfo=note, dpi=(drawing.dpi, drawing.dpi), compress_level=2)
        return True

    def _fingerprint(self, draw: Draw) -> str:
        function = draw.func
        if "<" in function.__qualname__:
            raise TypeError(f"{function.__qualname__} could draw what is not among its arguments")
        code = [self.code_of(function.__module__), self.code_of(__name__), function.__qualname__]
        parts = _contents([code, self.words, self.stamps, draw.args, draw.keywords])
        return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()

    def _is_current(self, path: Path, fingerprint: str) -> bool:
        if not path.is_file():
            return False
        with Image.open(path) as picture:
            note = json.loads(picture.info.get(_NOTE, "{}"))
        return note.get("fingerprint") == fingerprint and all(
            self.words.entry(group, name) == text for group, name, text in note["phrases"]
        )

    def _finished(self, drawing: matplotlib.figure.Figure) -> matplotlib.figure.Figure:
        FigureCanvasAgg(drawing)
        for axes in drawing.axes:
            for axis in (axes.xaxis, axes.yaxis):
                if isinstance(axis.get_major_formatter(), ScalarFormatter):
                    style.number_axis(axis, self.words)
        lend_fonts(drawing)
        return drawing


def _pixels(drawing: matplotlib.figure.Figure) -> Image.Image:
    canvas = drawing.canvas
    assert isinstance(canvas, FigureCanvasAgg)
    canvas.draw()
    return Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")


@cache
def _stamp(text: str, colour: str) -> Image.Image:
    """A band of its own, which can cover nothing."""
    band = style.bare_figure(_STAMP_HEIGHT)
    band.set_facecolor(colour)
    band.text(0.5, 0.45, text, size=7, weight="bold", color="white", ha="center", va="center")
    FigureCanvasAgg(band)
    return _pixels(band)


def _stacked(pictures: list[Image.Image]) -> Image.Image:
    if len(pictures) == 1:
        return pictures[0]
    whole = Image.new("RGB", (pictures[-1].width, sum(picture.height for picture in pictures)), "white")
    top = 0
    for picture in pictures:
        whole.paste(picture, (0, top))
        top += picture.height
    return whole


def _contents(value: object) -> Iterator[bytes]:
    """All that a plain value holds. Anything else is refused, since a change in it would go unseen."""
    yield type(value).__name__.encode()
    match value:
        case None | str() | bool() | int() | float() | range() | np.generic() | Enum():
            yield repr(value).encode()
        case date() | timedelta() | pd.Interval() | pd.Period():
            yield repr(value).encode()
        case _ if value is pd.NA or value is pd.NaT:
            pass
        case Wording():
            yield value.language.encode()
        case BaseModel():
            yield value.model_dump_json().encode()
        case np.ndarray() if value.dtype != object:
            yield f"{value.dtype} {value.shape}".encode()
            yield value.tobytes()
        case np.ndarray() | pd.api.extensions.ExtensionArray():
            items = value.tolist()
            if set(map(type, items)) <= _WRITTEN_IN_FULL:  # as in a column of text, which may be long
                yield repr(items).encode()
            else:
                yield from _contents(items)
        case pd.Index():
            yield from _contents([list(value.names), _values(value)])
        case pd.Series():
            yield from _contents([value.name, value.index, _values(value)])
        case pd.DataFrame():
            yield from _contents(
                [value.columns, value.index, [_values(column) for _, column in value.items()]]
            )
        case Mapping():
            yield from _contents(list(value.items()))
        case set() | frozenset():
            yield from _contents(sorted(value))
        case list() | tuple():
            yield str(len(value)).encode()
            for item in value:
                yield from _contents(item)
        case _ if dataclasses.is_dataclass(value) and not isinstance(value, type):
            yield from _contents([getattr(value, field.name) for field in dataclasses.fields(value)])
        case _:
            raise TypeError(f"a figure must be drawn from plain data, not from {type(value).__name__}")


def _values(column: pd.Series | pd.Index) -> list[object]:
    """With the order of any categories, which a plot follows."""
    categories = getattr(column.dtype, "categories", None)
    return [column.to_numpy(), categories]
