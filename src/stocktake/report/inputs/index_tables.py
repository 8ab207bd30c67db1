"""Every abundance index by year, with its errors, whatever method made it."""

from collections.abc import Iterator

import pandas as pd

from stocktake.exhibits.blocks import Cell, Table
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment
from stocktake.report.table_layout import MOST_ROWS

_COLUMNS = ["series", "year", "index", "lower", "upper", "cv", "log_sd"]
_HEADINGS = {
    "index": "index_value",
    "lower": "lower",
    "upper": "upper",
    "cv": "cv",
    "log_sd": "index_log_sd",
    "model_log_sd": "model_log_sd",
}
_FOLDED_ABOVE = 15


def index_tables(assessment: Assessment) -> Iterator[Table]:
    """Of the main run, and of each run with no model that has indices of its own."""
    words = assessment.words
    by_run: dict[str, list[pd.DataFrame]] = {}
    for step in assessment.steps():
        if step.section == "indices" and len(table := step.table()):
            by_run.setdefault(step.run, []).append(table.reindex(columns=_COLUMNS))
    for run, tables in by_run.items():
        data, is_main = pd.concat(tables), run == assessment.main_run
        caption = words("caption.index_table", run="" if is_main else words("method.in_run", run=run))
        if assessment.has("model/indices", run):
            given = assessment.table("model/indices", run).rename(columns={"log_sd": "model_log_sd"})
            data = data.merge(given[["series", "year", "model_log_sd"]], "left")
            caption += words("caption.index_table_model")
        name = "index_values" if is_main else f"{run}_index_values"
        for page, rows in enumerate(_pages(data)):
            yield _table(words, f"{name}_{page + 1}" if page else name, caption, rows)


def _pages(data: pd.DataFrame) -> Iterator[pd.DataFrame]:
    """Whole series, as many as can be printed in one table."""
    page: list[pd.DataFrame] = []
    for _, rows in data.sort_values("year").groupby("series"):
        if page and sum(map(len, page)) + len(rows) > MOST_ROWS:
            yield pd.concat(page)
            page = []
        page.append(rows)
    yield pd.concat(page)


def _table(words: Wording, name: str, caption: str, data: pd.DataFrame) -> Table:
    numbers = [column for column in _HEADINGS if column in data]
    rows: list[list[Cell | str]] = []
    starts = set()
    for series, of_series in data.groupby("series", sort=False):
        starts.add(len(rows))
        for number, (year, *values) in enumerate(of_series[["year", *numbers]].itertuples(index=False)):
            rows.append(["" if number else words.label(series), str(year), *map(words.number, values)])
    headings = [words(f"heading.{key}") for key in ("series", "year", *(_HEADINGS[n] for n in numbers))]
    is_long = len(rows) > _FOLDED_ABOVE
    return Table(name, caption, headings, rows, data, folded=is_long, group_starts=frozenset(starts - {0}))
