"""Decision tables across hypotheses: catches down, and across, runs that Bayes factors compare."""

from collections.abc import Iterator

import pandas as pd

from stocktake.exhibits.blocks import Block, Cell, Table
from stocktake.exhibits.selections import in_parts
from stocktake.report import warnings
from stocktake.report.advice.results import has_advice
from stocktake.report.advice.tables import probability_cells
from stocktake.report.assessment import Assessment
from stocktake.settings.stock import REFERENCE

_MOST_RUNS = 9
_KEYS = ["year", "criterion", "catch_t"]


def hypothesis_groups(assessment: Assessment) -> dict[str, pd.DataFrame]:
    """The Bayes factor and probability of each run, by the name of its comparison."""
    if not assessment.has("bayes_factors", REFERENCE):
        return {}
    factors = assessment.table("bayes_factors", REFERENCE).astype({"group": str, "run": str})
    return {
        group: rows.set_index("run")[["bayes_factor", "probability"]]
        for group, rows in factors.groupby("group", sort=False)
    }


def hypothesis_blocks(assessment: Assessment) -> Iterator[Block]:
    """A table for each comparison in which at least two runs give advice."""
    for group, weights in hypothesis_groups(assessment).items():
        runs = [run for run in weights.index if has_advice(assessment, run)]
        if len(runs) < 2:
            continue
        runs += _pools_of(assessment, set(weights.index))
        for name, part in in_parts(f"hypotheses_{group}", runs, _MOST_RUNS).items():
            for run in part:
                yield from warnings.beside_advice(assessment, run)
            yield _table(assessment, name, group, part, _questions(assessment, runs[0]))


def _pools_of(assessment: Assessment, hypotheses: set[str]) -> list[str]:
    """The runs that average just these hypotheses by their probabilities."""
    return [
        name
        for name, run in assessment.runs.items()
        if run.pool
        and run.pool.weights == "evidence"
        and set(run.pool.runs) == hypotheses
        and has_advice(assessment, name)
    ]


def _questions(assessment: Assessment, run: str) -> list[tuple[int, str]]:
    """Years and criteria: each of the run's risks, with the LRP and USR in its year, or else in the last."""
    last_year = int(assessment.table("decision_table", run).year.max())
    risks = assessment.table("highest_catches", run)
    asked = [(int(risk.year), risk.criterion) for risk in risks.itertuples() if risk.year <= last_year]
    years = sorted({year for year, _ in asked}) or [last_year]
    of_zones = [(year, criterion) for year in years for criterion in ("B>LRP", "B>USR")]
    return sorted(dict.fromkeys([*of_zones, *asked]), key=lambda question: question[0])


def _table(
    assessment: Assessment,
    name: str,
    group: str,
    runs: list[str],
    questions: list[tuple[int, str]],
) -> Table:
    words, weights = assessment.words, hypothesis_groups(assessment)[group]
    by_run = {run: assessment.table("decision_table", run).set_index(_KEYS).probability for run in runs}
    catches = sorted({catch_t for cells in by_run.values() for catch_t in cells.index.unique("catch_t")})
    keys = [(*question, catch_t) for question in questions for catch_t in catches]
    index = pd.MultiIndex.from_tuples(keys, names=_KEYS)
    wide = pd.DataFrame({run: cells.reindex(index) for run, cells in by_run.items()})
    shown = weights.reindex(runs)
    rows: list[list[Cell | str]] = [
        [words("heading.bayes_factor"), "", "", *(words.number(factor, 2) for factor in shown.bayes_factor)],
        [words("heading.hypothesis_probability"), "", "", *map(words.probability, shown.probability)],
    ]
    for (year, criterion, catch_t), *probabilities in wide.itertuples():
        question = [words.criterion(criterion), str(year), words.plain(catch_t)]
        rows.append([*question, *probability_cells(words, probabilities)])

    caption = words("caption.hypotheses", group=words.label(group), first=weights.index[0])
    if pools := [run for run in runs if run not in weights.index]:
        caption += " " + words("caption.hypotheses_pooled", runs=", ".join(pools))
    if absent := [run for run in weights.index if not has_advice(assessment, run)]:
        caption += " " + words("caption.hypotheses_absent", runs=", ".join(absent))
    if wide.isna().any(axis=None):
        caption += " " + words("caption.hypotheses_unprojected")
    if len({_points(assessment, run) for run in runs}) > 1:
        caption += " " + words("caption.own_reference_points")
    headings = [words(f"heading.{key}") for key in ("decision_criterion", "year", "catch")]
    long = wide.rename_axis(columns="run").stack().dropna().reset_index(name="probability")
    data = long.join(weights.rename(columns={"probability": "run_probability"}), on="run")
    starts = frozenset(range(2, len(rows), len(catches)))
    return Table(name, caption, [*headings, *runs], rows, data, group_starts=starts)


def _points(assessment: Assessment, run: str) -> tuple[float, float, str]:
    points = assessment.runs[run].reference_points
    return points.lrp, points.usr, points.relative_to
