import numpy as np
import pandas as pd
import pytest

from stocktake.biology.age_composition import AGES, recorded_ages, two_stage_ages
from stocktake.biology.age_tables import read_ages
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


def codes(result):
    return [note.code for note in result.notes if note.level == "warning"]


@pytest.fixture
def weigh_rows(reader_of):
    def weigh_rows(rows, strata="stratum,weight\n1,1\n2,1\n", **settings):
        usual = {"year": 2022, "sample": 1, "stratum": 1, "sample_catch": 10, "sex": "F", "age": 1}
        fish = pd.DataFrame([usual | row for row in rows])
        entry = TwoStageAges(method="two_stage", specimens="fish", strata="strata", oldest_age=2, **settings)
        return two_stage_ages(reader_of(fish=fish, strata=strata), entry, "trawl")

    return weigh_rows


UNSEXED = (
    [{"age": 1}] * 3
    + [{"age": 1, "sex": "M"}] * 1
    + [{"age": 1, "sex": "U"}] * 4
    + [{"age": 2, "sex": "U"}] * 2
    + [{"year": 2023, "sex": "U", "age": 2}] * 10
)


def test_dropping_unsexed_fish_is_warned_of(weigh_rows):
    result = weigh_rows(UNSEXED)
    assert list(result.table.proportion) == [0.75, 0, 0.25, 0]
    (warning,) = (note for note in result.notes if note.code == "records_dropped")
    assert all(part in warning.message for part in ("80%", "2023", "`by_sex"))


def test_so_is_dropping_much_of_one_year(weigh_rows):
    rows = [{"year": 2021}] * 90 + [{}] * 5 + [{"sex": "U"}] * 5
    assert codes(weigh_rows(rows)) == ["records_dropped"]


def test_unsexed_fish_can_be_shared(weigh_rows):
    result = weigh_rows(UNSEXED, unsexed="share")
    assert list(result.table.sex) == ["female"] * 2 + ["male"] * 2 + ["both"] * 2
    assert np.allclose(result.table.proportion, [0.6, 0.1, 0.2, 0.1, 0, 1])
    assert codes(result) == []


@pytest.mark.parametrize(
    ("rows", "settings", "samples", "warnings"),
    [
        ([{"vessel": "A"}, {"vessel": "B"}], {}, 2, []),
        ([{"trip": 7}, {"trip": 8, "sample_catch": 20}], {}, 2, []),
        ([{"vessel": "A"}, {"vessel": None}, {"vessel": "a"}], {}, 1, []),
        ([{"sample": "01"}, {"sample": "1"}], {}, 1, []),
        ([{}, {"sample": 2}, {"stratum": 2}], {}, 3, []),
        ([{"leg": 1}, {"leg": 2, "sample_catch": 20}], {"sample_key": ["leg"]}, 2, []),
        # One trip that runs into a second quarter.
        ([{"sample": 71}, {"sample": 72}, {"sample": 72, "stratum": 2}], {}, 2, []),
        ([{"sample": 72}, {"sample": 72, "stratum": 2, "sample_catch": 5}], {}, 1, ["repeated_records"]),
        ([{"sample": 72}, {"sample": 72, "stratum": 2}], {"sample_key": ["stratum"]}, 2, []),
    ],
)
def test_samples_whose_numbers_start_again(weigh_rows, rows, settings, samples, warnings):
    result = weigh_rows(rows, **settings)
    assert set(result.table.sample_size) == {samples}
    assert [code for code in codes(result) if code == "repeated_records"] == warnings


def test_two_catches_for_one_number_name_the_way_to_part_them(weigh_rows):
    with pytest.raises(InputError, match="`sample_key`"):
        weigh_rows([{"leg": 1}, {"leg": 2, "sample_catch": 20}])


def test_strata_are_joined_whatever_their_leading_zeros(weigh_rows):
    result = weigh_rows([{}, {"sample": 5, "stratum": "002", "age": 2}], "stratum,weight\n01,1\n02,3\n")
    assert list(result.table.proportion) == [0.25, 0.75]


def test_faults_in_both_files_come_at_once(weigh_rows):
    with pytest.raises(InputError, match=r"(?s)age is 'old'.*weight is -1"):
        weigh_rows([{"age": "old"}], "stratum,weight\n1,-1\n")


@pytest.fixture
def age_table(reader_of):
    def age_table(rows, **settings):
        text = "year,age,proportion,sample_size,area\n" + "".join(f"2000,{r},5,{a}\n" for r, a in rows)
        return read_ages(reader_of(ages=text), AgeTable(method="table", file="ages", **settings), "trawl")

    return lambda *rows, **settings: age_table(
        [r if isinstance(r, tuple) else (r, "N") for r in rows], **settings
    )


@pytest.mark.parametrize(
    "rows",
    [("1,0.25", "2,0.75"), ("1,25", "2,75"), ("1,0.25", "2+,0.75"), ("0,0.2", "1,0.2", "2,0.6")],
)
def test_age_tables_as_people_keep_them(age_table, rows):
    table = age_table(*rows).table
    assert list(table.age) == [1, 2] and set(table.series) == {"trawl"}
    assert np.allclose(table.proportion, [0.25, 0.75])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (("1+,0.5", "2,0.5"), r"row 2: age 1\+ is a plus group, but 2000 has older fish"),
        (("1,30", "2,12"), "add up to 42"),
        (("0,1",), "only fish of age 0"),
    ],
)
def test_refusals_of_age_tables(age_table, rows, message):
    with pytest.raises(InputError, match=message):
        age_table(*rows)


def test_an_age_table_takes_filters(age_table):
    result = age_table("1,0.25", "2,0.75", ("1,?", "S"), filters=[{"column": "area", "one_of": ["N"]}])
    assert list(result.table.proportion) == [0.25, 0.75]
    assert list(result.details["filters"].removed) == [0, 1]
