"""Catch from records as databases give them: overlapping, without zeros, and with rows that are not ours."""

from pathlib import Path

import pandas as pd
import pytest

from stocktake.catch.gamma_delta import reconstructed_catch
from stocktake.catch.gamma_delta_settings import GammaDelta
from stocktake.catch.interviews import effort_from_interviews
from stocktake.catch.ratio_rules import catch_from_ratio_rules
from stocktake.catch.recorded import read_catch, read_effort
from stocktake.catch.settings import CatchTable, EffortTable, InterviewWeightedEffort, RatioRules
from stocktake.errors import InputError
from stocktake.exhibits.words import Wording
from stocktake.tables.account import Account, records_table
from stocktake.tables.reader import read_into


class Files:
    """A step's reader, which keeps count as a running job's does."""

    def __init__(self, **texts):
        self.accounts = []
        for name, text in texts.items():
            Path(f"{name}.csv").write_text(text)

    def __call__(self, file, schema):
        self.accounts.append(Account())
        return read_into(self.accounts[-1], file, schema)

    def dropped(self):
        return records_table(self.accounts).query("removed > 0").set_index("rule").removed.to_dict()


@pytest.fixture(autouse=True)
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def warned(result):
    return [note.code for note in result.notes if note.level == "warning"]


def modern(rows, **changes):
    files = Files(modern="year,area,fishery,source,action,landed_t\n" + "".join(f"2019,{r}\n" for r in rows))
    fisheries = {"trawl": {"gear": "trawl", "first_trusted_year": 2019}}
    settings = {"method": "gamma_delta", "modern": "modern.csv", "areas": ["N", "S"], "fisheries": fisheries}
    return reconstructed_catch(files, GammaDelta(**settings | changes)), files


LOGS = ["N,trawl,logs,max,60", "S,trawl,logs,max,40"]


@pytest.mark.parametrize(
    ("slips", "north", "south"),
    [
        (["0,trawl,slips,max,100"], 60, 40),
        (["0,trawl,slips,max,30"], 60, 40),
        ([",trawl,slips,max,150"], 90, 60),
        (["N,trawl,slips,max,60", "0,trawl,slips,max,40"], 60, 40),
        (["0,trawl,slips,add,100"], 120, 80),
        (["0,trawl,logs,max,50", "0,trawl,slips,max,150"], 90, 60),
    ],
)
def test_landings_of_unknown_area_that_another_source_locates_count_once(slips, north, south):
    parts = modern(LOGS + slips)[0].details["parts"]
    assert list(parts.catch_t) == pytest.approx([north, south])


def test_they_are_noted_and_can_be_added_instead():
    rows = [*LOGS, "0,trawl,slips,max,100"]
    assert modern(rows)[0].notes[0].message.startswith("100.0 t with no area or gear in modern.csv (2019)")
    assert modern(rows, unplaced_landings="add")[0].table.catch_t.item() == 200


@pytest.mark.parametrize(
    ("rows", "trawl", "line"),
    [
        (["N,trawl,a,70", "N,line,a,30", "N,combined,b,100"], 70, 30),
        (["N,trawl,a,70", "N,line,a,30", "N,combined,b,120"], 80, 40),
        (["N,trawl,a,70", "N,line,a,30", "0,combined,b,100"], 70, 30),
        (["N,trawl,a,70", "N,line,a,30", "0,trawl,b,70"], 70, 30),
        (["0,trawl,a,70", "0,line,a,30", "N,combined,b,100"], 50, 50),
        (["N,trawl,a,70", "N,combined,a,60", "N,line,b,10"], 95, 35),
    ],
)
def test_so_do_the_historys_and_its_combined_gears(rows, trawl, line):
    files = Files(
        old="year,area,gear,source,catch_t\n" + "".join(f"1950,{row}\n" for row in rows),
        ratios="area,fishery,gamma\nN,trawl,1\nN,line,1\n",
    )
    settings = GammaDelta(
        method="gamma_delta",
        history="old.csv",
        ratios="ratios.csv",
        areas=["N"],
        fisheries={gear: {"gear": gear, "first_trusted_year": 2000} for gear in ("trawl", "line")},
        gear_splits=[{"years": 1950, "shares": {"trawl": 0.5, "line": 0.5}}],
    )
    catch = reconstructed_catch(files, settings).table.set_index("fleet").catch_t
    assert catch.to_dict() == pytest.approx({"trawl": trawl, "line": line})


def test_filters_come_before_any_cell_is_refused_and_all_that_is_left_out_is_counted():
    rows = [*LOGS, "N,trawl,logs,max,-9", "N,trawl,logs,max,", "N,seine,logs,sum,-1", "X,trawl,logs,max,5"]
    result, files = modern(rows, modern_filters=[{"column": "landed_t", "at_least": 0}])
    assert result.table.catch_t.item() == 100
    assert files.dropped() == {"landed_t at least 0": 3, "area in the stock": 1}
    assert result.details["filters"].catch_t_left.iloc[-1] == 105


def test_the_faults_of_every_file_of_a_reconstruction_come_together():
    Files(old="year,area,gear,catch_t\n2018,N,trawl,-1\n", ratios="area,gamma\nN,-1\n")
    with pytest.raises(InputError) as error:
        modern(["N,seine,logs,sum,1"], history="old.csv", ratios="ratios.csv")
    files = [line.partition(",")[0] for line in str(error.value).splitlines()]
    assert files == ["old.csv", "modern.csv", "modern.csv", "ratios.csv"]


LANDINGS = "year,area,landed\n2018,03,50\n2018,4,400\n2019,4,400\n2020,3,70\n2020,4,400\n"
RULE = {"file": "landings.csv", "column": "landed", "years": [2018, 2020], "where": {"area": [3]}}


def by_rules(text=LANDINGS, add_rules=(), **rules):
    files = Files(landings=text)
    rules = {name: RULE | changes for name, changes in rules.items()}
    settings = RatioRules(method="ratio_rules", rules=rules, add_rules=list(add_rules))
    return catch_from_ratio_rules(files, settings, "trap"), files


def test_a_rule_takes_a_year_with_no_row_as_zero_only_when_told():
    with pytest.raises(InputError, match=r"no row for 2019; .*`missing_years: zero`"):
        by_rules(a={"blank": "zero"})
    result, _ = by_rules(a={"missing_years": "zero", "ratios": {"share": 0.1}})
    assert list(result.table.catch_t) == pytest.approx([5, 0, 7])
    assert [(note.level, "2019" in note.message) for note in result.notes] == [("note", True)]
    assert warned(by_rules(a={"missing_years": "zero", "years": [2018, 2022]})[0]) == ["catch_gap"]


def test_a_ratio_by_level_finds_its_level_with_or_without_a_leading_zero():
    ratios = {"share": {"by": "area", "values": {3: 0.1, "04": 0.5}}}
    assert list(by_rules(a={"where": {}, "ratios": ratios})[0].table.catch_t) == pytest.approx(
        [205, 200, 207]
    )


def test_codes_that_the_rules_tell_apart_stay_apart():
    rules = {code: {"years": 2018, "where": {"area": [code]}} for code in ("3a", "3A")}
    result, _ = by_rules("year,area,landed\n2018,3a,1\n2018,3A,10\n", **rules)
    assert (result.table.catch_t.item(), warned(result)) == (11, [])


def test_only_a_rules_own_rows_are_judged_and_the_others_are_counted():
    result, files = by_rules(LANDINGS + "2017,4,-9\n2019,5,lots\n2019,5,1\n", a={"where": {"area": [4]}})
    assert list(result.table.catch_t) == [400] * 3
    assert files.dropped() == {"rule 'a' takes 2018-2020": 1, "rule 'a' takes area 4": 4}
    assert Wording("fr").message("rule 'a' takes area 4").startswith("la règle")


@pytest.mark.parametrize("row", [",4,9", "219,4,9", "2019,,9"])
def test_a_row_that_may_be_the_rules_is_not_passed_over(row):
    with pytest.raises(InputError, match="row 7"):
        by_rules(f"{LANDINGS}{row}\n", a={"where": {"area": [4]}})


def test_rows_finer_than_a_rule_are_refused_with_the_setting_that_adds_them():
    with pytest.raises(InputError, match="`one_row_per` in rule 'a'"):
        by_rules(a={"where": {}})
    assert list(by_rules(a={"where": {}, "one_row_per": ["area"]})[0].table.catch_t) == [450, 400, 470]


def test_the_faults_of_every_rule_come_together():
    with pytest.raises(InputError, match=r"(?s)rule 'a' finds no row.*rule 'b' asks for area '7'"):
        by_rules(a={}, b={"where": {"area": [7]}})


@pytest.mark.parametrize(
    ("second", "add_rules", "expected"),
    [
        ({"years": [2019, 2020]}, [], ["catch_overlap"]),
        ({"where": {}, "one_row_per": ["area"]}, [], ["catch_overlap"]),
        ({"interpolate": True}, [], ["catch_overlap"]),
        ({"years": [2019, 2020]}, [["a", "b"]], []),
        ({"years": 2020}, [], []),
        ({"kind": "discards"}, [], []),
        ({"where": {"area": [3]}, "years": 2018}, [], []),
        ({"where": {}, "ratios": {"share": {"by": "area", "values": {3: 1, 4: 0}}}}, [], []),
    ],
)
def test_rules_that_take_the_same_rows(second, add_rules, expected):
    area_4 = {"where": {"area": [4]}}
    result, _ = by_rules(add_rules=add_rules, a=area_4 | {"years": [2018, 2019]}, b=area_4 | second)
    assert warned(result) == expected


def test_a_fleet_with_gaps_in_a_table():
    files = Files(
        catch="year,fleet,catch_t\n2017,net,1\n2018,trap,5\n2020,trap,7\n2019,net,1\n",
        effort="year,effort\n2018,5\n2020,7\n2022,1\n",
    )
    with pytest.raises(InputError, match=r"(?s)'net' has no row for 2018.*'trap'.*`missing_years: zero`"):
        read_catch(files, CatchTable(method="table", file="catch.csv"), "all")
    catch = read_catch(files, CatchTable(method="table", file="catch.csv", missing_years="zero"), "all")
    assert list(catch.table.catch_t) == [1, 0, 1, 0, 0, 5, 0, 7]
    assert "'trap' in 2017, 2019" in catch.notes[-1].message
    extend = [{"years": 2021, "mean_of": 2020}]
    settings = EffortTable(method="table", file="effort.csv", missing_years="zero", extend=extend)
    effort = read_effort(files, settings, "trap").table
    assert (list(effort.effort), list(effort.year[effort.stand_in])) == ([5, 0, 7, 7, 1], [2021])


def test_interviews_find_their_areas_and_effort_may_lack_its_zeros():
    files = Files(
        effort="year,area,effort\n2018,03,10\n2018,04,20\n2020,03,30\n",
        answers="area,fisher,fish_per_effort\n3,a,1\n4,a,3\n",
    )
    given = {"effort": "effort.csv", "interviews": "answers.csv", "average": "median"}
    settings = InterviewWeightedEffort(method="interview_weighted", missing_years="zero", **given)
    effort = effort_from_interviews(files, settings, "troll").table.set_index("year").effort
    pd.testing.assert_series_equal(effort, pd.Series({2018: 35.0, 2019: 0, 2020: 15}), check_names=False)
