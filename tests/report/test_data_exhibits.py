"""Rules and notes in words; tables of tonnes; rival indices; and a build with quotas and a lookup table."""

import numpy as np
import pandas as pd
import pytest
from projects import CONFIG, Project

from stocktake.catch.year_table import tonnes_by_year
from stocktake.common.settings import Text
from stocktake.exhibits.words import Wording
from stocktake.report.inputs.note_words import note_in_words
from stocktake.report.inputs.rival_indices import on_one_scale, rival_pairs
from stocktake.report.inputs.rule_words import rule_in_words

LABELS = {
    "mw": Text(en="Midwater trawl", fr="Chalut pélagique"),
    "bt_min": Text(en="Bottom time", fr="Durée"),
}
ENGLISH, FRENCH = Wording("en", LABELS), Wording("fr", LABELS)
STOCK = """\
name: Small
catch:
  recorded:
    method: table
    file:
      path: catch.csv
      year_starts: {month: 4}
      recode: [{column: fleet, lookup: my tables/gears.csv, by: [gear]}]
      add_rows: true
quotas:
  past: {method: table, file: quotas.csv, filters: [{column: area, none_of: [west]}]}
effort:
  troll: {method: table, file: effort.csv}
indices:
  surveys: {method: table, file: indices.csv}
ages:
  one_year: {method: table, file: ages.csv}
biology:
  growth: {method: growth, specimens: fish.csv}
"""
FISH = [
    f"{2001 + 2 * (n % 2)},{sex},{age},{50 * (1 - np.exp(-0.2 * age)) + n % 3:.1f}"
    for sex in "FM"
    for n, age in enumerate([*range(1, 26)] * 2)
]
FILES = {
    "catch.csv": "date,gear,catch_t\n2001-05-01,1,5\n2002-03-01,2,5\n2002-05-01,1,0\n2003-01-01,2,0\n",
    "my tables/gears.csv": "gear,fleet\n1,trawl\n2,trawl\n",
    "quotas.csv": "year,area,tac_t\n2001,north,7\n2001,south,4\n2001,west,90\n2004,north,0\n",
    "effort.csv": "year,effort\n2001,0\n",
    "indices.csv": "series,year,index,cv\n"
    + "".join(
        f"{name},{2000 + n},{n + size},0.2\n" for name, size in (("a", 3), ("b", 5)) for n in (1, 2, 3)
    ),
    "ages.csv": "year,age,proportion,sample_size\n2001,3,1,10\n",
    "fish.csv": "\n".join(["year,sex,age,length_cm", *FISH, "1990,F,,30"]),
}


@pytest.mark.parametrize(
    "rule, english, french",
    [
        (
            "depth_m at least 50 and below 400",
            "Depth (m) is at least 50 and below 400",
            "Profondeur (m) : au moins 50 et moins de 400",
        ),
        ("bt_min above 0.5", "Bottom time is above 0.5", "Durée : plus de 0,5"),
        (
            "gear none of mw, 2, where year is 1996, 1997, 1999",
            "Gear is not Midwater trawl or 2 (asked only where year is 1996–1997 or 1999)",
            "Engin : autre que Chalut pélagique et 2 (exigé seulement si année : 1996–1997 ou 1999)",
        ),
        (
            "area set to 5C if area one of 5E; lat at most 52.3333",
            "Area becomes 5C where area is 5E, and latitude is at most 52.3333",
            "Zone devient 5C si zone : 5E; latitude : au plus 52,3333",
        ),
        ("`least_samples`", "The year has enough samples", "L’année compte assez d’échantillons"),
        ("age not blank", "Has a value for age", "Valeur consignée : âge"),
    ],
)
def test_a_rule_in_words(rule, english, french):
    assert rule_in_words(ENGLISH, rule) == english
    assert rule_in_words(FRENCH, rule).replace("\u00a0", " ") == french


def test_a_note_has_its_rule_in_words_and_its_file_by_name():
    note = "The recoding 'depth_m set to 9' changes 1,200 of the 3,000 records of data/cod/raw logs/a.csv."
    paths = ["data/cod/raw logs/a.csv"]
    assert note_in_words(ENGLISH, note, paths) == (
        "The recoding 'Depth (m) becomes 9' changes 1,200 of the 3,000 records of a.csv."
    )
    assert note_in_words(FRENCH, note, paths).replace("\u00a0", " ") == (
        "Le recodage « Profondeur (m) devient 9 » modifie 1 200 des 3 000 enregistrements de a.csv."
    )
    made = "Rows of results/cod/inputs/A.1/simulation/records.fish.csv are in kg/h for 1996/97."
    assert note_in_words(ENGLISH, made) == "Rows of records.fish.csv are in kg/h for 1996/97."


def test_many_fleets_are_split_over_tables_with_one_total():
    amounts = pd.DataFrame({"name": [f"f{n}" for n in range(20)], "year": 2001, "tonnes": 2.0})
    tables = list(tonnes_by_year(ENGLISH, "catch", "", amounts))
    assert [len(table.headings) for table in tables] == [8, 8, 8]
    assert tables[-1].texts[0][-1] == "40"


def series(years, values=1.0):
    return pd.DataFrame({"index": values}, years)


def test_rivals_are_scaled_by_their_shared_years_alone():
    first, second = on_one_scale(series([1, 2, 3], [100.0, 2, 8]), series([2, 3, 4], [3.0, 27, 90]))
    assert list(first["index"]) == pytest.approx([25, 0.5, 2])
    assert list(second["index"]) == pytest.approx([1 / 3, 3, 10])


def test_a_series_is_paired_with_its_namesake_or_else_the_one_of_most_alike_years():
    years = {
        ("main", "a"): range(10),
        ("main", "b"): range(8),
        ("main", "apart"): range(8, 20),
        ("other", "b"): range(10),
    }
    pairs = rival_pairs({key: series(span) for key, span in years.items()}, "main")
    assert pairs == [(("main", "a"), ("main", "b")), (("other", "b"), ("main", "b"))]


@pytest.fixture(scope="module")
def reported(tmp_path_factory):
    project = Project.create(tmp_path_factory.mktemp("small"))
    project.write(CONFIG, STOCK)
    for name, text in FILES.items():
        project.write(f"data/tiny/{name}", text)
    assert project.build_in_process(report=True, languages="en") is None
    return project


def shown(project, name):
    return project.read(f"results/tiny/report/en/data/{name}.display.csv").splitlines()


def test_catch_and_quotas_by_year(reported):
    assert shown(reported, "catch_by_year") == ["Year,trawl", "2001,10", "2002,0"]
    assert shown(reported, "quotas") == ["Year,north,south,Total", "2001,7,4,11", "2004,0,–,0"]
    assert len(shown(reported, "index_values")) == 7


def test_a_lookup_table_is_tracked_and_its_recoding_counted(reported):
    assert "my tables/gears.csv" in reported.read(
        "results/tiny/inputs/reference/catch/recorded.provenance.json"
    )
    records = "\n".join(shown(reported, "records"))
    assert "Fleet is looked up in gears.csv, by gear (4 records recoded)" in records


def test_the_picture_of_years_has_those_of_the_fish_that_were_used(reported):
    years = reported.table("tiny/report/en/data/data_years.csv")
    assert list(years.year[years.section == "biology"]) == [2001, 2003]
