"""Ratios and joint probabilities within draws, against answers worked by hand."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from small_stocks import DRAWS, KINDS, Stock

from stocktake.advice.decision_table import Projector, outlook
from stocktake.advice.policies import constant_catch
from stocktake.advice.settings import Projection, ReferencePoints
from stocktake.advice.statistics import describe
from stocktake.advice.status import status_tables
from stocktake.models.kinds import fitted
from stocktake.models.pooled import PooledModel

KOBE = ["p_kobe_green", "p_kobe_orange", "p_kobe_yellow", "p_kobe_red"]


def tables_of(model):
    summary, paths = status_tables(model, ReferencePoints(), len)
    return summary.set_index("quantity"), paths.set_index(["quantity", "year"]).sort_index()


def one_year(B, B_0, F):
    """A model with these draws, whose B_msy is half of B_0 and whose F_msy is 0.1."""
    now = pd.DataFrame({"B_current": B, "B_0": B_0, "F_current": F, "F_msy": 0.1}).assign(
        B_msy=lambda now: now.B_0 / 2
    )
    paths = {"B": now.B_current.to_frame(2001), "F_over_F_msy": (now.F_current / 0.1).to_frame(2000)}
    return SimpleNamespace(quantities=lambda: now, trajectories=lambda: dict(paths))


def test_the_quadrants_are_joint_and_not_products_of_margins():
    B = [60] * 4 + [60] * 1 + [40] * 2 + [40] * 3
    F = [0.05] * 4 + [0.2] * 1 + [0.05] * 2 + [0.2] * 3
    summary, paths = tables_of(one_year(B, 100, F))
    assert list(summary["mean"][KOBE]) == pytest.approx([0.4, 0.1, 0.2, 0.3])
    assert paths["mean"]["p_below_F_msy", 2000] == pytest.approx(0.6)


def test_a_draw_on_both_lines_is_in_one_quadrant():
    summary, paths = tables_of(one_year([50, 50], 100, 0.1))
    assert list(summary["mean"][KOBE]) == [0, 0, 1, 0]
    assert paths["mean"]["p_below_F_msy", 2000] == 0


def test_depletion_is_of_each_draw_and_not_of_the_medians():
    _, paths = tables_of(one_year([10, 20, 900], [100, 1000, 1000], 0.1))
    assert paths.p50["B_over_B_0", 2001] == pytest.approx(0.1)  # the medians' ratio is 0.02


@pytest.mark.parametrize("kind", KINDS)
def test_depletion_runs_from_the_unfished_state_to_the_current_one(kind):
    summary, paths = tables_of(Stock(kind, at_equilibrium=True).model())
    ends = {"B_over_B_0": "B_current_over_K"}
    if kind == "catch_at_age":
        ends = {"B_over_B_0": "B_current_over_B0", "V_over_V_0": "V_current_over_V0"}
    for path, current in ends.items():
        assert list(paths.loc[path].iloc[0][["p05", "p95"]]) == pytest.approx([1, 1])
        assert list(paths.loc[path].iloc[-1]) == pytest.approx(list(summary.loc[current]))
    assert summary["mean"][KOBE].sum() == pytest.approx(1)


def test_each_draw_of_a_pool_keeps_its_own_unfished_state_and_future():
    stocks = [Stock("surplus_production", unit=unit) for unit in (1, 50)]
    members = [
        fitted(stock.inputs, stock.settings, stock.model().draws.set_axis(2 * np.arange(DRAWS) + place))
        for place, stock in enumerate(stocks)
    ]
    pool = PooledModel(members)
    of_pool, of_member = (tables_of(model)[1].loc["B_over_B_0", "mean"] for model in (pool, members[0]))
    assert list(of_pool) == pytest.approx(list(of_member))
    future = pool.project(constant_catch(5), 2, None, np.random.default_rng(0))
    assert list(future.biomass[0]) == list(pool.quantities().B_current)


@pytest.mark.parametrize("kind", KINDS)
def test_a_constant_rate_is_the_rate_projected(kind):
    model = Stock(kind).model()
    settings = Projection(catches_t=[0, 1e7], years=3, harvest_rates=[0.05], ramps=[])
    tables = outlook(Projector(model, settings, ReferencePoints(), np.random.default_rng(0)))
    by_rule = tables["rule_projections"].set_index("quantity")
    assert by_rule.loc[model.rate_name, ["p05", "p95"]].to_numpy() == pytest.approx(0.05)
    assert list(by_rule.p50["F_over_F_msy"]) == pytest.approx(
        [(0.05 / model.quantities().F_msy).median()] * 4
    )

    rates = tables["projections"].query("quantity == 'F_over_F_msy'").set_index("catch_t").p50
    assert (rates[0] == 0).all() and rates[1e7].isna().all()


def test_draws_that_cannot_supply_the_catch_count_as_the_highest_rates():
    rates = np.r_[np.arange(80.0), np.full(21, np.inf)]
    (row,) = describe(rates[None]).itertuples()
    assert (row.p05, row.p10, row.p50) == (5, 10, 50)
    assert np.isnan([row.mean, row.sd, row.p90, row.p95]).all()
