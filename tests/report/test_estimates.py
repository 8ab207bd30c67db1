"""The exhibits of a fit, from small stocks whose draws need no sampler."""

from collections import defaultdict
from dataclasses import fields
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
import small_stocks
from PIL import Image
from small_stocks import KINDS, Stock

from stocktake.advice.settings import ReferencePoints
from stocktake.advice.status import status_tables
from stocktake.common.settings import Text
from stocktake.evaluation.diagnosis import diagnose
from stocktake.evaluation.settings import Pool
from stocktake.exhibits.blocks import Figure, Paragraph, Table
from stocktake.exhibits.drawing import Easel
from stocktake.exhibits.small_multiples import TALLEST
from stocktake.exhibits.words import Wording
from stocktake.models.weighting import no_weights
from stocktake.report.ages import fits
from stocktake.report.ages.residuals import age_residual_blocks
from stocktake.report.assessment import Assessment
from stocktake.report.diagnostics.chains import chain_blocks
from stocktake.report.diagnostics.index_residuals import residual_figures
from stocktake.report.estimates.densities import binned
from stocktake.report.estimates.indices import indices
from stocktake.report.estimates.pre_data import pre_data_blocks
from stocktake.report.estimates.section import estimate_blocks

DRAWS = 120


@pytest.fixture(scope="module", autouse=True)
def more_draws():
    with pytest.MonkeyPatch.context() as monkeypatch:
        monkeypatch.setattr(small_stocks, "DRAWS", DRAWS)
        yield


def run_of(stock, failed_at=None, **changes):
    """A run's settings and its tables. `failed_at` is the quantity of a check that it fails."""
    model, settings = stock.model(), stock.settings.model_copy(update=changes)
    priors = {} if stock.kind == "catch_at_age" else stock._posterior.priors
    draws = model.draws.assign(chain=np.repeat([1, 2, 3, 4], DRAWS // 4))
    summary, trajectory = status_tables(model, ReferencePoints(), len)
    tables = {f"model/{field.name}": getattr(stock.inputs, field.name) for field in fields(stock.inputs)}
    tables |= diagnose(stock.inputs, settings, priors, draws)
    if stock.kind == "catch_at_age":
        paths = model.trajectories()
        at_first_draw = pd.concat([model.quantities().iloc[0], draws.filter(like="dev_").iloc[0]])
        tables["mode"] = at_first_draw.rename_axis("quantity").rename("mpd").reset_index()
        tables["likelihood"] = pd.DataFrame({"component": ["total"], "value": [1.0]})
        draws = pd.concat([draws, paths["B"].add_prefix("B_"), paths["R"].add_prefix("R_")], axis=1)
    checks = pd.DataFrame([{"check": "r_hat", "passed": failed_at is None, "quantity": failed_at}])
    tables |= {"draws": draws, "summary": summary, "trajectory": trajectory, "checks": checks}
    run = SimpleNamespace(model=settings, pool=None, priors=list(priors.items()), accepted=False)
    return run, tables | {"weights": no_weights(stock.inputs)}


def assessed(language="en", draft=False, advice_runs=(), **runs):
    tables = {f"{run}/{name}": table for run, (_, own) in runs.items() for name, table in own.items()}
    settings = SimpleNamespace(
        language=language,
        labels={},
        runs=[(name, run) for name, (run, _) in runs.items()],
        advice_runs=list(advice_runs),
        records=defaultdict(str),
    )
    return Assessment(settings, {role: role for role in tables}, tables.get, {}, draft, simulated=False)


def by_name(*groups):
    return {block.name: block for blocks in groups for block in blocks if isinstance(block, Figure | Table)}


def assert_all_fit_a_page(blocks, words, folder):
    for figure in (block for block in blocks if isinstance(block, Figure)):
        Easel(words).save(figure.draw, folder / "figure.png")
        with Image.open(folder / "figure.png") as picture:
            assert picture.height <= 200 * TALLEST, figure.name


OF_EVERY_MODEL = {"summary", "posterior", "prior_table", "priors", "densities", "pairs", "derived_pairs"}
OF_EVERY_MODEL |= {"index_fits", "residuals"}
OF_EACH_MODEL = {
    "surplus_production": {"scaled_indices", "populations", "deviation_autocorrelation"},
    "delay_difference": {
        *("scaled_indices", "populations", "deviation_autocorrelation", "stock_recruit"),
        *("implied_process_sd", "delay_difference_runs"),
    },
    "catch_at_age": {
        *("recruitment", "stock_recruit", "deviation_autocorrelation", "selectivity", "likelihood"),
        *("age_fits", "ages_of_short_series", "mean_ages", "age_boxes_survey"),
        *("chains", "state_chains", "chain_thirds", "chain_lags"),
    },
}


@pytest.mark.parametrize(("kind", "language"), list(zip(KINDS, ("en", "fr", "fr"), strict=True)))
def test_each_model_gets_the_exhibits_that_apply_to_it(kind, language, tmp_path):
    report = assessed(language, reference=run_of(Stock(kind, sexes=1)))
    blocks = by_name(
        estimate_blocks(report),
        residual_figures(report, "reference"),
        age_residual_blocks(report, "reference"),
        chain_blocks(report),
    )
    assert set(blocks) == OF_EVERY_MODEL | OF_EACH_MODEL[kind]
    assert [
        text for name in ("posterior", "prior_table") for text, *_ in blocks[name].texts if "_" in text
    ] == []
    assert_all_fit_a_page(blocks.values(), report.words, tmp_path)


@pytest.mark.parametrize(
    "stock", [Stock("surplus_production", at_equilibrium=True), Stock("catch_at_age", sd=0)]
)
def test_deviations_that_never_vary_have_no_autocorrelation(stock):
    blocks = by_name(estimate_blocks(assessed(reference=run_of(stock))))
    assert "deviation_autocorrelation" not in blocks


def test_the_points_of_stock_and_recruitment_are_those_of_the_mode():
    stock = Stock("catch_at_age")
    blocks = by_name(estimate_blocks(assessed(reference=run_of(stock))))
    points, paths = blocks["stock_recruit"].data.dropna(subset="spawning_year"), stock.model().trajectories()
    assert list(points.spawners) == pytest.approx(list(paths["B"].loc[0, :2010]))
    assert list(points.recruits) == pytest.approx(list(paths["R"].loc[0, 2001:]))
    assert ["Age at full selection, trawl", "Fixed at 3.5"] in [
        row[:2] for row in blocks["prior_table"].texts
    ]
    assert "mu_trawl" not in set(blocks["posterior"].data.quantity)


def test_an_index_is_scaled_by_the_median_of_its_catchability():
    stock = Stock("surplus_production")
    points = by_name(estimate_blocks(assessed(reference=run_of(stock))))["scaled_indices"].data.dropna()
    q = stock.model().draws.q_posterior_survey.median()
    assert list(points.scaled_index) == pytest.approx(list(stock.inputs.indices["index"] / q))


def test_a_density_on_a_logarithmic_axis_is_that_of_the_logarithm():
    draws = pd.Series(np.geomspace(1, 100, 50_000))
    table = binned("K", {"posterior": draws}, (1, 100), True, lambda x: -np.log(x * np.log(100)))
    assert list(table.posterior) == pytest.approx([1 / np.log(100)] * 50, rel=0.01)
    assert list(table.prior) == pytest.approx([1 / np.log(100)] * 50)


def test_a_pre_data_run_is_set_only_against_a_run_that_differs_in_its_data(tmp_path):
    stock = Stock("surplus_production")
    runs = {"reference": run_of(stock.but(seed=1)), "blind": run_of(stock, pre_data=True)}
    (note,) = pre_data_blocks(assessed(**runs))
    assert isinstance(note, Paragraph) and "cannot be shown" in note.text

    report = assessed(**runs, alike=run_of(stock))
    figure, table = pre_data_blocks(report)
    assert "“alike”" in figure.caption and "“alike”" in table.caption
    assert set(table.data.precision_ratio) == {1} and not table.data.updated.any()
    assert_all_fit_a_page([figure], report.words, tmp_path)


def test_chains_are_drawn_for_a_failed_run_and_traced_for_a_pools_members(tmp_path):
    stock = Stock("catch_at_age")
    sound, (run, tables) = run_of(stock), run_of(stock, failed_at="dev_2003")
    pool = SimpleNamespace(**vars(run) | {"pool": Pool(runs=["reference", "member"])})
    runs = {"reference": sound, "member": sound, "other": sound, "bad": (run, tables), "both": (pool, tables)}
    report = assessed(advice_runs=["both"], **runs)
    blocks = by_name(chain_blocks(report))
    assert [name for name in blocks if "_of_" in name] == [
        f"chain{s}_of_bad" for s in ("s", "_thirds", "_lags")
    ]
    assert "dev_2003" in set(blocks["chains_of_bad"].data.quantity)
    assert set(blocks["member_chains"].data.run) == {"member"}
    assert_all_fit_a_page([blocks["member_chains"]], report.words, tmp_path)
    assert "chains_of_bad" not in by_name(chain_blocks(assessed(draft=True, **runs)))


def test_a_century_of_ages_is_split_between_pages_and_loses_no_year(tmp_path):
    keys = [["fishery"], range(1920, 2020), ["female", "male"], range(1, 6)]
    ages = pd.MultiIndex.from_product(keys, names=["series", "year", "sex", "age"]).to_frame(index=False)
    words = Wording("fr", {"fishery": Text(en="A long name " * 8)})
    figures = list(fits.by_year(words, "reference", ages.assign(proportion=0.1, expected=0.1, sample_size=9)))
    assert [figure.data.year.nunique() for figure in figures] == [34, 33, 33]
    assert len({figure.name for figure in figures}) == 3
    fullest = fits.by_year(
        words, "reference", figures[0].data.merge(ages[ages.year < 1965], how="right").ffill()
    )
    assert_all_fit_a_page(fullest, words, tmp_path)


def test_indices_of_zero_or_of_one_year_are_drawn_and_explained(tmp_path):
    report = assessed(reference=(SimpleNamespace(model=None, pool=None), {}))
    rows = [("empty", 2000, 0, 0, 0), ("empty", 2001, 0, 0, 0), ("once", 2000, 5, 0, np.nan)]
    figure = indices(report, [pd.DataFrame(rows, columns=["series", "year", "index", "lower", "upper"])])
    assert "index of zero" in figure.caption
    assert_all_fit_a_page([figure], report.words, tmp_path)


def test_a_withheld_fit_opens_with_a_warning_and_its_quantities_are_not_drawn_or_compared():
    stock = Stock("surplus_production")
    report = assessed(reference=run_of(stock, failed_at="K"), blind=run_of(stock, pre_data=True))
    _, first, *blocks = estimate_blocks(report)
    assert first.warning and "no basis for status or advice" in first.text
    assert not [name for name in by_name(blocks) if "densities" in name or "precision" in name]


def test_a_member_is_not_passed_off_as_its_pool():
    run, tables = run_of(Stock("catch_at_age"))
    pool = SimpleNamespace(**vars(run) | {"pool": Pool(runs=["reference"])})
    blocks = list(estimate_blocks(assessed(advice_runs=["all"], reference=(run, tables), all=(pool, tables))))
    assert "that one member" in blocks[3].text
    for name, of in {"index_fits": "reference", "densities": "reference", "recruitment": "all"}.items():
        assert by_name(blocks)[name].caption.startswith(f"Run “{of}”")


def test_the_populations_of_a_failed_deviation_leave_the_other_axes_logarithmic(tmp_path):
    report = assessed(reference=run_of(Stock("delay_difference"), failed_at="dev_2003"))
    (figure,) = chain_blocks(report)
    assert figure.data.value.min() < 0 and "logarithmic if" in figure.caption
    assert_all_fit_a_page([figure], report.words, tmp_path)
