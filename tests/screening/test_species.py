"""Files with a row for each species of a set: no zero is lost, and no set counts twice."""

import pandas as pd
import pytest
import records
from records import warnings_of

from stocktake.errors import InputError

YELLOWEYE = {"species": "yelloweye"}


def sets_by_species():
    """Each year, boat A catches 10, 20 and 30 yelloweye on 5 skates, and boat B none: 2 fish a skate."""
    rows = []
    for year in records.YEARS:
        for number in (1, 2, 3):
            rows += [(year, "A", number, 5, "yelloweye", 10 * number), (year, "A", number, 5, "halibut", 7)]
            rows.append((year, "B", number, 6, "halibut", 8))
    return pd.DataFrame(rows, columns=["year", "boat", "set", "effective_skates", "species", "count"])


def index_of(result):
    return pytest.approx(result.table["index"].iloc[0])


@pytest.mark.parametrize("header", ["boat", "CFV", "licence"])
def test_set_numbers_start_again_on_each_boat(longline, header):
    result = longline(sets_by_species().rename(columns={"boat": header}), YELLOWEYE)
    assert (index_of(result), warnings_of(result)) == (2, {})


def test_an_unknown_header_is_doubted_until_it_is_named(longline):
    sets = sets_by_species().rename(columns={"boat": "hull"})
    assert "told_apart_by" in warnings_of(longline(sets, YELLOWEYE))["zeros_lost"]
    result = longline(sets, YELLOWEYE | {"told_apart_by": ["Hull"]})
    assert (index_of(result), warnings_of(result)) == (2, {})
    with pytest.raises(InputError, match="names 'hul', which it lacks; did you mean 'hull'"):
        longline(sets, YELLOWEYE | {"told_apart_by": ["hul"]})


def test_a_date_that_gives_the_year_still_tells_sets_apart(longline):
    sets = sets_by_species()
    sets["date"] = sets.pop("year").astype(str) + sets.pop("boat").map({"A": "-05-01", "B": "-05-02"})
    assert index_of(longline(sets, YELLOWEYE)) == 2


def test_the_species_of_a_list_are_added_within_each_set(longline, survey):
    both = longline(sets_by_species(), {"species": ["yelloweye", "halibut"]})
    assert index_of(both) == (17 / 5 + 27 / 5 + 37 / 5 + 3 * 8 / 6) / 6
    tows = records.tows()
    catches = pd.concat(tows[["tow"]].assign(species_code=n, catch_kg=n * tows.catch_kg) for n in (1, 2, 4))
    file = {"path": "catches", "species": ["1", "2"]}
    assert index_of(survey(tows.drop(columns="catch_kg"), catch_table=catches, catches=file)) == 1500


def test_a_filter_on_the_fate_of_a_catch_loses_no_set(longline):
    sets = sets_by_species().assign(fate="discarded")
    sets.loc[(sets.species == "yelloweye") & (sets.set < 3), "fate"] = "kept"
    result = longline(sets, YELLOWEYE, filters=[{"column": "fate", "one_of": ["kept"]}])
    assert index_of(result) == (10 / 5 + 20 / 5) / 6


def test_a_longer_spelling_of_the_species_is_pointed_out(longline):
    sets = sets_by_species()
    sets.loc[0, "species"] = "Yelloweye rockfish"
    assert "Yelloweye rockfish" in warnings_of(longline(sets, YELLOWEYE))["similar_labels"]


def test_a_slip_in_one_row_does_not_turn_filtered_sets_into_zeros(longline):
    sets = sets_by_species().assign(area=lambda sets: sets.boat.map({"A": "5A", "B": "5B"}))
    sets.loc[1, "area"] = "5B"
    assert index_of(longline(sets, YELLOWEYE, filters=[{"column": "area", "one_of": ["5A"]}])) == 4


def test_the_rows_of_a_list_are_judged_before_they_are_added(longline):
    sets, both = sets_by_species(), {"species": ["yelloweye", "halibut"]}
    pasted_twice = pd.concat([sets, sets.iloc[[1]]])
    assert longline(pasted_twice, both | {"drop_repeats": True}).table.equals(longline(sets, both).table)
    sets.loc[1, "count"] = -9
    with pytest.raises(InputError, match="row 3: count is -9"):
        longline(sets, both)


def test_a_list_is_added_up_where_zeros_do_not_count(cpue):
    logbook = records.logbook().assign(species="rougheye")
    late = logbook[logbook.year > 2020].assign(species="blackspotted")
    index = cpue(pd.concat([logbook, late]), {"species": ["rougheye", "blackspotted"]}).table["index"]
    assert list(index / index[0]) == pytest.approx([1, 1, 2, 2])
