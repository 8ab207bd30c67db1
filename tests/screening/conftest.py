import pytest
from records import STRATA, run_step


@pytest.fixture
def survey(tmp_path):
    def survey(table, file=None, strata_table=STRATA, catch_table="", **settings):
        named = {"tows": {"path": "tows", **(file or {})}, "strata": "strata", "replicates": 50}
        tables = {"tows": table, "strata": strata_table, "catches": catch_table}
        return run_step(tmp_path, "indices", {"method": "swept_area", **named, **settings}, **tables)

    return survey


def _step_on_one_file(section, key, **defaults):
    @pytest.fixture
    def step(tmp_path):
        def run(table, file=None, **settings):
            named = {key: {"path": "table", **(file or {})}}
            return run_step(tmp_path, section, defaults | named | settings, table=table)

        return run

    return step


cpue = _step_on_one_file(
    "indices", "records", method="cpue_glm", family="lognormal", factors=["area"], replicates=50
)
longline = _step_on_one_file("indices", "sets", method="effective_skates", replicates=50)
index = _step_on_one_file("indices", "file", method="table")
catch = _step_on_one_file("catch", "file", method="table")
biology = _step_on_one_file("biology", "specimens", method="growth")
