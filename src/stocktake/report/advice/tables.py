"""Tables of status and advice."""

from collections.abc import Iterable

import pandas as pd

from stocktake.exhibits.blocks import Cell, Table
from stocktake.exhibits.words import MISSING, Wording
from stocktake.report.advice.results import horizon_years, rate_name
from stocktake.report.assessment import Assessment

_OF_BIOMASS = ["B>LRP", "B>USR", "B>B_msy", "B>B_current"]
CRITERIA = {
    "F": [*_OF_BIOMASS, "F<F_msy", "F<F_current"],
    "u": [*_OF_BIOMASS, "B>0.2B0", "B>0.4B0", "u<u_msy", "u<u_current"],
}
"""Those that a decision table shows, by the name of the model's harvest rate."""


def at_horizons(assessment: Assessment, run: str, table: str, keys: list[str]) -> pd.DataFrame:
    """Probabilities by year and `keys`, with a column for each criterion."""
    cells = assessment.table(table, run)
    cells = cells[cells.year.isin(horizon_years(assessment, run))]
    return cells.pivot(index=["year", *keys], columns="criterion", values="probability")


def probability_cells(words: Wording, probabilities: Iterable[float]) -> list[Cell]:
    return [Cell(MISSING) if pd.isna(p) else Cell(words.probability(p), p) for p in probabilities]


def decision_table(assessment: Assessment, run: str) -> Table:
    words, wide = assessment.words, at_horizons(assessment, run, "decision_table", ["catch_t"])
    criteria = CRITERIA[rate_name(assessment, run)]
    shortfall = (
        assessment.table("projections", run).query("quantity == 'shortfall'").set_index(["year", "catch_t"])
    )
    data = wide[[*criteria, "catch_met"]].assign(mean_shortfall_t=shortfall["mean"])
    falls_short = bool((data.catch_met < 1).any())
    caption = words("caption.decision_table", run=run)
    if falls_short:
        criteria = [*criteria, "catch_met"]
        caption += f" {words('caption.shortfall')}"
    headings = [words("heading.year"), words("heading.catch")]
    headings += [words(f"criterion.{name}") for name in criteria]
    if falls_short:
        headings.append(words("heading.shortfall"))
    rows = []
    for (year, catch), row in data.iterrows():
        cells: list[Cell | str] = [str(year), words.plain(catch), *probability_cells(words, row[criteria])]
        if falls_short:
            cells.append(words.plain(round(row.mean_shortfall_t, 1)))
        rows.append(cells)
    return Table(
        f"decision_table_{run}",
        caption,
        headings,
        rows,
        data.reset_index(),
        folded=run != assessment.main_run,
        group_starts=frozenset(range(0, len(data), len(data.index.unique("catch_t")))),
    )


def policy_name(words: Wording, policy: str, level: float) -> str:
    return words(f"policy.{policy}", level=words.plain(float(level)))


def rule_table(assessment: Assessment) -> Table:
    words, criteria = assessment.words, _OF_BIOMASS
    catches = (
        assessment.table("rule_projections")
        .query("quantity == 'catch'")
        .set_index(["year", "policy", "level"])
    )
    data = at_horizons(assessment, assessment.main_run, "rule_table", ["policy", "level"])[criteria].assign(
        median_catch_t=catches.p50
    )
    return Table(
        "harvest_rules",
        words("caption.rule_table"),
        [
            words("heading.year"),
            words("heading.policy"),
            *(words(f"criterion.{name}") for name in criteria),
            words("heading.median_catch"),
        ],
        [
            [
                str(year),
                policy_name(words, policy, level),
                *probability_cells(words, row[criteria]),
                words.number(row.median_catch_t),
            ]
            for (year, policy, level), row in data.iterrows()
        ],
        data.reset_index(),
        text_columns=(0, 1),
    )


def rebuilding_table(assessment: Assessment) -> Table:
    words, data = assessment.words, assessment.table("rebuilding")
    goal = data.iloc[0]
    rows: list[list[Cell | str]] = [
        [
            words.plain(row.catch_t),
            *(
                [words("verdict.not_reached"), MISSING]
                if pd.isna(row.year)
                else [f"{row.year:.0f}", f"{row.years:.0f}"]
            ),
        ]
        for row in data.itertuples()
    ]
    values = {
        "target": words(f"base.{goal.target}"),
        "probability": words.plain(goal.probability),
        "searched": int(goal.searched_years),
    }
    headings = [words(f"heading.{key}") for key in ("catch", "year", "years")]
    return Table("rebuilding", words("caption.rebuilding", **values), headings, rows, data, text_columns=())
