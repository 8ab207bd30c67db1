"""Tables of status and advice."""

import pandas as pd

from stocktake.report.assessment import Assessment
from stocktake.report.blocks import Cell, Table

_SUMMARY = (
    *("B_current", "B_current_over_B_msy", "B_current_over_K", "F_current_over_F_msy", "catch_current"),
    *("replacement_yield", "LRP", "USR", "B_msy", "MSY", "F_msy", "K", "r"),
)
_CRITERIA = ("B>LRP", "B>USR", "B>B_msy", "B>B_current", "F<F_msy", "F<F_current", "catch_met")


def summary_table(assessment: Assessment) -> Table:
    words = assessment.words
    data = assessment.summary().loc[list(_SUMMARY)].reset_index()
    return Table(
        "summary",
        words("caption.summary", year=assessment.current_year),
        [words(f"heading.{key}") for key in ("quantity", "median", "p05", "p95")],
        [
            [words.quantity(row.quantity), *map(words.number, (row.p50, row.p05, row.p95))]
            for row in data.itertuples()
        ],
        data,
    )


def decision_table(assessment: Assessment, run: str) -> Table:
    words, advice = assessment.words, assessment.runs[run].advice
    assert advice is not None
    cells = assessment.table("decision_table", run)
    years = [
        cells.year.min() + horizon for horizon in advice.horizons or (min(5, advice.years), advice.years)
    ]
    wide = cells[cells.year.isin(years)].pivot(
        index=["year", "catch_t"], columns="criterion", values="probability"
    )
    shortfall = (
        assessment.table("projections", run).query("quantity == 'shortfall'").set_index(["year", "catch_t"])
    )
    data = wide[list(_CRITERIA)].assign(mean_shortfall_t=shortfall["mean"])
    return Table(
        f"decision_table_{run}",
        words("caption.decision_table", run=run),
        [
            words("heading.year"),
            words("heading.catch"),
            *(words(f"criterion.{c}") for c in _CRITERIA),
            words("heading.shortfall"),
        ],
        [
            [
                str(year),
                words.plain(catch),
                *(Cell(words.probability(p), p) for p in probabilities),
                words.plain(round(short, 1)),
            ]
            for (year, catch), *probabilities, short in data.itertuples(name=None)
        ],
        data.reset_index(),
        folded=run != assessment.main_run,
        group_starts=frozenset(range(0, len(data), cells.catch_t.nunique())),
    )


def runs_table(assessment: Assessment) -> Table:
    words = assessment.words
    intervals, probabilities = (
        ["B_current", "B_current_over_B_msy", "F_current_over_F_msy"],
        ["p_above_lrp", "p_above_usr"],
    )
    summaries = {
        run: assessment.summary(run).loc[intervals + probabilities] for run in assessment.fitted_runs
    }
    rows: list[list[Cell | str]] = []
    for run, summary in summaries.items():
        withheld = assessment.withheld(run)
        rows.append(
            [
                Cell(run + words("verdict.no_advice") * withheld, alarming=withheld),
                *(
                    "{} ({}–{})".format(*map(words.number, summary.loc[name, ["p50", "p05", "p95"]]))
                    for name in intervals
                ),
                *(Cell(words.probability(p), p) for p in summary["mean"][probabilities]),
            ]
        )
    headings = [words("heading.run"), *map(words.quantity, intervals + probabilities)]
    return Table(
        "runs", words("caption.runs"), headings, rows, pd.concat(summaries, names=["run"]).reset_index()
    )
