"""A caption says where the mode and the posterior are not alike."""

import json

import pytest
from projects import CONFIG, Project


@pytest.mark.parametrize("method", ["multiplier", "residual_sd"])
def test_it_says_which_weights_and_residuals_are_the_modes(tmp_path, method):
    project = Project.create(tmp_path)
    project.edit(
        CONFIG, "process_sd: 0.05", f"process_sd: 0.05, reweighting: {{rounds: 1, method: {method}}}"
    )
    assert project.build_in_process(report=True) is None
    captions = json.loads(project.read("results/tiny/report/en/values.json"))["captions"]
    assert ("their weights differ" in captions["modal_fit"]) == (method == "multiplier")
    assert ("others’ from the mode" in captions["sdnr_by_round"]) == (method == "residual_sd")
