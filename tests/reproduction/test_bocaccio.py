"""The data steps and the reference run against Res. Doc. 2009/055. The full build compares the other runs."""

import shutil

from projects import REPOSITORY, Project
from ruamel.yaml import YAML


def test_the_reference_run_agrees_with_print(tmp_path):
    shutil.copytree(REPOSITORY / "data/bocaccio", tmp_path / "data/bocaccio")
    project, yaml = Project(tmp_path), YAML(typ="safe", pure=True)
    project.write("config/config.yaml", (REPOSITORY / "config/config.yaml").read_text("utf-8"))
    config = yaml.load(REPOSITORY / "config/stocks/bocaccio.yaml")
    config["runs"], config["advice"]["runs"] = {}, ["reference"]
    config["diagnostics"] = {"peels": 0}
    config.pop("bayes_factors")
    (tmp_path / "config/stocks").mkdir()
    yaml.dump(config, tmp_path / "config/stocks/bocaccio.yaml")
    rows = project.read("data/bocaccio/published.csv").splitlines(keepends=True)
    project.write(
        "data/bocaccio/published.csv",
        "".join(r for r in rows if r.startswith(("run,", "reference,")) and "hypothesis" not in r),
    )

    assert project.build_in_process() is None
    compared = project.table("bocaccio/reproduction.csv")
    assert {"recorded_catch", "prior_r", "prior_q_us_triennial", "K", "B>LRP"} <= set(compared.quantity)
    assert compared[~compared.agrees].to_dict("records") == []
    assert project.table("bocaccio/runs/reference/checks.csv").passed.all()
