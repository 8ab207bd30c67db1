import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from projects import REPOSITORY

from stocktake.biology.maturity import maturity
from stocktake.biology.mean_weight import mean_weight
from stocktake.biology.mortality import catch_curve, longevity_estimates
from stocktake.biology.settings import (
    CatchCurve,
    GrowthFit,
    LengthWeightFit,
    Longevity,
    MaturityFit,
    MeanWeight,
)
from stocktake.biology.size import growth, length_weight
from stocktake.errors import InputError
from stocktake.priors.euler_lotka import r_prior
from stocktake.settings.project import load_project

METHODS = {
    "growth": (growth, GrowthFit),
    "length_weight": (length_weight, LengthWeightFit),
    "maturity": (maturity, MaturityFit),
    "catch_curve": (catch_curve, CatchCurve),
    "longevity": (longevity_estimates, Longevity),
}


def fit(method, read, **settings):
    function, kind = METHODS[method]
    return function(read, kind(**{"method": method, "specimens": "fish"} | settings))


@pytest.fixture
def fish(simulated):
    return simulated.details["fish"].iloc[::4]


@pytest.mark.parametrize("method", ["growth", "length_weight", "maturity"])
def test_simulated_parameters_are_recovered(method, reader_of, simulated):
    result = fit(method, reader_of(fish=simulated.details["fish"]))
    estimates = result.details.get("parameters", result.table).rename(
        columns={"parameter": "quantity", "sex": "of"}
    )
    both = estimates.merge(simulated.table)
    assert len(both) >= 2 and ((both.estimate - both.value).abs() < 3.5 * both.se).all()


@pytest.mark.parametrize(
    ("method", "change", "message"),
    [
        ("growth", lambda f: f.head(10), "too few fish for the growth fit: 10, .*; add fish\\."),
        ("growth", lambda f: f.assign(length_cm=10 * f.length_cm), "looks like mm"),
        ("growth", lambda f: f.assign(length_cm=60 - f.age), "does not converge, as length does not rise"),
        ("growth", lambda f: f.assign(length_cm=5 + f.age), "does not converge"),
        ("growth", lambda f: f.assign(age=5), "too few distinct ages"),
        ("growth", lambda f: f.assign(sex=f.sex.replace(1, 7)), "sex '7' is an unknown code"),
        ("length_weight", lambda f: f.assign(weight_kg=1000 * f.weight_kg), "nor g as kg"),
        ("length_weight", lambda f: f.drop(columns="weight_kg"), "no column 'weight_kg' or 'weight_g'"),
        ("maturity", lambda f: f.assign(maturity_code=12), "maturity_code '12' is an unknown code"),
        ("maturity", lambda f: f.assign(maturity_code=3), "the same at every age"),
        (
            "maturity",
            lambda f: f.assign(maturity_code=1 + 2 * (f.age > 8)),
            "half_gaussian curve does not converge",
        ),
        ("catch_curve", lambda f: f.head(12), "too few fish for a catch curve"),
    ],
)
def test_a_failure_names_its_cause(method, change, message, reader_of, fish):
    with pytest.raises(InputError, match=message):
        fit(method, reader_of(fish=change(fish)))


def test_binomial_ogives_match_statsmodels(reader_of, fish):
    table = fit("maturity", reader_of(fish=fish), lognormal_shift=0.5).table
    females = fish.query("sex == 2")
    for curve, model, x in (
        ("logistic", sm.Logit, lambda a: a),
        ("cumulative_lognormal", sm.Probit, lambda a: np.log(a - 0.5)),
    ):
        answer = model(1 * (females.maturity_code > 2), sm.add_constant(x(females.age))).fit(disp=0)
        assert np.allclose(table[curve], answer.predict(sm.add_constant(x(table.age))), atol=1e-5)


def test_longevity_matches_print():
    """Res. Doc. 2021/039, Table D.8, and Res. Doc. 2011/135."""
    table = fit("longevity", None, specimens=None, oldest_ages=[50, 60, 80, 95]).table
    printed = [[0.092, 0.136, 0.108], [0.077, 0.115, 0.090]]
    assert np.allclose(table[["one_percent", "then", "hamel"]][:2], printed, atol=5e-4)
    assert np.allclose(table.hoenig[2:], [0.057, 0.048], atol=5e-4)


def test_a_catch_curve_recovers_mortality_and_its_error(reader_of):
    ages = np.random.default_rng(0).geometric(1 - np.exp(-0.2), 3000) + 4
    row = fit("catch_curve", reader_of(fish=pd.DataFrame({"age": ages})), first_age=5).table.iloc[0]
    assert row.lower < 0.2 < row.upper and row.se == pytest.approx(0.2 / np.sqrt(3000), rel=0.25)


def test_mean_weight_is_freed_of_a_changing_sex_ratio(reader_of):
    rows = [(2000, 1, 10)] * 30 + [(2000, 2, 20)] * 10 + [(2001, 1, 20)] * 10 + [(2001, 2, 40)] * 30
    lines = "sex,parameter,estimate\n" + "".join(f"{sex},log_a,-3\n{sex},b,2\n" for sex in ("female", "male"))
    files = reader_of(fish=pd.DataFrame(rows, columns=["year", "sex", "length_cm"]), lines=lines)
    table = mean_weight(
        files, MeanWeight(method="mean_weight", specimens="fish", factors=["sex"], length_weight="lines"), "a"
    ).table
    assert table["index"][1] / table["index"][0] == pytest.approx(4)
    assert table.observed[1] / table.observed[0] == pytest.approx(1300 / 175)


def test_uncertain_growth_widens_the_prior_for_r(reader_of):
    run = load_project(REPOSITORY, {"stocks": "simulated"}).stocks["simulated"].runs["surplus_production"]

    def log_sd(se):
        files = {
            "result:biology/growth": "sex,parameter,estimate,se\n"
            f"female,l_inf,50,0\nfemale,k,0.1,{se}\nfemale,t0,0,0\n",
            "result:biology/length_weight": "sex,parameter,estimate\nfemale,log_a,-11\nfemale,b,3\n",
            "result:biology/maturity": "age,fraction_mature\n1,0\n2,1\n",
        }
        settings = run.priors.r.model_copy(update={"draws": 5000})
        return r_prior(reader_of(**files), settings, np.random.default_rng(0)).table.sd_log[0]

    assert log_sd(0.02) > log_sd(0) + 0.005


def real_case(case, last_year):
    pop = [{"column": "major", "one_of": [5, 6, 7]}, {"column": "sample_type", "one_of": [1, 2, 6, 7]}]
    file, filters = {
        "quillback_outside": (
            "quillback_outside_survey_specimens.csv",
            [{"column": "year", "at_most": last_year}],
        ),
        "pop_qcs_2011_2015": ("pop_qcs_survey_specimens.csv", []),
        "pop_commercial": (
            "pop_aged_specimens_1977_2008.csv.gz",
            [*pop, {"column": "trip_type", "one_of": [1, 4]}],
        ),
        "pop_research": (
            "pop_aged_specimens_1977_2008.csv.gz",
            [*pop, {"column": "trip_type", "one_of": [2, 3]}],
        ),
        "pop": ("pop_aged_specimens_1977_2008.csv.gz", pop),
    }[case]
    return {"specimens": f"biology/{file}", "filters": filters}


@pytest.mark.parametrize("case", ["quillback_outside", "pop_commercial", "pop_research", "pop_qcs_2011_2015"])
def test_real_growth_and_weight_match_r(case, read_mirror, mirror):
    curves, lines = (
        pd.read_csv(mirror / f"biology/expected_{name}.csv").query(f"case == '{case}'")
        for name in ("growth", "length_weight")
    )

    def by_sex(method, last_year, trim):
        return fit(method, read_mirror, trim_beyond=trim, **real_case(case, last_year)).table.query(
            "sex != 'both'"
        )

    table = by_sex("growth", 2008, None)
    assert np.allclose(table.estimate, curves[["linf_cm", "k", "t0"]].to_numpy().ravel(), rtol=1e-4)
    assert np.allclose(table.se, curves[["se_linf", "se_k", "se_t0"]].to_numpy().ravel(), rtol=1e-3)
    for trim, suffix in ((None, ""), (3, "_trimmed")):
        table = by_sex("length_weight", 2010, trim)
        assert list(table.fish[::2]) == list(lines[f"n{suffix}"])
        assert np.allclose(table.estimate, lines[[f"log_a{suffix}", f"b{suffix}"]].to_numpy().ravel())


def test_real_maturity_matches_r(mirror, reader_of):
    case = real_case("pop", None)
    fish = pd.read_csv(mirror / case["specimens"])
    fish = fish[pd.to_datetime(fish.date).dt.month <= 6]
    answer = pd.read_csv(mirror / "biology/expected_pop_maturity.csv")
    table = (
        fit("maturity", reader_of(fish=fish), filters=case["filters"]).table.set_index("age").loc[answer.age]
    )
    assert np.allclose(table[["fish", "observed"]], answer[["n", "prop_mature"]])
