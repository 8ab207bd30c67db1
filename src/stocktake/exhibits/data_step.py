"""One entry's results, as its method's figures see them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import pandas as pd

from stocktake.exhibits.words import Wording


@dataclass(frozen=True)
class DataStep:
    words: Wording
    read: Callable[[str], pd.DataFrame]
    """Takes a name such as 'indices/trawl.strata'."""
    run: str
    in_main_run: bool
    section: str
    entry: str
    settings: Any
    run_has_model: bool = False

    @property
    def label(self) -> str:
        """An entry that is named for its method takes the method's title."""
        method = self.settings.method
        return self.words(f"method.{method}") if self.entry == method else self.words.label(self.entry)

    def table(self, detail: str = "") -> pd.DataFrame:
        """The entry's main table, or one of those behind it."""
        main = f"{self.section}/{self.entry}"
        return self.read(f"{main}.{detail}" if detail else main)

    def name(self, *parts: str) -> str:
        """For the files of a figure or table."""
        name = "_".join([self.section, self.entry, *filter(None, parts)])
        return name if self.in_main_run else f"{self.run}_{name}"

    def caption(self, key: str, **values: object) -> str:
        """The phrase `caption.<key>`, with the entry's label for `{label}`."""
        return self.words(f"caption.{key}", label=self.label, **values)
