"""The compiled objective and its gradient against the equations written plainly, for every option."""

import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from stocktake.advice.policies import constant_rate
from stocktake.models.catch_at_age.fitting import as_fitted
from stocktake.models.catch_at_age.posterior import AgePosterior
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.inputs import ModelInputs
from stocktake.settings.stock import merged

A, YEARS, SEXES = 7, np.arange(2000, 2009), ["female", "male"]
NORMAL = {"distribution": "normal", "sd": 1}
BASE = {
    "kind": "catch_at_age",
    "oldest_age": A,
    **dict.fromkeys(("growth", "length_weight", "maturity"), ""),
    "recruitment_sd": 0.6,
    "selectivity_of": {"cpue": "fishery"},
    "parameters": {
        "R0": {"distribution": "uniform", "lower": 10, "upper": 1e5, "start": 900},
        "h": {"distribution": "beta", "a": 4, "b": 2, "lower": 0.21, "upper": 0.99, "start": 0.7},
        "M_female": {"distribution": "lognormal", "median": 0.2, "log_sd": 0.3},
        "M_male": {"distribution": "normal", "mean": 0.25, "sd": 0.05},
        **{f"mu_{name}": NORMAL | {"mean": 4.3} for name in ("fishery", "survey")},
        **{f"log_vL_{name}": NORMAL | {"mean": 1} for name in ("fishery", "survey")},
        "delta_fishery": NORMAL | {"mean": 0.4},
    },
}
OPTIONS = {
    "plain": {},
    "one_sex": {"sexes": 1, "parameters": {"M_male": None, "delta_fishery": None}},
    "shared_M": {"parameters": {"M_male": None, "M_female": None, "M": NORMAL | {"mean": 0.3}}},
    "fixed_M": {"parameters": {"M_male": 0.3, "M_female": 0.2}},
    "dome": {"parameters": {"log_vR_survey": NORMAL | {"mean": 2}}},
    "two_fisheries": {
        "fisheries": {"fishery": ["trawl"], "hooks": ["line"]},
        "parameters": {"mu_hooks": NORMAL | {"mean": 5.5}, "log_vL_hooks": 0.5},
    },
    "multinomial": {"age_likelihood": "multinomial"},
    "deviates_average_one": {"conventions": {"deviates_average_one": True}},
    "beta_over_bounds": {"conventions": {"beta_over_bounds": True}},
    "unbiased_indices": {"conventions": {"unbiased_indices": True}},
    "damped_harvest": {"most_harvest_rate": 0.05},
    "ageing_error": {},
    "younger_plus_group": {},
    "cells_by_period": {},
    "unsexed_ages": {},
    "females_aged": {},
    "old_males_aged": {"age_likelihood": "multinomial"},
}


def case(option):
    settings, rng = CatchAtAge(**merged(BASE, OPTIONS[option])), np.random.default_rng(0)
    sexes, age = SEXES[: settings.sexes], np.arange(1, A + 1)
    aged = {"unsexed_ages": ["both"], "females_aged": ["female"], "old_males_aged": ["male"]}.get(
        option, sexes
    )
    youngest = 3 if option == "old_males_aged" else 1
    plus = 5 if option == "younger_plus_group" else A
    samples = [
        pd.DataFrame(
            [(year, series, sex, a) for sex in aged for a in age[youngest - 1 : plus]],
            columns=["year", "series", "sex", "age"],
        ).assign(proportion=lambda rows: rng.dirichlet(np.full(len(rows), 3)), sample_size=20)
        for series, year in (("fishery", 2003), ("fishery", 2008), ("survey", 2005))
    ]
    if option == "cells_by_period":
        early = {"sex": "both", "age": [2, 3, 4], "proportion": [0.2, 0.3, 0.5], "sample_size": 20}
        samples[0] = pd.DataFrame({"year": 2003, "series": "fishery"} | early)
    misread = [(a, b, 0.3 ** abs(a - b)) for a in age for b in age if option == "ageing_error"]
    inputs = ModelInputs(
        catch=pd.concat(
            pd.DataFrame({"year": YEARS, "fleet": f, "catch_t": rng.uniform(30, 150, 9)})
            for f in ("line", "trawl")
        ),
        indices=pd.DataFrame(
            {
                "year": [2002, 2007, 2000, 2008],
                "series": ["cpue"] * 2 + ["survey"] * 2,
                "index": [12.0, 9, 15, 8],
                "log_sd": 0.3,
            }
        ),
        effort=pd.DataFrame(),
        observed_catch=pd.DataFrame(),
        q_prior=pd.DataFrame(),
        ages=pd.concat(samples, ignore_index=True),
        at_age=pd.concat(
            pd.DataFrame(
                {
                    "sex": sex,
                    "age": age,
                    "weight_kg": age * (0.3 - s / 20),
                    "maturity": (age / A) ** 2 * (1 - s),
                }
            )
            for s, sex in enumerate(sexes)
        ),
        ageing_error=pd.DataFrame(misread, columns=["true_age", "read_age", "probability"]),
    )
    posterior = AgePosterior(inputs, settings)
    table = posterior.parameters
    jitter = np.where(table.kind == "dev", 0.4, 0.02) * (table.phase > 0) * rng.normal(size=len(table))
    return posterior, (table.start + jitter).to_numpy(float)


def plain_objective(posterior, values):
    """Res. Doc. 2018/038, Appendix D. Also returns each year's spawning biomass."""
    inputs, settings, table = posterior.inputs, posterior.settings, posterior.parameters
    p = dict(zip(table.index[::-1], values[::-1], strict=True))
    S, most, conventions = settings.sexes, settings.most_harvest_rate, settings.conventions
    w, m = (inputs.at_age[name].to_numpy().reshape(S, A) for name in ("weight_kg", "maturity"))
    M = np.array([[p.get("M") or p[f"M_{sex}"]] for sex in SEXES[:S]])

    def selectivity(name):
        name = settings.selectivity_of.get(name, name)
        past = np.arange(1, A + 1) - p[f"mu_{name}"] - p[f"delta_{name}"] * np.arange(S)[:, None]
        return np.exp(-(past**2) / np.exp(np.where(past < 0, p[f"log_vL_{name}"], p[f"log_vR_{name}"])))

    e = np.array([p[f"dev_{year}"] for year in YEARS])
    X = np.exp(e) / np.exp(e).mean() if conventions.deviates_average_one else np.exp(e - 0.6**2 / 2)
    N = p["R0"] / S * np.exp(-M * np.arange(A))
    N[:, -1:] /= 1 - np.exp(-M)
    B0, h, f, B, mid = (w * m * N).sum(), p["h"], 0, [], {}
    N[:, 0] *= X[0]
    for year, next_X in zip(YEARS, [*X[1:], 1], strict=True):
        catch = inputs.catch[inputs.catch.year == year].set_index("fleet").catch_t
        u = {
            name: catch[fleets or catch.index].sum() / (np.exp(-M / 2) * w * selectivity(name) * N).sum()
            for name, fleets in settings.fisheries.items()
        }
        U = sum(u.values())
        taken = U if most >= U else 1 - (1 - most) ** 2 / (1 - 2 * most + U)
        f += 1000 * max(U - most, 0) ** 2
        exploited = sum(rate * taken / U * selectivity(name) for name, rate in u.items())
        B.append((w * m * N).sum())
        mid[year], alive = np.exp(-M / 2) * (1 - exploited / 2) * N, np.exp(-M) * (1 - exploited) * N
        R = next_X * 4 * h * p["R0"] * B[-1] / ((1 - h) * B0 + (5 * h - 1) * B[-1])
        N = np.column_stack([np.full(S, R / S), alive[:, :-2], alive[:, -2:].sum(axis=1)])

    for row in inputs.indices.itertuples():
        expected = np.exp(p[f"log_q_{row.series}"]) * (w * selectivity(row.series) * mid[row.year]).sum()
        gap = np.log(row.index / expected) + conventions.unbiased_indices * row.log_sd**2 / 2
        f += np.log(row.log_sd) + (gap / row.log_sd) ** 2 / 2
    for (series, year), rows in inputs.ages.groupby(["series", "year"]):
        seen, plus, observed, n = (
            selectivity(series) * mid[year],
            rows.age.max(),
            rows.proportion.to_numpy(),
            20,
        )
        if len(inputs.ageing_error):
            error = inputs.ageing_error.probability.to_numpy().reshape(A, A)
            seen = seen @ (error / error.sum(axis=1, keepdims=True))
        seen = np.column_stack([seen[:, : plus - 1], seen[:, plus - 1 :].sum(axis=1)]) / seen.sum()
        by_sex = dict(zip(SEXES, seen, strict=False)) | {"both": seen.sum(axis=0)}
        expected = np.array([by_sex[row.sex][row.age - 1] for row in rows.itertuples()])
        expected /= expected.sum()
        if settings.age_likelihood == "multinomial":
            f -= n * (observed * np.log(expected / observed)).sum()
        else:
            v = observed * (1 - observed) + 1 / (10 * plus)
            f += (np.log(v) / 2 - np.log(np.exp(-n * (observed - expected) ** 2 / (2 * v)) + 0.01)).sum()
    for name, prior in settings.parameters.items():
        if prior.distribution == "normal":
            f += ((p[name] - prior.mean) / prior.sd) ** 2 / 2
        elif prior.distribution == "lognormal":
            f += np.log(p[name]) + (np.log(p[name] / prior.median) / prior.log_sd) ** 2 / 2
    low, high = (0.21, 0.99) if conventions.beta_over_bounds else (0, 1)
    return f - 3 * np.log(h - low) - np.log(high - h) + (e**2).sum() / (2 * 0.6**2), np.array(B) * S / 2


@pytest.mark.parametrize("option", OPTIONS)
def test_value_gradient_and_biomass_match_the_plain_equations(option):
    posterior, values = case(option)
    value, gradient = posterior.objective(values)
    plain, B = plain_objective(posterior, values)
    assert value == pytest.approx(plain, abs=1e-6)
    assert as_fitted(posterior, values[None]).trajectories()["B"][YEARS].to_numpy()[0] == pytest.approx(B)
    for j in posterior.layout.free:
        step = 1e-6 * max(abs(values[j]), 1) * (np.arange(len(values)) == j)
        up, down = (plain_objective(posterior, values + sign * step)[0] for sign in (1, -1))
        assert gradient[j] == pytest.approx((up - down) / (2 * step[j]), rel=1e-5, abs=1e-6)


@pytest.mark.parametrize(
    "option", ["plain", "cells_by_period", "unsexed_ages", "females_aged", "old_males_aged"]
)
def test_expected_ages_are_among_the_fish_that_were_sampled(option):
    posterior, values = case(option)
    multinomial = posterior.settings.model_copy(update={"age_likelihood": "multinomial"})
    posterior, ages = AgePosterior(posterior.inputs, multinomial), posterior.inputs.ages
    expected = as_fitted(posterior, values[None]).expected_ages()[0]
    deviance = -(20 * ages.proportion * np.log(expected / ages.proportion)).sum()
    assert posterior.components(values).filter(like="age_").sum() == pytest.approx(deviance)


def test_every_parameter_is_reported_whatever_its_start():
    posterior, values = case("plain")
    settings = CatchAtAge(**merged(BASE, {"parameters": {"R0": {"start": 100}, "mu_survey": 100}}))
    reported = as_fitted(AgePosterior(posterior.inputs, settings), values[None]).quantities()
    assert {"R0", "mu_survey"} <= set(reported)
    assert "log_vR_survey" not in reported


def test_the_current_year_of_a_projection_is_the_status():
    posterior, values = case("plain")  # some fish of age 1 are mature
    model = as_fitted(posterior, values[None])
    future = model.project(constant_rate(0.1), 1, None, np.random.default_rng(0))
    assert future.biomass[0] == model.quantities().B_current.to_numpy()


@pytest.mark.parametrize("option", ["plain", "deviates_average_one"])
def test_the_samplers_density_adds_the_jacobian(option):
    posterior, values = case(option)
    assert posterior.constrained(posterior.unconstrained(values)[None])[0] == pytest.approx(values)

    def plain(x):
        p, table = posterior.constrained(x[None])[0], posterior.parameters
        return (
            -posterior.objective(p)[0]
            + np.log(((p - table.lower) * (table.upper - p))[table.phase > 0]).sum()
        )

    x, direction = (
        posterior.unconstrained(values),
        np.random.default_rng(0).normal(0, 1e-7, len(posterior.layout.free)),
    )
    (above, _), (_, gradient), (below, _) = (posterior.log_density(x + k * direction) for k in (1, 0, -1))
    assert above - below == pytest.approx(plain(x + direction) - plain(x - direction), rel=1e-5)
    assert above - below == pytest.approx(2 * gradient @ direction, rel=1e-5)


def test_fishing_at_u_msy_settles_at_b_msy_and_yields_more_than_other_rates():
    posterior, values = case("plain")
    steady = AgePosterior(posterior.inputs, posterior.settings.model_copy(update={"recruitment_sd": 0}))
    model = as_fitted(steady, np.where(steady.parameters.kind == "dev", 0, values)[None])
    points = model.quantities().iloc[0]
    less, best, more = (
        model.project(constant_rate(k * points.u_msy), 300, None, np.random.default_rng(0))
        for k in (0.9, 1, 1.1)
    )
    assert (best.biomass[-1, 0], best.catch[-1, 0]) == pytest.approx((points.B_msy, points.MSY))
    assert max(less.catch[-1], more.catch[-1]) < points.MSY


def test_freshly_compiled_and_cached_code_give_the_same_bits(tmp_path):
    program = (
        "from test_catch_at_age import case; posterior, values = case('plain');"
        "print(posterior.log_density(posterior.unconstrained(values))[1].tobytes().hex())"
    )
    options = {"cwd": Path(__file__).parent, "env": os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}}
    fresh, cached = (subprocess.check_output([sys.executable, "-c", program], **options) for _ in range(2))
    assert fresh == cached
