import pytest
from odd_configs import FULL, loaded
from projects import CONFIG, REPOSITORY, TINY

from stocktake.errors import InputError
from stocktake.settings.percentages import doubtful_shares
from stocktake.settings.project import load_project
from stocktake.settings.sources import load_credits
from stocktake.workflow.plan.unread_files import unread_file_warnings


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


def faults_of(text):
    with pytest.raises(InputError) as error:
        loaded(text)
    return str(error.value).split("\n")


def test_all_faults_between_runs_come_at_once():
    text = FULL.replace("[reference, both]", "[refrence, both]").replace("B>LRP", "B>LPR")
    text = text.replace("[R0]", "[h]").replace("r_prior: [reference, low]", "r_prior: [reference, lwo]")
    assert faults_of(text + "  broken: {model: {process_sd: -1}}\n") == [
        "s.yaml, line 36 (runs.broken.model.process_sd): -1 is not allowed; it should be greater than or "
        "equal to 0.",
        "s.yaml, line 16 (advice.runs): there is no run 'refrence'; did you mean 'reference'?",
        "s.yaml, line 21 (bayes_factors.r_prior): there is no run 'lwo'; did you mean 'low'?",
        "s.yaml, line 19 (advice.risks): a risk cannot use the criterion 'B>LPR'; did you mean 'B>LRP'?",
        "s.yaml, line 27 (runs.aged.diagnostics.profiles): 'h' is not estimated; use one of R0.",
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("B>LRP", "F>F_msy", "cannot use the criterion 'F>F_msy'; did you mean 'F<F_msy'?"),
        ("B>LRP", "u<u_msy", "cannot use the criterion 'u<u_msy'"),
        ("description: Low r", "model: {pre_data: true}", "(bayes_factors.r_prior): some of these runs"),
        ("years: 5", "years: 5\n  ramps: [50, 100]", "(advice.ramps): 100 cannot be meant; write 100% as 1"),
        ("median: 0.3", "median: 30", "(priors.r): 30 cannot be meant; write 30% as 0.3"),
        ("median: 0.2}", "median: 20}", "(runs.low.priors.r): 20 cannot be meant"),
    ],
)
def test_what_a_fit_or_its_advice_cannot_use_is_refused_once_at_loading(old, new, message):
    (fault,) = faults_of(FULL.replace(old, new))
    assert message in fault


def test_a_run_that_gives_no_advice_may_inherit_a_criterion_of_another_model():
    assert loaded(FULL.replace("B>LRP", "F<F_msy")).runs["aged"].advice.risks[0].criterion == "F<F_msy"


def test_an_error_that_looks_like_a_percentage_is_doubted_and_not_refused():
    assert doubtful_shares(loaded(FULL).runs["reference"]) == {}
    run = loaded(FULL.replace("added_cv: 0.1", "added_cv: 20")).runs["reference"]
    assert doubtful_shares(run) == {"data.index_errors.survey.added_cv": 20}


def test_no_shipped_stock_has_a_doubtful_share_or_an_unread_file():
    project = load_project(REPOSITORY)
    assert not any(doubtful_shares(run) for stock in project.stocks.values() for run in stock.runs.values())
    assert unread_file_warnings(project) == []


def test_a_stock_is_read_whatever_the_case_of_its_extension(project):
    (project.root / CONFIG).rename(project.root / "config/stocks/tiny.YAML")
    assert load_project(project.root).stocks["tiny"].config_file == "config/stocks/tiny.YAML"


@pytest.mark.parametrize(
    ("old", "new"), [(CONFIG, f"{CONFIG}.txt"), ("config/config.yaml", "config/config.yml")]
)
def test_a_missing_config_is_told_of_its_near_name(project, old, new):
    (project.root / old).rename(project.root / new)
    with pytest.raises(InputError, match=f"rename {new} to"):
        load_project(project.root)


def test_files_and_credits_that_nothing_reads_are_named(project):
    for path in ("data/Download.yml", "config/stocks/new.yaml.txt", "data/tiny/Published.xlsx"):
        project.write(path, "")
    files = "tiny\\catch.csv: a, tiny/indice.csv: b, ../notes.txt: c, data/tiny/catch.csv: d"
    project.write("data/sources.yaml", f"sources: [{{credit: Ours, files: {{{files}}}}}]")
    assert load_credits(project.root)["data/tiny/catch.csv"].en == "Ours: a"
    assert [line.partition(";")[0] for line in unread_file_warnings(load_project(project.root))] == [
        "Warning: data/Download.yml is not read",
        "Warning: config/stocks/new.yaml.txt is not read",
        "Warning: data/tiny/Published.xlsx is not read",
        "Warning: data/sources.yaml credits data/tiny/indice.csv, which does not exist",
        "Warning: data/sources.yaml credits notes.txt, which is outside data/",
        "Warning: data/sources.yaml credits data/data/tiny/catch.csv, which does not exist",
    ]
