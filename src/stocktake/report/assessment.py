"""One stock's results, as the report reads them."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache, cached_property, partial
from math import isfinite
from typing import Any

import pandas as pd

from stocktake.advice.gate import is_withheld
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.words import Wording
from stocktake.report.inputs.note_words import note_in_words
from stocktake.settings.report import StockReport
from stocktake.settings.stock import REFERENCE, entries_of

_ENTRY_OF_NOTES = re.compile(r"[^/]+/[^/]+/(.+)\.notes")


class Assessment:
    def __init__(
        self,
        settings: StockReport,
        paths: Mapping[str, str],
        read: Callable[[str], pd.DataFrame],
        checksums: Mapping[str, str],
        draft: bool,
        simulated: bool,
    ) -> None:
        """`paths` and `read` take a table's role, '<run>/<name>'."""
        self.settings, self.checksums, self.draft = settings, checksums, draft
        self.simulated = simulated
        self._paths, self._read = paths, cache(read)
        self.words = Wording(settings.language, settings.labels)
        self.runs = dict(settings.runs)
        self.fitted_runs = [name for name, run in self.runs.items() if run.model]
        self.main_run = [*settings.advice_runs, REFERENCE][0]
        """The run whose status and figures lead the report."""

        pool = self.runs[self.main_run].pool
        self.diagnosed_run = pool.representative if pool else self.main_run
        self.biomass = (
            "spawning_biomass"
            if getattr(self.runs[self.main_run].model, "kind", "") == "catch_at_age"
            else "biomass"
        )
        self.quoted: dict[str, dict[str, object]] = {}
        self._records: list[str] = []

    def has(self, name: str, run: str | None = None) -> bool:
        return f"{run or self.main_run}/{name}" in self._paths

    def table(self, name: str, run: str | None = None) -> pd.DataFrame:
        role = f"{run or self.main_run}/{name}"
        self._records.append(self.settings.records[self._paths[role]])
        return self._read(role).drop(columns=["draft", "simulated"], errors="ignore")

    def records_read(self) -> list[str]:
        """The provenance records of the tables read since the last call."""
        records = list(dict.fromkeys(self._records))
        self._records = []
        return records

    def quote(self, key: str, value: float, form: Callable[[Any], str], unit: str = "") -> str:
        """A number for the prose, which values.json then lists."""
        self.quoted[key] = {
            "value": float(value) if isfinite(value) else None,
            "unit": unit,
            "text": form(value),
        }
        return form(value)

    def summary(self, run: str | None = None) -> pd.DataFrame:
        return self.table("summary", run).set_index("quantity")

    def trajectory(self, quantity: str, run: str | None = None) -> pd.DataFrame:
        table = self.table("trajectory", run)
        return table[table.quantity == quantity]

    @property
    def current_year(self) -> int:
        return int(self.trajectory("B").year.max())

    def steps(self) -> Iterator[DataStep]:
        """The main run's data steps; then those that only a run with no model has, as it has nothing
        else to show."""
        seen = set()
        for run in (self.main_run, *(name for name, run in self.runs.items() if not run.model)):
            for section, entry, settings in entries_of(self.runs[run]):
                if (path := self._paths[f"{run}/{section}/{entry}"]) not in seen:
                    seen.add(path)
                    read = partial(self.table, run=run)
                    is_main, has_model = run == self.main_run, run in self.fitted_runs
                    yield DataStep(self.words, read, run, is_main, section, entry, settings, has_model)

    def in_words(self, message: str) -> str:
        """A note or warning, as the report prints it."""
        return note_in_words(self.words, message, self.settings.audit.credits)

    def notes(self) -> list[str]:
        """Every step's notes, each once, after the entry and the first run that have it.

        The reference run goes unnamed.
        """
        lines: dict[str, str] = {}
        for run in self.runs:
            roles = (role for role in self._paths if role.startswith(f"{run}/") and role.endswith("notes"))
            for role in sorted(roles):
                notes = self._read(role)
                for note in notes.message[notes.level == "note"]:
                    line = self.in_words(note)
                    if entry := _ENTRY_OF_NOTES.fullmatch(role):
                        line = self.words("page.item", name=self.words.label(entry[1]), text=line)
                    lines.setdefault(
                        note, line if run == REFERENCE else self.words("page.item", name=run, text=line)
                    )
        return list(lines.values())

    @cached_property
    def warnings(self) -> pd.DataFrame:
        table = self._read(f"{REFERENCE}/warnings").drop(columns=["draft", "simulated"], errors="ignore")
        return table.fillna("").astype({"accepted": bool})

    def has_status(self, run: str | None = None) -> bool:
        """Whether the run was fitted, and its fit may be relied on."""
        run = run or self.main_run
        return run in self.fitted_runs and not self.withheld(run)

    def withheld(self, run: str) -> bool:
        return is_withheld(self.table("checks", run), self.runs[run].accepted, self.draft)
