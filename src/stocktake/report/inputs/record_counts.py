"""A table of the records that each data step read, dropped and used."""

from collections.abc import Iterator
from math import nan
from pathlib import PurePosixPath

import pandas as pd

from stocktake.exhibits.blocks import Cell, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment
from stocktake.report.inputs.rule_words import rule_in_words

_AS_READ = "as read"
_HEADINGS = ("data", "file", "read", "dropped", "dropped_by", "used")
_FOLDED_ABOVE = 40


def record_counts(assessment: Assessment) -> Iterator[Table]:
    """Unless no step reads a file."""
    words = assessment.words
    rows: list[list[Cell | str]] = []
    starts, tables = set(), []
    for step in assessment.steps():
        tallies = step.table("records")
        if tallies.empty:
            continue
        starts.add(len(rows))
        readings = tallies.groupby((tallies.rule == _AS_READ).cumsum())
        of_step = [row for _, reading in readings for row in _rows(reading, words)]
        rows += [[_title(step) if number == 0 else "", *row] for number, row in enumerate(of_step)]
        tables.append(tallies.assign(run=step.run, section=step.section, entry=step.entry))
    if tables:
        data = pd.concat(tables).filter(
            ["run", "section", "entry", "file", "rule", "removed", "left", "recoded"]
        )
        caption = words("caption.records") + (words("caption.records_recoded") if "recoded" in data else "")
        yield Table(
            "records",
            caption,
            [words(f"heading.{key}") for key in _HEADINGS],
            rows,
            data,
            text_columns=(0, 1, 4),
            folded=len(rows) > _FOLDED_ABOVE,
            group_starts=frozenset(starts - {0}),
        )


def filter_counts(step: DataStep) -> Iterator[Table]:
    """What each of a step's rules removed, unless none removed anything."""
    words, data = step.words, step.table("filters").filter(["file", "rule", "removed", "left"])
    if not data.removed.any():
        return
    rows: list[list[Cell | str]] = []
    for row in data.itertuples():
        file = [words.entry("file_role", row.file) or PurePosixPath(row.file).name] if "file" in data else []
        rows.append([*file, rule_in_words(words, row.rule), words.plain(row.removed), words.plain(row.left)])
    headings = [words(f"heading.{column}") for column in data]
    text_columns = (0, 1) if "file" in data else (0,)
    yield Table(step.name("filters"), step.caption("filters"), headings, rows, data, text_columns)


def _title(step: DataStep) -> str:
    title = step.words("page.item", name=step.words(f"data_section.{step.section}"), text=step.label)
    return title if step.in_main_run else title + step.words("method.in_run", run=step.run)


def _rows(reading: pd.DataFrame, words: Wording) -> list[list[str]]:
    """A row for each rule that recoded or dropped. The count read is on the first, and used on the last."""
    reasons = []
    for row in reading.itertuples():
        if pd.notna(recoded := getattr(row, "recoded", nan)):
            text = words("filter.recoded", rule=rule_in_words(words, row.rule), count=int(recoded))
            reasons.append(["0", text])
        elif row.removed > 0:
            reasons.append([words.plain(row.removed), rule_in_words(words, row.rule)])
    rows = [["", "", *reason, ""] for reason in reasons or [["0", ""]]]
    rows[0][:2] = PurePosixPath(reading.file.iloc[0]).name, words.plain(reading.left.iloc[0])
    rows[-1][-1] = words.plain(reading.left.iloc[-1])
    return rows
