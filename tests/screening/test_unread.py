"""Columns that no step reads: flags, types and counts. And coverage."""

import numpy as np
import pandas as pd
import pytest
import records
from records import warnings_of

from stocktake.errors import InputError


@pytest.mark.parametrize(
    ("header", "good", "bad"),
    [
        ("usable", "Y", "N"),
        ("Valid", "TRUE", "FALSE"),
        ("is_usable", "1", "0"),
        ("exclude", "0", "1"),
        ("performance", "Satisfactory", "Unsatisfactory"),
        ("PERFORMANCE", "1.1", "-2.3"),
        ("HaulVal", "V", "I"),
        ("usability_code", "1", "5"),
    ],
)
def test_sets_marked_unusable_are_named_until_filtered(longline, header, good, bad):
    sets = records.sets().assign(**{header: good})
    assert warnings_of(longline(sets)) == {}
    sets = pd.concat([sets, sets[6:9].assign(station=[7, 8, 9], count=0, **{header: bad})])
    assert f"{{column: {header}, none_of: ['{bad}']}}" in warnings_of(longline(sets))["unusable_records"]
    result = longline(sets, filters=[{"column": header, "none_of": [bad]}])
    assert (list(result.table["index"]), warnings_of(result)) == ([4] * 3, {})


def test_lengths_of_two_types(biology):
    fish = records.fish().assign(length_type=["total", "total", "total", "preanal"] * 20)
    assert "length_type has several values" in warnings_of(biology(fish))["mixed_records"]
    assert "mixed_records" not in warnings_of(biology(fish, method="mean_weight"))
    assert "mixed_records" not in warnings_of(
        biology(fish, filters=[{"column": "length_type", "one_of": ["total"]}])
    )


def test_a_column_of_units(catch):
    table = pd.DataFrame({"year": range(2001, 2005), "catch_t": [410, 385, 520, 470]})
    assert "several values" in warnings_of(catch(table.assign(unit=["t", "t", "lb", "lb"])))["mixed_records"]
    assert "says kg" in warnings_of(catch(table.assign(units="kg")))["mixed_records"]
    assert warnings_of(catch(table.assign(units="kg"), {"units": {"catch_t": "kg"}})) == {}
    assert warnings_of(catch(table.assign(unit=["t", "tonnes", "T", "t"]))) == {}
    assert warnings_of(catch(table.assign(unit=["5A", "5A", "5B", "5B"]))) == {}


@pytest.mark.parametrize("header", ["count", "n", "Number", "freq", "n_fish"])
def test_a_column_that_counts_fish(biology, header):
    ages = np.arange(5, 29)
    grouped = pd.DataFrame({"age": ages, header: (300 * np.exp(-0.25 * (ages - 5))).round().astype(int)})
    settings = {"method": "catch_curve", "first_age": 5}
    with pytest.raises(InputError, match=f"columns: {{frequency: {header}}}"):
        biology(grouped, **settings)
    single = biology(pd.DataFrame({"age": ages.repeat(grouped[header])}), **settings).table
    assert single.Z.item() == pytest.approx(0.25, abs=0.01)
    assert biology(grouped, {"columns": {"frequency": header}}, **settings).table.equals(single)
    assert biology(grouped.rename(columns={header: "frequency"}), **settings).table.equals(single)
    assert biology(grouped, {"ignore": [header]}, **settings).table.fish.item() == 24


def test_a_fishs_number_or_its_samples_size_is_no_count(biology):
    fish = records.fish()
    assert warnings_of(biology(fish.assign(number=np.arange(80) % 20 + 1))) == {}
    assert warnings_of(biology(fish.assign(number=np.random.default_rng(0).permutation(80)))) == {}
    assert warnings_of(biology(fish.assign(sample=np.arange(80) // 10, n=10))) == {}


def test_a_stratum_that_joins_the_survey(survey):
    tows = records.tows().query("stratum == 'shallow' or year == 2023")
    strata = records.STRATA.assign(first_year=[2019, 2023])
    assert "stratum deep changes" in warnings_of(survey(tows, strata_table=strata))["coverage_change"]
    result = survey(tows, strata_table=strata, leave_out_strata=["deep"])
    assert (list(result.table["index"]), warnings_of(result)) == (pytest.approx([250] * 3), {})


def test_ground_that_is_fished_in_some_years_only(longline):
    north = pd.concat(
        records.sets().assign(station=records.sets().station + n, region="north") for n in (0, 10)
    )
    south = north[north.year > 2019].assign(region="south")
    assert (
        "south has 50% of the records in some years and none in 2019"
        in (warnings_of(longline(pd.concat([north, south])))["coverage_change"])
    )


def test_a_year_that_a_built_in_rule_removes(survey, longline):
    tows = records.tows().assign(usability_code=[1] * 16 + [5] * 8)
    assert "and all of 2023; check `usability_codes`" in warnings_of(survey(tows))["records_dropped"]
    sets = records.sets().assign(count=lambda sets: sets["count"].mask(sets.year == 2021))
    assert "and all of 2021" in warnings_of(longline(sets))["records_dropped"]


def test_a_code_that_the_user_lists_leaves_the_default_lists(biology):
    fish = records.fish().assign(sex=[0] * 40 + [1] * 40)
    assert "no fish is female" in warnings_of(biology(fish))["records_dropped"]
    assert set(biology(fish, sex_codes={"female": ["0"]}).table.sex) == {"female", "male", "both"}
    with pytest.raises(ValueError, match="the code 1 has two meanings"):
        biology(fish, sex_codes={"female": ["1"], "male": ["1"]})


def test_unaged_fish_written_as_age_0_are_pointed_out(biology):
    fish = records.fish()
    unaged = biology(fish.assign(age=fish.age.mask(fish.age == 15, 0)), trim_beyond=None)
    assert any("marks a fish that was not aged" in note.message for note in unaged.notes)


def test_a_season_or_survey_that_comes_and_goes_is_pointed_out(survey, index):
    tows = records.tows()
    assert "coverage_change" in warnings_of(survey(tows.assign(quarter=[1] * 16 + [3] * 8)))
    alternating = "year,survey,index,cv\n2001,QCS,90,0.2\n2002,HS,25,0.2\n"
    assert "several values of survey" in warnings_of(index(alternating))["mixed_records"]


@pytest.mark.parametrize("header", ["ABC", "Discard rate", "Value ($000)"])
def test_a_wide_column_that_is_hardly_a_fleet_is_doubted(catch, header):
    assert header in warnings_of(catch(f"year,trawl,{header}\n2001,5,70\n", {"wide": True}))["mixed_records"]
