"""The report's words and number formats. Each package keeps its words in wording/<language>.yaml."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from math import floor, isfinite, log10
from pathlib import Path
from string import Formatter
from typing import Any

import yaml

from stocktake.common.settings import Text

PACKAGE_FILES = "**/wording/*.yaml"
"""What this module reads, for the fingerprint."""

# Every value is text. The compiled loader saves a report a second.
_TEXT_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
MISSING = "–"
_MARKS = {"en": str.maketrans({"-": "−"}), "fr": str.maketrans({"-": "−", ",": "\u00a0", ".": ","})}
_NUMBER = re.compile(r"[-+]?(\d{1,3}(,\d{3})+(\.\d+)?|\d+\.\d+(e[-+]?\d+)?)")
_SINGULAR = {"en": re.compile("1"), "fr": re.compile(r"[01](,\d+)?")}
_FRENCH_SPACE = re.compile(" (?=[:%»])|(?<=«) ")


def wording_files(name: str) -> list[Path]:
    """Every package's file of this name, such as 'en' or 'messages.fr'."""
    return sorted(path for path in _every_wording_file() if path.stem == name)


@cache
def _every_wording_file() -> list[Path]:
    return list(Path(__file__).parents[1].glob(PACKAGE_FILES))


@cache
def phrases(name: str) -> dict[str, Any]:
    """The files of that name as one: phrases by group, or for messages the translation of each."""
    joined: dict[str, Any] = {}
    for path in wording_files(name):
        for key, value in yaml.load(path.read_bytes(), _TEXT_LOADER).items():
            joined[key] = joined.get(key, {}) | value if isinstance(value, dict) else value
    return _with_french_spaces(joined) if name.endswith("fr") else joined


def _with_french_spaces(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_french_spaces(inner) for key, inner in value.items()}
    return _FRENCH_SPACE.sub("\u00a0", value)


@cache
def _message_templates(language: str) -> list[tuple[list[str], str]]:
    """The fixed parts of each note, and its translation. The most specific come first."""
    catalogue = {} if language == "en" else phrases(f"messages.{language}")
    return [
        (english.split("{}"), catalogue[english])
        for english in sorted(catalogue, key=lambda english: -len(english.replace("{}", "")))
    ]


class _Phrasing(Formatter):
    """`{count:year|years}` is a number and its noun. The number may be given as it is printed."""

    def __init__(self, words: "Wording") -> None:
        self._words = words

    def format_field(self, value: Any, format_spec: str) -> str:
        if "|" not in format_spec:
            return format(value, format_spec)
        written = value if isinstance(value, str) else self._words.plain(value)
        is_singular = _SINGULAR[self._words.language].fullmatch(written)
        singular, plural = format_spec.split("|")
        return f"{written} {singular if is_singular else plural}"


class Wording:
    def __init__(self, language: str, labels: Mapping[str, Text] | None = None) -> None:
        self.language, self._labels = language, labels or {}
        self._translated = cache(self._translate)
        self._looked_up: dict[tuple[str, str], str | None] = {}

    def entry(self, group: str, name: str) -> str | None:
        """A phrase as it is written; in the groups `label` and `message`, a user's label and a note."""
        if group == "label":
            text = self.text(self._labels.get(name)) or None
        elif group == "message":
            text = self._translated(name)
        else:
            text = phrases(self.language).get(group, {}).get(name)
        self._looked_up[group, str(name)] = text
        return text

    @contextmanager
    def watching(self) -> Iterator[dict[tuple[str, str], str | None]]:
        """Gathers each entry that is looked up meanwhile."""
        self._looked_up = {}
        yield self._looked_up
        self._looked_up = {}

    def __call__(self, key: str, /, **values: object) -> str:
        """The phrase at a dotted key. Values are put in as text, and never read as a template."""
        group, name = key.split(".", 1)
        phrase = self.entry(group, name)
        if phrase is None:
            raise KeyError(f"no package's wording/{self.language}.yaml has `{name}` under `{group}`")
        return _Phrasing(self).format(phrase, **values)

    def text(self, text: Text | None) -> str:
        """A user's text in this language, or else in English; empty for None."""
        return "" if text is None else getattr(text, self.language) or text.en

    def message(self, english: str) -> str:
        """A step's note."""
        return self.entry("message", english) or english

    def _translate(self, english: str) -> str:
        """Steps write English; other languages match it to a template, and its parts likewise."""
        if _NUMBER.fullmatch(english):
            return self._marked(english)
        for fixed, translation in _message_templates(self.language):
            if not (english.startswith(fixed[0]) and english.endswith(fixed[-1])):
                continue
            if parts := re.fullmatch("(.*?)".join(map(re.escape, fixed)), english, re.DOTALL):
                return translation.format(*map(self._translated, parts.groups()))
        return english

    def criterion(self, name: str) -> str:
        """One with no phrase of its own is its own formula."""
        return self.entry("criterion", name) or name

    def label(self, name: str) -> str:
        """Of a series or fleet."""
        return self.entry("label", name) or name

    def term(self, name: str) -> str:
        """Of a value in a result table, such as a sex or a parameter; else the user's label for it."""
        return self.entry("label", name) or self.entry("term", name) or name

    def quantity(self, name: str) -> str:
        """Some quantities end in the name of a series or fleet."""
        prefixes = [name[: place + 1] for place, letter in enumerate(name) if letter == "_"]
        for key in (name, *prefixes[::-1]):
            if phrase := self.entry("quantity", key):
                return phrase.format(label=self.label(name.removeprefix(key)))
        return name

    def number(self, value: float, digits: int = 3) -> str:
        """At least `digits` significant digits, and every digit before the decimal mark."""
        if not isfinite(value):
            return MISSING
        if value and abs(value) < 1e-5:
            return self._marked(f"{value:.{digits - 1}e}")
        decimals = max(0, digits - 1 - floor(log10(abs(value)))) if value else 0
        return self._marked(f"{value:z,.{decimals}f}")

    def plain(self, value: float) -> str:
        """A setting or an axis tick, with no digits added."""
        text = f"{round(value, 13) + 0.0:,.10g}"
        if "e-" in text and abs(value) >= 1e-6:
            text = f"{value:.15f}".rstrip("0")
        return self._marked(text)

    def probability(self, value: float) -> str:
        """Never 0.00 or 1.00: rounding must not turn a small risk into none, and draws cannot show that
        a thing is certain."""
        if not isfinite(value):
            return MISSING
        if value <= 0.005:
            return self._marked("<0.01")
        if value >= 0.995:
            return self._marked(">0.99")
        return self._marked(f"{value:.2f}")

    def _marked(self, number: str) -> str:
        return number.translate(_MARKS[self.language])
