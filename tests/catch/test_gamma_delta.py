import numpy as np
import pandas as pd
import pytest

from stocktake.catch import history, landings
from stocktake.catch.gamma_delta import area_shares, reconstructed_catch
from stocktake.catch.gamma_delta_settings import GammaDelta
from stocktake.catch.ratios import mean_ratio
from stocktake.errors import InputError

HISTORY = """year,area,gear,nation,source,action,catch_t
1990,A,combined,CA,bureau,add,1000
1991,A,trawl,CA,slips,max,500
1991,A,trawl,CA,logs,max,400
1991,A,trawl,CA,ports,add,100
1991,A,line,CA,slips,max,200
1991,A,trawl,JP,fleet,add,300
1992,A,trawl,CA,slips,max,100
1992,B,trawl,CA,slips,max,300
1992,0,trawl,CA,slips,max,40
"""
MODERN = """year,area,fishery,landed_t,discarded_t,rockfish_t,target_t
1992,A,halibut,0,0,0,1000
1993,A,trawl,10,1,100,0
1994,A,trawl,40,2,100,0
1993,A,halibut,1,3,10,100
1994,A,halibut,1,1,10,100
1993,A,handline,3,0,6,0
1994,A,handline,3,0,6,0
"""
TRUSTED = {"first_trusted_year": 1993}


@pytest.fixture
def rebuild(reader_of):
    def rebuild(old=HISTORY, new=MODERN, **changes):
        settings = {
            "method": "gamma_delta",
            "history": "old",
            "modern": "new",
            "areas": ["A"],
            "fisheries": {
                "trawl": TRUSTED | {"gear": "trawl", "discard_years": [1991, 1992]},
                "halibut": TRUSTED | {"gear": "line", "discard_years": 1992, "target": "other"},
                "handline": TRUSTED | {"gear": "line"},
            },
            "gamma_years": [1993, 1994],
            "delta_years": [1993, 1994],
            "gear_splits": [{"years": 1990, "shares": {"trawl": 0.1, "line": 0.9}}],
        }
        files = reader_of(old=old, new=new, ratios="area,fishery,gamma\nA,trawl,0.5\n")
        return reconstructed_catch(files, GammaDelta(**settings | changes))

    return rebuild


def tonnes(result):
    return result.details["parts"].groupby(["year", "fleet", "basis"]).catch_t.sum().to_dict()


def test_every_tonne_by_hand(rebuild):
    result = rebuild()
    assert tonnes(result) == pytest.approx(
        {
            (1990, "trawl", "gamma"): 0.25 * 100,
            (1990, "halibut", "gamma"): 0.1 * 0.25 * 900,
            (1990, "handline", "gamma"): 0.5 * 0.75 * 900,
            (1991, "trawl", "gamma"): 0.25 * (500 + 100),
            (1991, "trawl", "delta"): 0.075 * 150,
            (1991, "foreign_trawl", "gamma"): 0.25 * 300,
            (1991, "foreign_trawl", "delta"): 0.075 * 75,
            (1991, "halibut", "gamma"): 0.1 * 0.25 * 200,
            (1991, "handline", "gamma"): 0.5 * 0.75 * 200,
            (1992, "trawl", "gamma"): 0.25 * (100 + 40 / 4),
            (1992, "trawl", "delta"): 0.075 * 27.5,
            (1992, "halibut", "delta"): 0.02 * 1000,
            **{(1993, fleet, "reported"): t for fleet, t in (("trawl", 11), ("halibut", 4), ("handline", 3))},
            **{(1994, fleet, "reported"): t for fleet, t in (("trawl", 42), ("halibut", 2), ("handline", 3))},
        }
    )
    table = result.table
    assert np.allclose(table.catch_t, table.reported_t + table.gamma_t + table.delta_t)
    assert table.catch_t.sum() == pytest.approx(sum(tonnes(result).values()))


@pytest.mark.parametrize(
    ("changes", "cell", "expected"),
    [
        ({"mean": "geometric"}, (1990, "trawl", "gamma"), 0.2 * 100),
        ({"ratios": "ratios"}, (1990, "trawl", "gamma"), 0.5 * 100),
        ({"beta_from": "rockfish"}, (1990, "halibut", "gamma"), 0.1 * 10 / 16 * 900),
        ({"gear_splits": [{"years": 1990, "from_years": 1991}]}, (1990, "trawl", "gamma"), 0.25 * 750),
        ({"districts": {"B": {"A": 0.5}}}, (1992, "trawl", "gamma"), 0.25 * 290),
        ({"domestic_nations": ["CA", "JP"]}, (1991, "trawl", "gamma"), 0.25 * 900),
        (
            {"multipliers": [{"years": 1994, "factor": 2, "fleets": ["trawl"]}]},
            (1994, "trawl", "multiplier"),
            42,
        ),
    ],
)
def test_options(rebuild, changes, cell, expected):
    assert tonnes(rebuild(**changes))[cell] == pytest.approx(expected)


def test_the_larger_of_history_and_modern_rockfish_stands(rebuild):
    def trawl(rockfish, **changes):
        return tonnes(rebuild(new=f"{MODERN}1992,A,trawl,0,0,{rockfish},0\n", **changes))[
            1992, "trawl", "gamma"
        ]

    assert (trawl(400), trawl(40), trawl(40, modern_only_years=1992)) == pytest.approx((100, 27.5, 10))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"gear_splits": []}, "combined gears in 1990 .* cover them under `gear_splits`"),
        ({"areas": ["A", "B"]}, "no gamma for trawl in area B, which 1992 need"),
        ({"areas": ["A", "AA"]}, "`areas` names 'AA'"),
        ({"old": HISTORY + "1991,A,trap,CA,slips,max,1\n"}, "no fishery has the history's gear 'trap'"),
        ({"old": HISTORY + "1987,A,trawl,CA,slips,max,1\n"}, "no landings for 1988-1989"),
        ({"old": HISTORY.replace("add,100\n", "sum,100\n")}, "row 5: action is 'sum'"),
        ({"new": MODERN + "1994,A,seine,1,0,1,0\n"}, "row 9: fishery 'seine'"),
        ({"new": MODERN.replace("10,1,100", ",1,100")}, "row 3: landed_t is blank"),
    ],
)
def test_refusals(rebuild, changes, message):
    with pytest.raises(InputError, match=message):
        rebuild(**changes)


def test_a_missing_ratio_taken_as_zero_is_a_warning(rebuild):
    notes = rebuild(areas=["A", "B"], missing_ratio="zero").notes
    assert any(note.level == "warning" and "area B: 330.0 t" in note.message for note in notes)


def test_depth_cells_are_weighted_by_their_records():
    records = pd.DataFrame(
        {"year": 2000, "depth_m": [10, 90, 150, 160], "a": [1, 3, 9, 5], "b": [10, 10, 10, 0]}
    )
    assert mean_ratio(records, "a", "b", "arithmetic", True) == pytest.approx((2 * 0.2 + 0.9) / 3)
    assert mean_ratio(records.assign(depth_m=np.nan), "a", "b", "arithmetic", True) == pytest.approx(13 / 30)


def test_area_shares_are_geometric_means_that_add_up():
    parts = pd.DataFrame({"year": [1, 1, 2, 2], "area": list("ABAB"), "catch_t": [10, 90, 40, 60]})
    shares = area_shares(parts, (1, 2))
    assert list(shares.geometric_mean) == pytest.approx([0.2, np.sqrt(0.54)])
    assert shares.share.sum() == pytest.approx(1)


def test_simulated_ratios_and_catch_recover_the_truth(simulated, simulated_settings, read_simulated):
    result = reconstructed_catch(read_simulated, simulated_settings.catch["reconstructed"])
    truth = simulated.table.groupby("quantity").value
    for ratio in ("gamma", "delta"):  # a mean of 14 years with a CV of 0.15 has a CV of 0.04
        assert np.allclose(result.details["ratios"][ratio], truth.get_group(ratio), rtol=0.12)
    assert result.table.catch_t.sum() == pytest.approx(truth.get_group("catch").sum(), rel=0.05)


def real(species, **changes):
    trawl = {"gear": "trawl", "first_trusted_year": 1996, "discard_years": [1954, 1995]}
    settings = {
        "method": "gamma_delta",
        "history": "landings/orfhistory.csv.gz",
        "history_filters": [
            {"column": "source", "none_of": ["PacHarv3"], "only_where": {"gear": ["trawl", "trap"]}},
            {"column": "nation", "none_of": ["PO"]},
            {"column": "gear", "one_of": ["trawl"]},
            {"column": "area", "none_of": [0]},
        ],
        "ratios": "landings/printed_trawl_ratios.csv",
        "ratio_filters": [{"column": "species", "one_of": [species]}],
        "areas": list(range(3, 10)),
        "fisheries": {"trawl": trawl},
        "separate_species": 396,
        "years": [1940, 1995],
    }
    return GammaDelta(**settings | changes)


@pytest.fixture(scope="module")
def expected(mirror):
    return pd.read_csv(mirror / "landings/expected_trawl_reconstruction.csv").set_index(["species", "year"])


def test_widow_trawl_catch_matches_print(read_mirror, expected):
    settings = real(
        "widow",
        history={"path": "landings/orfhistory.rda", "columns": {"catch_kg": "catch"}},
        split={"years": [1918, 1949], "fit_nations": ["US"]},
    )
    result = reconstructed_catch(read_mirror, settings)
    catch, widow = result.table.groupby("year").catch_t.sum(), expected.loc["widow"]
    assert (catch - widow.printed_trawl_t).loc[1953:1981].abs().max() < 1.25  # stated as 1.2 t
    assert np.allclose(catch.loc[1950:], widow.trawl_t.loc[1950:1995], rtol=1e-6)
    assert (catch - widow.printed_trawl_t).loc[1940:1949].abs().max() < 6


def test_a_stock_that_the_history_names_is_taken_as_reported(read_mirror, expected):
    settings = real("pop", areas=[5, 6, 7], denominator="total_rockfish", reported_in_history_from=1954)
    catch = reconstructed_catch(read_mirror, settings).table.groupby("year").catch_t.sum()
    assert np.allclose(catch, expected.loc["pop"].trawl_t.loc[:1995], rtol=1e-6)


def test_merged_history_and_gear_ratios_match(read_mirror, mirror):
    split = {"years": 1940, "from_years": [1951, 1952], "from_sources": ["Obradovich"]}
    settings = real("widow", gear_splits=[split])
    settings = settings.model_copy(update={"history_filters": settings.history_filters[:1]})
    totals = history.source_totals(history.read_history(read_mirror, settings).records, settings)
    assert history.split_line(totals, ["US"]) == pytest.approx((-1.38404, 1.05204), abs=1e-5)
    merged = landings.merged_sources(totals, history.KEYS, history.AMOUNTS).set_index(history.KEYS)
    answer = pd.read_csv(mirror / "landings/expected_merged_history.csv", dtype={"major": "str"})
    answer = answer[answer.major != "0"].set_index(["year", "major", "nation", "fishery"])
    assert np.allclose(merged.loc[answer.index], answer[["pop_t", "orf_t", "trf_t"]])

    shares = history.gear_shares(totals, settings.gear_splits[0], settings).pivot(
        index="area", columns="gear"
    )
    printed = pd.read_csv(
        mirror / "landings/expected_gear_ratios_1951_52.csv", dtype={"major": "str"}, index_col=0
    )
    assert np.allclose(shares.share.fillna(0).loc[printed.index], printed, atol=6e-6)
