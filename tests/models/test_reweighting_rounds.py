"""Retuned index errors, the choice between rounds, and peels at chosen years."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError
from small_stocks import Stock

from stocktake.errors import InputError
from stocktake.evaluation.retrospective import retrospective
from stocktake.inference.settings import Sampler
from stocktake.models.biomass_fitting import find_mode, fit_biomass_model
from stocktake.models.biomass_settings import IndexReweighting
from stocktake.models.catch_at_age import mode as age_mode
from stocktake.models.catch_at_age.settings import Reweighting
from stocktake.models.estimators import biomass_posterior
from stocktake.models.inputs import ModelInputs
from stocktake.models.retuning import process_sd, rounded_up
from stocktake.models.surplus_production.settings import SurplusProduction
from stocktake.models.weight_rounds import least_misfit_round
from stocktake.priors.distribution_settings import Fixed, LogNormal

YEARS = np.arange(2000, 2012)
SCATTER = np.tile([0.3, -0.3], 6)
"""Whose SD is 0.3 x sqrt(12 / 11) = 0.313."""
UNFISHED = ModelInputs(
    catch=pd.DataFrame({"year": YEARS, "fleet": "trawl", "catch_t": 0.0}),
    indices=pd.concat(
        [
            pd.DataFrame({"year": YEARS, "series": "noisy", "index": np.exp(SCATTER), "log_sd": 0.2}),
            pd.DataFrame({"year": YEARS[:3], "series": "short", "index": [1, 3, 2], "log_sd": 0.25}),
            pd.DataFrame({"year": YEARS, "series": "smooth", "index": np.exp(SCATTER / 9), "log_sd": 0.2}),
        ],
        ignore_index=True,
    ),
    effort=pd.DataFrame(columns=["year", "fleet", "effort"]),
    observed_catch=pd.DataFrame(columns=["fleet", "first_year", "last_year", "catch_t"]),
    q_prior=pd.DataFrame(columns=["series", "mean_log", "sd_log"]),
)
"""Its biomass never changes, so the residuals are known whatever the fit."""
PRIORS = {
    "K": LogNormal(distribution="lognormal", median=1000, log_sd=0.3),
    "r": Fixed(distribution="fixed", value=0.2),
    "initial_depletion": Fixed(distribution="fixed", value=1),
}


def steady(**reweighting):
    return SurplusProduction(kind="surplus_production", process_sd=0, reweighting=reweighting)


def retuned_fit(**reweighting):
    sampler, rng = Sampler(particles=200, moves=2), np.random.default_rng(0)
    return fit_biomass_model(biomass_posterior, UNFISHED, steady(**reweighting), PRIORS, sampler, rng, False)


def test_each_series_takes_its_residual_sd_rounded_up():
    fit = retuned_fit(rounds=2, method="residual_sd")
    assert list(fit.tables["weights"].log_sd) == pytest.approx([0.35, np.nan, 0.1], nan_ok=True)
    noisy = fit.tables["reweighting"].query("series == 'noisy'")
    assert list(noisy.sdnr) == pytest.approx(SCATTER.std(ddof=1) / np.array([0.2, 0.35, 0.35]))
    assert list(noisy.kept) == [False, False, True]
    warned = [(note.code, note.subject) for note in fit.notes]
    assert warned == [("weight_few_years", "short"), ("weight_capped", "smooth")]


def test_a_process_sd_makes_up_what_a_series_own_errors_lack():
    fit = retuned_fit(rounds=1, method="process_sd", round_up_to=0)
    lacking = np.sqrt(SCATTER.var(ddof=1) - 0.2**2)
    assert list(fit.tables["weights"].added_log_sd) == pytest.approx([lacking, np.nan, 0], nan_ok=True)
    assert fit.tables["reweighting"].query("kept").sdnr.iloc[0] == pytest.approx(1)


def test_a_planted_process_sd_is_found_among_unequal_errors():
    rng = np.random.default_rng(0)
    own = rng.uniform(0.05, 0.6, 20_000)
    assert process_sd(5 + rng.normal(0, np.hypot(own, 0.25)), own) == pytest.approx(0.25, abs=0.01)


def test_an_sd_that_is_already_round_stays():
    assert [rounded_up(sd, 0.05) for sd in (0, 0.15, 0.35, 0.3501)] == pytest.approx([0, 0.15, 0.35, 0.4])


def test_the_mode_says_when_its_weights_are_not_those_of_the_draws():
    (note,) = find_mode(biomass_posterior, UNFISHED, steady(rounds=1), PRIORS).notes
    assert f"noisy {SCATTER.std(ddof=1) / np.sqrt(np.expm1(0.2**2)):.2f}" in note.message
    assert not find_mode(biomass_posterior, UNFISHED, steady(rounds=1, method="process_sd"), PRIORS).notes


@pytest.mark.parametrize(
    ("kind", "settings"),
    [
        (IndexReweighting, {"rounds": 1, "round_up_to": 0.1}),
        (IndexReweighting, {"rounds": 1, "method": "process_sd", "least_cv": 0.2}),
        (Reweighting, {"rounds": 1, "keep": "best_sdnr"}),
    ],
)
def test_a_setting_that_would_do_nothing_is_refused(kind, settings):
    with pytest.raises(ValidationError):
        kind(**settings)


def test_the_best_round_has_the_least_sum_over_the_indices_and_is_never_the_unweighted_one():
    sdnrs = [(1, 1, 3), (1.3, 0.9, 1), (0.9, 1.2, 2), (1.35, 1, 1)]
    rounds = [pd.DataFrame({"data": ["indices", "indices", "ages"], "sdnr": sdnr}) for sdnr in sdnrs]
    assert least_misfit_round(rounds) == 2


def test_an_age_fit_that_keeps_an_early_round_is_the_fit_that_stops_there():
    stock = Stock("catch_at_age")
    ages = pd.concat(stock.inputs.ages.assign(year=stock.inputs.ages.year - lag) for lag in range(3))
    inputs = replace(stock.inputs, ages=ages.sort_values(["year", "age"], ignore_index=True))

    def tables(**rules):
        settings = stock.settings.model_copy(update={"reweighting": Reweighting(**rules)})
        return age_mode.find_mode(inputs, settings).tables

    best = tables(rounds=3, keep="best_sdnr")
    survey = best["reweighting"].query("data == 'indices'").set_index("round")
    (kept,) = survey.index[survey.kept]
    assert kept == (1 - survey.sdnr[1:]).abs().idxmin() < 3
    pd.testing.assert_frame_equal(best["start"], tables(rounds=kept)["start"])

    paths = best["mode_trajectory"].set_index(["quantity", "year"]).value.sort_index()
    expected = paths["index_survey"][inputs.indices.year].to_numpy()
    assert survey.sdnr[kept] == pytest.approx((np.log(inputs.indices["index"] / expected) / 0.25).std())
    assert paths["spawning_biomass"].equals(paths["B"])


def test_peels_at_chosen_years_reach_the_current_year():
    stock = Stock("surplus_production")
    model, seen = stock.model(), []

    def a_tenth_higher(cut):
        seen.append(cut.indices.year.max())
        return model.draws.assign(**1.1 * model.draws.filter(regex=r"^B_\d+$"))

    result = retrospective(stock.inputs, stock.settings, model.draws, a_tenth_higher, [2003, 2008])
    assert seen == [2008, 2003]
    by_peel = result.table.set_index(["last_year", "year"]).sort_index()
    ratio = by_peel.loc[2003] / by_peel.loc[2010]
    assert (ratio.B[2012], ratio.F_over_F_msy[2011]) == pytest.approx((1.1, 1 / 1.1))
    assert result.details["verdicts"].value[0] == pytest.approx(0.1)
    with pytest.raises(InputError, match="lists 2010, but the observations end in 2010"):
        retrospective(stock.inputs, stock.settings, model.draws, a_tenth_higher, [2003, 2010])
