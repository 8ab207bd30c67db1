"""What must hold for every kind of model, whatever the stock."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from small_stocks import DRAWS, KINDS, YEARS, Luck, Stock

from stocktake.advice.policies import constant_catch, constant_rate, ramp
from stocktake.advice.settings import ReferencePoints
from stocktake.advice.status import with_reference_points
from stocktake.models.kinds import fitted
from stocktake.models.pooled import PooledModel, pooled_draws

MASSES = ["B_0", "B_msy", "MSY", "B_current", "catch_current"]
RATIOS = ["F_msy", "F_current", "B_current_over_B_msy", "F_current_over_F_msy"]
CLOSE = 1e-4
"""The delay-difference model solves for K to six digits, and fits its growth line to about as many."""
TRACE = 1e-7
TRAWL = ("trawl", 1.0, 3.5)

every_model = pytest.mark.parametrize("kind", KINDS)
biomass_models = pytest.mark.parametrize("kind", KINDS[:2])
few = settings(max_examples=3, phases=[Phase.generate])
fewer = settings(few, max_examples=2)
traits = st.fixed_dictionaries(
    {
        "seed": st.integers(0, 10_000),
        "productivity": st.floats(0, 1),
        "sd": st.floats(0.05, 0.2),
        "curve": st.sampled_from(["schaefer_fletcher", "fletcher", "pella_tomlinson"]),
        "b_msy_over_k": st.sampled_from([0.5, 0.45, 0.6]),
        "recruitment_age": st.integers(1, 5),
        "sexes": st.sampled_from([2, 1]),
        "ends_in_last_catch": st.booleans(),
    }
)


def catch_by_draw(catch_t):
    return lambda B, exploitable, draws: np.asarray(catch_t, dtype=float)


def rate_by_draw(rate):
    return lambda B, exploitable, draws: np.asarray(rate) * exploitable


def assert_same_assessment(stock, other, unit=1.0, shift=0):
    """The posterior, the status, its history and a projection agree, given `other`'s unit and years."""
    difference = other.log_density() - stock.log_density()
    assert np.isfinite(difference).all()
    assert np.ptp(difference) < 10 * CLOSE

    model, other_model = stock.model(), other.model()
    assert other_model.current_year == model.current_year + shift
    ours, theirs = model.quantities(), other_model.quantities()
    for names, factor in ((RATIOS, 1), (MASSES, unit)):
        for name in names:
            expected = pytest.approx(ours[name].to_numpy(), CLOSE, 100 * TRACE)
            assert theirs[name].to_numpy() / factor == expected, name

    paths, other_paths = model.trajectories(), other_model.trajectories()
    for name in ("B_over_B_msy", "F_over_F_msy"):
        assert list(other_paths[name].columns - shift) == list(paths[name].columns)
        assert other_paths[name].to_numpy() == pytest.approx(paths[name].to_numpy(), CLOSE, 100 * TRACE)

    future = model.project(constant_catch(40), 5, 0.5, np.random.default_rng(0))
    other_future = other_model.project(constant_catch(40 * unit), 5, 0.5, np.random.default_rng(0))
    assert other_future.biomass / unit == pytest.approx(future.biomass, rel=CLOSE)
    assert other_future.rate == pytest.approx(future.rate, rel=CLOSE, abs=10 * TRACE)


@every_model
@few
@given(traits)
def test_projecting_the_recorded_catch_gives_the_fits_own_next_year(kind, traits):
    stock = Stock(kind, **traits).but(ends_in_last_catch=False)
    # A catch-at-age projection also draws its first year's recruits, and the fit's last are at their mean.
    last_two = stock.deviates[-2:] / stock.sd
    luck = [last_two[0], stock.sd / 2] if kind == "catch_at_age" else [last_two[1], 0]
    a_year_short, whole = stock.but(years=YEARS - 1).model(), stock.model()
    future = a_year_short.project(constant_catch(stock.catch[-1]), 1, 0.0, Luck(*luck))

    assert future.biomass[0] == pytest.approx(a_year_short.quantities().B_current, rel=CLOSE)
    assert future.biomass[1] == pytest.approx(whole.trajectories()["B"].iloc[:, -1], rel=CLOSE)
    assert future.rate[0] == pytest.approx(whole.trajectories()[whole.rate_name].iloc[:, -1], rel=CLOSE)


@biomass_models
@few
@given(traits)
def test_a_catch_recorded_for_the_current_year_is_taken_whatever_the_policy(kind, traits):
    stock = Stock(kind, **traits).but(ends_in_last_catch=True)
    future = stock.model().project(constant_catch(0), 1, 0.0, Luck(stock.deviates[-1] / stock.sd))
    following = stock.but(ends_in_last_catch=False).model().quantities().B_current
    assert future.catch[0] == pytest.approx(stock.catch[-1])
    assert future.biomass[1] == pytest.approx(following.to_numpy(), rel=CLOSE)


@every_model
@fewer
@given(traits)
def test_the_current_rate_is_that_of_the_last_year_of_catch(kind, traits):
    model = Stock(kind, **traits).model()
    now, paths = model.quantities(), model.trajectories()
    assert now.F_current.to_numpy() == pytest.approx(paths[model.rate_name].to_numpy()[:, -1])
    assert now.F_current_over_F_msy.to_numpy() == pytest.approx(paths["F_over_F_msy"].to_numpy()[:, -1])


@every_model
@few
@given(traits, st.floats(0.2, 1))
def test_fishing_at_f_msy_settles_at_b_msy_and_yields_msy(kind, traits, share_of_hooks):
    stock = Stock(kind, **traits, fleets=(TRAWL, ("hook", share_of_hooks, 6.0)))
    model = stock.model()
    now = model.quantities()
    future = stock.project_without_noise(model, rate_by_draw(now.F_msy), 300)
    assert future.biomass[-1] == pytest.approx(now.B_msy.to_numpy(), rel=CLOSE)
    assert future.catch[-1] == pytest.approx(now.MSY.to_numpy(), rel=CLOSE)
    for factor in (0.9, 1.1):
        nearby = stock.project_without_noise(model, rate_by_draw(factor * now.F_msy), 150)
        assert (nearby.catch[-1] < now.MSY).all()


@every_model
@few
@given(traits)
def test_the_replacement_yield_leaves_biomass_unchanged(kind, traits):
    # Fished down, since a stock that would shrink with no catch has no yield to project.
    stock = Stock(kind, **traits, fleets=(("trawl", 3.0, 3.5),)).but(ends_in_last_catch=False)
    model = stock.model()
    now = model.quantities()
    yields = now.replacement_yield.to_numpy()
    following = stock.project_without_noise(model, catch_by_draw(np.maximum(yields, 0)), 1).biomass[1]
    B = now.B_current.to_numpy()
    assert following[yields >= 0] == pytest.approx(B[yields >= 0], rel=CLOSE)
    assert (following[yields < 0] < B[yields < 0]).all()


@biomass_models
@few
@given(traits, st.sampled_from([10.0, 0.0]))
def test_the_replacement_yield_does_not_follow_the_current_years_catch(kind, traits, factor):
    stock = Stock(kind, **traits).but(ends_in_last_catch=True)
    other = stock.but(fleets=(("trawl", (1.0,) * (YEARS - 1) + (factor,), 3.5),))
    ours, theirs = (each.model().quantities().replacement_yield.to_numpy() for each in (stock, other))
    assert theirs == pytest.approx(ours, abs=0.01)


@every_model
@fewer
@given(traits)
def test_an_unfished_stock_at_equilibrium_stays_at_b_0(kind, traits):
    stock = Stock(kind, **traits, at_equilibrium=True, fleets=(("trawl", TRACE, 3.5),))
    model = stock.model()
    B_0 = model.quantities().B_0.to_numpy()
    depletion = model.trajectories()["B"].to_numpy().T / B_0
    assert depletion == pytest.approx(1, rel=CLOSE)
    future = stock.project_without_noise(model, constant_catch(0), 50)
    assert future.biomass / B_0 == pytest.approx(1, rel=CLOSE)


@every_model
@few
@given(traits, st.sampled_from([1000, 2.20462, 0.001]))
def test_the_unit_of_mass_changes_no_status(kind, traits, unit):
    stock = Stock(kind, **traits)
    assert_same_assessment(stock, stock.but(unit=unit), unit=unit)


@every_model
@fewer
@given(traits, st.sampled_from([0.5, 0.1]))
def test_splitting_a_fleet_into_like_parts_changes_nothing(kind, traits, share):
    stock = Stock(kind, **traits)
    assert_same_assessment(stock, stock.but(fleets=(("north", share, 3.5), ("south", 1 - share, 3.5))))


@every_model
@fewer
@given(traits, st.floats(1, 8))
def test_a_fleet_with_a_negligible_catch_changes_nothing(kind, traits, full_age):
    stock = Stock(kind, **traits)
    assert_same_assessment(stock, stock.but(fleets=(TRAWL, ("hook", TRACE, full_age))))


@every_model
@few
@given(traits, st.sampled_from([7, 1, 2]))
def test_a_trace_of_catch_while_the_fishery_is_closed_changes_nothing(kind, traits, closed_years):
    trawl = ("trawl", (1.0,) * (YEARS - closed_years) + (0.0,) * closed_years, 3.5)
    stock = Stock(kind, **traits, fleets=(trawl,))
    assert_same_assessment(stock, stock.but(fleets=(trawl, ("hook", TRACE, 7.0))))


@every_model
@fewer
@given(traits, st.sampled_from([1, -137, 100]))
def test_shifting_all_years_changes_nothing(kind, traits, shift):
    stock = Stock(kind, **traits)
    assert_same_assessment(stock, stock.but(first_year=stock.first_year + shift), shift=shift)


@few
@given(traits)
def test_one_sex_agrees_with_two_identical_sexes(traits):
    stock = Stock("catch_at_age", **traits)
    assert_same_assessment(stock.but(sexes=2), stock.but(sexes=1))


@few
@given(traits)
def test_an_unfished_stock_above_k_falls_towards_k_and_not_past_it(traits):
    stock = Stock("surplus_production", **traits).but(ends_in_last_catch=False)
    model = stock.model()
    draws = model.draws.assign(**{f"B_{model.current_year}": np.geomspace(1.01, 20, DRAWS) * model.draws.K})
    swollen = fitted(stock.inputs, stock.settings, draws)
    depletion = stock.project_without_noise(swollen, constant_catch(0), 5).biomass / draws.K.to_numpy()
    assert (depletion > 1 - 1e-9).all()
    assert (np.diff(depletion, axis=0) < 1e-9).all()


@every_model
@fewer
@given(traits, st.floats(0.01, 100))
def test_a_pool_of_one_run_has_its_draws_and_its_status(kind, traits, weight):
    stock = Stock(kind, **traits)
    model = stock.model()
    draws = model.draws.assign(chain=np.arange(DRAWS) // 2 + 1)
    pooled = pooled_draws({"only": draws}, {"only": weight})
    pd.testing.assert_frame_equal(pooled.drop(columns="run"), draws)

    pool = PooledModel([fitted(stock.inputs, stock.settings, pooled)])
    assert (pool.current_year, pool.rate_name) == (model.current_year, model.rate_name)
    pd.testing.assert_frame_equal(pool.quantities(), model.quantities())
    paths, own_paths = pool.trajectories(), model.trajectories()
    assert paths.keys() == own_paths.keys()
    for name, path in own_paths.items():
        pd.testing.assert_frame_equal(paths[name], path)


@every_model
@fewer
@given(traits, st.sampled_from([None, 0.6]))
def test_a_pool_of_one_run_projects_as_that_run(kind, traits, autocorrelation):
    model = Stock(kind, **traits).model()
    rule = ramp(with_reference_points(model.quantities(), ReferencePoints()), 1)
    for policy in (constant_catch(40), constant_rate(0.1), rule):
        own, pooled = (
            each.project(policy, 4, autocorrelation, np.random.default_rng(traits["seed"]))
            for each in (model, PooledModel([model]))
        )
        for part, values in vars(own).items():
            np.testing.assert_array_equal(getattr(pooled, part), values)
