import pytest
from projects import CONFIG, TINY

from stocktake.errors import InputError
from stocktake.settings.project import load_project


def runs_of(project, text):
    project.append(CONFIG, text)
    return load_project(project.root).stocks["tiny"].runs


def test_a_run_keeps_what_it_does_not_change(project):
    runs = runs_of(project, "runs: {low: {priors: {r: {median: 0.1}}}}")
    assert (runs["low"].priors.r.median, runs["low"].priors.r.log_sd) == (0.1, 0.2)
    assert runs["low"].catch == runs["reference"].catch


def test_another_distribution_starts_afresh_and_null_removes_an_entry(project):
    runs = runs_of(
        project,
        "runs: {x: {priors: {K: {distribution: lognormal, median: 900, log_sd: 1}}, "
        "indices: {older: null, newer: {method: table, file: indices.csv}}}}",
    )
    assert runs["x"].priors.K.upper is None
    assert list(runs["x"].indices) == ["newer"]


def test_a_reason_to_accept_a_failed_fit_is_not_inherited(project):
    assert runs_of(project, "accept_unconverged: It will do.\nruns: {x: {}}")["x"].accept_unconverged is None


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_yaml_reads_the_same_however_it_was_saved(project, encoding):
    clean = load_project(project.root).stocks
    (project.root / CONFIG).write_bytes(TINY.replace("20000", "2e4").replace("\n", "\r\n").encode(encoding))
    assert load_project(project.root).stocks == clean


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("runs:\n  x:\n    priors: {r: {medain: 1}}", r"line 15 \(runs.x.priors.r.medain\).*'median'"),
        ("runs: {x: {model: {process_sd: -1}}}", "greater than or equal to 0"),
        ("runs: {x: {priors: {K: null}}}", "no prior for K"),
        ("runs: {x: {priors: {K: {lower: 30000}}}}", "`lower` must be less than `upper`"),
        ("runs: {x: {catch: {recorded: {method: tabel}}}}", "'tabel' is unknown; did you mean 'table'"),
        (
            "runs: {x: {model: {q_priors: {survey: uniform}}, "
            "priors: {index_variance: {distribution: inverse_gamma, shape: 1, scale: 1}}}}",
            "the posterior is improper",
        ),
        ("runs: {../x: {}}", "cannot name a file"),
        ("runs: {Reference: {}}", "this name is taken"),
        ("model: {kind: surplus_production, process_sd: 0}", 'line 13: found duplicate key "model"'),
        ("accept_unconverged: yes", "is not a reason"),
        ("format_version: 2", "less than or equal to 1"),
    ],
)
def test_every_run_is_checked(project, text, message):
    with pytest.raises(InputError, match=message):
        runs_of(project, text)
