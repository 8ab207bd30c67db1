import numpy as np
import pandas as pd
import pytest

from stocktake.errors import InputError
from stocktake.surveys.settings import SweptArea
from stocktake.surveys.swept_area import swept_area_index
from stocktake.surveys.untrawlable import untrawlable_fractions

TOWS = "year,stratum,catch_kg,area_swept_km2\n2000,a,100,0.1\n2000,a,300,0.1\n2000,b,0,0.1\n2000,b,100,0.1\n"
STRATA = "stratum,area_km2,depth_min_m,depth_max_m\na,10,0,100\nb,100,100,200\n"
ONLY_A = "2002,a,100,0.1\n2002,a,500,0.1\n"


def estimate(read, **settings):
    return swept_area_index(
        read, SweptArea(method="swept_area", **settings), "survey", np.random.default_rng(0)
    )


@pytest.fixture
def survey(reader_of):
    def survey(tows=TOWS, strata=STRATA, catches=None, **settings):
        files = reader_of(tows=tows, strata=strata, catches=catches)
        return estimate(files, tows="tows", strata="strata", catches=catches and "catches", **settings)

    return survey


def warnings(result):
    return " ".join(note.message for note in result.notes if note.level == "warning")


def test_biomass_and_cv_by_hand(survey):
    row = survey(replicates=20_000, process_error=0.2).table.iloc[0]
    variance = 10**2 * 2 / 2 + 100**2 * 0.5 / 2
    assert (row["index"], row.analytic_cv) == pytest.approx((70, np.sqrt(variance) / 70))
    assert row.cv == pytest.approx(np.sqrt(variance / 2) / 70, rel=0.02)  # (n - 1) / n of the variance
    assert row.log_sd == pytest.approx(np.sqrt(np.log1p(row.cv**2 + 0.04)))


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, [70, 30]),
        ({"borrow": {"b": "a"}}, [70, 330]),
        ({"unfished_stratum": "mean_density"}, [70, 330]),
        ({"unfished_stratum": "drop_year"}, [70]),
        ({"common_area_km2": 220}, [140, 60]),
    ],
)
def test_an_unfished_stratum_follows_its_rule_and_warns(survey, settings, expected):
    result = survey(TOWS + ONLY_A, **settings)
    assert list(result.table["index"]) == pytest.approx(expected)
    assert 2001 not in set(result.table.year)
    assert "Stratum b (100 km²) was not fished in 2002" in warnings(result)


def test_a_stratum_across_a_border_counts_in_part(survey):
    row = survey(strata="stratum,area_km2,counted_area_km2\na,10,\nb,100,20\n").table.iloc[0]
    assert (row["index"], row.analytic_cv) == pytest.approx((30, np.sqrt(100 + 100) / 30))


def test_a_single_tow_and_an_empty_year_are_reported(survey):
    result = survey(TOWS + "2002,a,0,0.1\n2002,a,0,0.1\n2002,b,0,0.1\n")
    assert "Stratum b (100 km²) has one tow in 2002" in warnings(result)
    assert "is zero in 2002, which is kept out of any fit" in warnings(result)
    assert result.table.log_sd.isna().tolist() == [False, True]


def test_gaps_in_distance_and_spread_are_filled_and_counted(survey):
    tows = """\
year,stratum,usability_code,total_catch_kg,catch_weight,tow_length_m,speed_mpm,duration_min,doorspread_m
2000,a,1,9,100,2000,,,50
2000,a,1,9,360,,100,20,0
2000,a,5,9,999,2000,,,70
2000,a,1,0,0,2000,,,60
"""
    result = survey(tows, leave_out_strata=["b"], drop_water_hauls=True)
    assert result.table["index"].item() == pytest.approx(20)
    assert [note.message for note in result.notes] == [
        "Tows in 2000 that take speed × duration as distance: 1.",
        "Tows in 2000 that take their year's mean spread: 1.",
    ]
    assert result.details["filters"].removed.sum() == 2


def test_the_open_government_layout(survey):
    tows = """"Survey Year","Trip identifier","Set number","Start latitude","Bottom depth (m)",\
"Distance towed (m)","Trawl door spread (m)"
2000,"7","1","53.0","50.0","2000.000","50.0"
2000,"7","2","53.0","99.9","2000.000",NA
2000,"7","3","53.0","100.0","2000.000","50.0"
2000,"8","1","53.0","200.0","2000.000","50.0"
"""
    catches = """"Survey Year","Trip identifier","Set number","Species code","Catch weight (kg)"
2000,"7","1","417","100"
2000,"7","2","417","300"
2000,"7","3","396",".12"
2000,"8","1","417","100"
"""
    assert survey(tows, catches=catches, species=417).table["index"].item() == pytest.approx(70)
    with pytest.raises(InputError, match=r"2 species here, .* species: "):
        survey(tows, catches=catches)
    with pytest.raises(InputError, match="row 5: this catch belongs to no tow"):
        survey(tows, catches=catches.replace('"8"', '"9"'), species=417)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2000,c,1,0.1", "row 6: stratum c is not in"),
        ("2000,a,,0.1", "row 6: catch_kg is blank"),
        ("2000,a,1,", "row 6: nothing in 2000 gives this tow's swept area"),
        ("2000,a,1,100000", "row 6: the tow swept 100000 km²"),
    ],
)
def test_refusals(survey, row, message):
    with pytest.raises(InputError, match=message):
        survey(f"{TOWS}{row}\n")


def test_the_untrawlable_fraction_matches_the_printed_example():
    blocks = pd.DataFrame({"year": [1, 2, 3], "stratum": "a", "blocks": 6000, "visited": 300})
    row = untrawlable_fractions(blocks.assign(untrawlable=[30, 27, 24])).iloc[0]
    assert (row.fraction, row.log_likelihood) == pytest.approx((0.094231, -7.680016), abs=2e-6)


def strata_of(survey, area_set):
    filters = [{"column": "survey", "one_of": [survey]}, {"column": "area_set", "one_of": [area_set]}]
    return {"strata": "trawl-surveys/synoptic_strata.csv", "strata_filters": filters}


@pytest.mark.parametrize("file", ["qcs_2015_pop_tows.csv", "pop_surv.rda"])
def test_pacific_ocean_perch_2015(read_mirror, file):
    row = estimate(read_mirror, tows=f"trawl-surveys/{file}", **strata_of("QCS", "pop_table_B6")).table.iloc[
        0
    ]
    assert (round(row["index"]), round(row.analytic_cv, 3)) == (14_723, 0.234)


def test_every_real_survey_year_matches_r(read_mirror, mirror):
    expected = pd.read_csv(mirror / "trawl-surveys/expected_biomass.csv")
    assert len(expected) == 49
    for (species, name, area_set), answer in expected.groupby(["species_code", "survey", "area_set"]):
        table = estimate(
            read_mirror,
            tows="trawl-surveys/synoptic_tows.csv",
            catches="trawl-surveys/synoptic_catch.csv",
            species=species,
            filters=[{"column": "survey", "one_of": [name]}, {"column": "year", "one_of": list(answer.year)}],
            leave_out_strata=[154] * (name == "WCHG"),
            blank_catch="zero",
            replicates=10_000,
            **strata_of(name, area_set),
        ).table
        exact = table[["tows", "positive_tows", "index", "analytic_cv"]]
        assert np.allclose(exact, answer[["n_tows", "n_positive", "biomass_t", "analytic_cv"]], rtol=1e-6)
        assert np.allclose(table.cv, answer.boot_cv, rtol=0.04)
        # Both sides carry Monte Carlo error, and the replicates of a rare species move in steps.
        gaps = (table[["lower", "upper"]] - answer[["bc_lower_t", "bc_upper_t"]].to_numpy()).abs()
        assert (gaps.max(axis=1) < 0.1 * (table.upper - table.lower)).all()
