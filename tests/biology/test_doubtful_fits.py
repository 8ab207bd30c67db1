import numpy as np
import pandas as pd
import pytest

from stocktake.biology.maturity import maturity
from stocktake.biology.mortality import catch_curve, longevity_estimates
from stocktake.biology.parameters import growth_of
from stocktake.biology.settings import CatchCurve, GrowthFit, LengthWeightFit, Longevity, MaturityFit
from stocktake.biology.size import growth, length_weight
from stocktake.common.data_file import DataFile
from stocktake.errors import InputError


def fish_of(sex, ages, l_inf=50, k=0.2, t0=-0.5, b=3):
    """Two fish at each age, either side of the curve."""
    age, side = np.repeat(list(ages), 2), np.tile([-1, 1], len(ages))
    length = l_inf * (1 - np.exp(-k * (age - t0))) + 0.3 * side
    weight = 0.64 * (length / 40) ** b * (1 + 0.01 * side)
    return pd.DataFrame({"sex": sex, "age": age, "length_cm": length, "weight_kg": weight})


def warnings_of(result):
    return " ".join(note.message for note in result.notes if note.code in ("biology_fit", "plus_group"))


@pytest.fixture
def grow(reader_of):
    def grow(*fish, **settings):
        entry = GrowthFit(method="growth", specimens="fish", **settings)
        return growth(reader_of(fish=pd.concat(fish)), entry)

    return grow


@pytest.mark.parametrize(
    ("males", "cause"),
    [
        (fish_of("M", [2, 5, 9]), "has 6 fish"),
        (fish_of("M", range(5, 17)).assign(length_cm=lambda fish: 50 - fish.age), "does not converge"),
    ],
)
def test_a_sex_with_no_curve_stops_only_the_step_that_needs_it(grow, reader_of, males, cause):
    result = grow(fish_of("F", range(1, 21)), males)
    assert f"sex 'male' {cause}" in warnings_of(result)
    later, table = reader_of(table=result.table), DataFile(path="table")
    assert np.allclose(growth_of(later, table, "female").values, [50, 0.2, -0.5])
    with pytest.raises(InputError, match="of sex 'male', whose fish were too few or gave no curve"):
        growth_of(later, table, "male")


def test_filters_are_blamed_only_where_there_are_some(grow):
    with pytest.raises(InputError, match=r"; add fish\.$"):
        grow(fish_of("F", range(1, 5)))
    with pytest.raises(InputError, match="or loosen the filters"):
        grow(fish_of("F", range(1, 21)), filters=[{"column": "age", "below": 5}])


@pytest.mark.parametrize(
    ("fish", "expected"),
    [
        (fish_of("F", [1, 2, 3, 4, 5] * 3, l_inf=110, k=0.06), "110 cm, 3.5 times the longest fish"),
        (fish_of("F", range(10, 40), k=0.07, t0=-12), "t0 of -12.0, which makes fish 28 cm long at age 0"),
        (fish_of("F", range(6, 30), t0=3), "fish of age 1 have no length"),
    ],
)
def test_growth_beyond_its_fish(grow, fish, expected):
    assert warnings_of(grow(fish)).count(expected) == 1


def test_sound_growth_is_not_warned_of(grow):
    assert warnings_of(grow(fish_of("F", range(1, 21)), fish_of("M", range(2, 60), k=0.09, t0=-5))) == ""


@pytest.mark.parametrize(("b", "is_warned"), [(1.5, True), (3.2, False), (4.2, True)])
def test_an_exponent_that_no_fish_has(reader_of, b, is_warned):
    entry = LengthWeightFit(method="length_weight", specimens="fish")
    result = length_weight(reader_of(fish=fish_of("F", range(1, 21), b=b)), entry)
    assert ("exponent b" in warnings_of(result)) == is_warned


@pytest.fixture
def mature(reader_of):
    def mature(first_age, fractions, fish=40, **settings):
        ages = first_age + np.arange(len(fractions))
        table = pd.DataFrame({"age": ages, "fish": fish, "fraction_mature": fractions})
        return warnings_of(
            maturity(reader_of(p=table), MaturityFit(method="maturity", proportions="p", **settings))
        )

    return mature


NO_YOUNG = [0.8, 0.85, 0.8, 0.875, 0.85, 0.9, 0.875, 0.9, 0.925, 0.9]


@pytest.mark.parametrize(
    "curve", ["logistic", "logistic_least_squares", "half_gaussian", "cumulative_lognormal"]
)
def test_maturity_with_no_young_fish(mature, curve):
    assert "`zero_to_age`" in mature(6, NO_YOUNG, curve=curve)
    assert "`zero_to_age`" not in mature(6, NO_YOUNG, curve=curve, zero_to_age=5)


def test_other_doubts_of_maturity(mature):
    assert "at age 0" in mature(1, NO_YOUNG, curve="logistic")
    assert "reaches only" in mature(1, [0, 0.025, 0.05, 0.1, 0.25], curve="logistic")
    assert "3 immature and 32 mature" in mature(1, [0.6, 1, 0.8, 1, 1, 1, 1], fish=5, curve="logistic")
    assert mature(1, [0, 0.1, 0.3, 0.6, 0.85, 0.95, 1, 1]) == ""


def test_staged_fish_with_no_sex_are_warned_of_but_the_other_sex_is_not(reader_of):
    def codes(other_sex):
        rows = [("F", age, 1 + 2 * (i < age)) for age in range(1, 11) for i in range(10)]
        fish = pd.DataFrame(rows + [(other_sex, 1, 1)] * 60, columns=["sex", "age", "maturity_code"])
        notes = maturity(reader_of(fish=fish), MaturityFit(method="maturity", specimens="fish")).notes
        return [note.code for note in notes if note.code == "records_dropped"]

    assert (codes("U"), codes("M")) == (["records_dropped"], [])


@pytest.mark.parametrize(
    ("counts", "expected"),
    [
        ([20, 25, 30, 35, 40, 45], "do not fall steadily"),
        ([100, 70, 50, 35, 25, 60], "If it is a plus group"),
        ([500, 10, 1], "too high"),
    ],
)
def test_a_catch_curve_that_does_not_fit(reader_of, counts, expected):
    fish = pd.DataFrame({"age": np.repeat(5 + np.arange(len(counts)), counts)})
    entry = CatchCurve(method="catch_curve", specimens="fish", first_age=5)
    assert expected in warnings_of(catch_curve(reader_of(fish=fish), entry))


def test_a_plus_group_is_not_a_longevity(reader_of):
    ages = np.random.default_rng(0).geometric(0.1, 500)
    entry = Longevity(method="longevity", specimens="fish")
    whole, pooled = (
        warnings_of(longevity_estimates(reader_of(fish=pd.DataFrame({"age": a})), entry))
        for a in (ages, ages.clip(max=20))
    )
    assert whole == "" and "plus group" in pooled
