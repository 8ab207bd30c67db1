"""One stock's results, as the report reads them."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from stocktake.report.wording import Wording
from stocktake.settings.report import StockReport
from stocktake.settings.stock import REFERENCE, entries_of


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
        self._paths, self._read = paths, read
        self.words = Wording(settings.language, settings.labels)
        self.runs = dict(settings.runs)
        self.fitted_runs = [name for name, run in self.runs.items() if run.model]
        self.main_run = [*settings.advice_runs, REFERENCE][0]
        """The run whose status and figures lead the report."""

    def has(self, name: str, run: str | None = None) -> bool:
        return f"{run or self.main_run}/{name}" in self._paths

    def table(self, name: str, run: str | None = None) -> pd.DataFrame:
        return self._read(f"{run or self.main_run}/{name}").drop(
            columns=["draft", "simulated"], errors="ignore"
        )

    def summary(self, run: str | None = None) -> pd.DataFrame:
        return self.table("summary", run).set_index("quantity")

    def trajectory(self, quantity: str) -> pd.DataFrame:
        table = self.table("trajectory")
        return table[table.quantity == quantity]

    @property
    def current_year(self) -> int:
        return int(self.trajectory("B").year.max())

    def entries(self, section: str) -> dict[str, pd.DataFrame]:
        """The main run's data steps of one section."""
        return {
            entry: self.table(f"{section}/{entry}") for entry in getattr(self.runs[self.main_run], section)
        }

    def steps(self) -> Iterator["DataStep"]:
        """The main run's data steps; then those that only a run with no model has, as it has nothing
        else to show."""
        seen = set()
        for run in (self.main_run, *(name for name, run in self.runs.items() if not run.model)):
            for section, entry, settings in entries_of(self.runs[run]):
                if (path := self._paths[f"{run}/{section}/{entry}"]) not in seen:
                    seen.add(path)
                    yield DataStep(self, run, section, entry, settings)

    def notes(self) -> pd.DataFrame:
        """level and message of every step's notes, each once, with the first run that has it."""
        first_roles = {
            self._paths[role]: role
            for run in reversed(self.runs)
            for role in sorted(self._paths)
            if role.startswith(f"{run}/")
        }
        tables = [
            self._read(role).assign(run=role.partition("/")[0])
            for role in sorted(
                first_roles.values(), key=lambda role: (list(self.runs).index(role.partition("/")[0]), role)
            )
            if role.endswith((".notes", "/model/notes"))
        ]
        return pd.concat([pd.DataFrame(columns=["level", "message", "run"]), *tables]).drop_duplicates(
            "message"
        )

    def failed_checks(self, run: str) -> pd.DataFrame:
        checks = self.table("checks", run)
        return checks[~checks.passed]

    def withheld(self, run: str) -> bool:
        return not (self.draft or self.runs[run].accept_unconverged or self.failed_checks(run).empty)


@dataclass(frozen=True)
class DataStep:
    assessment: Assessment
    run: str
    section: str
    entry: str
    settings: Any

    @property
    def words(self) -> Wording:
        return self.assessment.words

    @property
    def label(self) -> str:
        """An entry that is named for its method takes the method's title."""
        method = self.settings.method
        return self.words(f"method.{method}") if self.entry == method else self.words.label(self.entry)

    def table(self, detail: str = "") -> pd.DataFrame:
        return self.assessment.table(f"{self.section}/{self.entry}{'.' * bool(detail)}{detail}", self.run)

    def name(self, *parts: str) -> str:
        """For the files of a figure or table."""
        run = [self.run] * (self.run != self.assessment.main_run)
        return re.sub(r"[^\w.-]+", "_", "_".join([*run, self.section, self.entry, *filter(None, parts)]))

    def caption(self, key: str, **values: object) -> str:
        return self.words(f"caption.{key}", label=self.label, **values)
