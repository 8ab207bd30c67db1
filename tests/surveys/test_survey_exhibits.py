"""Positions, trend lines and the tables of tows, and the figures that are drawn from them."""

import io

import numpy as np
import pandas as pd
import pytest

from stocktake.common.declarations import call, imported
from stocktake.exhibits.blocks import Figure, Paragraph
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.small_multiples import TALLEST
from stocktake.exhibits.words import Wording
from stocktake.surveys.methods import METHODS
from stocktake.surveys.trend import trend_lines
from stocktake.tables.results import read_result

STRATA = "stratum,area_km2\na,10\nb,100\n"
TOWS = "year,stratum,catch_kg,distance_m,spread_m,depth_m,lat,lon\n"


def run(read, method, **settings):
    declared = next(each for each in METHODS if each.name == method)
    settings = declared.settings(method=method, **settings)
    result = call(declared.function, read=read, settings=settings, series="s", rng=np.random.default_rng(0))
    return result, declared, settings


def exhibits(read, method, language="en", **settings):
    """By name, from the tables as a report reads them."""
    result, declared, settings = run(read, method, **settings)
    tables = {"indices/s": result.table} | {f"indices/s.{name}": t for name, t in result.details.items()}

    def saved(name):
        return read_result(io.BytesIO(tables[name].to_csv(index=False).encode()))

    step = DataStep(Wording(language), saved, "reference", True, "indices", "s", settings)
    blocks = imported(declared.figures)(step)
    return {getattr(block, "name", "text").removeprefix("indices_s_"): block for block in blocks}


def draw_all(blocks):
    for block in blocks.values():
        if isinstance(block, Figure):
            figure = block.draw()
            figure.savefig(io.BytesIO(), dpi=30)
            assert figure.get_figheight() <= TALLEST


def test_the_trend_is_rs_lm():
    years, index = [2003, 2004, 2005, 2007, 2009, 2011, 2013], [20, 31, 27, 15, 13, 25, 16]
    line = trend_lines(pd.DataFrame({"series": "a", "year": years, "index": index})).iloc[0]
    assert list(line[["slope", "se", "r_squared", "scaled_slope"]]) == pytest.approx(
        [-0.8122866894, 0.7295216853, 0.1986888305, -0.0451270383]
    )


def test_a_level_series_has_no_r_squared_and_a_short_one_no_line(reader_of):
    files = reader_of(f="series,year,index\nlevel,2000,2\nlevel,2001,2\nlevel,2002,2\nshort,2000,1\n")
    assert exhibits(files, "table", file="f", cv=0.2) == {}
    blocks = exhibits(files, "table", file="f", cv=0.2, trend=True)
    assert blocks["trend_lines"].texts == [["level", "3", "0", "0", "–", "–"]]
    assert isinstance(blocks["text"], Paragraph) and "short" in blocks["text"].text
    draw_all(blocks)


def test_a_bad_position_costs_only_its_point(reader_of):
    sets = "year,count,effective_skates,Lat,Long\n2000,4,2,52,-130\n2000,0,2,52.5,-131\n"
    sets += "2000,1,2,52,130 W\n2000,1,2,0,0\n2000,1,2,5230,-130\n2000,2,2,,\n"
    files = reader_of(sets=sets)
    result, *_ = run(files, "effective_skates", sets="sets", replicates=50)
    assert result.notes == [] and result.table.sets.item() == 6
    blocks = exhibits(files, "effective_skates", sets="sets", replicates=50)
    assert sorted(blocks["maps"].data.to_numpy().tolist()) == [[2000, 52, -130, 2], [2000, 52.5, -131, 0]]
    assert "4 of 6" in blocks["maps"].caption
    assert "maps" not in exhibits(files, "effective_skates", sets="sets", replicates=50, maps=False)


def test_a_code_for_a_blank_is_no_position(reader_of):
    files = reader_of(sets="year,count,effective_skates,lat,lon\n2000,1,1,-9,-9\n2000,2,1,52,-130\n")
    result, *_ = run(files, "effective_skates", sets={"path": "sets", "missing": ["-9"]}, replicates=50)
    assert list(result.details["sets"].latitude.dropna()) == [52]


def test_positions_may_have_any_header_and_stay_with_their_sets(reader_of):
    files = reader_of(sets="year,count,effective_skates,lat,x\n2000,1,1,50,-129\n2000,2,1,52,-130\n")
    settings = {"sets": {"path": "sets", "columns": {"longitude": "x"}}, "replicates": 50}
    result, *_ = run(files, "effective_skates", filters=[{"column": "lat", "above": 51}], **settings)
    assert result.details["sets"].to_numpy().tolist() == [[2000, 52, -130, 2, 1]]


def test_tows_by_stratum_depth_and_spread_by_hand(reader_of):
    tows = (
        TOWS + "2000,a,10,1000,60,51,,\n2000,a,0,1000,,52,,\n2000,b,30,1000,70,405,,\n2000,b,5,1000,0,419,,\n"
    )
    tows += "2001,a,10,1000,,0,,\n2001,a,10,1000,,55,,\n"
    files = reader_of(tows=tows, strata=STRATA)
    blocks = exhibits(files, "swept_area", tows="tows", strata="strata", fallback_spread_m=50)
    assert blocks["strata"].texts == [
        ["2000", "2 (1)", "2 (2)"],
        ["2001", "2 (2)", "–"],
        ["Area (km²)", "10.0", "100"],
    ]
    assert blocks["spreads"].texts == [["2000", "2", "2", "65.0"], ["2001", "2", "0", "50.0"]]
    assert blocks["depths"].data.to_numpy().tolist() == [
        [2000, 50, 2, 10],
        [2000, 410, 2, 35],
        [2001, 50, 1, 10],
    ]
    assert "lack of a depth: 1 tow." in blocks["depths"].caption
    assert "maps" not in blocks


def test_one_tow_with_no_catch_can_be_drawn(reader_of):
    files = reader_of(tows=TOWS + "2000,a,0,1000,60,50,52,-130\n", strata=STRATA)
    blocks = exhibits(files, "swept_area", "fr", tows="tows", strata="strata", trend=True)
    assert {"maps", "depths"} <= set(blocks)
    draw_all(blocks)


def test_many_years_and_strata_are_split(reader_of):
    rng = np.random.default_rng(0)
    strata = pd.DataFrame({"stratum": [f"stratum with a long name {n}" for n in range(25)], "area_km2": 10})
    tows = pd.DataFrame({"year": range(1990, 2011)}).merge(strata[["stratum"]], "cross")
    noise = rng.random((3, len(tows)))
    tows = tows.assign(catch_kg=noise[0], area_swept_km2=0.1, lat=51 + noise[1], lon=179.5 + noise[2])
    files = reader_of(tows=tows, strata=strata)
    blocks = exhibits(files, "swept_area", tows="tows", strata="strata", replicates=50)
    assert {"maps_1990", "maps_2001", "positive_2", "strata_4"} <= set(blocks)
    draw_all(blocks)


def test_hook_exhibits(reader_of):
    sets = "year,soak_min,baited,target,other,empty,lat,lon\n2000,100,50,5,35,10,50,-125\n"
    blocks = exhibits(reader_of(sets=sets), "hook_competition", "fr", sets="sets", escape="by_year_and_depth")
    assert blocks["maps"].data.fish_per_100_hooks.item() == 5
    draw_all(blocks)
    assert (
        "escape is 0.228" in exhibits(reader_of(sets=sets), "hook_competition", sets="sets")["rates"].caption
    )


def test_the_largest_circle_of_the_real_tows_is_the_printed_one(read_mirror):
    """Fig. B.10 of Res. Doc. 2018/038 gives 34,852 kg/km², in 2004."""
    blocks = exhibits(
        read_mirror,
        "swept_area",
        tows="trawl-surveys/synoptic_tows.csv",
        catches="trawl-surveys/synoptic_catch.csv",
        species="396",
        strata="trawl-surveys/synoptic_strata.csv",
        filters=[{"column": "survey", "one_of": ["QCS"]}, {"column": "year", "at_most": 2015}],
        strata_filters=[{"column": "area_set", "one_of": ["pop_table_B6"]}],
    )
    assert "34.9 t/km², in 2004" in blocks["maps"].caption
    assert len(blocks["maps"].data) == blocks["years"].data.tows.sum()
