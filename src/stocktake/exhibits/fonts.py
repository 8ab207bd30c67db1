"""Installed fonts for the letters that the figures' own font lacks."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.text import Text

_OWN_FAMILY = "DejaVu Sans"
_PLAIN_WEIGHT = 400


def lacking_a_font(texts: Iterable[str]) -> list[str]:
    """Those that would be drawn with boxes in place of some letters."""
    return [text for text in texts if _fallbacks(text)[1]]


def lend_fonts(drawing: "Artist") -> None:
    """Give each text the further fonts that it needs. All others are left as they are."""
    for text in _texts(drawing):
        families, _ = _fallbacks(text.get_text())
        if families:
            text.set_fontfamily([_OWN_FAMILY, *families])


def _texts(artist: "Artist") -> Iterator["Text"]:
    """Not those of a hidden axis, whose ticks Matplotlib would take some time to make."""
    from matplotlib.axis import Axis
    from matplotlib.text import Text

    waiting = [artist]
    while waiting:
        found = waiting.pop()
        if isinstance(found, Text):
            yield found
        elif not isinstance(found, Axis) or found.axes.axison:
            waiting += found.get_children()


@cache
def _fallbacks(text: str) -> tuple[list[str], set[int]]:
    """The families that supply a text's other letters, and the letters that none has."""
    lacking = {ord(letter) for letter in text if not letter.isascii() and letter.isprintable()}
    if lacking:
        lacking -= _own_letters()
    families = []
    while lacking:
        supplied = {path: lacking & letters for path, letters in _installed().items()}
        best = max(supplied, key=lambda path: len(supplied[path]), default=None)
        if best is None or not supplied[best]:
            break
        families.append(_registered(best))
        lacking -= supplied[best]
    return families, lacking


@cache
def _own_letters() -> frozenset[int]:
    from matplotlib.font_manager import findfont
    from matplotlib.ft2font import FT2Font

    return frozenset(FT2Font(findfont(_OWN_FAMILY)).get_charmap())


@cache
def _installed() -> dict[str, frozenset[int]]:
    """The letters of each font file, with plain upright faces first.

    Matplotlib's own list is made once, so it would miss a font that was installed on our advice.
    """
    from matplotlib.font_manager import findSystemFonts, ttfFontProperty, weight_dict
    from matplotlib.ft2font import FT2Font

    found = []
    for path in findSystemFonts():
        try:
            font = FT2Font(path)
            face = ttfFontProperty(font)
        except (OSError, RuntimeError, ValueError):  # damaged, or made of bitmaps
            continue
        is_all_boxes = "lastresort" in face.name.replace(" ", "").lower()
        if not is_all_boxes:
            weight = weight_dict[face.weight] if isinstance(face.weight, str) else face.weight
            rank = (face.style != "normal", abs(weight - _PLAIN_WEIGHT), "Sans" not in face.name, face.name)
            found.append((rank, path, frozenset(font.get_charmap())))
    return {path: letters for _, path, letters in sorted(found)}


@cache
def _registered(path: str) -> str:
    """The font's family, which Matplotlib then knows."""
    from matplotlib.font_manager import fontManager, ttfFontProperty
    from matplotlib.ft2font import FT2Font

    fontManager.addfont(path)
    return ttfFontProperty(FT2Font(path)).name
