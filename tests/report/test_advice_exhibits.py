"""The exhibits of advice and of runs, from small stocks whose results are made in memory."""

from functools import cache
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from small_stocks import KINDS, Stock

from stocktake.advice.decision_table import Projector, outlook
from stocktake.advice.limits import limits
from stocktake.advice.settings import Advice, ReferencePoints
from stocktake.advice.status import status_tables
from stocktake.evaluation.settings import Pool
from stocktake.exhibits.blocks import Figure, Paragraph, Table
from stocktake.exhibits.drawing import Easel
from stocktake.exhibits.selections import every_nth, in_parts
from stocktake.exhibits.small_multiples import TALLEST
from stocktake.exhibits.words import Wording
from stocktake.report.advice.criteria import tabulated_years
from stocktake.report.advice.runs import run_blocks
from stocktake.report.advice.section import advice_blocks, detail_blocks, history_blocks
from stocktake.report.advice.zones import stock_status, stocks_status
from stocktake.report.assessment import Assessment
from stocktake.settings.report import StockReport
from stocktake.settings.stock import Run

POINTS = ReferencePoints(three_generations=6)
ADVICE = Advice(
    catches_t=[0, 20, 400], years=14, risks=[{"criterion": "B>B_msy", "probability": 0.5, "years": 3}]
)
PRODUCTION = Stock("surplus_production")
WARNING_COLUMNS = ["run", "code", "subject", "message", "accepted"]


@cache
def results_of(stock, points):
    model = stock.model()
    summary, trajectory = status_tables(model, points, len)
    projector = Projector(model, ADVICE, points, np.random.default_rng(0))
    past = {"summary": summary, "trajectory": trajectory, "model/catch": stock.inputs.catch}
    return past, outlook(projector) | limits(projector)


def assessed(stocks, advised=("reference",), failed=(), points=None, weights=None, warned=(), language="en"):
    """`stocks` and `points` are by run, and `weights` gives the Bayes factors of one comparison."""
    tables, runs = {}, []
    for name, stock in stocks.items():
        own_points = (points or {}).get(name, POINTS)
        past, future = results_of(stock, own_points)
        checks = pd.DataFrame({"check": ["r_hat"], "passed": name not in failed})
        # A failed run is given a future too, so that only the report's own care can keep it out.
        own = past | {"checks": checks} | (future if name in advised else {})
        tables |= {f"{name}/{role}": table for role, table in own.items()}
        pool = Pool(runs=list(weights), weights="evidence") if name == "pool" else None
        run = Run.model_construct(model=stock.settings, reference_points=own_points, advice=ADVICE, pool=pool)
        runs.append((name, run))
    if weights:
        factors = pd.Series(weights, name="bayes_factor").rename_axis("run").reset_index()
        shares = factors.bayes_factor / factors.bayes_factor.sum()
        tables["reference/bayes_factors"] = factors.assign(group="r", log_evidence=0.0, probability=shares)
    doubts = [(run, "prior_driven", "K", "By 2.", False) for run in warned]
    tables["reference/warnings"] = pd.DataFrame(doubts, columns=WARNING_COLUMNS)
    roles = {role: role for role in tables}
    settings = StockReport.model_construct(
        language=language,
        labels={},
        runs=runs,
        advice_runs=list(advised),
        not_rebuilt={},
        records=roles,
        audit=SimpleNamespace(credits={}),
    )
    return Assessment(settings, roles, tables.get, {}, draft=False, simulated=False)


def exhibits(assessment, *writers):
    writers = writers or (advice_blocks, history_blocks, detail_blocks, run_blocks)
    found = [block for write in writers for block in write(assessment) if isinstance(block, Figure | Table)]
    assert len({block.name for block in found}) == len(found)
    return {block.name: block for block in found}


def assert_fits_a_page(block):
    if isinstance(block, Table):
        assert len(block.headings) <= 12
        assert {len(row) for row in block.rows} == {len(block.headings)}
    else:
        assert block.draw().get_figheight() <= TALLEST


@pytest.mark.parametrize(("kind", "language"), list(zip(KINDS, ("en", "fr", "fr"), strict=True)))
def test_every_exhibit_can_be_made_for_every_model(kind, language, tmp_path):
    assessment = assessed({"reference": Stock(kind), "other": PRODUCTION}, language=language)
    for name, block in exhibits(assessment).items():
        if isinstance(block, Table):
            assert_fits_a_page(block)
            assert not [text for row in [block.headings, *block.texts] for text in row if "_" in text]
        else:
            Easel(assessment.words).save(block.draw, tmp_path / f"{name}.png")


@pytest.mark.parametrize(("same_year", "years"), [(False, (2012, 2011)), (True, (2011, 2011))])
def test_the_phase_plot_ends_at_the_status_whose_quadrants_it_gives(same_year, years):
    assessment = assessed({"reference": PRODUCTION.but(ends_in_last_catch=same_year)})
    shown, medians = exhibits(assessment), assessment.summary().p50
    end = shown["phase_plot"].data.iloc[-1]
    assert (end.year, end.F_year) == years
    assert [end.B_p50, end.F_p50] == pytest.approx(
        list(medians[["B_current_over_B_msy", "F_current_over_F_msy"]])
    )
    for name in ("phase_plot", "kobe"):
        assert "at the start of {} and the harvest rate in {}".format(*years) in shown[name].caption


def test_the_quadrants_stand_in_their_own_corners():
    assessment = assessed({"reference": PRODUCTION})
    draw = exhibits(assessment, advice_blocks)["phase_plot"].draw
    figure = draw.func(*draw.args[:-1], {"green": 0.1, "orange": 0.2, "yellow": 0.3, "red": 0.4})
    corners = {text.get_text(): tuple(np.round(text.get_position())) for text in figure.axes[0].texts}
    assert corners == {"0.10": (1, 0), "0.20": (1, 1), "0.30": (0, 0), "0.40": (0, 1)}


def test_the_long_tables_print_the_results_own_cells():
    assessment = assessed({"reference": PRODUCTION})
    words, shown = assessment.words, exhibits(assessment, detail_blocks)
    cells = assessment.table("decision_table").set_index(["criterion", "catch_t", "year"]).probability
    by_year = shown["by_year_B_above_USR"]
    assert by_year.headings[1] == "2012"
    for catch, *texts in by_year.texts:
        expected = [cells["B>USR", float(catch), int(year)] for year in by_year.headings[1:]]
        assert texts == [words.probability(p) for p in expected]

    paths = assessment.table("projections").set_index(["quantity", "catch_t", "year"])
    indicators = shown["indicators_reference"]
    row = dict(zip(indicators.headings, indicators.texts[2], strict=True))
    assert (row["Year"], row["Catch (t)"]) == ("2017", "400")
    assert row["Mean B / Bmsy"] == words.number(paths["mean"]["B_over_B_msy", 400, 2017])
    assert row["Median B / B0"] == words.number(paths.p50["B_over_B_0", 400, 2017])
    assert row[words.criterion("B>USR_in_any_year")] == words.probability(
        cells["B>USR_in_any_year", 400, 2017]
    )


@pytest.mark.parametrize("same_year", [False, True])
def test_harvest_rates_go_on_under_the_catch_nearest_the_recent_mean(same_year):
    assessment = assessed({"reference": PRODUCTION.but(ends_in_last_catch=same_year)})
    rates = exhibits(assessment, detail_blocks)["harvest_rates"].data
    assert list(rates.year[:14]) == list(range(2000, 2014))
    assert list(rates.catch_t[~rates.projected]) == pytest.approx(list(PRODUCTION.catch))
    assert set(rates.catch_t[rates.projected]) == {20}


def test_hypotheses_stand_under_their_weights_and_after_their_warnings():
    stocks = {"reference": PRODUCTION, "low": PRODUCTION.but(productivity=0), "pool": PRODUCTION}
    assessment = assessed(stocks, advised=stocks, weights={"reference": 1.0, "low": 3.0}, warned=["low"])
    blocks = list(run_blocks(assessment))
    (place,) = (n for n, block in enumerate(blocks) if getattr(block, "name", "") == "hypotheses_r")
    warning, table = blocks[place - 1 : place + 1]
    assert warning.warning and "“low”" in warning.text
    assert table.headings[3:] == list(stocks)
    assert [row[3:] for row in table.texts[:2]] == [["1.0", "3.0", "–"], ["0.25", "0.75", "–"]]
    assert set(table.data.criterion) == {"B>LRP", "B>USR", "B>B_msy"} and set(table.data.year) == {2015}
    own = table.data[table.data.run == "low"].merge(
        assessment.table("decision_table", "low"), on=["criterion", "catch_t", "year"]
    )
    assert len(own) == 9 and list(own.probability_x) == list(own.probability_y)


def test_the_series_of_tables_opens_with_the_runs_warnings():
    first, *_ = detail_blocks(assessed({"reference": PRODUCTION}, warned=["reference"]))
    assert isinstance(first, Paragraph) and first.warning


@pytest.mark.parametrize("failed", ["reference", "other"])
def test_a_withheld_run_shows_only_what_helps_to_find_the_cause(failed):
    stocks = dict.fromkeys(["reference", "other", "third"], PRODUCTION)
    assessment = assessed(stocks, advised=stocks, failed=[failed], weights=dict.fromkeys(stocks, 1.0))
    shown = exhibits(assessment)
    naming_it = {
        name for name, block in shown.items() if failed in {*block.data.get("run", []), name.split("_")[-1]}
    }
    of_parameters = {"runs_parameters", "runs_medians"}
    assert naming_it == {"runs", "runs_compared", "runs_series_parameters", "bayes_factors", *of_parameters}
    medians = shown["runs_medians"].data
    assert set(medians.quantity[medians.run == failed]) == {"K", "r", "initial_depletion", "q_survey"}
    assert f"No advice is given for {failed}" in shown["hypotheses_r"].caption
    assert ("dashed line" in shown["runs_reference_points"].caption) == (failed != "reference")
    if failed == "reference":
        assert not exhibits(assessment, advice_blocks, history_blocks)
        assert set(exhibits(assessment, detail_blocks)) == {"decline", "indicators_other", "indicators_third"}
        assert stock_status(assessment) is None


def test_each_run_is_drawn_against_its_own_reference_points():
    of_b_0 = ReferencePoints(lrp=0.16, usr=0.32, relative_to="B_0")
    assessment = assessed({"reference": PRODUCTION, "other": PRODUCTION}, points={"other": of_b_0})
    figure, medians = exhibits(assessment, run_blocks)["runs_status"], assessment.summary().p50
    assert list(figure.data.lrp) == [0.4, 0.16]
    assert list(figure.data.p50) == pytest.approx(list(medians[["B_current_over_B_msy", "B_current_over_K"]]))
    assert {"reference (B / Bmsy)", "other (B / B0)"} <= {text.get_text() for text in figure.draw().texts}


def test_sixty_runs_with_long_names_fit_the_page_and_none_is_lost():
    names = ["reference", *(f"a_sensitivity_with_a_very_long_name_indeed_{number}" for number in range(59))]
    shown = exhibits(assessed(dict.fromkeys(names, PRODUCTION)), run_blocks)
    for block in shown.values():
        assert_fits_a_page(block)
    for series in ("runs_overlaid", "runs_status", "runs_medians", "runs_compared"):
        assert {run for name in shown if name.startswith(series) for run in shown[name].data.run} == {*names}


def test_stocks_side_by_side():
    row = stock_status(assessed({"reference": PRODUCTION}))
    assert [row["lrp"], row["usr"]] == pytest.approx([0.4, 0.8])
    figure = stocks_status(Wording("fr"), pd.DataFrame([row, row]).assign(name=["Nord", "Sud"]))
    assert {"Nord, 2012", "Sud, 2012"} <= {text.get_text() for text in figure.draw().texts}


def test_selections_keep_what_matters():
    assert tabulated_years([2020, 2021, 2022], [2022]) == [2020, 2021, 2022]
    years = tabulated_years(list(range(91)), [5, 15, 30, 90])
    assert len(years) == 11 and {0, 1, 2, 3, 4, 5, 15, 30, 90} <= set(years)
    assert every_nth(range(0, 4001, 250), 12) == list(range(0, 4001, 500))
    assert every_nth(range(10), 7) == [0, 2, 4, 6, 8, 9] and every_nth([5], 7) == [5]
    assert in_parts("runs", "abcde", 4) == {"runs": ["a", "b", "c"], "runs_2": ["d", "e"]}
    assert in_parts("runs", [], 4) == {}


def test_a_run_that_ends_earlier_is_not_passed_off_as_current():
    assessment = assessed({"reference": PRODUCTION, "other": PRODUCTION, "older": PRODUCTION.but(years=11)})
    first, *_ = run_blocks(assessment)
    assert first.text.endswith("at the start of 2012, except in older (2011).")
    labels = {text.get_text() for text in exhibits(assessment, run_blocks)["runs_status"].draw().texts}
    assert {"reference, 2012", "older, 2011"} <= labels


def test_runs_are_compared_by_the_posterior_of_q_and_not_by_its_best_fit():
    assessment = assessed({"reference": PRODUCTION, "other": Stock("catch_at_age")})
    shown, columns = exhibits(assessment, run_blocks), ["p05", "p50", "p95"]
    for name in ("runs_series_parameters", "runs_medians"):
        q = shown[name].data.query("quantity == 'q_survey'").set_index("run")[columns]
        assert list(q.loc["reference"]) == list(assessment.summary().loc["q_posterior_survey", columns])
        assert list(q.loc["other"]) == list(assessment.summary("other").loc["q_survey", columns])
