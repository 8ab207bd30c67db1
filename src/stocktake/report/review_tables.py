"""Tables that a reviewer checks: convergence, agreement with print, and what went in."""

from typing import Any

import numpy as np
import pandas as pd

from stocktake.evaluation.reproduction import STANDARD_ERRORS, outcome_counts, unexplained
from stocktake.exhibits.blocks import Block, Cell, Paragraph, Table
from stocktake.exhibits.words import MISSING, Wording
from stocktake.report.assessment import Assessment
from stocktake.settings.stock import REFERENCE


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
            row.run + words("verdict.retried") if row.attempt > 1 else row.run,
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
    counts = _reproduction_counts(words, compared, assessment.table("reproduction_not_built", REFERENCE))
    rows: list[list[Cell | str]] = [
        [*map(str, cells), Cell(str(open_rows), alarming=open_rows > 0), str(waiting)]
        for *cells, open_rows, waiting in counts.itertuples(index=False)
    ]
    summary = Table(
        "reproduction_summary",
        words("caption.reproduction_summary"),
        _headings(words, *counts.columns),
        rows,
        counts,
        text_columns=(0, 1),
        folded=len(counts) > 25 and not counts.unexplained.any(),
    )
    totals = outcome_counts(compared) | counts.drop(columns=["run", "source"]).sum().to_dict()
    quoted = {key: assessment.quote(f"published_{key}", total, words.plain) for key, total in totals.items()}
    sentences = [words("status.reproduced", **quoted)]
    for kind in ("not_built", "within_error", "unconverged", "beyond_reason"):
        if totals[kind]:
            sentences.append(words(f"status.reproduced_{kind}", count=quoted[kind], errors=STANDARD_ERRORS))
    blocks: list[Block] = [Paragraph(" ".join(sentences)), summary]
    for name, listed in (("disagreements", compared[~compared.agrees]), ("reproduction", compared)):
        if len(listed):
            blocks.append(_values_table(words, name, listed))
    return blocks


def _reproduction_counts(words: Wording, compared: pd.DataFrame, waiting: pd.DataFrame) -> pd.DataFrame:
    """By run and source."""
    kinds = {
        "agree": compared[compared.agrees],
        "explained": compared[~compared.agrees & compared.note.notna()],
        "unexplained": unexplained(compared),
    }
    marked = compared[["run", "source"]].assign(kind="")
    for kind, rows in kinds.items():
        marked.loc[rows.index, "kind"] = kind
    marked = pd.concat([marked, waiting[["run", "source"]].assign(kind="not_built")], ignore_index=True)
    marked = marked.assign(source=marked.source.fillna(MISSING).map(words.message), values=1)
    for kind in (*kinds, "not_built"):
        marked[kind] = marked.kind == kind
    return marked.drop(columns="kind").groupby(["run", "source"], sort=False, as_index=False).sum()


def _size(words: Wording, written: str) -> str:
    """A tolerance, or what a reason covers, with the language's decimal mark."""
    return words.message(written.replace(".", words.plain(0.5)[1]))


def _verdict(words: Wording, row: Any) -> Cell | str:
    if row.agrees:
        return words("verdict.agrees_within_error" if row.outcome == "within_error" else "verdict.agrees")
    note = _text(row.note_fr if words.language == "fr" and pd.notna(row.note_fr) else row.note)
    if row.outcome == "beyond_reason":
        note = words("verdict.beyond_reason", size=_size(words, row.reason_covers))
    elif row.outcome == "explained" and pd.notna(row.reason_covers):
        note = words("verdict.reason_covers", reason=note, size=_size(words, row.reason_covers))
    return Cell(f"{words('verdict.differs')}. {note}", alarming=pd.isna(row.note))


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
            _size(words, row.tolerance),
            words.number(row.mc_error, 2) if row.mc_error else MISSING,
            _verdict(words, row),
        ]
        for row in compared.itertuples()
    ]
    keys = ("run", "quantity", "statistic", "year", "catch")
    headings = _headings(words, *keys, "published", "rebuilt", "tolerance", "mc_error", "verdict")
    return Table(name, words(f"caption.{name}"), headings, rows, compared, (0, 1, 2, 9), len(rows) > 25)


def audit_tables(assessment: Assessment) -> list[Table]:
    words, audit = assessment.words, assessment.settings.audit
    files = [
        (path, assessment.checksums[path], words.text(credit) or None)
        for path, credit in sorted(audit.credits.items())
    ]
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
