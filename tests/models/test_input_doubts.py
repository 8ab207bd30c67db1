"""What is said of a run's inputs and weights before and after its fit."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from made_up import inputs_of

from stocktake.catch.readings import shared_readings
from stocktake.catch.settings import CatchTable, RatioRules
from stocktake.errors import InputError
from stocktake.models.assembly import assemble
from stocktake.models.catch_at_age.age_data import pooled_ages
from stocktake.models.catch_at_age.fleet_mix import mix_notes, mix_years
from stocktake.models.catch_at_age.links import link_warnings, selectivity_links, with_settled_links
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.catch_sources import overlapping_observations, source_notes
from stocktake.models.index_coverage import index_coverage_warnings
from stocktake.models.settings import Assembly
from stocktake.models.weight_limits import (
    age_weight_warnings,
    index_weight_warnings,
    scale_ages,
    scale_indices,
)
from stocktake.models.weighting import no_weights

YEARS = np.arange(2001, 2021)


def age_model(**settings):
    files = dict.fromkeys(("growth", "length_weight", "maturity"), "")
    return CatchAtAge(
        **{"kind": "catch_at_age", "oldest_age": 4, "recruitment_sd": 0, "parameters": {}} | files | settings
    )


def ages_of(series, years, sexes=("both",), ages=(1, 2, 3, 4)):
    rows = [
        (year, series, sex, age, 1 / len(ages) / len(sexes), 50)
        for year in years
        for sex in sexes
        for age in ages
    ]
    return pd.DataFrame(rows, columns=["year", "series", "sex", "age", "proportion", "sample_size"])


def warned(notes):
    return [(note.code, note.subject) for note in notes if note.level == "warning"]


def catch_of(fleet, years, catch_t=80.0):
    return pd.DataFrame({"year": years, "fleet": fleet, "catch_t": catch_t, "stand_in": False})


def assembled(catch, imputed_until=None, effort=False, index_years=20):
    sections = {
        "catch": catch | {"base": catch_of("trawl", YEARS, 100.0)},
        "indices": {"a": inputs_of([], a=range(1, index_years + 1)).indices},
    }
    if effort:
        sections["effort"] = {
            "sport": pd.DataFrame({"year": YEARS, "fleet": "sport", "effort": 1.0, "stand_in": False})
        }
        sections["observed_catch"] = {
            "sport": pd.DataFrame([{"fleet": "sport", "first_year": 2010, "last_year": 2010, "catch_t": 80}])
        }
    return assemble(sections, Assembly(imputed_until={"sport": imputed_until}))[1]


@pytest.mark.parametrize(
    ("recorded", "imputed_until", "code", "years"),
    [
        (YEARS[8:], None, "catch_overlap", "2009-2020"),
        (YEARS[8:], 2010, "catch_overlap", "2009-2010"),
        (YEARS[8:], 2006, "catch_gap", "2007-2008"),
        (YEARS[:0], 2008, "catch_gap", "2009-2020"),
    ],
)
def test_an_effort_fleet_that_is_counted_twice_or_never(recorded, imputed_until, code, years):
    (note,) = assembled({"sport": catch_of("sport", recorded)}, imputed_until, effort=True)
    assert (note.code, note.subject) == (code, "sport")
    assert f"in {years}" in note.message


def test_a_hole_in_an_effort_fleets_records_is_seen_where_its_effort_is_padded_with_zeros():
    effort = pd.DataFrame({"year": YEARS, "fleet": "sport", "effort": 1.0 * (YEARS <= 2008)})
    catch = pd.concat([catch_of("trawl", YEARS), catch_of("sport", np.delete(YEARS[8:], [2, 3]))])
    (note,) = source_notes(catch.assign(entry="all"), catch, effort, {"sport": 2008})
    assert (note.code, "2011-2012" in note.message) == ("catch_gap", True)


def of_entries(catch, index_years=20, **data):
    indices = inputs_of([], a=range(1, index_years + 1), b=range(1, index_years + 1)).indices
    return assemble({"catch": catch, "indices": {"a": indices}}, Assembly(data=data))


def test_entries_of_one_fleet_add_up_with_a_warning_unless_that_is_meant():
    catch = {"landings": catch_of("trawl", YEARS), "discards": catch_of("Trawl", YEARS[-2:], 9.0)}
    (note,) = (note for note in of_entries(catch)[1] if note.level == "warning")
    assert all(part in note.message for part in ("landings", "discards", "2019-2020", "`data.add_entries`"))
    inputs, notes = of_entries(catch, add_entries=[["landings", "discards"]])
    assert (inputs.catch.catch_t.sum(), warned(notes)) == (20 * 80 + 2 * 9, [])


def test_one_file_under_two_entries_is_seen_although_one_was_revised():
    tonnes = np.arange(20) + 100.0
    catch = {"a": catch_of("a", YEARS, tonnes), "b": catch_of("b", YEARS, [*tonnes[:-1], 500])}
    assert warned(of_entries(catch)[1]) == [("catch_overlap", "a")]


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ({}, ["2011-2020"]),
        ({"where": {"area": ["03", "5"]}}, ["2011-2020"]),
        ({"where": {"area": ["5"]}}, []),
        ({"where": {"gear": ["trap"]}}, []),
        ({"column": "discards_t"}, []),
        ({"ratios": {"share": 0.3}}, []),
    ],
)
def test_entries_that_take_the_same_rows_of_one_file(rule, expected):
    rule = {"file": "./all.csv", "column": "catch_t", "years": [2011, 2020]} | rule
    settings = {
        "a": CatchTable(method="table", file="all.csv", filters=[{"column": "area", "one_of": [3, 4]}]),
        "b": RatioRules(method="ratio_rules", rules={"only": rule}),
    }
    catch = pd.concat([catch_of("a", YEARS).assign(entry="a"), catch_of("b", YEARS, 7.0).assign(entry="b")])
    notes = source_notes(catch, catch, catch[:0], {}, readings=shared_readings(settings))
    assert [note.message.partition("all.csv in ")[2][:9] for note in notes] == expected


def test_observations_of_the_same_years():
    spans = pd.DataFrame(
        {"fleet": "sport", "first_year": [2001, 2004, 2008], "last_year": [2005, 2007, 2008]}
    )
    (note,) = overlapping_observations(spans)
    assert (note.code, "covers 2004-2005." in note.message) == ("catch_overlap", True)
    assert overlapping_observations(spans[1:]) == []


def test_faults_that_do_not_depend_on_each_other_come_together():
    with pytest.raises(InputError) as error:
        of_entries({"all": catch_of("trawl", YEARS)}, 21, drop_series=["c"], add_entries=[["al"]])
    faults = ["names 'c'", "did you mean 'all'", "index 'a' has a value for 2021", "index 'b' has"]
    assert all(fault in line for fault, line in zip(faults, str(error.value).splitlines(), strict=True))


def test_an_effort_fleet_whose_records_take_over_is_quiet():
    assert assembled({"sport": catch_of("sport", YEARS[8:])}, 2008, effort=True) == []


@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        ({"again": catch_of("trawl", YEARS[-2:])}, [("catch_overlap", "trawl")]),
        ({"line": catch_of("line", np.delete(YEARS, 9))}, [("catch_gap", "line")]),
        ({"line": catch_of("line", YEARS[:-1])}, [("catch_gap", "line")]),
        ({"new": catch_of("new", YEARS[-5:], 101.0)}, [("catch_overlap", "trawl")]),
        ({"foreign": catch_of("foreign", YEARS[3:9])}, []),
    ],
)
def test_recorded_catch_that_overlaps_or_breaks_off(entries, expected):
    assert warned(assembled(entries)) == expected


@pytest.mark.parametrize(
    ("modern", "expected"),
    [
        (catch_of("modern", YEARS[10:], 330.0), []),
        (catch_of("modern", YEARS[12:], 330.0), [("catch_gap", "historic", "2011-2012")]),
        (catch_of("modern", YEARS[10:], [0, 0] + [330.0] * 8), []),
        (catch_of("modern", YEARS[7:], 330.0), [("catch_overlap", "historic", "2008-2010")]),
        (
            pd.concat([catch_of("bottom", YEARS[2:], 210.0), catch_of("midwater", YEARS[2:], 90.0)]),
            [("catch_overlap", "historic", "2003-2010")],
        ),
        (catch_of("modern", YEARS[7:], 30.0), []),
        (catch_of("modern", YEARS[7:], [500.0] + [250] * 12), [("catch_overlap", "historic", "2008-2010")]),
    ],
)
def test_an_old_and_a_new_record_that_do_not_meet(modern, expected):
    notes = assembled({"historic": catch_of("historic", YEARS[:10], 300.0), "modern": modern})
    warnings = [note for note in notes if note.level == "warning"]
    assert [(note.code, note.subject) for note in warnings] == [found[:2] for found in expected]
    assert all(years in note.message for note, (*_, years) in zip(warnings, expected, strict=True))


def test_three_records_that_meet_are_quiet():
    spans = {"early": YEARS[:8], "middle": YEARS[8:12], "late": YEARS[12:]}
    assert warned(assembled({name: catch_of(name, years, 300.0) for name, years in spans.items()})) == []


@pytest.mark.parametrize(("index_years", "expected"), [(16, []), (15, [("old_indices", "")])])
def test_indices_that_ended_long_ago(index_years, expected):
    assert warned(assembled({}, index_years=index_years)) == expected


@pytest.mark.parametrize(
    ("new_years", "with_q_prior", "expected"),
    [(2, [], [("old_indices", "")]), (2, ["new"], []), (5, [], [])],
)
@pytest.mark.parametrize("old_years", [4, 10])
def test_a_short_new_survey_does_not_stand_for_recent_data(old_years, new_years, with_q_prior, expected):
    new = inputs_of([], first_year=2021 - new_years, new=[1] * new_years).indices
    indices = pd.concat([inputs_of([], old=[1] * old_years).indices, new])
    assert warned(index_coverage_warnings(indices, with_q_prior, 2020)) == expected


def test_fish_that_were_not_sampled_are_not_zeros():
    ages = pd.concat(
        [ages_of("a", [2001], ["female", "male"], (2, 4)), ages_of("a", [2002], ["male"], (3, 4))]
    )
    notes = []
    table = pooled_ages(ages, age_model(), notes)
    assert table.groupby("year").sex.unique().map(list).tolist() == [["female", "male"], ["male"]]
    assert table[table.year == 2002].set_index("age").proportion.to_dict() == {2: 0, 3: 0.5, 4: 0.5}
    assert ["no female rows in 2002" in notes[0].message, "start at 2" in notes[1].message] == [True, True]


def test_a_sex_that_is_all_zeros_is_warned_of():
    ages, notes = ages_of("a", [2001], ["female", "male"]), []
    pooled_ages(ages.assign(proportion=0.25 * (ages.sex == "female")), age_model(), notes)
    assert warned(notes) == [("ages_one_sex", "a")]


@pytest.mark.parametrize(
    ("aged", "indexed", "settings", "curve", "is_warned"),
    [
        ("trawl", "survey", {}, "fishery", False),
        ("trawl", "survey", {"parameters": {"mu_trawl": 3}}, "fishery", True),
        ("trawl", "trawl", {}, "fishery", False),
        ("trawl", "trawl", {"parameters": {"mu_trawl": 3}}, "trawl", True),
        (
            "trawl",
            "trawl",
            {"parameters": {"mu_trawl": 3}, "selectivity_of": {"trawl": "trawl"}},
            "trawl",
            False,
        ),
        ("port", "survey", {"parameters": {"mu_port": 3}}, "port", True),
        ("port", "survey", {"selectivity_of": {"port": "trawl"}}, "fishery", False),
        (
            "port",
            "survey",
            {"parameters": {"mu_trawl": 3}, "selectivity_of": {"port": "trawl"}},
            "fishery",
            True,
        ),
        ("port", "cpue", {"selectivity_of": {"port": "cpue", "cpue": "fishery"}}, "fishery", False),
        ("survey", "survey", {"parameters": {"mu_survey": 3}}, "survey", False),
    ],
)
def test_whose_selectivity_a_series_of_ages_has(aged, indexed, settings, curve, is_warned):
    inputs = replace(
        inputs_of([], **{indexed: [1, 2]}), catch=catch_of("trawl", YEARS), ages=ages_of(aged, [2001])
    )
    model = age_model(**settings)
    assert selectivity_links(inputs, model)[aged] == curve
    assert warned(link_warnings(inputs, model, ())) == [("selectivity_link", aged)] * is_warned
    peeled = replace(inputs, indices=inputs.indices[:0])
    assert selectivity_links(peeled, with_settled_links(inputs, model))[aged] == curve


@pytest.mark.parametrize(
    ("closed_years", "bycatch", "last", "is_warned"),
    [(0, 0.1, 2020, False), (1, 0.1, 2019, False), (10, 2, 2010, True), (6, 12, 2020, True)],
)
def test_the_fleet_mix_reaches_back_past_a_closure(closed_years, bycatch, last, is_warned):
    catch = np.column_stack([np.full(20, bycatch), np.where(2021 - closed_years > YEARS, 90, 0)])
    model = age_model(fisheries={"hook": ["hook"], "trawl": ["trawl"]})
    assert YEARS[mix_years(YEARS, catch, model)].tolist() == list(range(last - 4, last + 1))
    (note,) = mix_notes(YEARS, catch, model)
    assert f"as in {last - 4}-{last}" in note.message
    assert (note.code == "fleet_mix") == is_warned
    chosen = model.model_copy(update={"fleet_mix_years": (2003, 2004)})
    assert YEARS[mix_years(YEARS, catch, chosen)].tolist() == [2003, 2004]


@pytest.mark.parametrize(
    ("hook", "trawl", "code"),
    [
        ([0] * 75 + [5] * 5, [1] * 60 + [90] * 15 + [0] * 5, "fleet_mix"),
        ([20] * 20, [60] * 16 + [0] * 4, "fleet_mix"),
        ([20] * 20, [60] * 19 + [0], "fleet_mix"),
        ([20] * 20, [0] * 19 + [60], "fleet_mix"),
        ([20] * 19 + [60], [60] * 19 + [20], None),
    ],
)
def test_the_fleet_mix_is_doubted_when_one_fishery_closes_and_another_goes_on(hook, trawl, code):
    model = age_model(fisheries={"hook": ["hook"], "trawl": ["trawl"]})
    (note,) = mix_notes(1940 + np.arange(len(hook)), np.column_stack([hook, trawl]), model)
    assert (note.code or None) == code


@pytest.mark.parametrize(
    ("years", "factor", "guarded", "multiplier", "codes"),
    [
        (2, 543, True, 1, ["weight_few_years"]),
        (2, 543, False, 543, ["weight_few_years"]),
        (6, 543, True, 10, ["weight_capped"]),
        (6, 0.2, True, 0.2, []),
        (20, 30, True, 30, []),
    ],
)
def test_limits_on_the_weight_of_ages(years, factor, guarded, multiplier, codes):
    inputs = replace(inputs_of([], a=[1, 2]), ages=ages_of("a", YEARS[:years]))
    weights = scale_ages(no_weights(inputs), pd.Series({"a": factor}), inputs.ages, guarded)
    assert weights.multiplier.tolist() == [1, multiplier]
    assert [note.code for note in age_weight_warnings(inputs.ages, weights, guarded)] == codes


def test_limits_on_the_weight_of_indices():
    inputs = inputs_of([], log_sd=np.sqrt(np.log1p(0.4**2)), chased=[1] * 9, plain=[1] * 9, short=[1] * 3)
    factors = pd.Series({"chased": 0.01, "plain": 0.5, "short": 0.5})
    weights = scale_indices(no_weights(inputs), factors, inputs.indices, 0.1)
    assert weights.multiplier.tolist() == pytest.approx([0.25, 0.5, 1])
    notes = index_weight_warnings(inputs.indices, weights, 0.1)
    assert warned(notes) == [("weight_capped", "chased"), ("weight_few_years", "short")]


def test_an_index_that_reweighting_all_but_drops_is_warned_of():
    inputs = inputs_of([], missed=[1] * 9, noisy=[1] * 9)
    weights = scale_indices(no_weights(inputs), pd.Series({"missed": 4, "noisy": 1.8}), inputs.indices, 0.05)
    assert warned(index_weight_warnings(inputs.indices, weights, 0.05)) == [("index_scatter", "missed")]
