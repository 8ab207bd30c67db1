"""Units that a file states, in headers, titles and footnotes."""

import pandas as pd
import pytest
import records
from records import run_step, warnings_of

from stocktake.errors import InputError

MAPPED = "year,{}\n2001,1000\n"


@pytest.mark.parametrize(
    ("header", "tonnes"),
    [
        ("Landings (1000 lbs)", 453.59237),
        ("Catch (Mlb)", 453592.37),
        ("troll_g", 1000),
        ("landed_kg", 1),
        ("Catch kg¹", 1),
    ],
)
def test_a_plain_unit_is_converted(catch, header, tonnes):
    result = catch(MAPPED.format(header), {"columns": {"catch_t": header}})
    assert (result.table.catch_t.item(), warnings_of(result)) == (pytest.approx(tonnes), {})


@pytest.mark.parametrize("header", ["kg_landed", "POUNDS", "landedKg", "WGT_KG_TOTAL"])
def test_a_unit_among_other_words_is_doubted(catch, header):
    assert (
        "is read in t"
        in warnings_of(catch(MAPPED.format(header), {"columns": {"catch_t": header}}))["unit_jump"]
    )


@pytest.mark.parametrize("text", ["Cod landings (kg)\n{}", "{}Note: catches are in thousands of tonnes\n"])
def test_a_title_or_footnote_may_give_the_unit(catch, text):
    result = catch(text.format(MAPPED.format("landed")), {"columns": {"catch_t": "landed"}})
    assert "A title or footnote" in warnings_of(result)["unit_jump"]


def test_a_fleet_may_only_seem_to_end_in_a_unit(catch):
    assert catch("year,area_f,area_g\n2001,5,7\n", {"wide": True}).table.catch_t.sum() == 12
    assert (
        "unlike the other"
        in warnings_of(catch("year,rec_SB,rec_LB\n2001,5,7\n", {"wide": True}))["unit_jump"]
    )


def test_a_ratio_rule_converts_once_and_doubts_a_header_that_says_otherwise(tmp_path):
    def tonnes(**rule):
        settings = {"method": "ratio_rules", "rules": {"a": {"years": 2001, **rule}}}
        result = run_step(tmp_path, "catch", settings, table=MAPPED.format("landed_kg"))
        return result.table.catch_t.item(), list(warnings_of(result))

    assert tonnes(file="table", column="landed_kg") == (1000, ["unit_jump"])
    assert tonnes(file="table", column="landed_kg", unit="kg") == (1, [])
    mapped = {"path": "table", "columns": {"catch_t": "landed_kg"}}
    assert tonnes(file=mapped, column="catch_t", unit="kg") == (1, [])


def test_inches_and_square_miles(biology, survey):
    fish = records.fish()
    in_inches = fish.assign(length_cm=fish.length_cm / 2.54).rename(columns={"length_cm": "Length (in)"})
    fitted = biology(in_inches, {"columns": {"length_cm": "Length (in)"}}).table.estimate
    assert list(fitted) == pytest.approx(list(biology(fish).table.estimate))
    strata = records.STRATA.rename(columns={"area_km2": "Area (sq nm)"})
    assert survey(records.tows(), strata_table=strata).table["index"][0] == pytest.approx(500 * 1.852**2)


def test_a_year_of_juveniles_is_not_refused(biology):
    fish = records.fish()
    young = (
        fish.head(20)
        .eval("year = 2023")
        .eval("length_cm = length_cm / 10")
        .eval("weight_kg = weight_kg / 1000")
    )
    assert len(biology(pd.concat([fish, young]), method="mean_weight").table) == 5


@pytest.mark.parametrize(
    "unit", ["1,000,000 lb", "10 000 tonnes", "M lb", "10⁴ t", "hundred thousand pounds"]
)
def test_an_unusual_multiple_is_refused(catch, unit):
    with pytest.raises(InputError, match="multiply it out"):
        catch(f"year;Trawl ({unit})\n2001;5\n", {"wide": True})


@pytest.mark.parametrize(
    "header", ["Vessels under 100 t", "Vessels over 1000 t", "Trawl (100)", "Area 10 (t)"]
)
def test_a_size_of_vessel_is_no_unit(catch, header):
    result = catch(f"year,{header}\n2001,5\n* Includes a research catch of 250 kg\n", {"wide": True})
    assert (result.table.catch_t.item(), warnings_of(result)) == (5, {})
