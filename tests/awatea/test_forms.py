"""A small Awatea file, saved in other ways and with faults."""

import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from small_awatea import CATCH, FISHERY_AGES, SMALL_AWATEA

from stocktake.awatea.input_file import parse_awatea
from stocktake.errors import InputError
from stocktake.importers.awatea import as_stock

CLEAN = parse_awatea(SMALL_AWATEA.encode(), "a.txt")


def imported(text):
    return as_stock(parse_awatea(text.encode(), "a.txt"), "a")


@given(
    marks=st.sampled_from([(" ", "."), ("\t", "."), ("\t", ","), (";", ","), (",", "."), (", ", ".")]),
    exponent=st.sampled_from("eEdD"),
    trailing=st.integers(0, 3),
    quote=st.sampled_from(["", '"']),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252", "cp850", "mac_roman"]),
)
def test_a_file_reads_the_same_however_it_was_saved(marks, exponent, trailing, quote, line_end, encoding):
    separator, decimal = marks
    lines = ["#Données révisées à l'été"]
    for line in SMALL_AWATEA.splitlines():
        numbers = line.replace(".", decimal).replace("e", exponent).replace(" ", separator)
        lines.append((quote + line + quote if line.startswith("#") else numbers) + separator * trailing)
    file = parse_awatea(line_end.join(lines).encode(encoding), "a.txt")
    assert list(file["catch"][0]) == CATCH
    assert file.commented_names == {"cpue": ["Logbook"], "survey": ["Synoptic"], "gear": ["Trawl"]}
    assert all(np.array_equal(file[name], values) for name, values in CLEAN.blocks.items())


def test_thousands_are_read_where_the_number_has_a_point_too():
    assert list(imported(SMALL_AWATEA.replace("1200.25", "1,200.25"))[1]["catch"].catch_t) == CATCH


@given(place=st.integers(0, 10_000), change=st.sampled_from(["cut", "drop", "add"]))
def test_a_file_with_a_number_too_few_or_too_many_is_refused(place, change):
    words = re.sub("#.*", "", SMALL_AWATEA).split()
    place %= len(words)
    rest = {"cut": [], "drop": words[place + 1 :], "add": ["1", *words[place:]]}[change]
    with pytest.raises(InputError):
        imported(" ".join(words[:place] + rest))


def test_ages_keep_their_range():
    config, tables = imported(SMALL_AWATEA)
    assert list(tables["ages"].age) == [2, 3, 4, 5] * 2
    assert list(tables["ages"].proportion) == [0.1, 0.2, 0.3, 0.4, 0.4, 0.3, 0.2, 0.1]
    assert "plus_ages" not in config

    younger = SMALL_AWATEA.replace("2 5 0 0.1 0.2 0.3 0.4", "1 4 0.1 0.2 0.3 0.4 0")
    config, tables = imported(younger.replace("2 5 0 0.4 0.3 0.2 0.1", "1 4 0.4 0.3 0.2 0.1 0"))
    assert list(tables["ages"].age) == [1, 2, 3, 4] * 2
    assert "plus_ages: {trawl: 4}" in config


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (FISHERY_AGES, "1 2003 20 1 5 0 0.1 0.2 0.3 0.4", "range of ages changes"),
        (
            FISHERY_AGES,
            "1 2003 20 2 5 0.1 0 0.2 0.3 0.4",
            "line 66: in the block 'fishery ages', there are fish",
        ),
        ("1200.25", "-1", "line 56: in the block 'catch', a catch is negative"),
        ("1200.25", "1,200", "'1,200' in the block 'catch' has a comma"),
        ("1 2005 640", "1 2002 640", "line 63: in the block 'survey indices', a series has a second row"),
        ("1 2005 640", "1 2005.5 640", "year is not a whole number"),
        ("640 0.3", "640 0", "an index or its CV is not above 0"),
        ("0 0.1 0.5 0.9 1", "0 10 50 90 100", "'maturity', a proportion is not between 0 and 1"),
        ("3 -15 15 1 0 0.6 0", "3 -15 15 1 0 1e308 0", "deviations that are not simply normal"),
        ("0 200 50", "0 200 1e-12", "these must give 1 to 100 catches"),
        ("#Surveys\n2", "#Surveys\n1e12", "'rows of survey indices' is 1e12, not a whole number"),
        ("#Catch", "#" * 3_000_000, "over 3 MB"),
    ],
    ids=lambda value: value[:30],
)
def test_a_faulty_row_is_refused_with_its_line(old, new, message):
    with pytest.raises(InputError, match=re.escape(message)):
        imported(SMALL_AWATEA.replace(old, new))
