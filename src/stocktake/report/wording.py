"""The report's words and number formats. The words are in wording.<language>.yaml."""

from collections.abc import Mapping
from functools import cache
from math import floor, isfinite, log10
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML

from stocktake.settings.base import Text

MISSING = "–"


@cache
def _phrases(language: str) -> dict[str, Any]:
    return YAML(typ="safe").load(Path(__file__).with_name(f"wording.{language}.yaml"))


class Wording:
    def __init__(self, language: str, labels: Mapping[str, Text] | None = None) -> None:
        self.language, self._labels = language, labels or {}

    def __call__(self, key: str, /, **values: object) -> str:
        """The phrase at a dotted key. Values are put in as text, and never read as a template."""
        phrase: Any = _phrases(self.language)
        for part in key.split(".", 1):
            phrase = phrase[part]
        return phrase.format(**values)

    def text(self, text: Text | None) -> str:
        return "" if text is None else getattr(text, self.language) or text.en

    def label(self, name: str) -> str:
        """Of a series or fleet."""
        return self.text(self._labels.get(name)) or name

    def term(self, name: str) -> str:
        """Of a value in a result table, such as a sex or a parameter; else the user's label for it."""
        return self.text(self._labels.get(name)) or _phrases(self.language)["term"].get(name, name)

    def quantity(self, name: str) -> str:
        """Some quantities end in the name of a series or fleet."""
        known = _phrases(self.language)["quantity"]
        prefix = max(
            (key for key in known if key == name or (key.endswith("_") and name.startswith(key))),
            key=len,
            default=None,
        )
        return name if prefix is None else known[prefix].format(label=self.label(name.removeprefix(prefix)))

    def number(self, value: float, digits: int = 3) -> str:
        """At least `digits` significant digits, and every digit before the decimal mark."""
        if not isfinite(value):
            return MISSING
        if value and abs(value) < 1e-5:
            return f"{value:.{digits - 1}e}"
        decimals = max(0, digits - 1 - floor(log10(abs(value)))) if value else 0
        return f"{value:,.{decimals}f}".replace("-", "−")

    def plain(self, value: float) -> str:
        """A setting or an axis tick, with no digits added."""
        text = f"{value:,.10g}"
        if "e-" in text and abs(value) >= 1e-9:
            text = f"{value:.15f}".rstrip("0")
        return text.replace("-", "−")

    def probability(self, value: float) -> str:
        """Rounding never turns a small risk into none."""
        return "<0.01" if 0 < value < 0.005 else ">0.99" if 0.995 <= value < 1 else f"{value:.2f}"
