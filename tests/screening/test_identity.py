"""Repeats, split rows, several species, and labels."""

import pandas as pd
import pytest
import records
from records import warnings_of

from stocktake.errors import InputError


def indices(result):
    return pytest.approx(list(result.table["index"]))


def test_clean_records_get_no_warning(survey, cpue, longline, biology, catch):
    results = [survey(records.tows()), cpue(records.logbook()), longline(records.sets())]
    results += [
        biology(records.fish(), method=method) for method in ("growth", "length_weight", "mean_weight")
    ]
    results.append(catch(records.fleets(), {"wide": True}))
    assert [warnings_of(result) for result in results] == [{}] * 7


@pytest.mark.parametrize("header", ["haul_id", "Haul No.", "station"])
def test_a_repeated_tow_is_named_and_can_be_dropped(survey, header):
    tows = records.tows().rename(columns={"tow": header})
    tows = pd.concat([tows, tows.iloc[[15, 15]]])
    assert "rows 26, 27" in warnings_of(survey(tows))["repeated_records"]
    result = survey(tows, {"drop_repeats": True})
    assert (indices(result), warnings_of(result)) == ([500] * 3, {})


def test_fish_repeated_by_a_join_are_found_though_the_joined_column_differs(biology):
    fish = records.fish().assign(specimen_id=range(80))
    twice = pd.concat([fish.assign(reader=1), fish.assign(reader=2)])
    assert "80 rows repeat" in warnings_of(biology(twice))["repeated_records"]
    assert biology(twice, {"drop_repeats": True}).table.equals(biology(fish).table)


def test_equal_rows_with_no_identifier_are_real(survey):
    tows = records.tows().drop(columns="tow")
    result = survey(pd.concat([tows, tows[tows.stratum == "deep"]]))
    assert (list(result.table.tows), warnings_of(result)) == ([12] * 3, {})


def test_a_station_that_is_fished_twice_is_no_repeat(longline):
    sets = records.sets().assign(latitude=50.0)
    assert warnings_of(longline(pd.concat([sets, sets[:1].assign(latitude=50.1)]))) == {}


def two_vessels():
    return records.tows().assign(vessel=list("AB") * 12, tow=[1, 1, 2, 2, 3, 3, 4, 4] * 3)


def test_tow_numbers_may_start_again_on_each_vessel(survey):
    result = survey(two_vessels())
    assert (indices(result), list(result.table.tows)) == ([500] * 3, [8] * 3)


def test_catches_are_matched_by_vessel_too(survey):
    tows, catches = (
        two_vessels().drop(columns="catch_kg"),
        two_vessels()[["year", "vessel", "tow", "catch_kg"]],
    )
    assert indices(survey(tows, catch_table=catches, catches="catches")) == [500] * 3
    with pytest.raises(InputError, match="add the column vessel to"):
        survey(tows, catch_table=catches[::2].drop(columns="vessel"), catches="catches")


def by_size(table):
    large, small = (table.assign(catch_kg=share * table.catch_kg) for share in (0.75, 0.25))
    return pd.concat([large.assign(size_class="large"), small.assign(size_class="small")])


def test_split_catches_are_added_only_when_asked_and_true_repeats_never(survey):
    tows, catches = records.tows().drop(columns="catch_kg"), by_size(records.tows()[["tow", "catch_kg"]])
    with pytest.raises(InputError, match="with another size_class; give the file `add_rows: true`"):
        survey(tows, catch_table=catches, catches="catches")
    added = {"path": "catches", "add_rows": True}
    assert indices(survey(tows, catch_table=catches, catches=added)) == [500] * 3
    with pytest.raises(InputError, match=r"row 50: this repeats .* of row 2; remove"):
        survey(tows, catch_table=pd.concat([catches, catches[:1]]), catches=added)


def test_a_split_logbook_record_is_one_record_once_added(cpue):
    logbook = records.logbook()
    assert "`add_rows: true`" in warnings_of(cpue(by_size(logbook)))["repeated_records"]
    pd.testing.assert_frame_equal(cpue(by_size(logbook), {"add_rows": True}).table, cpue(logbook).table)


def test_monthly_catch_adds_up_and_a_last_year_that_stops_early_is_found(catch):
    months = pd.DataFrame([(y, m, 10) for y in range(2018, 2023) for m in range(1, 13)][:-7])
    months.columns = ["year", "month", "catch_t"]
    with pytest.raises(InputError, match="with another month; give the file `add_rows: true`"):
        catch(months)
    result = catch(months, {"add_rows": True})
    assert list(result.table.catch_t) == [120, 120, 120, 120, 50]
    assert "2022 ends in month 5" in warnings_of(result)["coverage_change"]


def of_two_species(table, amount, absent):
    """Species 405 has no row where `absent`."""
    return pd.concat(
        [table.assign(species_code=602, **{amount: 15}), table[~absent].assign(species_code=405)]
    )


def test_a_tow_with_other_species_only_caught_none(survey):
    tows = records.tows()
    absent = (tows.year == 2023) | ((tows.year == 2021) & (tows.tow % 4).isin([1, 2]))
    mixed = of_two_species(tows, "catch_kg", absent)
    assert indices(survey(mixed, species="405")) == [500, 350, 0]
    assert "zeros_lost" in warnings_of(survey(mixed.drop(columns="tow"), species="405"))


def test_a_filter_on_species_warns_of_lost_zeros_and_the_setting_keeps_them(longline):
    sets = records.sets()
    mixed = of_two_species(sets, "count", absent=sets.station == 5)
    filtered = longline(mixed, filters=[{"column": "species_code", "one_of": [405]}])
    assert "give the file `species`" in warnings_of(filtered)["zeros_lost"]
    result = longline(mixed, {"species": 405})
    assert (indices(result), warnings_of(result)) == ([3] * 3, {})


@pytest.mark.parametrize("header", ["species_code", "Species", "SPP", "Espèce", "scientific_name"])
def test_several_species_are_refused_until_chosen(biology, header):
    ours, other = records.fish(), records.fish().eval("length_cm = 2 * length_cm")
    mixed = pd.concat([ours.assign(**{header: "405"}), other.assign(**{header: "602"})])
    with pytest.raises(InputError, match=f"2 species here, under {header}"):
        biology(mixed)
    assert biology(mixed, {"species": "405"}).table.equals(biology(ours).table)
    assert (
        biology(mixed, filters=[{"column": header, "one_of": [405, 602]}], trim_beyond=None).table.fish.max()
        == 160
    )


@pytest.mark.parametrize(("usual", "other"), [("3", "03"), ("3C", "03C"), ("5A", "5 A"), ("a b", "a  b")])
def test_spaces_and_leading_zeros_make_no_new_level(cpue, usual, other):
    logbook = records.logbook()
    doubled = (logbook.area == "3") & (logbook.year >= 2021)
    area = logbook.area.replace("3", usual).mask(doubled, other)
    result = cpue(logbook.assign(area=area, catch_kg=logbook.catch_kg.mask(doubled, 2 * logbook.catch_kg)))
    assert indices(result) == [2**-0.25, 2**-0.25, 2**0.25, 2**0.25]


def test_codes_that_only_look_alike_stay_apart(cpue):
    logbook = records.logbook()
    for one, other in (("1.05", "1.5"), ("1-11", "11-1"), ("10", "100")):
        result = cpue(logbook.assign(area=logbook.area.replace({"3": one, "4": other})))
        assert set(result.details["coefficients"].query("term == 'area'").level) == {one, other}
    accented = logbook.assign(area=logbook.area.replace({"3": "Hécate", "4": "Hecate"}))
    assert "similar_labels" in warnings_of(cpue(accented))


def test_strata_match_whatever_their_leading_zeros(survey):
    tows = records.tows().replace({"stratum": {"shallow": "1", "deep": "2"}})
    strata = records.STRATA.assign(stratum=["01", "02"])
    assert indices(survey(tows, strata_table=strata, leave_out_strata=["2"])) == [250] * 3


def test_the_case_of_a_word_does_not_matter_and_that_of_a_short_code_may(survey, cpue):
    tows = records.tows()
    assert indices(survey(tows.assign(stratum=["SHALLOW", *tows.stratum[1:]]))) == [500] * 3
    with pytest.raises(InputError, match="area is 'A' here and 'a' elsewhere"):
        cpue(records.logbook().assign(area=["A", *"b" * 23, *"a" * 24]))


def test_a_column_headed_species_needs_no_mapping(survey):
    assert warnings_of(survey(records.tows().assign(species=["602", *["405"] * 23]), species="405")) == {}
