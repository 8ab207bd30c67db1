import numpy as np
import pytest

from stocktake.biology.age_composition import AGES, recorded_ages, two_stage_ages
from stocktake.biology.ageing_error import ageing_error
from stocktake.biology.settings import AgeingError, AgeTable, TwoStageAges
from stocktake.errors import InputError

FISH = """year,quarter,trip,sample_catch,sex,age
2000,1,a,10,2,1
2000,1,a,10,2,2
2000,1,b,30,1,9
2000,2,c,5,2,1
2000,2,c,5,0,1
2001,1,d,5,2,1
"""


@pytest.fixture
def weigh(reader_of):
    def weigh(fish=FISH):
        files = reader_of(fish=fish, strata="year,quarter,catch_t\n2000,1,100\n2000,2,300\n2000,3,100\n")
        settings = TwoStageAges(
            method="two_stage", specimens="fish", strata="strata", oldest_age=3, least_samples=2
        )
        return two_stage_ages(files, settings, "trawl")

    return weigh


def test_two_stage_weights_by_hand(weigh):
    first = np.array([10, 10, 0, 0, 0, 30]) / 40
    first *= 3 / first.sum()  # back to the fish aged
    expected = 100 * first + 300 * np.array([1, 0, 0, 0, 0, 0])
    result = weigh()
    assert np.allclose(result.table.proportion, expected / expected.sum())
    assert set(result.table.sample_size) == {3}
    assert ["2001" in result.notes[0].message, "20% of the weight" in result.notes[1].message] == [True, True]


@pytest.mark.parametrize(
    ("row", "message"),
    [("2000,1,a,11,2,1", "row 8: sample a has two values"), ("2000,4,e,1,2,1", "stratum 4 has no weight")],
)
def test_refusals(weigh, row, message):
    with pytest.raises(InputError, match=message):
        weigh(f"{FISH}{row}\n")


def test_proportions_must_add_up_over_both_sexes(read):
    ages = read("year,series,sex,age,proportion,sample_size\n2000,a,F,1,1,5\n2000,a,M,1,1,5\n", AGES)
    with pytest.raises(InputError, match="add up to 2; make them add up to 1 over both sexes"):
        recorded_ages(ages, AgeTable(method="table", file="a"))


def test_readers_ranges_by_hand(reader_of):
    fish = "age,age_min,age_max\n" + "2,1,4\n" * 10 + "2,2,2\n" * 10
    result = ageing_error(
        reader_of(fish=fish), AgeingError(method="ageing_error", specimens="fish", oldest_age=3)
    )
    matrix = result.table.pivot(index="read_age", columns="true_age", values="probability").fillna(0)
    assert np.allclose(matrix, [[1, 0.125, 0], [0, 0.625, 0], [0, 0.25, 1]])
    assert "No fish has age 1, 3" in result.notes[0].message
