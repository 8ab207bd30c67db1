"""The jobs that follow from a run's model: its inputs, mode, fit, status and advice."""

from typing import Any

from pydantic_core import to_jsonable_python

from stocktake.advice.settings import Projection
from stocktake.common.data_file import data_files
from stocktake.errors import InputError
from stocktake.inference.settings import Sampler
from stocktake.models.settings import Assembly
from stocktake.settings.catalogue import MODELS
from stocktake.settings.stock import ENTRY_SECTIONS, REFERENCE, Run, Stock, entries_of
from stocktake.settings.unused import unused_keys
from stocktake.workflow.plan.data_paths import RESULT, entries_read_by
from stocktake.workflow.plan.planner import Planner
from stocktake.workflow.steps import INPUT_TABLES

DRAFT_SAMPLER = Sampler(particles=400, moves=5, draws=100, warmup=150)


def plan_fit(planner: Planner, name: str, run: Run) -> None:
    assert run.model is not None
    results = planner.results[name]
    index_files = {
        entry: _located(planner, index, name)
        for entry, index in run.indices.items()
        if index.method == "table"
    }
    settings = {
        "step": Assembly.of(run.data, run.model, unused_keys(run), run.catch),
        "index_files": index_files,
    }
    inputs = _model_entries(planner, name, run) | planner.paths_of(run.model, name, "model")
    assembled = planner.add_or_share("assemble_inputs", settings, inputs, name)
    results |= {f"model/{role}": path for role, path in assembled.outputs.items()}

    settings, inputs = fit_request(planner, name)
    if run.model.kind == "catch_at_age":
        inputs["start"] = _plan_age_mode(planner, name)
    else:
        _refuse_two_added_variances(planner.stock, name, run)
        _plan_biomass_mode(planner, name)
    fit = planner.add_or_share(MODELS[run.model.kind].rule, settings, inputs, name)
    results |= fit.outputs
    if fit.wildcards["run"] != name:
        shared = {role: fit.outputs[role] for role in ("draws", "checks")}
        results |= planner.add("share_fit", {}, shared, name).outputs


def _located(planner: Planner, index: Any, run: str) -> dict[str, Any]:
    """The settings of an index's file, with the project's paths."""
    paths = planner.paths_of(index, run, "indices")
    return vars(index.file.located(lambda path: paths[f"file:{path}"]))


def _plan_age_mode(planner: Planner, name: str) -> str:
    """Returns the path of the table from which the fit starts."""
    request = _request_without_sampler(planner, name)
    if _shares_fit(planner, name):
        planner.add_on_request("modes", "find_age_mode", *request, name)
        job = next(job for job in planner.jobs if job.rule == "find_age_mode")  # the reference's
    else:
        job = planner.add("find_age_mode", *request, name)
    # The fit's own notes repeat those of the mode.
    shown = {role: path for role, path in job.outputs.items() if role not in ("start", "mode_notes")}
    planner.results[name] |= shown
    return job.outputs["start"]


def _shares_fit(planner: Planner, name: str) -> bool:
    reference = planner.stock.runs[REFERENCE]
    if name == REFERENCE or reference.model is None or reference.pool:
        return False
    own, of_reference = (to_jsonable_python(fit_request(planner, run)) for run in (name, REFERENCE))
    return bool(own == of_reference)


def _plan_biomass_mode(planner: Planner, name: str) -> None:
    """The fit has no need of it, so a build makes it only where it is shown or read."""
    request = _request_without_sampler(planner, name)
    if name in planner.stock.diagnosed_runs or _mode_is_read(planner.stock, name):
        planner.results[name] |= planner.add("find_biomass_mode", *request, name).outputs
    else:
        planner.add_on_request("modes", "find_biomass_mode", *request, name)


def _mode_is_read(stock: Stock, name: str) -> bool:
    steps = (step for run in stock.runs.values() for _, _, step in entries_of(run))
    wanted = f"{RESULT}runs/{name}/mode_trajectory"
    return any(file.path == wanted for step in steps for file in data_files(step))


def _refuse_two_added_variances(stock: Stock, name: str, run: Run) -> None:
    rules = getattr(run.model, "reweighting", None)
    if rules and rules.method != "multiplier" and run.priors.index_variance is not None:
        raise InputError(
            f"{stock.config_file} (run {name}): `model.reweighting` tunes the same scatter that "
            "`priors.index_variance` adds, so it would count twice; set one of them to null."
        )


def _request_without_sampler(planner: Planner, name: str) -> tuple[dict[str, Any], dict[str, str]]:
    settings, inputs = fit_request(planner, name)
    del settings["sampler"]
    return settings, inputs


def fit_request(planner: Planner, name: str, prefix: str = "") -> tuple[dict[str, Any], dict[str, str]]:
    """The settings and inputs that a fit of this run takes."""
    run, results = planner.stock.runs[name], planner.results[name]
    assert run.model is not None
    model = MODELS[run.model.kind]
    priors = {key: prior for key, prior in run.priors if prior is not None and key in model.priors}
    sampler = DRAFT_SAMPLER if planner.project.settings.draft else run.sampler
    settings = {
        "model": run.model,
        "priors": {key: prior for key, prior in priors.items() if not hasattr(prior, "method")},
        "sampler": sampler.model_dump(include=set(model.sampler_keys)),
    }
    inputs = {table: results[f"model/{table}"] for table in INPUT_TABLES}
    if hasattr(priors.get("r"), "method"):
        inputs["priors/r"] = results["priors/r"]
    return _prefixed(prefix, settings), _prefixed(prefix, inputs)


def _prefixed(prefix: str, values: dict[str, Any]) -> dict[str, Any]:
    return {prefix + key: value for key, value in values.items()}


def _model_entries(planner: Planner, name: str, run: Run) -> dict[str, str]:
    """An entry that another of its section is made from, such as half of a splice, must not count twice."""
    assert run.model is not None
    sections = MODELS[run.model.kind].sections
    entries = [(section, entry, step) for section, entry, step in entries_of(run) if section in sections]
    used_up = {
        key for section, _, step in entries for key in entries_read_by(step) if key.startswith(f"{section}/")
    }
    keys = {f"{section}/{entry}" for section, entry, _ in entries} - used_up - {"priors/r"}
    return {key: planner.results[name][key] for key in sorted(keys)}


def members_request(
    planner: Planner, members: list[str], *tables: str
) -> tuple[dict[str, Any], dict[str, str]]:
    """Each run's model, and its model inputs and further tables by the role '<run>/<table>'."""
    names = {table: f"model/{table}" for table in INPUT_TABLES} | {table: table for table in tables}
    inputs = {
        f"{run}/{table}": planner.results[run][known] for run in members for table, known in names.items()
    }
    return {"models": {run: planner.stock.runs[run].model for run in members}}, inputs


def plan_pool(planner: Planner, name: str, run: Run) -> None:
    assert run.pool is not None
    members, results = run.pool.runs, planner.results[name]
    tables = ["draws", "checks", "evidence"] if run.pool.weights == "evidence" else ["draws", "checks"]
    settings, inputs = members_request(planner, members, *tables)
    settings |= {"pool": run.pool}
    results |= planner.add("pool_runs", settings, inputs, name).outputs
    # Its data are its representative's.
    sections = tuple(f"{section}/" for section in ("model", *ENTRY_SECTIONS) if section != "ecosystem")
    shown = planner.results[run.pool.representative]
    results |= {role: path for role, path in shown.items() if role.startswith(sections)}


def plan_advice(planner: Planner, name: str, run: Run) -> None:
    results = planner.results[name]
    settings, inputs = members_request(planner, run.pool.runs if run.pool else [name], "weights")
    settings |= {"reference_points": run.reference_points, "accepted": run.accepted}
    inputs |= {role: results[role] for role in ("draws", "checks")}
    results |= planner.add("summarise_run", settings, inputs, name).outputs
    if run.advice and name in planner.stock.advice_runs:
        projection = run.advice.model_dump(include=set(Projection.model_fields))
        settings |= {"projection": projection | {"catches_t": sorted(set(run.advice.catches_t))}}
        results |= planner.add("project_run", settings, inputs, name).outputs


def plan_doubts(planner: Planner, name: str) -> None:
    """Every fit is questioned, since the report shows every run's status."""
    results = planner.results[name]
    settings, inputs = _request_without_sampler(planner, name)
    inputs |= {role: results[role] for role in ("draws", "weights")}
    results |= planner.add("question_run", settings, inputs, name).outputs


def plan_diagnostics(planner: Planner, name: str, run: Run) -> None:
    assert run.model is not None
    results, options = planner.results[name], run.diagnostics
    settings, inputs = fit_request(planner, name)
    inputs |= {role: results[role] for role in ("draws", "weights")}
    if run.model.kind == "catch_at_age":
        inputs["mode"] = results["mode"]
    without_sampler = {key: value for key, value in settings.items() if key != "sampler"}
    results |= planner.add("diagnose_run", without_sampler, inputs, name).outputs
    if options.peels:
        results |= planner.add("peel_run", settings | {"peels": options.peels}, inputs, name).outputs
    if run.model.kind == "catch_at_age":
        parameters = options.profiles
        if parameters is None:
            R0 = run.model.parameters.get("R0")
            parameters = ["R0"] if R0 and R0.value is None else []
        if parameters:
            results |= planner.add(
                "profile_run", {"model": run.model, "parameters": parameters}, inputs, name
            ).outputs
