"""Files that R itself saved, by saved/make.R."""

import pytest
from saved_tables import cells_of, notes_of

from stocktake.errors import InputError

CATCH = [["2001", "pêche", "410.5"], ["2002", "", ""], ["2003", "line", "0.30000000000000004"]]


@pytest.mark.parametrize("file", ["workspace.rda", "ascii.rda"])
def test_the_object_with_the_columns_is_the_table(file):
    cells = cells_of(file, "year", "catch_t")
    assert cells.loc[[1, 2]].to_numpy().tolist() == CATCH[:2]


def test_objects_that_both_fit_are_named_with_the_key():
    assert list(cells_of("workspace.rda", "stratum").area_km2) == ["100", "200"]
    with pytest.raises(InputError, match=r"any of the objects columns, matrix, by_year, .* object: "):
        cells_of("shapes.rds", "year", "catch_t")
    with pytest.raises(InputError, match="no table 'cach'; did you mean 'catch'"):
        cells_of("workspace.rda", "year", object="cach")


@pytest.mark.parametrize(
    "name",
    ["columns", "matrix", "by_year", "row_names", "series", "nested[[1]]$tibble", "data_table", "factors"],
)
def test_each_shape_of_table_gives_the_same_cells(name):
    cells = cells_of("shapes.rds", "year", "catch_t", object=name)
    assert list(cells.year) == ["2001", "2002", "2003"]
    assert list(cells.catch_t[:2]) == ["410.5", ""]
    assert ("row names" in notes_of(cells)) == (name in ("by_year", "row_names", "series"))


def test_each_class_of_column_means_what_it_does_in_r():
    cells = cells_of("kinds.rds", "hours")
    assert cells.loc[1].to_dict() == {
        "date": "1974-12-31",
        "whole_date": "1974-12-31",
        "endless": "1969-12-31",
        "pacific": "1974-12-31 23:30:00",
        "auckland": "1975-01-01 00:30:00",
        "unzoned": "1974-12-31 23:30:00",
        "hours": "1.5",
        "usable": "True",
        "deferred": "18",
        "latin1": "pêche",
        "long": "123456789012",
        "clock": "1974-12-31 23:30:00",
        "id": str(2**53 + 1),
        "lists": "",
    }
    assert set(cells.loc[2]) == {""}
    assert notes_of(cells) == "Column hours of file was converted from mins to hours."


def test_a_stated_unit_is_not_converted_twice():
    assert cells_of("kinds.rds", "hours", units={"hours": "min"}).hours[1] == "90"


def test_a_time_with_no_zone_near_new_year_is_a_warning():
    (note,) = cells_of("kinds.rds", "unzoned").attrs["notes"]
    assert note.level == "warning" and "the year of 1 of its times" in note.message


def test_a_sequence_that_r_saved_as_three_numbers_is_not_spelt_out():
    with pytest.raises(InputError, match="over 10,000,000 rows"):
        cells_of("endless.rds", "year")


def test_real_dates_are_dates(mirror):
    cells = cells_of((mirror / "biology/pop_samples.rda").read_bytes(), "year")
    assert cells.trip_start_date[1] == "2011-07-05"
