"""Public records get the warnings that docs/reference/screening.md lists, and no others."""

import pandas as pd
import pytest
from records import run_step

from stocktake.errors import InputError


def only(**values):
    return [{"column": column, "one_of": [value]} for column, value in values.items()]


SYNOPTIC = {
    "method": "swept_area",
    "tows": "trawl-surveys/synoptic_tows.csv",
    "catches": "trawl-surveys/synoptic_catch.csv",
    "species": "396",
    "strata": "trawl-surveys/synoptic_strata.csv",
    "filters": only(survey="QCS"),
    "strata_filters": only(survey="QCS", area_set="pop_table_B6"),
    "replicates": 50,
}
TOWS = {"method": "cpue_glm", "records": "cpue/bc_trawl_pop_tows.csv", "factors": ["month"], "replicates": 50}
HOOKS = {
    "method": "hook_competition",
    "sets": {"path": "longline/hbll_quillback_hook_counts.csv", "columns": {"target": "n_quillback"}},
    "soak": "annual_mean",
    "blank_soak": "annual_mean",
}
IPHC = {"method": "effective_skates", "sets": "longline/iphc_yelloweye_sets.csv", "replicates": 50}


def weighed(name):
    return {"method": "length_weight", "specimens": f"biology/{name}"}


@pytest.mark.parametrize(
    ("section", "settings", "codes"),
    [
        ("indices", SYNOPTIC, set()),
        ("indices", TOWS, set()),
        ("indices", HOOKS, {"coverage_change"}),
        ("indices", HOOKS | {"filters": only(survey="HBLL OUT N")}, set()),
        ("indices", IPHC, {"unusable_records"}),
        ("indices", IPHC | {"filters": only(usable="Y")}, set()),
        ("biology", weighed("pop_qcs_survey_specimens.csv"), set()),
        ("biology", weighed("pop_aged_specimens_1977_2008.csv.gz"), {"implausible_value"}),
        ("biology", weighed("quillback_outside_survey_specimens.csv"), {"implausible_value", "missing_code"}),
    ],
)
def test_only_what_is_in_the_files_is_found(mirror, section, settings, codes):
    notes = run_step(mirror, section, settings).notes
    assert {note.code for note in notes if note.level == "warning"} == codes, notes


def test_the_rockfish_of_the_strait_of_georgia_are_six_species(mirror):
    columns = {"length_mm": "Fork length (mm)", "weight_g": "Weight (g)"}
    file = {"path": "biology/open_government_SOG_biology_rockfish.csv", "columns": columns}
    with pytest.raises(InputError, match="there are 6 species"):
        run_step(mirror, "biology", {"method": "length_weight", "specimens": file})


def test_no_series_of_a_stock_synthesis_model_jumps(mirror, tmp_path):
    for folder in sorted(mirror.glob("stock-synthesis/*/expected")):
        observed = pd.read_csv(folder / "index_fits.csv").query("observed > 0")
        indices = observed.rename(columns={"name": "series", "observed": "index", "se": "log_sd"})
        catches = pd.read_csv(folder / "time_series.csv").groupby("year").sum().filter(like="catch_")
        tables = {"indices": indices[["year", "series", "index", "log_sd"]], "catch": catches.reset_index()}
        for section, table in tables.items():
            file = {"path": "table", "wide": section == "catch"}
            notes = run_step(tmp_path, section, {"method": "table", "file": file}, table=table).notes
            assert [note for note in notes if note.level == "warning"] == [], folder
