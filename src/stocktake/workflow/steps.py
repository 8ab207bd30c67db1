"""Each rule's script and files. The plan takes them from here, and a build checks the rules against them."""

from dataclasses import dataclass
from string import Formatter
from typing import Any

from stocktake.common.declarations import Method, ModelKind, module_of
from stocktake.settings.catalogue import DECLARED_IN, METHODS, MODELS
from stocktake.workflow.job import RESULTS, Job

_STOCK, _RUN = "{stock}", "{stock}/runs/{run}"
_DIAGNOSTICS = "{stock}/diagnostics/{run}"
INPUT_TABLES = ("catch", "indices", "effort", "observed_catch", "q_prior", "ages", "at_age", "ageing_error")


@dataclass(frozen=True)
class Step:
    script: str
    stem: str
    """What its paths start with below results/, with wildcards."""
    files: dict[str, str]
    """By role: what follows the stem in the path."""
    record: str
    modules: tuple[str, ...] = ()
    random: bool = False
    simulates: bool = False
    target: str = "all"
    typical_s: float = 1
    """Roughly how long a job takes, for the estimate of a build's time left."""

    @property
    def wildcards(self) -> list[str]:
        return [name for _, name, _, _ in Formatter().parse(self.stem) if name]

    def job(self, rule: str, names: dict[str, str], **fields: Any) -> Job:
        """`names` holds a value for each of its wildcards, and may hold more."""
        stem = self.stem.format(**names)
        return Job(
            rule=rule,
            stem=stem,
            wildcards={name: names[name] for name in self.wildcards},
            script=self.script,
            modules=list(self.modules),
            outputs={role: f"{RESULTS}/{stem}{end.format(**names)}" for role, end in self.files.items()},
            record=f"{RESULTS}/{stem}{self.record}",
            target=self.target,
            declared_in=DECLARED_IN.get(rule, ""),
            **fields,
        )


def _in_folder(script: str, stem: str, record: str, files: list[str], **more: Any) -> Step:
    """A step whose stem is a folder. Its files are CSV unless they name another kind."""
    ends = {file.partition(".")[0]: f"/{file}" if "." in file else f"/{file}.csv" for file in files}
    return Step(script, stem, ends, f"/{record}.provenance.json", **more)


def _data_step(method: Method) -> Step:
    """<entry>.csv, with <entry>.<detail>.csv beside it."""
    sections = {other.section for other in METHODS.values() if other.rule == method.rule}
    section = method.section if len(sections) == 1 else "{section}"
    return Step(
        script="data_step.py",
        stem=f"{{stock}}/inputs/{{run}}/{section}/{{entry}}",
        files={"table": ".csv"} | {name: f".{name}.csv" for name in ("notes", "records", *method.details)},
        record=".provenance.json",
        modules=(DECLARED_IN[method.rule], module_of(method.function)),
        random=method.random,
        simulates=method.simulates,
        typical_s=3 if method.slow else 1,
    )


def _fit_step(model: ModelKind) -> Step:
    files = ["draws.parquet", "checks", "weights", "notes", *model.details]
    modules = (DECLARED_IN[model.rule], module_of(model.function))
    return _in_folder(
        "fit_model.py", _RUN, "fit", files, modules=modules, random=True, typical_s=model.typical_s
    )


_ADVICE_TABLES = [
    "decision_table",
    "projections",
    "rule_table",
    "rule_projections",
    "highest_catches",
    "breach",
    "rebuilding",
    "advice_notes",
]
_DIAGNOSIS_TABLES = [
    "verdicts",
    "residuals",
    "prior_sensitivity",
    "age_fits",
    "mean_ages",
    "selectivity",
    "diagnosis_notes",
]
_MODE_TABLES = ["mode", "mode_trajectory", "mode_notes"]
_PEEL_TABLES = ["peels", "hindcasts", "peel_verdicts", "peel_notes"]

STEPS = {
    **{method.rule: _data_step(method) for method in METHODS.values()},
    "assemble_inputs": _in_folder(
        "assemble_inputs.py", "{stock}/inputs/{run}/model", "assemble", [*INPUT_TABLES, "notes"]
    ),
    **{model.rule: _fit_step(model) for model in MODELS.values()},
    "find_age_mode": _in_folder(
        "find_mode.py",
        _RUN,
        "mode",
        [*_MODE_TABLES, "likelihood", "reweighting", "start.parquet"],
        typical_s=4,
    ),
    "find_biomass_mode": _in_folder("find_mode.py", _RUN, "mode", _MODE_TABLES, typical_s=3),
    "share_fit": _in_folder("join_runs.py", _RUN, "fit", ["draws.parquet", "checks"]),
    "pool_runs": _in_folder("join_runs.py", _RUN, "fit", ["draws.parquet", "checks", "members"]),
    "weigh_runs": _in_folder("join_runs.py", _STOCK, "bayes_factors", ["bayes_factors"]),
    "summarise_run": _in_folder(
        "summarise_run.py", _RUN, "summary", ["summary", "trajectory", "summary_notes"], typical_s=3
    ),
    "project_run": _in_folder(
        "project_run.py", "{stock}/advice/{run}", "advice", _ADVICE_TABLES, random=True, typical_s=4
    ),
    "question_run": _in_folder("question_run.py", _RUN, "question", ["doubt_notes"], typical_s=2),
    "diagnose_run": _in_folder("diagnose_run.py", _DIAGNOSTICS, "diagnose", _DIAGNOSIS_TABLES, typical_s=4),
    "peel_run": _in_folder("refit_run.py", _DIAGNOSTICS, "peel", _PEEL_TABLES, random=True, typical_s=15),
    "profile_run": _in_folder(
        "refit_run.py", _DIAGNOSTICS, "profile", ["profiles", "profile_verdicts"], typical_s=8
    ),
    "fit_replicate": Step(
        script="simulation_test.py",
        stem="{stock}/simulation_test/{replicate}",
        files={"estimates": ".csv"},
        record=".provenance.json",
        random=True,
        simulates=True,
        target="simulation_test",
        typical_s=40,
    ),
    "score_replicates": _in_folder(
        "simulation_test.py",
        "{stock}/simulation_test",
        "score",
        ["replicates", "performance"],
        target="simulation_test",
    ),
    "read_published": Step(
        "compare.py", "{stock}/inputs/published", {"published": ".csv"}, ".provenance.json"
    ),
    "compare_with_published": Step(
        script="compare.py",
        stem=_STOCK,
        files={
            "reproduction": "/reproduction.csv",
            "not_built": "/reproduction.not_built.csv",
            "notes": "/reproduction.notes.csv",
        },
        record="/reproduction.provenance.json",
        typical_s=3,
    ),
    "compare_with_truth": _in_folder("compare.py", _RUN, "truth", ["truth"]),
    "gather_warnings": _in_folder("gather_warnings.py", _STOCK, "warnings", ["warnings"]),
    "write_report": Step(
        script="write_report.py",
        stem="{stock}/report/{language}",
        files={
            "page": "/index.html",
            "figs": "/figs",
            "data": "/data",
            "values": "/values.json",
            "word": "/{stock}.docx",
            "rmd": "/{stock}.Rmd",
        },
        record="/report.provenance.json",
        modules=tuple(sorted({module_of(method.figures) for method in METHODS.values() if method.figures})),
        typical_s=10,
    ),
    "write_index": Step("write_index.py", "index", {"page": ".html"}, ".provenance.json"),
}

INPUT_RULES = {*(method.rule for method in METHODS.values()), "read_published", "assemble_inputs"}
"""The rules that can find a fault in users' tables. All of them finish before any fit starts."""
FIT_RULES = {*(model.rule for model in MODELS.values()), "fit_replicate"}
WAITING_RULES = {*FIT_RULES, "find_age_mode", "find_biomass_mode"}
"""Those that start only once the inputs have been found sound."""
