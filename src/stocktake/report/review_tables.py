"""Tables that a reviewer checks: convergence, agreement with print, and what went in."""

from typing import Any

import numpy as np
import pandas as pd

from stocktake.report.assessment import Assessment
from stocktake.report.blocks import Block, Cell, Paragraph, Table
from stocktake.report.wording import MISSING, Wording


def _headings(words: Wording, *keys: str) -> list[str]:
    return [words(f"heading.{key}") for key in keys]


def _text(cell: object) -> str:
    return MISSING if pd.isna(cell) else str(cell)


def check_name(words: Wording, check: str) -> str:
    return words(f"check.{'prior_bound' if check.startswith('prior_bound') else check}")


def checks_table(assessment: Assessment) -> Table:
    words = assessment.words
    data = pd.concat(
        {
            run: assessment.table("checks", run)
            for run in assessment.fitted_runs
            if not assessment.runs[run].pool
        },
        names=["run"],
    )
    data = data.reset_index("run").reset_index(drop=True)
    rows: list[list[Cell | str]] = [
        [
            row.run + words("verdict.retried") * (row.attempt > 1),
            check_name(words, row.check),
            MISSING if pd.isna(row.quantity) else words.quantity(row.quantity),
            words.number(row.value, 4 if row.check == "r_hat" else 2),
            words.plain(row.threshold),
            words("verdict.passed")
            if row.passed
            else Cell(f"{words('verdict.failed')}. {words.message(row.advice)}", alarming=True),
        ]
        for row in data.itertuples()
    ]
    headings = _headings(words, "run", "check", "quantity", "value", "threshold", "verdict")
    starts = frozenset(np.flatnonzero(~data.run.duplicated()).tolist())
    return Table(
        "checks",
        words("caption.checks"),
        headings,
        rows,
        data,
        text_columns=(0, 1, 2, 5),
        folded=bool(data.passed.all()),
        group_starts=starts,
    )


def reproduction_tables(assessment: Assessment, compared: pd.DataFrame) -> list[Block]:
    words = assessment.words
    explained = ~compared.agrees & compared.note.notna()
    counted = compared.assign(
        source=compared.source.fillna(MISSING).map(words.message),
        explained=explained,
        unexplained=~compared.agrees & ~explained,
    )
    counts = counted.groupby(["run", "source"], sort=False, as_index=False).agg(
        values=("agrees", "size"),
        agree=("agrees", "sum"),
        explained=("explained", "sum"),
        unexplained=("unexplained", "sum"),
    )
    summary = Table(
        "reproduction_summary",
        words("caption.reproduction_summary"),
        _headings(words, *counts.columns),
        [
            [*map(str, cells), Cell(str(open_rows), alarming=open_rows > 0)]
            for *cells, open_rows in counts.itertuples(index=False)
        ],
        counts,
        text_columns=(0, 1),
        folded=len(counts) > 25 and not counts.unexplained.any(),
    )
    disagreements = compared[~compared.agrees]
    listed = [("disagreements", disagreements)] * bool(len(disagreements)) + [("reproduction", compared)]
    totals = {
        key: assessment.quote(f"published_{key}", counts[key].sum(), words.plain)
        for key in counts.columns[2:]
    }
    return [
        Paragraph(words("status.reproduced", **totals)),
        summary,
        *(_values_table(words, name, rows) for name, rows in listed),
    ]


def _note(words: Wording, row: Any) -> str:
    return _text(row.note_fr if words.language == "fr" and pd.notna(row.note_fr) else row.note)


def _values_table(words: Wording, name: str, compared: pd.DataFrame) -> Table:
    rows: list[list[Cell | str]] = [
        [
            row.run,
            row.quantity,
            row.statistic,
            MISSING if pd.isna(row.year) else f"{row.year:.0f}",
            MISSING if pd.isna(row.catch_t) else words.plain(row.catch_t),
            words.plain(row.published),
            words.number(row.rebuilt),
            words.message(row.tolerance.replace(".", words.plain(0.5)[1])),
            words("verdict.agrees")
            if row.agrees
            else Cell(f"{words('verdict.differs')}. {_note(words, row)}", alarming=pd.isna(row.note)),
        ]
        for row in compared.itertuples()
    ]
    headings = _headings(
        words, "run", "quantity", "statistic", "year", "catch", "published", "rebuilt", "tolerance", "verdict"
    )
    return Table(name, words(f"caption.{name}"), headings, rows, compared, (0, 1, 2, 8), len(rows) > 25)


def audit_tables(assessment: Assessment) -> list[Table]:
    words, audit = assessment.words, assessment.settings.audit
    files = [(path, assessment.checksums[path], credit) for path, credit in sorted(audit.credits.items())]
    tables = {
        "inputs": pd.DataFrame(files, columns=["file", "checksum", "source"]),
        "versions": pd.DataFrame(sorted(audit.versions.items()), columns=["library", "version"]),
    }
    return [
        Table(
            name,
            words(f"caption.{name}"),
            _headings(words, *data.columns),
            [list(map(_text, cells)) for cells in data.itertuples(index=False)],
            data,
            text_columns=(0, 1, 2),
        )
        for name, data in tables.items()
    ]
