"""warnings.csv as a report shows it: by title at the top and beside each table of advice, and in full."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from stocktake.common.settings import Text
from stocktake.common.warning_codes import GATE_CODES
from stocktake.exhibits.blocks import Block, Bullets, Cell, Paragraph, Table
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment
from stocktake.report.review_tables import check_name

_MOST_UNFOLDED_ROWS = 8
_MOST_SUBJECTS = 3


def in_brief(assessment: Assessment) -> Iterator[Block]:
    """A line for each kind that the main run has, with its subjects; and how many other runs have more."""
    words, leading = assessment.words, _leading(assessment)
    lines = []
    for (code, accepted), rows in leading.groupby(["code", "accepted"], sort=False):
        line = words(f"warning_title.{code}")
        subjects = list(dict.fromkeys(_subject(words, row) for row in rows.itertuples() if row.subject))
        if len(subjects) > _MOST_SUBJECTS:
            subjects = [
                *subjects[: _MOST_SUBJECTS - 1],
                words("warning.more", count=len(subjects) - _MOST_SUBJECTS + 1),
            ]
        if subjects:
            line = words("warning.about", title=line, subject=_listed(words, subjects))
        lines.append(words("warning.accepted_title", title=line) if accepted else line)
    if other_runs := _only_in_other_runs(assessment, ["code", "subject", "accepted"]).run.nunique():
        lines.append(words("warning.other_runs_in_brief", count=other_runs))
    if lines:
        yield Bullets(words("warning.in_brief"), lines, warning=True)
    else:
        yield Paragraph(words("warning.none"))


def at_top(assessment: Assessment) -> Iterator[Block]:
    """Those of the main run and of the whole stock; and what kinds the other runs add."""
    words, leading = assessment.words, _leading(assessment)
    for row in leading.itertuples():
        text = words("warning.full", title=_title(words, row), message=_message(assessment, row))
        yield Paragraph(text, warning=True, accepted=row.accepted)
    others = _only_in_other_runs(assessment, ["code", "subject", "accepted"])
    if len(others):
        kinds = [
            words("warning.in_runs", title=words(f"warning_title.{code}"), runs=", ".join(rows.run.unique()))
            for code, rows in others.groupby("code", sort=False)
        ]
        text = words("warning.other_runs", kinds=_listed(words, kinds))
        yield Paragraph(text, warning=True, accepted=bool(others.accepted.all()))


def beside_advice(assessment: Assessment, run: str) -> Iterator[Block]:
    warnings = assessment.warnings[assessment.warnings.run == run]
    if len(warnings):
        text = assessment.words(
            "warning.beside", run=run, titles=_listed(assessment.words, _titles(assessment.words, warnings))
        )
        yield Paragraph(text, warning=True, accepted=bool(warnings.accepted.all()))


def of_other_runs(assessment: Assessment) -> Iterator[Block]:
    words, others = assessment.words, _only_in_other_runs(assessment, ["subject", "message", "accepted"])
    if others.empty:
        return
    rows: list[list[Cell | str]] = []
    for _, alike in others.groupby(["code", "subject", "message", "accepted"], sort=False):
        row = next(alike.itertuples())
        title = Cell(_title(words, row), alarming=not row.accepted)
        rows.append([", ".join(alike.run), title, _message(assessment, row)])
    headings = [words(f"heading.{key}") for key in ("run", "warning", "finding")]
    folded = len(rows) > _MOST_UNFOLDED_ROWS
    yield Table("warnings", words("caption.warnings"), headings, rows, others, (0, 1, 2), folded)


def leading_titles(assessment: Assessment) -> list[str]:
    """For the page that links the reports."""
    return _titles(assessment.words, _leading(assessment))


def _leading(assessment: Assessment) -> pd.DataFrame:
    warnings = assessment.warnings
    return warnings[warnings.run.isin([assessment.main_run, ""])].sort_values("accepted", kind="stable")


def _only_in_other_runs(assessment: Assessment, columns: list[str]) -> pd.DataFrame:
    """The warnings that differ from every leading one in some of these columns."""
    warnings = assessment.warnings
    said = _leading(assessment).set_index(columns).index
    return warnings[~warnings.set_index(columns).index.isin(said)]


def _title(words: Wording, row: Any) -> str:
    title = words(f"warning_title.{row.code}")
    if not row.subject:
        return title
    return words("warning.about", title=title, subject=_subject(words, row))


def _subject(words: Wording, row: Any) -> str:
    if row.code in GATE_CODES:
        return check_name(words, row.subject)
    is_of_a_fleet_or_series = row.code.startswith("prior_") and "_" in row.subject
    return words.quantity(row.subject) if is_of_a_fleet_or_series else words.label(row.subject)


def _titles(words: Wording, warnings: pd.DataFrame) -> list[str]:
    titles = (
        words("warning.accepted_title", title=_title(words, row)) if row.accepted else _title(words, row)
        for row in warnings.itertuples()
    )
    return list(dict.fromkeys(titles))


def _message(assessment: Assessment, row: Any) -> str:
    words, message = assessment.words, assessment.in_words(row.message)
    if not row.accepted:
        return message
    reason = words.text(Text(en=row.reason, fr=row.reason_fr or None))
    return words("warning.accepted", message=message, reason=reason)


def _listed(words: Wording, items: list[str]) -> str:
    return words("warning.separator").join(items)
