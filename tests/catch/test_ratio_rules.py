import pytest

from stocktake.catch.ratio_rules import catch_from_ratio_rules
from stocktake.catch.settings import RatioRules
from stocktake.errors import InputError

BY_AREA = "year,area,landed\n2000,north,100\n2000,south,300\n2001,north,200\n2001,south,\n"
SHARE = {"share": {"by": "area", "values": {"north": 0.1, "south": 0.5}}}


@pytest.fixture
def rebuild(reader_of):
    def rebuild(extend=(), **rule):
        rule = {"file": "areas", "column": "landed", "years": 2000, "ratios": SHARE} | rule
        settings = RatioRules(method="ratio_rules", rules={"a": rule}, extend=list(extend))
        return catch_from_ratio_rules(
            reader_of(areas=BY_AREA, coast="year,landed\n1999,1000\n"), settings, "trawl"
        )

    return rebuild


def test_ratios_units_and_discards(rebuild):
    result = rebuild(unit="klb", discard_rate=0.1)
    landed = (100 * 0.1 + 300 * 0.5) * 0.45359237
    assert result.table.catch_t.item() == pytest.approx(1.1 * landed)
    parts = result.details["parts"].set_index("kind").catch_t
    assert parts.to_dict() == pytest.approx({"landings": landed, "discards": 0.1 * landed})


def test_a_coastwide_amount_is_spread_by_another_tables_shares(rebuild):
    allocate = {"file": "areas", "column": "landed", "years": 2000, "by": "area"}
    result = rebuild(file="coast", years=1999, allocate=allocate)
    assert result.table.catch_t.item() == pytest.approx(250 * 0.1 + 750 * 0.5)


def test_blanks_and_stand_ins_are_told_of(rebuild):
    extend = [{"years": [1998, 1999], "mean_of": 2000, "ramp_from_zero_in": 1996}]
    result = rebuild(extend, years=[2000, 2001], blank="zero")
    assert list(result.table.catch_t) == pytest.approx([80, 120, 160, 20])
    assert list(result.table.stand_in) == [True, True, False, False]
    assert "1 blank cells" in result.notes[0].message
    assert "1998-1999" in result.notes[1].message


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ({"years": 2001}, "row 5: landed is blank"),
        ({"years": [1999, 2000]}, "finds no row for 1999"),
        ({"ratios": {"share": {"by": "area", "values": {"north": 1}}}}, "area 'south' has no value"),
        ({"ratios": {}}, "repeats the year of row 2"),
        ({"where": {"area": ["nort"]}}, "did you mean 'north'"),
        ({"extend": [{"years": 2000, "mean_of": 2000}]}, "has values"),
        ({"extend": [{"years": 2002, "mean_of": 2000}]}, "no value for 2001"),
    ],
)
def test_nothing_is_dropped_or_counted_twice_silently(rebuild, rule, message):
    with pytest.raises(InputError, match=message):
        rebuild(**rule)
