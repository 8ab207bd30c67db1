import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from cpue_cases import REAL, centred, standardise
from scipy.interpolate import make_smoothing_spline

from stocktake.cpue.families import Family
from stocktake.cpue.glm import fit_glm
from stocktake.cpue.process_error import spline_process_error
from stocktake.errors import InputError


def year_effects(fit):
    return np.array([0, *fit.params.filter(like="C(year)")])


def warnings(result):
    numbers = [result.table.query("index > 0"), result.details["coefficients"]]
    assert all(np.isfinite(table.select_dtypes("number")).all(axis=None) for table in numbers)
    assert result.details["coefficients"].se.max() < 5
    return " ".join(note.message for note in result.notes if note.level == "warning")


def test_delta_gamma_with_a_polynomial_in_hours_matches_statsmodels(cpue, tows):
    table = cpue(tows, family="delta_gamma", effort="polynomial", binomial_scale="probability").table
    terms = "C(year) + C(vessel) + hours + I(hours**2) + I(hours**3)"
    gamma = smf.glm(
        f"catch_kg ~ {terms}", tows.query("catch_kg > 0"), family=sm.families.Gamma(sm.families.links.Log())
    )
    presence = smf.glm(f"I(1 * (catch_kg > 0)) ~ {terms}", tows, family=sm.families.Binomial()).fit()
    p = [presence.predict(tows.assign(year=year)).mean() for year in table.year]
    assert np.allclose(table.gamma, centred(year_effects(gamma.fit(tol=1e-12))), rtol=1e-5)
    assert np.allclose(table.binomial, centred(np.log(p)), rtol=1e-4)
    assert np.allclose(table["index"], table.gamma * table.binomial)


def test_hurdle_counts_match_statsmodels(cpue, tows):
    table = cpue(tows, family="hurdle_negative_binomial", effort="none").table
    positive = tows.query("catch_count > 0")
    fit = smf.negativebinomial("I(catch_count - 1) ~ C(year) + C(vessel)", positive).fit(disp=0, maxiter=500)
    means = [1 + fit.predict(positive.assign(year=year)).mean() for year in table.year]
    assert np.allclose(table.negative_binomial, centred(np.log(means)), rtol=1e-3)


def test_selection_by_aic_matches_statsmodels(cpue, tows):
    result = cpue(tows, family="lognormal", factors=["month", "vessel"], stepwise=True)
    tried = result.details["selection"]
    assert list(tried.term[tried.chosen]) == ["year", "vessel"]
    models = ["", "+ C(month)", "+ C(vessel)", "+ C(vessel) + C(month)"]
    aic = [
        smf.ols(f"np.log(catch_kg / hours) ~ C(year) {m}", tows.query("catch_kg > 0")).fit().aic
        for m in models
    ]
    assert np.allclose(np.diff(tried.aic), np.diff(aic))


def test_the_bootstrap_agrees_with_the_analytic_errors(cpue, tows):
    table = cpue(tows, replicates=400).table
    assert np.allclose(table.se_log, np.hypot(table.lognormal_se_log, table.binomial_se_log), rtol=0.15)


def test_newton_steps_come_close_to_a_full_refit(tows):
    terms = {name: pd.Categorical(tows[name].astype(str)) for name in ("year", "vessel")}
    y, drawn = (
        (tows.catch_kg > 0).to_numpy(float),
        np.random.default_rng(0).integers(len(tows), size=len(tows)),
    )
    stepped = fit_glm(Family("binomial"), terms, y).refitted(
        np.bincount(drawn, minlength=len(y)).astype(float)
    )
    refit = fit_glm(Family("binomial"), {name: term[drawn] for name, term in terms.items()}, y[drawn])
    assert np.allclose(stepped, refit.beta, atol=2e-3)


@pytest.mark.parametrize("family", ["delta_lognormal", "tweedie"])
def test_a_year_and_a_level_with_no_catch_are_named(cpue, tows, family):
    tows.loc[(tows.year == 2002) | (tows.vessel == 1), "catch_kg"] = 0
    result = cpue(tows, family=family)
    assert "No record is positive for vessel 1" in warnings(result)
    assert "is zero in 2002, which is kept out of any fit" in warnings(result)
    without = cpue(tows.query("year != 2002 and vessel != 1"), family=family).table
    assert np.allclose(result.table.query("year != 2002")["index"], without["index"])


def test_a_year_with_only_positive_records_turns_to_probabilities(cpue, tows):
    assert "so probabilities are used" in warnings(cpue(tows.query("year != 2002 or catch_kg > 0")))
    assert "no binomial part" in warnings(cpue(tows.query("catch_kg > 0")))


def test_one_level_and_repeated_factors_are_named(cpue, tows):
    result = cpue(tows.assign(gear="trawl", skipper=tows.vessel // 3), factors=["gear", "vessel", "skipper"])
    assert "gear has only one level" in warnings(result)
    assert "other terms already account for skipper 1, skipper 2" in warnings(result)
    assert np.allclose(result.table["index"], cpue(tows).table["index"])


def test_a_fleet_replaced_whole_needs_periods(cpue, tows):
    tows["vessel"] += 10 * (tows.year > 2001)
    with pytest.raises(InputError, match="cannot be told apart from the years"):
        cpue(tows)
    table = cpue(tows, periods=[[2000, 2001], [2002, 2004]]).table
    assert np.log(table["index"]).groupby(table.series).sum().to_dict() == pytest.approx(
        {"cpue_2000_2001": 0, "cpue_2002_2004": 0}
    )


def test_thin_levels_are_pooled_and_core_vessels_need_their_trips(cpue, tows):
    counts = tows.query("catch_kg > 0").vessel.value_counts()
    levels = (
        cpue(tows, pool_below={"vessel": counts[3]}).details["coefficients"].query("term == 'vessel'").level
    )
    assert set(levels) == {"(pooled)", *map(str, counts.index[counts >= counts[3]])}
    tows["trip"] = np.where(tows.vessel == 6, 1, tows.index)
    filters = cpue(tows, core_vessels={"least_trips": 2, "least_years": 2}).details["filters"]
    assert filters.removed.sum() == (tows.vessel == 6).sum()


def test_faulty_records_are_refused_unless_filtered(cpue, tows):
    tows.loc[3, "hours"] = 0
    with pytest.raises(
        InputError, match="row 5: hours is 0, but it must be above zero; correct it, or add the filter"
    ):
        cpue(tows)
    assert cpue(tows, filters=[{"column": "hours", "above": 0}]).details["filters"].removed.sum() == 1


def test_standardisation_removes_the_simulated_drift(simulated, simulated_settings, read_simulated):
    settings = simulated_settings.indices["cpue"].model_dump() | {"replicates": 50}
    table = standardise(read_simulated, **settings).table
    truth = simulated.table.query("quantity == 'cpue_index'").set_index("year").value[table.year].to_numpy()

    def drift(index):
        return np.polyfit(np.linspace(0, 1, len(index)), np.log(index / truth), 1)[0]

    assert drift(table.arithmetic) > 0.5
    assert abs(drift(table["index"])) < 0.15


def test_stepwise_limits_hold_the_truth_that_the_index_misses(simulated, simulated_settings, read_simulated):
    settings = simulated_settings.indices["cpue"].model_dump() | {"replicates": 100}
    result = standardise(read_simulated, **settings | {"stepwise": {"least_gain": 0.03}})
    table = result.table
    truth = simulated.table.query("quantity == 'cpue_index'").set_index("year").value[table.year].to_numpy()
    truth = centred(np.log(truth))
    assert ((table.lower < truth) & (truth < table.upper)).mean() > 0.85
    assert "would move some years by" in warnings(result)


def test_stepwise_errors_take_in_the_shift_from_every_term(cpue, tows):
    tows = tows.query("vessel <= year - 1997")  # the better vessels come later
    result = cpue(tows, family="lognormal", stepwise={"least_gain": 0.9})
    table = result.table
    chosen, full = (cpue(tows, family="lognormal", factors=factors).table for factors in ([], ["vessel"]))
    ratio = full["index"] / chosen["index"]
    assert np.allclose(table["index"], chosen["index"])
    assert np.allclose(table.every_term, full["index"])
    assert np.allclose(table.log_sd, np.hypot(chosen.se_log, np.log(ratio)))
    assert np.allclose(table.lower, np.minimum(chosen.lower, chosen.lower * ratio))
    assert np.allclose(table.upper, np.maximum(chosen.upper, chosen.upper * ratio))
    percent = 100 * (ratio.max() / ratio.min() - 1)
    assert f"leaves out vessel, which would move some years by {percent:.0f}%" in warnings(result)


def test_stepwise_that_keeps_every_term_changes_nothing(cpue, tows):
    result = cpue(tows, stepwise={"least_gain": 0})
    pd.testing.assert_frame_equal(result.table.drop(columns="every_term"), cpue(tows).table)
    assert "Selection" not in warnings(result)


def test_stepwise_warns_when_the_terms_cannot_all_be_fitted(cpue, tows):
    # Each factor can be told from the years, but second - first + third marks the last year.
    tows["first"] = (tows.month == 1) & (tows.year < 2004)
    tows["second"] = tows["first"] | (tows.year == 2004) & (tows.month < 3)
    tows["third"] = (tows.year == 2004) & (tows.month == 3)
    factors = ["first", "second", "third"]
    tows[factors] = tows[factors].astype(int)
    result = cpue(tows, family="lognormal", factors=factors, stepwise={"least_gain": 0.9})
    assert any("every term cannot be fitted" in note.message for note in result.notes)
    assert result.table.every_term.isna().all()
    assert np.allclose(result.table.se_log, result.table.lognormal_se_log)


def test_process_error_matches_print_and_scipy():
    """Res. Doc. 2021/039, Table C.8 and section E.6.2.1."""
    index = [608, 1225, 1087, 1153, 1110, 978, 1299, 870, 895, 695, 1060, 1061]
    index = np.array([*index, 1111, 1362, 796, 929, 1012, 949, 1492, 880, 990, 821, 1091]) / 1000
    years = np.arange(1996.0, 2019)
    splines = spline_process_error(years, index)
    assert splines.cv[splines.chosen].item() == pytest.approx(0.1859, abs=0.006)
    smoother = make_smoothing_spline(years, np.eye(len(years)), lam=3)(years)
    rss = ((index - smoother @ index) ** 2).sum()
    assert np.interp(np.trace(smoother), splines.df, splines.rss) == pytest.approx(rss, rel=1e-3)


@pytest.mark.parametrize("model", ["lognormal", "binomial", "tweedie_p1.5"])
def test_real_tows_match_r(read_mirror, mirror, model):
    family = model.partition("_")[0]
    result = standardise(read_mirror, family=family, **REAL)
    answer = pd.read_csv(mirror / "cpue/expected_pop_coefficients.csv").query("model == @model").iloc[1:]
    ours = result.details["coefficients"]
    ours = ours.set_index(ours.term.replace("year", "fishing_year") + ours.level).loc[answer.term]
    assert np.allclose(ours[["estimate", "se"]], answer[["estimate", "se"]], atol=5e-4)

    index = pd.read_csv(mirror / "cpue/expected_pop_index.csv")
    assert np.allclose(result.table[["index", "se_log"]], index.filter(like=model), rtol=5e-4)
    assert np.allclose(result.table.mean_catch_rate, index.arithmetic_cpue)
    fit = pd.read_csv(mirror / "cpue/expected_pop_fit.csv", index_col=0).loc[model]
    assert result.details["selection"].deviance.iloc[-1] == pytest.approx(fit.deviance)


def test_the_stepwise_order_matches_r(read_mirror, mirror):
    tried = standardise(read_mirror, family="lognormal", stepwise={"by": "r_squared"}, **REAL).details[
        "selection"
    ]
    answer = pd.read_csv(mirror / "cpue/expected_pop_stepwise.csv")
    assert list(tried.term[tried.chosen])[1:] == list(answer.term)[1:]
    assert np.allclose(tried.r_squared[tried.chosen], answer.r2)
