"""Tows by vessel and month, and effective skates by year."""

import pytest
from surveys.test_survey_exhibits import STRATA, exhibits

TOWS = "year,stratum,catch_kg,area_swept_km2,usability_code,{}\n"
ROWS = ["2000,a,1,0.1,1", "2000,a,2,0.1,1", "2000,b,0,0.1,1", "2000,b,3,0.1,1", "2000,b,4,0.1,5"]


@pytest.fixture
def vessels(reader_of):
    def vessels(header, cells, language="en", **settings):
        tows = TOWS.format(header) + "".join(f"{a},{b}\n" for a, b in zip(ROWS, cells, strict=True))
        files = reader_of(tows=tows, strata=STRATA)
        return exhibits(files, "swept_area", language, tows="tows", strata="strata", **settings).get(
            "vessels"
        )

    return vessels


def test_unusable_tows_are_counted_but_not_as_used(vessels):
    cells = ["7,Ricker,2000-05-30", "7,Ricker,2000-06-01", "9,Frosti,2000-06-02", "7,Ricker,2000-06-20"]
    table = vessels("vessel_id,Vessel name,Set date", [*cells, "7,Ricker,2000-06-21"])
    assert table.texts == [
        ["Frosti", "2000", "6", "1", "1"],
        ["Ricker", "2000", "5", "1", "1"],
        ["Ricker", "2000", "6", "3", "2"],
    ]


def test_what_cannot_be_read_is_unknown_and_no_tow_is_lost(vessels):
    table = vessels("vessel,month", ["12,May", "12,5", "12,13", ",5", "12,soon"], "fr")
    assert table.texts == [
        ["12", "2000", "5", "2", "2"],
        ["12", "2000", "–", "2", "1"],
        ["–", "2000", "5", "1", "1"],
    ]


def test_a_date_with_two_readings_gives_no_month(vessels):
    table = vessels("vessel,date", ["A,05/06/2000"] * 4 + ["A,7"])
    assert table.headings == ["Vessel", "Year", "Tows", "Tows used"]


def test_filtered_tows_are_not_counted(vessels):
    table = vessels("month", [5, 6, 6, 6, 9], filters=[{"column": "month", "at_most": 6}])
    assert table.texts == [["2000", "5", "1", "1"], ["2000", "6", "3", "3"]]


def test_there_is_no_table_without_vessels_or_months(vessels):
    assert vessels("remark", ["calm"] * 5) is None


def test_skates_are_those_of_the_counted_hooks(reader_of):
    sets = "year,count,effective_skates,hooks,counted_hooks\n"
    sets += "2000,4,5,500,100\n2000,0,6,600,200\n2000,1,6,600,600\n"
    table = exhibits(reader_of(sets=sets), "effective_skates", sets="sets", replicates=50)["skates"].data
    assert table.to_numpy().tolist() == [pytest.approx([2000, 3, 1.05, 3, 5.8])]  # of 1, 2 and 6


def test_skates_are_as_in_the_printed_table_b4_but_for_the_mean_of_2006(read_mirror):
    filters = [{"column": "lat", "above": 50.6}, {"column": "year", "one_of": [2003, 2006, 2012, 2014]}]
    sets = "longline/yelloweye_rockfish.rda"
    table = exhibits(read_mirror, "effective_skates", sets=sets, filters=filters, replicates=50)[
        "skates"
    ].data
    printed = [[7.90, 7.99, 8.11], [5.84, 5.96, 6.08], [3.89, 4.01, 4.10], [6.92, 7.01, 7.17]]
    differences = table[["lower", "mean", "upper"]].to_numpy().round(2) - printed
    assert differences.round(2).tolist() == [[0, 0, 0], [0, 0.02, 0], [0, 0, 0], [0, 0, 0]]
