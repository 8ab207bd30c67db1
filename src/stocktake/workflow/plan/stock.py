"""The jobs of one stock: each run's, and then those that compare runs."""

from typing import Any

from stocktake.common.data_file import DataFile
from stocktake.settings.stock import ENTRY_SECTIONS, REFERENCE, Run, Stock, entries_of
from stocktake.workflow.plan import models
from stocktake.workflow.plan.data_paths import data_path, entries_read_by
from stocktake.workflow.plan.planner import Planner
from stocktake.workflow.plan.warnings import plan_warnings

_COMPARED = ("summary", "trajectory", "decision_table", "projections", "mode", "likelihood", "weights")


def plan_stock(planner: Planner) -> None:
    runs = planner.stock.runs
    for name, run in sorted(runs.items(), key=lambda item: item[1].pool is not None):
        planner.results[name] = {}
        if run.pool and run.model:
            models.plan_pool(planner, name, run)
        else:
            planner.plan_entries(name, run, set(ENTRY_SECTIONS) - {"ecosystem"})
            if run.model:
                models.plan_fit(planner, name, run)
                models.plan_doubts(planner, name)
        if run.model:
            models.plan_advice(planner, name, run)
        planner.plan_entries(name, run, ["ecosystem"])  # it may read the fit
        if run.simulation:
            _plan_truth(planner, name, run)
    advised = {_fit_behind(planner.stock, name) for name in planner.stock.advice_runs}
    for name, run in runs.items():
        is_wanted = name in advised if run.diagnostics.enabled is None else run.diagnostics.enabled
        if is_wanted and run.model and not run.pool:
            models.plan_diagnostics(planner, name, run)
    _plan_bayes_factors(planner)
    _plan_simulation_test(planner)
    _plan_reproduction(planner)
    plan_warnings(planner)


def _fit_behind(stock: Stock, name: str) -> str:
    """The run whose diagnostics stand for this one's."""
    pool = stock.runs[name].pool
    return pool.representative if pool else name


def _plan_truth(planner: Planner, name: str, run: Run) -> None:
    methods = {f"{section}/{entry}": settings.method for section, entry, settings in entries_of(run)}
    inputs = {
        role: path
        for role, path in planner.results[name].items()
        if role in ("summary", "trajectory", *methods) or role.endswith((".ratios", ".parameters"))
    }
    settings = {
        "truth": f"simulation/{next(iter(run.simulation))}",
        "methods": methods,
        "biomass": "spawning_biomass"
        if run.model and run.model.kind == "catch_at_age"
        else "vulnerable_biomass",
    }
    planner.results[name] |= planner.add("compare_with_truth", settings, inputs, name).outputs


def _plan_bayes_factors(planner: Planner) -> None:
    stock = planner.stock
    groups = {
        name: runs
        for name, runs in stock.header.bayes_factors.items()
        if all(stock.runs[run].model for run in runs)
    }
    if groups:
        members = sorted({run for runs in groups.values() for run in runs})
        settings, inputs = models.members_request(planner, members, "evidence", "checks")
        job = planner.add("weigh_runs", settings | {"groups": groups}, inputs, keys="bayes_factors")
        planner.results[REFERENCE] |= job.outputs


def _plan_simulation_test(planner: Planner) -> None:
    test, stock = planner.stock.header.simulation_test, planner.stock
    if test is None or not all(stock.runs[run].model for run in (test.truth_from, *test.runs)):
        return
    # A replicate is not told how many there are, so that asking for more refits none.
    settings: dict[str, Any] = {"test": test.model_copy(update={"replicates": 1})}
    inputs: dict[str, str] = {}
    for run in dict.fromkeys([test.truth_from, *test.runs]):
        run_settings, run_inputs = models.fit_request(planner, run, f"{run}/")
        settings |= run_settings
        inputs |= run_inputs
    estimates = {}
    for replicate in map(str, range(1, test.replicates + 1)):
        job = planner.add("fit_replicate", settings, inputs, replicate=replicate)
        estimates[replicate] = job.outputs["estimates"]
    planner.add("score_replicates", {}, estimates)


def _plan_reproduction(planner: Planner) -> None:
    stock = planner.stock
    published = stock.header.published or DataFile(path="published.csv")
    if not (stock.header.published or (planner.project.root / data_path(stock, published)).exists()):
        return
    inputs = {
        f"{run}/{name}": path
        for run, tables in planner.results.items()
        for name, path in tables.items()
        if name in (*_COMPARED, "bayes_factors")
        or (name.partition("/")[0] in ENTRY_SECTIONS and "." not in name)
    }
    files = planner.paths_of(published, REFERENCE, "published")
    read = planner.add("read_published", {"file": published}, files)
    settings = {
        "source": data_path(stock, published),
        "awaiting_fetch": stock.awaiting_fetch,
        "may_fail_gate": sorted(stock.runs.keys() - _runs_behind_advice(stock)),
        "sizes": {name: _simulation_sizes(run) for name, run in stock.runs.items()},
    }
    outputs = planner.add("compare_with_published", settings, inputs | read.outputs).outputs
    planner.results[REFERENCE] |= {
        "reproduction": outputs["reproduction"],
        "reproduction_not_built": outputs["not_built"],
        "reproduction_notes": outputs["notes"],
    }


def _runs_behind_advice(stock: Stock) -> set[str]:
    """The reference, the runs that give advice, and the members of those that are pools."""
    names = {REFERENCE, *stock.advice_runs}
    pools = [stock.runs[name].pool for name in names]
    return names | {member for pool in pools if pool for member in pool.runs}


def _simulation_sizes(run: Run) -> dict[str, int]:
    """The draws of each simulated prior and the replicates of each bootstrapped survey, by entry."""
    steps = {f"{section}/{entry}": step for section, entry, step in entries_of(run)}
    sizes = {}
    for name, step in steps.items():
        if step.method in ("euler_lotka", "expert_catchability"):
            sizes[name] = step.draws
        elif step.method in ("swept_area", "effective_skates"):
            sizes[name] = step.replicates
    for name, step in steps.items():
        parts = entries_read_by(step)
        if step.method == "spliced" and parts and parts <= sizes.keys():
            sizes[name] = min(sizes[part] for part in parts)
    return sizes
