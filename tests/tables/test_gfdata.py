"""Made-up records under the headers that the queries of DFO's gfdata give."""

import numpy as np
import pytest

from stocktake.biology.settings import LengthWeightFit
from stocktake.biology.specimens import read_specimens
from stocktake.catch.modern import MODERN
from stocktake.ecosystem import distribution
from stocktake.ecosystem.concurrent_species import concurrent_species
from stocktake.ecosystem.settings import ConcurrentSpecies
from stocktake.errors import InputError
from stocktake.exhibits.words import Wording
from stocktake.surveys import hook_sets
from stocktake.surveys.settings import SweptArea
from stocktake.surveys.swept_area import swept_area_index

STRATA = "grouping_code,grouping_area_km2,depth_min_m,depth_max_m\nshallow,1000,50,200\ndeep,100,200,400\n"
TOWS = """\
year,fishing_event_id,depth_m,depth_begin,depth_end,tow_length_m,doorspread_m,catch_weight,catch_count
2020,1,100,100,110,2000,50,10,0
2020,2,120,120,130,2000,50,20,0
2020,3,{depths},2000,50,{catch},30
2020,4,260,260,270,2000,50,100,0
2020,5,300,300,310,2000,50,110,0
"""
IF_DEEP, IF_SHALLOW = 150 + 100, 400 + 105


def survey(reader_of, depths, catch=90):
    read = reader_of(tows=TOWS.format(depths=depths, catch=catch), strata=STRATA)
    settings = SweptArea(method="swept_area", tows="tows", strata="strata")
    return swept_area_index(read, settings, "survey", np.random.default_rng(0))


@pytest.mark.parametrize(
    ("depths", "tonnes"),
    [
        ("190,190,250", IF_DEEP),
        ("215,170,210", IF_SHALLOW),  # the modal depth is not an end
        ("190,,250", IF_DEEP),
        ("210,190,", IF_DEEP),
        ("210,210,0", IF_DEEP),
        ("0,0,250", IF_DEEP),
    ],
)
def test_a_tow_is_placed_by_the_mean_of_its_ends(reader_of, depths, tonnes):
    assert survey(reader_of, depths).table["index"].item() == pytest.approx(tonnes)


def test_zeros_that_stand_for_no_measurement_are_noted_in_both_languages(reader_of):
    catch, depth = survey(reader_of, "210,210,0", catch=0).notes
    assert "Tows in 2020 with a depth of 0" in depth.message
    assert "1 records have no catch_kg though catch_count is above 0 (2020; row 4)" in catch.message
    assert catch.code == "unweighed_catch"
    assert "Traits de 2020 dont" in Wording("fr").message(depth.message)
    assert "(2020; ligne 4)" in Wording("fr").message(catch.message)


def test_sizes_with_no_unit_are_refused_with_the_line_that_reads_them(reader_of):
    def fish(file):
        settings = LengthWeightFit(method="length_weight", specimens=file)
        read = reader_of(fish="year,sex,length,weight\n2020,1,40,900\n")
        return read_specimens(read, settings.specimens, settings, ["length_cm", "weight_kg"]).records

    with pytest.raises(InputError, match=r"{path: fish, columns: {length_cm: length, weight_g: weight}}"):
        fish("fish")
    mapped = fish({"path": "fish", "columns": {"length_cm": "length", "weight_g": "weight"}})
    assert (mapped.length_cm.item(), mapped.weight_kg.item()) == (40, 0.9)


@pytest.mark.parametrize(
    ("schema", "text", "expected"),
    [
        (
            hook_sets.SETS,
            "Year,soaktime,count_target_species,count_non_target_species,count_bait_only,count_empty_hooks\n"
            "2020,120,3,20,100,80\n",
            {"soak_min": 120, "target": 3, "other": 20, "baited": 100, "empty": 80},
        ),
        (
            MODERN,
            "best_date,major_stat_area_code,fishery,best_depth,landed_kg\n2020-05-01,03,trawl,150,12\n",
            {"year": 2020, "area": "03", "depth_m": 150, "landed_kg": 12},
        ),
        (
            distribution.TOWS,
            "lat,lon,catch_weight,hours,vessel_registration_number,best_depth\n50,-128,12,1,77,150\n",
            {"catch_kg": 12, "vessel": "77", "depth_m": 150},
        ),
    ],
)
def test_headers_are_read_as_they_are(read, schema, text, expected):
    assert read(text, schema).iloc[0][list(expected)].to_dict() == expected


def test_tows_of_two_trips_that_share_a_number_are_two_tows(reader_of):
    catches = (
        "trip_id,fishing_event_id,species_code,catch_weight,best_depth\n"
        "1,1,396,30,200\n1,1,602,10,200\n2,1,225,900,200\n"
    )
    settings = ConcurrentSpecies(method="concurrent_species", catches="catches", species="396")
    result = concurrent_species(reader_of(catches=catches), settings)
    assert result.table.set_index("species").share.to_dict() == pytest.approx({"396": 0.75, "602": 0.25})
    assert "depth_m at least 200" in result.details["filters"].rule.iloc[-1]
