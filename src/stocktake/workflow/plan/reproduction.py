"""The jobs that set a stock's results beside published values."""

from pathlib import Path

from stocktake.common.data_file import DataFile
from stocktake.evaluation.result_names import ResultNames, names_of_entry, names_of_fit, names_of_projections
from stocktake.settings.near_names import names_in
from stocktake.settings.stock import ENTRY_SECTIONS, REFERENCE, Run, Stock, entries_of
from stocktake.workflow.plan.data_paths import data_path, entries_read_by
from stocktake.workflow.plan.planner import Planner

PUBLISHED_CSV = "published.csv"
_COMPARED = ("summary", "trajectory", "decision_table", "projections", "mode", "likelihood", "weights")


def published_file(root: Path, stock: Stock) -> DataFile | None:
    """The one that the config names, or else published.csv in any letter case, as on Windows."""
    if stock.header.published:
        return stock.header.published
    names = [name for name in names_in(root / "data" / stock.key) if name.lower() == PUBLISHED_CSV]
    return DataFile(path=max(names)) if names else None  # lower case sorts last


def plan_reproduction(planner: Planner) -> None:
    stock = planner.stock
    published = published_file(planner.project.root, stock)
    if published is None:
        return
    inputs = {
        f"{run}/{name}": path
        for run, tables in planner.results.items()
        for name, path in tables.items()
        if name in (*_COMPARED, "bayes_factors")
        or (name.partition("/")[0] in ENTRY_SECTIONS and "." not in name)
    }
    files = planner.paths_of(published, REFERENCE, "published")
    names = {name: _result_names(stock, name) for name in stock.runs}
    read = planner.add("read_published", {"file": published, "names": names}, files)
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


def _result_names(stock: Stock, name: str) -> ResultNames | None:
    if name in stock.awaiting_fetch:
        return None
    run = stock.runs[name]
    of_data = [found for section, entry, _ in entries_of(run) for found in names_of_entry(section, entry)]
    of_data += [f"hypothesis_{group}" for group, runs in stock.header.bayes_factors.items() if name in runs]
    of_fit, of_projections, catches = [], [], []
    if run.model:
        of_fit = names_of_fit(run.model.kind, run.reference_points.three_generations is not None)
    if run.model and run.advice and name in stock.advice_runs:
        of_projections, catches = names_of_projections(run.model.kind), sorted(set(run.advice.catches_t))
    return ResultNames(of_fit=of_fit, of_projections=of_projections, of_data=of_data, catches_t=catches)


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
