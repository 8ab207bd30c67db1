"""Counts from weights, the ways to combine parts, and the fleet's summary."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from cpue_cases import REAL, centred, said, standardise
from pydantic import ValidationError

from stocktake.cpue.settings import CpueGlm
from stocktake.errors import InputError

COUNTS = {"catch": "count", "blank_count": "from_weight"}


def test_counts_come_back_from_weights(cpue, tows):
    tows["catch_kg"] = 0.88 * tows.catch_count
    gappy = tows.astype({"catch_count": float})
    gappy.loc[tows.year == 2001, "catch_count"] = np.nan
    gappy.loc[(tows.year == 2002) & (tows.month == 1), "catch_count"] = 0
    gappy.loc[tows.year == 2003, "catch_kg"] = np.nan
    result = cpue(gappy, **COUNTS)
    assert np.allclose(result.table["index"], cpue(tows, catch="count").table["index"])
    estimated = (gappy.catch_count.fillna(0) != tows.catch_count).sum()
    assert f"in {estimated} of 1,500 records, at 0.88 kg a fish" in said(result, "note")
    with pytest.raises(InputError, match="catch_count is blank"):
        cpue(gappy, catch="count")


def test_a_hurdle_takes_any_weight_as_at_least_one_whole_fish(cpue, tows):
    tows = tows.assign(catch_kg=2.0 * tows.catch_count).astype({"catch_count": float})
    expected = tows.catch_count[2:].sum() + 1 + 3
    tows.loc[[0, 1], ["catch_count", "catch_kg"]] = [[np.nan, 0.2], [np.nan, 6.4]]
    result = cpue(tows, family="hurdle_negative_binomial", effort="none", blank_count="from_weight")
    assert result.details["annual"].catch.sum() == expected


def test_counts_that_no_weight_can_give_are_refused(cpue, tows):
    with pytest.raises(InputError, match="no record has both"):
        cpue(tows.assign(catch_count=np.where(tows.catch_kg > 0, np.nan, 0)), **COUNTS)
    tows = tows.astype({"catch_count": float})
    tows.loc[3, ["catch_count", "catch_kg"]] = np.nan
    with pytest.raises(InputError, match="row 5: catch_count and catch_kg are both blank"):
        cpue(tows, **COUNTS)


def test_equation_21_by_hand_from_r(read_mirror, mirror):
    r = pd.read_csv(mirror / "cpue/expected_pop_index.csv")
    L, B = (r.filter(like=part).iloc[:, 0] for part in ("lognormal", "binomial"))
    P0 = (pd.read_csv(mirror / "cpue/pop_model_input.csv").query("fishing_year == 1996").cpue == 0).mean()
    table = standardise(read_mirror, binomial_scale="base_year", **REAL).table
    assert np.allclose(table["index"], centred(np.log(L / (1 - P0 * (1 - B[0] / B)))), rtol=5e-4)


def test_with_year_alone_equation_21_gives_the_observed_shares_and_their_errors(cpue, tows):
    base, mean = (
        cpue(tows, family="binomial", factors=[], binomial_scale=scale).table
        for scale in ("base_year", "probability")
    )
    assert np.allclose(base["index"], centred(np.log(base.positive_records / base.records)))
    assert np.allclose(base.se_log, mean.se_log, rtol=0.01)


def test_the_hurdle_at_first_levels_matches_statsmodels(cpue, tows):
    result = cpue(tows, family="hurdle_negative_binomial", effort="none", binomial_scale="first_level")
    terms, first = "C(year) + C(vessel)", pd.DataFrame({"year": result.table.year, "vessel": 1})
    counts = smf.negativebinomial(f"I(catch_count - 1) ~ {terms}", tows.query("catch_count > 0"))
    presence = smf.glm(f"I(1 * (catch_count > 0)) ~ {terms}", tows, family=sm.families.Binomial())
    mean = presence.fit().predict(first) * (1 + counts.fit(disp=0, maxiter=500).predict(first))
    assert np.allclose(result.table["index"], centred(np.log(mean)), rtol=1e-3)
    assert "is taken at vessel 1" in said(result, "note")


def test_the_fleet_is_counted_from_columns_that_no_model_uses(cpue, tows):
    tows["trip"] = tows.month.where(tows.index > 20)  # numbered by each vessel, and at times unknown
    annual = cpue(tows, factors=[]).details["annual"].set_index("year").loc[2003]
    every = tows.query("year == 2003")
    positive = every.query("catch_kg > 0")
    assert (annual.vessels, annual.trips) == (6, positive.groupby(["vessel", "trip"]).ngroups)
    assert annual.zero_share == pytest.approx((every.catch_kg == 0).mean())
    assert annual.positive_catch_rate == pytest.approx(positive.catch_kg.sum() / positive.hours.sum())


def test_core_vessels_are_numbered_by_effort(cpue, tows):
    vessels = cpue(tows, core_vessels={}).details["vessels"]
    busiest = tows[tows.vessel == tows.groupby("vessel").hours.sum().idxmax()]
    assert vessels.query("vessel_rank == 6").positive_records.sum() == (busiest.catch_kg > 0).sum()


def test_the_residual_statistics_match_statsmodels(cpue, tows):
    histogram = cpue(tows, family="lognormal").details["histogram"]
    fit = smf.ols("np.log(catch_kg / hours) ~ C(year) + C(vessel)", tows.query("catch_kg > 0")).fit()
    assert histogram.sdnr.iloc[0] == pytest.approx(np.std(fit.resid_pearson, ddof=1))
    assert histogram.masr.iloc[0] == pytest.approx(np.median(np.abs(fit.resid_pearson)))
    assert histogram.density @ (histogram.upper - histogram.lower) == pytest.approx(1)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"blank_count": "from_weight"}, "is for a model of counts"),
        ({"tweedie_power": "estimate"}, "has a power to estimate"),
        ({"family": "tweedie", "binomial_scale": "base_year"}, "no binomial part"),
        ({"posterior": True, "stepwise": True}, "is for maximum likelihood"),
        ({"posterior": True, "replicates": 500}, "has no bootstrap"),
        ({"posterior": {"choose_by_dic": True}}, "nothing to choose"),
        ({"factors": ["vessel"], "posterior": {"random_effects": ["vessel"]}}, "already in the model"),
        ({"posterior": {"random_effects": ["year:area", "area:year"]}}, "a term twice"),
    ],
)
def test_settings_that_would_be_ignored_are_refused(settings, message):
    with pytest.raises(ValidationError, match=message):
        CpueGlm(method="cpue_glm", records="records", **settings)
