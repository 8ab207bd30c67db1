"""The table of a run's estimates."""

from stocktake.exhibits.blocks import Table
from stocktake.report.assessment import Assessment

_SUMMARY = (
    "B_current",
    "B_current_over_B_msy",
    "B_current_over_K",
    "B_current_over_B0",
    "catch_current",
    "u_current",
    "u_current_over_u_msy",
    "F_current_over_F_msy",
    "replacement_yield",
    "LRP",
    "USR",
    "B_msy",
    "MSY",
    "u_msy",
    "F_msy",
    "K",
    "B0",
    "R0",
    "r",
    "steepness",
    "h",
    "M",
    "M_female",
    "M_male",
)


def summary_table(assessment: Assessment) -> Table:
    words, summary = assessment.words, assessment.summary()
    names = [
        name
        for name in _SUMMARY
        if name in summary.index and name.replace("F_", "u_") not in {*summary.index} - {name}
    ]
    data = summary.loc[names].reset_index()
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
