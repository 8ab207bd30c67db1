"""The decision table in its longer forms: a criterion at a time, and beside the expected biomass."""

from collections.abc import Iterator

import pandas as pd

from stocktake.exhibits.blocks import Cell, Table
from stocktake.exhibits.selections import evenly
from stocktake.report.advice.results import horizon_years, rate_name
from stocktake.report.advice.tables import CRITERIA, at_horizons, probability_cells
from stocktake.report.assessment import Assessment

_MOST_YEARS = 11
_FIRST_YEARS = 5
_EXPECTED = {
    "median_B_over_B_msy": ("B_over_B_msy", "p50"),
    "mean_B_over_B_msy": ("B_over_B_msy", "mean"),
    "median_B_over_B_0": ("B_over_B_0", "p50"),
}
_INDICATORS = ["B>LRP", "B>USR", "B>B_current", "B>LRP_in_any_year", "B>USR_in_any_year"]


def tabulated_years(projected: list[int], horizons: list[int]) -> list[int]:
    """As many as fit across a page: the current year, the horizons, the next few, and then an even spread."""
    wanted = [projected[0], *evenly(horizons, _MOST_YEARS - 1), *projected[1 : _FIRST_YEARS + 1]]
    chosen = list(dict.fromkeys(wanted))[:_MOST_YEARS]
    while len(chosen) < min(_MOST_YEARS, len(projected)):
        chosen.append(max(projected, key=lambda year: min(abs(year - other) for other in chosen)))
    return sorted(chosen)


def tables_by_criterion(assessment: Assessment) -> Iterator[Table]:
    """For each criterion of the main run's decision table and risks: catches down, and years across."""
    words, run, cells = assessment.words, assessment.main_run, assessment.table("decision_table")
    projected = sorted(cells.year.unique())
    years = tabulated_years(projected, horizon_years(assessment, run))
    criteria = [*CRITERIA[rate_name(assessment, run)], *assessment.table("highest_catches").criterion]
    if (cells.probability[cells.criterion == "catch_met"] < 1).any():
        criteria.append("catch_met")
    headings = [words("heading.catch"), *map(str, years)]
    for criterion in dict.fromkeys(criteria):
        data = cells[cells.criterion == criterion]
        wide = data.pivot(index="catch_t", columns="year", values="probability")[years]
        if criterion == "B>B_current":
            wide[years[0]] = float("nan")  # the current year is not compared with itself
        rows: list[list[Cell | str]] = [
            [words.plain(catch_t), *probability_cells(words, probabilities)]
            for catch_t, *probabilities in wide.itertuples()
        ]
        caption = words("caption.by_criterion", run=run, criterion=words.criterion(criterion), year=years[0])
        if len(years) < len(projected):
            caption += " " + words("caption.some_years")
        name = "by_year_" + criterion.replace(">", "_above_").replace("<", "_below_")
        yield Table(name, caption, headings, rows, data, text_columns=(), folded=True)


def indicators_table(assessment: Assessment, run: str) -> Table:
    """At each horizon and catch: the expected biomass, and the chance of meeting criteria then or before."""
    words, rate = assessment.words, rate_name(assessment, run)
    criteria = [*_INDICATORS, f"{rate}<{rate}_msy"]
    probabilities = at_horizons(assessment, run, "decision_table", ["catch_t"])[criteria]
    paths = assessment.table("projections", run).set_index(["year", "catch_t"])
    expected = pd.DataFrame(
        {name: paths[statistic][paths.quantity == of] for name, (of, statistic) in _EXPECTED.items()}
    ).loc[probabilities.index]
    rows: list[list[Cell | str]] = [
        [str(year), words.plain(catch_t), *map(words.number, ratios), *probability_cells(words, chances)]
        for ((year, catch_t), *ratios), chances in zip(
            expected.itertuples(), probabilities.to_numpy(), strict=True
        )
    ]
    headings = [words(f"heading.{key}") for key in ("year", "catch", *_EXPECTED)]
    return Table(
        f"indicators_{run}",
        words("caption.indicators", run=run),
        [*headings, *map(words.criterion, criteria)],
        rows,
        expected.join(probabilities).reset_index(),
        folded=True,
        group_starts=frozenset(range(0, len(rows), len(expected.index.unique("catch_t")))),
    )
