"""The jobs of one stock: each run's, and then those that compare runs."""

from typing import Any

from stocktake.settings.stock import ENTRY_SECTIONS, REFERENCE, Run, entries_of
from stocktake.workflow.plan import models
from stocktake.workflow.plan.planner import Planner
from stocktake.workflow.plan.reproduction import plan_reproduction
from stocktake.workflow.plan.warnings import plan_warnings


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
    for name in planner.stock.diagnosed_runs:
        models.plan_diagnostics(planner, name, runs[name])
    _plan_bayes_factors(planner)
    _plan_simulation_test(planner)
    plan_reproduction(planner)
    plan_warnings(planner)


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
