"""Tables by year: the harvest rate, and what remains of the biomass of three generations before."""

from collections.abc import Iterator

import pandas as pd

from stocktake.exhibits.blocks import Block, Cell, Table
from stocktake.exhibits.selections import in_parts
from stocktake.exhibits.words import MISSING, Wording
from stocktake.report import warnings
from stocktake.report.advice.criteria import tabulated_years
from stocktake.report.advice.hypotheses import hypothesis_groups
from stocktake.report.advice.results import has_advice, horizon_years, rate_name, total_catch
from stocktake.report.advice.tables import probability_cells
from stocktake.report.assessment import Assessment

_QUANTILES = ["p05", "p50", "p95"]
_RECENT_YEARS = 5
_YEARS_OF_DECLINE = 15
_MOST_RUNS = 7


def harvest_rates(assessment: Assessment) -> Table:
    """The main run's past rates, and its future ones under the constant catch nearest the recent mean."""
    words, run = assessment.words, assessment.main_run
    rate, catch = rate_name(assessment, run), total_catch(assessment, run)
    data = assessment.trajectory(rate).set_index("year")[_QUANTILES]
    below = assessment.trajectory("p_below_F_msy").set_index("year")["mean"]
    data = data.assign(p_below_F_msy=below, catch_t=catch, projected=False)
    past_years = len(data)
    caption = words("caption.harvest_rates", run=run)
    if has_advice(assessment, run):
        recent = catch.tail(_RECENT_YEARS)
        future = _projected_rates(assessment, rate, recent.mean())
        future = future[future.index > data.index.max()]
        data = pd.concat([data, future])
        caption += " " + words(
            "caption.projected_rates",
            year=future.index[0],
            catch=words.plain(future.catch_t.iloc[0]),
            recent=words.number(recent.mean()),
            count=len(recent),
        )
    rows: list[list[Cell | str]] = [
        [
            str(row.Index),
            words.number(row.catch_t),
            *(words.number(value, 2) for value in (row.p05, row.p50, row.p95)),
            *probability_cells(words, [row.p_below_F_msy]),
        ]
        for row in data.itertuples()
    ]
    headings = [words(f"heading.{key}") for key in ("year", "catch", "rate_p05", "rate_p50", "rate_p95")]
    headings.append(words.criterion(f"{rate}<{rate}_msy"))
    starts = frozenset({past_years})
    return Table(
        "harvest_rates", caption, headings, rows, data.reset_index(), folded=True, group_starts=starts
    )


def _projected_rates(assessment: Assessment, rate: str, recent_catch: float) -> pd.DataFrame:
    paths, cells = assessment.table("projections"), assessment.table("decision_table")
    catch_t = min(paths.catch_t.unique(), key=lambda catch_t: abs(catch_t - recent_catch))
    rates = paths[(paths.quantity == rate) & (paths.catch_t == catch_t)].set_index("year")[_QUANTILES]
    below = cells[(cells.criterion == f"{rate}<{rate}_msy") & (cells.catch_t == catch_t)].set_index("year")
    years = tabulated_years(list(rates.index), horizon_years(assessment, assessment.main_run))
    return rates.assign(p_below_F_msy=below.probability, catch_t=catch_t, projected=True).loc[years]


def decline_tables(assessment: Assessment) -> Iterator[Block]:
    """Recent years down; and across, the runs that give advice or that are weighed as hypotheses."""
    weighed = [run for group in hypothesis_groups(assessment).values() for run in group.index]
    runs = [
        run
        for run in dict.fromkeys([assessment.main_run, *assessment.settings.advice_runs, *weighed])
        if assessment.has_status(run) and assessment.runs[run].reference_points.three_generations
    ]
    for name, part in in_parts("decline", runs, _MOST_RUNS).items():
        for run in part:
            yield from warnings.beside_advice(assessment, run)
        yield _decline_table(assessment, name, part)


def _decline_table(assessment: Assessment, name: str, runs: list[str]) -> Table:
    words = assessment.words
    spans = [assessment.runs[run].reference_points.three_generations for run in runs]
    own, of_medians = (
        pd.DataFrame({run: assessment.trajectory(quantity, run).set_index("year").p50 for run in runs})
        .sort_index()
        .tail(_YEARS_OF_DECLINE)
        for quantity in ("B_remaining", "B_over_earlier_median")
    )
    rows: list[list[Cell | str]] = [[words("heading.three_generations"), *map(str, spans)]]
    for year in own.index:
        pairs = zip(own.loc[year], of_medians.loc[year], strict=True)
        rows.append([str(year), *(_both_ratios(words, *pair) for pair in pairs)])
    data = pd.DataFrame({"B_remaining": own.unstack(), "B_over_earlier_median": of_medians.unstack()})
    return Table(
        name,
        words("caption.decline_by_year"),
        [words("heading.year"), *runs],
        rows,
        data.rename_axis(["run", "year"]).dropna().reset_index(),
        folded=True,
        group_starts=frozenset({1}),
    )


def _both_ratios(words: Wording, own: float, of_medians: float) -> str:
    return MISSING if pd.isna(own) else f"{words.number(own, 2)} ({words.number(of_medians, 2)})"
