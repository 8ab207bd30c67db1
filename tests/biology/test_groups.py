"""Fish by group, year and month: the tables, and their exhibits."""

import io

import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError

from stocktake.biology.group_settings import FishGroups
from stocktake.biology.methods import METHODS
from stocktake.common.declarations import call, imported
from stocktake.errors import InputError
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.drawing import Easel
from stocktake.exhibits.words import Wording
from stocktake.tables.results import read_result

METHOD = {method.name: method for method in METHODS}
PERIODS = {"periods": [[1984, 2004], [2005, 2020]]}


def settings_of(method, **settings):
    return METHOD[method].settings(**{"method": method, "specimens": "fish"} | settings)


def run(method, read, **settings):
    offered = {"read": read, "rng": np.random.default_rng(0), "entry": "entry", "series": "entry"}
    return call(METHOD[method].function, settings=settings_of(method, **settings), **offered)


@pytest.fixture
def fish(simulated):
    return simulated.details["fish"].iloc[::7]


@pytest.mark.parametrize("method", ["growth", "length_weight", "maturity", "mean_weight"])
def test_a_group_has_the_fit_of_its_fish_alone_and_changes_nothing_else(method, reader_of, fish):
    read = reader_of(fish=fish)
    result = run(method, read, by=PERIODS)
    pd.testing.assert_frame_equal(result.table, run(method, read).table)
    alone = run(method, read, filters=[{"column": "year", "at_most": 2004}])
    expected = (
        alone.details["parameters"].query("curve == 'half_gaussian'") if method == "maturity" else alone.table
    )
    column = "index" if method == "mean_weight" else "estimate"
    group = result.details["groups"].query("group == '1984-2004'")
    assert list(group[column]) == pytest.approx(list(expected[column]))
    assert any("for being in no group" in note.message for note in result.notes)


def test_growth_by_source_is_rs(mirror, read_mirror):
    result = run(
        "growth",
        read_mirror,
        specimens="biology/pop_aged_specimens_1977_2008.csv.gz",
        filters=[{"column": "major", "one_of": [5, 6, 7]}, {"column": "sample_type", "one_of": [1, 2, 6, 7]}],
        by={"column": "trip_type", "levels": {"pop_commercial": [1, 4], "pop_research": [2, 3]}},
        trim_beyond=None,
    )
    estimates = result.details["groups"].set_index(["group", "sex"]).estimate.sort_index(kind="stable")
    expected = pd.read_csv(mirror / "biology/expected_growth.csv").set_index("case")
    for row in expected.loc[["pop_commercial", "pop_research"]].itertuples():
        found = estimates[row.Index, {1: "male", 2: "female"}[row.sex]]
        assert list(found) == pytest.approx([row.linf_cm, row.k, row.t0], rel=1e-3)


def test_maturity_compares_the_sexes(reader_of, fish):
    read = reader_of(fish=fish)
    groups = run("maturity", read, by="sex", curve="logistic").details["groups"]
    males = run("maturity", read, sex="male").details["parameters"].query("curve == 'logistic'")
    assert list(groups.estimate[groups.group == "male"]) == pytest.approx(list(males.estimate))


def test_a_group_that_gives_no_curve_is_noted(reader_of, fish):
    regions = fish.assign(region=np.where(np.arange(len(fish)) < 6, "north", "south"))
    result = run("growth", reader_of(fish=regions), by="region")
    assert set(result.details["groups"].group) == {"south"}
    (note,) = result.notes
    assert note.level == "note" and "'north' has 6 fish" in note.message


def test_a_group_whose_gear_changes_with_the_years_does_not_stop_mean_weight(reader_of, fish):
    row = np.arange(len(fish))
    is_north = row % 2 == 0
    gear = np.where(is_north, fish.year > 2000, row % 3 == 0)
    read = reader_of(fish=fish.assign(region=np.where(is_north, "north", "south"), gear=gear.astype(int)))
    result = run("mean_weight", read, by="region", factors=["gear"])
    assert set(result.details["groups"].group) == {"south"}
    assert any("'north' cannot estimate its years" in note.message for note in result.notes)


@pytest.mark.parametrize("method", ["maturity", "mean_weight"])
def test_unsexed_fish_are_in_neither_sex_and_are_counted(method, reader_of, fish):
    partly_sexed = fish.assign(sex=fish.sex.where(np.arange(len(fish)) >= 100, 0))
    result = run(method, reader_of(fish=partly_sexed), by="sex")
    assert set(result.details["groups"].group) == {"female", "male"}
    assert any("leaves out 100 fish" in note.message for note in result.notes)


@pytest.mark.parametrize(
    ("by", "message"),
    [
        ("year", "makes 41 groups"),
        ("region", "region"),
        ({"periods": [[1900, 1910]]}, "no fish is in any group"),
        (
            {"column": "source", "levels": {"a": ["survey"], "b": ["Survey"]}},
            "survey is in two of the `levels`",
        ),
    ],
)
def test_groups_that_cannot_be_made_are_refused(by, message, reader_of, fish):
    with pytest.raises(InputError, match=message):
        run("fish_sampled", reader_of(fish=fish), by=by)


def test_periods_may_not_overlap():
    with pytest.raises(ValidationError, match="1990 is in two periods"):
        FishGroups(periods=[(1980, 1990), (1990, 2000)])


def test_ages_are_described_as_counted_by_hand(reader_of):
    text = "year,sample,sex,age\n2001,1,F,2\n2001,1,F,4\n2001,2,F,4\n2002,1,F,10\n2002,,M,7\n"
    result = run("fish_sampled", reader_of(fish=text))
    females, males = result.table.itertuples()
    assert (females.fish, females.samples, females.mean, females.p50, females.most) == (4, 3, 5, 4, 10)
    assert pd.isna(males.samples)
    assert list(result.details["frequencies"].fish) == [1, 2, 1, 1]


STAGED = "month,sex,maturity_code,area,frequency\n1,F,2,a,1\n1,F,5,a,3\n6,F,7,a,2\n6,M,1,a,9\n6,F,3,b,5\n"
CATCH = "month,area,catch_t\n1,a,10\n6,a,15\n6,a,25\n9,a,1\n6,b,3\n"


def test_stages_are_weighted_by_their_groups_catch(reader_of):
    result = run("maturity_stages", reader_of(fish=STAGED, catch=CATCH), by="area", catch="catch")
    assert list(result.table.proportion) == [0.25, 0.75, 1, 1]
    assert list(result.table.weighted) == [0.0625, 0.1875, 1, 1]
    assert any("no staged fish in month 9" in note.message for note in result.notes)
    with pytest.raises(InputError, match="no catch of the group 'b'"):
        run("maturity_stages", reader_of(fish=STAGED, catch=CATCH[:-6]), by="area", catch="catch")
    with pytest.raises(InputError, match="month is 13"):
        run("maturity_stages", reader_of(fish=STAGED.replace("6,F,7", "13,F,7")))


SAMPLED = "year,sample,stratum,sample_catch,sex,age\n2001,1,1,5,F,3\n2001,1,1,5,M,4\n2001,2,1,7,F,4\n"
QUARTERS = "year,stratum,weight\n2001,1,100\n2001,2,50\n"


def test_the_sampling_lists_strata_with_no_sample(reader_of):
    result = run("two_stage", reader_of(fish=SAMPLED, strata=QUARTERS), strata="strata", oldest_age=5)
    assert result.details["sampling"].to_numpy().tolist() == [
        [2001, "1", 2, 3, 12, 100],
        [2001, "2", 0, 0, 0, 50],
    ]


@pytest.mark.parametrize(
    ("method", "settings", "change"),
    [
        ("growth", {"by": "source"}, lambda f: f.assign(sex=f.sex.where(f.source == "fishery", 0))),
        ("growth", {"by": "source", "least_fish": 2500}, lambda f: f),
        ("length_weight", {"posterior": {"draws": 100}}, lambda f: f.drop(columns="sex")),
        ("maturity", {"by": PERIODS}, lambda f: f),
        ("mean_weight", {"by": "source"}, lambda f: f[f.year == 2020]),
        ("fish_sampled", {}, lambda f: f.head(1)),
        ("fish_sampled", {"by": "month", "of": "length"}, lambda f: f[(f.year == 2020) & (f.sex == 2)]),
        ("maturity_stages", {"by": "stratum"}, lambda f: f),
        ("schnute_haigh", {"first_age": 10, "full_age": 10, "plus_age": 30}, lambda f: f),
        ("two_stage", {"strata": "strata", "oldest_age": 5}, lambda f: SAMPLED),
    ],
)
def test_exhibits_cope_with_thin_data(method, settings, change, reader_of, fish, tmp_path):
    result = run(method, reader_of(fish=change(fish), strata=QUARTERS), **settings)
    assert result.details.keys() == set(METHOD[method].details)
    tables = {"biology/entry": result.table} | {f"biology/entry.{k}": v for k, v in result.details.items()}

    def read(name):
        return read_result(io.BytesIO(tables[name].to_csv(index=False).encode()))

    words = Wording("fr")
    step = DataStep(words, read, "run", True, "biology", "entry", settings_of(method, **settings))
    for block in imported(METHOD[method].figures)(step):
        if isinstance(block, Figure):
            assert block.draw().get_figheight() <= 7.5
            Easel(words).save(block.draw, tmp_path / "figure.png")
        else:
            assert len(block.headings) <= 12 and "nan" not in str(block.texts)
