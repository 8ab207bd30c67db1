import numpy as np
import pytest

from stocktake.biology.mean_weight import mean_weight
from stocktake.biology.parameters import growth_of, length_weight_of
from stocktake.biology.settings import MeanWeight
from stocktake.biology.weight_units import line_for_growth
from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.models.catch_at_age.biology import at_age
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.priors.euler_lotka import r_prior
from stocktake.priors.settings import EulerLotka

GROWTH, LINE = "sex,l_inf,k,t0\nfemale,52,0.2,-0.5\n", "sex,a,b\nfemale,1e-5,3.1\n"
GROWTH_LAYOUTS = [
    "sex,l_inf,k,t0\nmale,42,0.3,0\nfemale,52,0.2,-0.5\n",
    "sex,parameter,estimate\nF,l_inf,52\nF,k,0.2\nF,t0,-0.5\nM,l_inf,42\n",
    "Sex,Parameter,Value\nFemales,Linf,52\nFemales,K,0.2\nFemales,T0,-0.5\n",
    "sex,parameter,estimate\nfemale,l_inf,52\nfemale,K,9000\nfemale,k,0.2\nfemale,t0,-0.5\n",
    "parameter,estimate\nL∞,52\nK,0.2\nt0,-0.5\n",
    "Linf (cm),K,t0\n52,0.2,-0.5\n",
    "parameter,Male,Female\nLinf,42,52\nk,0.3,0.2\nt0,0,-0.5\n",
    "sex,Linf,K,t0,a,b\nF,52,0.2,-0.5,1e-5,3\ncombined,47,0.2,-0.5,,\n",
]
FILE = DataFile(path="table")


def weights(reader_of, growth=GROWTH, line=LINE, sexes=1):
    names = {name: name for name in ("growth", "length_weight", "maturity")}
    model = CatchAtAge(
        kind="catch_at_age", oldest_age=4, sexes=sexes, recruitment_sd=0, parameters={}, **names
    )
    files = reader_of(growth=growth, length_weight=line, maturity="age,fraction_mature\n0,0\n1,0\n2,1\n")
    return at_age(files, model).weight_kg


EXPECTED_KG = 1e-5 * (52 * (1 - np.exp(-0.2 * (np.arange(1, 5) + 0.5)))) ** 3.1


@pytest.mark.parametrize("growth", GROWTH_LAYOUTS)
def test_growth_in_any_layout(reader_of, growth):
    assert np.allclose(weights(reader_of, growth), EXPECTED_KG)


@pytest.mark.parametrize(
    ("growth", "line"),
    [
        (GROWTH, f"sex,parameter,estimate\nfemale,log_a,{np.log(1e-5)}\nfemale,b,3.1\n"),
        (GROWTH, "parameter,estimate\na,0.01\nb,3.1\n"),
        (GROWTH, f"ln a,b,weight_unit\n{np.log(0.01)},3.1,g\n"),
        ("l_inf,k,t0\n520,0.2,-0.5\n", f"a,b\n{1e-5 / 10**3.1},3.1\n"),
        ("Linf (mm),k,t0\n520,0.2,-0.5\n", f"a,b\n{1e-5 / 10**3.1},3.1\n"),
        ("Linf_mm,k,t0\n520,0.2,-0.5\n", f"a,b,length_unit,weight_unit\n{0.01 / 10**3.1},3.1,mm,g\n"),
    ],
)
def test_units_that_are_stated_or_have_one_reading(reader_of, growth, line):
    assert np.allclose(weights(reader_of, growth, line), EXPECTED_KG)


@pytest.mark.parametrize(
    ("growth", "line", "message"),
    [
        ("sex,l_inf,k,t0\n1,52,0.2,0\n2,42,0.2,0\n", LINE, "row 2.*sex 1 is female in some programs"),
        ("sex,l_inf,k,t0\nM,52,0.2,0\n", LINE, r"sex 'female' has no l_inf, k, t0 \(found: male\)"),
        ("sex,parameter,estimate\nF,l_inf,x\nF,k,0.2\n", LINE, "row 2: estimate is 'x'"),
        ("sex,l_inf,k\nF,52,0.2\n", LINE, "sex 'female' has no t0"),
        ("sex,l_inf,k,t0\nF,52,-0.2,0\n", LINE, "row 2: k is -0.2"),
        ("sex,l_inf,k,t0\nF,52,0.2,0\nfemales,50,0.2,0\n", LINE, "repeats the l_inf of sex 'female'"),
        ("sex,size\nF,52\n", "sex,slope\nF,3\n", "(?s)no parameters are found.*no parameters are found"),
        ("Linf_mm,k,t0\n520,0.2,0\n", LINE, "growth is in mm, and this table could be too"),
        (GROWTH, "log_a,b\n-3,3\n", "the oldest fish weigh .* kg; use cm and kg"),
    ],
)
def test_refusals(reader_of, growth, line, message):
    with pytest.raises(InputError, match=message):
        weights(reader_of, growth, line)


@pytest.mark.parametrize(
    ("l_inf", "log_a", "is_warned"),
    [(30, -11.5, False), (300, -18.4, False), (300, -11.5, True), (30, -18.4, True), (30, -4.6, True)],
)
def test_units_that_seem_not_to_match_are_warned_of(reader_of, l_inf, log_a, is_warned):
    files, notes = reader_of(table=f"l_inf,k,t0,log_a,b\n{l_inf},0.2,0,{log_a},3\n"), []
    line = line_for_growth(length_weight_of(files, FILE, "male"), growth_of(files, FILE, "male"), notes)
    assert line == (log_a, 3)
    assert [note.code for note in notes] == ["implausible_value"] * is_warned


def test_standard_errors_follow_their_parameters(reader_of):
    files = reader_of(table="Linf_mm,se_Linf_mm,k,k_se,t0,a,a_se,b\n520,20,0.2,0.01,0,2e-5,2e-6,3\n")
    assert np.allclose(np.diag(growth_of(files, FILE, "female").covariance), [4, 1e-4, 0])
    assert np.allclose(np.diag(length_weight_of(files, FILE, "female").covariance), [0.01, 0])


def test_a_table_gives_the_prior_of_its_numbers(reader_of):
    def prior(growth, line):
        settings = EulerLotka(
            method="euler_lotka",
            natural_mortality={"distribution": "lognormal", "median": 0.1, "log_sd": 0.2},
            steepness={"distribution": "uniform", "lower": 0.5, "upper": 0.9},
            growth=growth,
            length_weight=line,
            maturity={"median": 6, "log_sd": 0.2},
            plus_group_age=40,
            draws=1000,
        )
        return r_prior(reader_of(growth=GROWTH, line=LINE), settings, np.random.default_rng(0)).table.p50[0]

    assert prior("growth", "line") == pytest.approx(
        prior({"l_inf": 52, "k": 0.2, "t0": -0.5}, {"a": 1e-5, "b": 3.1})
    )


@pytest.mark.parametrize(("a", "kg", "codes"), [(0.01, 0.945, []), (1e-8, 0.000945, ["implausible_value"])])
def test_mean_weight_is_in_kg_or_warned_of(reader_of, a, kg, codes):
    fish = "year,sex,length_cm\n" + "".join(f"{2000 + i % 2},F,{(40, 50)[i // 10]}\n" for i in range(20))
    settings = MeanWeight(method="mean_weight", specimens="fish", length_weight="line")
    result = mean_weight(reader_of(fish=fish, line=f"a,b\n{a},3\n"), settings, "a")
    assert np.allclose(result.table.observed, kg)
    assert [note.code for note in result.notes if note.code] == codes
