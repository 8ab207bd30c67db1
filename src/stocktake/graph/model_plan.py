"""The jobs that follow from a run's model: its inputs, fit, status and advice."""

from typing import Any

from stocktake.graph.data_paths import entries_read_by
from stocktake.graph.planning import Planner
from stocktake.graph.steps import INPUT_TABLES
from stocktake.settings.advice import Projection
from stocktake.settings.model import Assembly
from stocktake.settings.sampler import Sampler
from stocktake.settings.stock import ENTRY_SECTIONS, PRIORS_OF_MODEL, Run, entries_of
from stocktake.settings.unused import unused_keys

DRAFT_SAMPLER = Sampler(particles=400, moves=5, draws=100, warmup=150)
_BIOMASS_SECTIONS = ("catch", "effort", "observed_catch", "indices", "priors")
_AGE_SECTIONS = ("catch", "indices", "ages")


def plan_fit(planner: Planner, name: str, run: Run) -> None:
    assert run.model is not None
    key, results = planner.stock.key, planner.results[name]
    index_files = {
        entry: vars(index.file)
        | {"path": planner.paths_of(index, name, "indices")[f"file:{index.file.path}"]}
        for entry, index in run.indices.items()
        if index.method == "table"
    }
    settings = {"step": Assembly.of(run.data, run.model, unused_keys(run)), "index_files": index_files}
    inputs = _model_entries(planner, name, run) | planner.paths_of(run.model, name, "model")
    assembled = planner.add_or_share("assemble_inputs", f"{key}/inputs/{name}/model", settings, inputs, name)
    results |= {f"model/{role}": path for role, path in assembled.outputs.items()}

    stem = f"{key}/runs/{name}"
    fit = planner.add_or_share(f"fit_{run.model.kind}", stem, *fit_request(planner, name), name)
    results |= fit.outputs
    if fit.stem != stem:
        results |= planner.add(
            "share_fit", stem, {}, {role: fit.outputs[role] for role in ("draws", "checks")}, name
        ).outputs


def fit_request(planner: Planner, name: str, prefix: str = "") -> tuple[dict[str, Any], dict[str, str]]:
    """The settings and inputs that a fit of this run takes."""
    run, results = planner.stock.runs[name], planner.results[name]
    assert run.model is not None
    priors = {
        key: prior
        for key, prior in run.priors
        if prior is not None and key in PRIORS_OF_MODEL[run.model.kind]
    }
    sampler = DRAFT_SAMPLER if planner.project.settings.draft else run.sampler
    unused = {"particles", "moves"} if run.model.kind == "catch_at_age" else {"draws", "warmup"}
    settings = {
        "model": run.model,
        "priors": {key: prior for key, prior in priors.items() if not hasattr(prior, "method")},
        "sampler": sampler.model_dump(exclude=unused),
    }
    inputs = {table: results[f"model/{table}"] for table in INPUT_TABLES}
    if hasattr(priors.get("r"), "method"):
        inputs["priors/r"] = results["priors/r"]
    return {prefix + key: value for key, value in settings.items()}, {
        prefix + role: path for role, path in inputs.items()
    }


def _model_entries(planner: Planner, name: str, run: Run) -> dict[str, str]:
    """An entry that another of its section is made from, such as half of a splice, must not count twice."""
    sections = _AGE_SECTIONS if run.model and run.model.kind == "catch_at_age" else _BIOMASS_SECTIONS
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
    settings, inputs = members_request(
        planner, members, "draws", "checks", *["evidence"] * (run.pool.weights == "evidence")
    )
    settings |= {"pool": run.pool}
    results |= planner.add("pool_runs", f"{planner.stock.key}/runs/{name}", settings, inputs, name).outputs
    # Its data are its representative's.
    sections = tuple(f"{section}/" for section in ("model", *ENTRY_SECTIONS) if section != "ecosystem")
    shown = planner.results[run.pool.representative]
    results |= {role: path for role, path in shown.items() if role.startswith(sections)}


def plan_advice(planner: Planner, name: str, run: Run) -> None:
    key, results = planner.stock.key, planner.results[name]
    settings, inputs = members_request(planner, run.pool.runs if run.pool else [name], "weights")
    settings |= {"reference_points": run.reference_points, "accepted": run.accepted}
    inputs |= {role: results[role] for role in ("draws", "checks")}
    results |= planner.add("summarise_run", f"{key}/runs/{name}", settings, inputs, name).outputs
    if run.advice and name in planner.stock.advice_runs:
        projection = run.advice.model_dump(include=set(Projection.model_fields))
        settings |= {"projection": projection | {"catches_t": sorted(set(run.advice.catches_t))}}
        results |= planner.add("project_run", f"{key}/advice/{name}", settings, inputs, name).outputs


def plan_doubts(planner: Planner, name: str) -> None:
    """Every fit is questioned, since the report shows every run's status."""
    results, (settings, inputs) = planner.results[name], fit_request(planner, name)
    del settings["sampler"]
    inputs |= {role: results[role] for role in ("draws", "weights")}
    results |= planner.add("question_run", f"{planner.stock.key}/runs/{name}", settings, inputs, name).outputs


def plan_diagnostics(planner: Planner, name: str, run: Run) -> None:
    assert run.model is not None
    results, stem, options = planner.results[name], f"{planner.stock.key}/diagnostics/{name}", run.diagnostics
    settings, inputs = fit_request(planner, name)
    inputs |= {role: results[role] for role in ("draws", "weights", "mode") if role in results}
    without_sampler = {key: value for key, value in settings.items() if key != "sampler"}
    results |= planner.add("diagnose_run", stem, without_sampler, inputs, name).outputs
    if options.peels:
        results |= planner.add("peel_run", stem, settings | {"peels": options.peels}, inputs, name).outputs
    if run.model.kind == "catch_at_age":
        estimated = ["R0"] * ("R0" in run.model.parameters and run.model.parameters["R0"].value is None)
        if parameters := estimated if options.profiles is None else options.profiles:
            results |= planner.add(
                "profile_run", stem, {"model": run.model, "parameters": parameters}, inputs, name
            ).outputs
