"""What `check` can say of a stock now, and a build says only after its fits."""

from collections.abc import Iterator, Mapping
from typing import Any

from stocktake.errors import InputError
from stocktake.evaluation.bayes_factors import refuse_different_data
from stocktake.evaluation.warnings_table import percentage_note, unportable_note
from stocktake.models.inputs import ModelInputs
from stocktake.settings.percentages import doubtful_shares
from stocktake.settings.project import Project
from stocktake.settings.stock import REFERENCE, Stock
from stocktake.tables.results import Note
from stocktake.workflow.plan.names import unportable_names


def config_warnings(project: Project, stock: Stock) -> Iterator[tuple[str, Note]]:
    """Each with the run that could accept it."""
    for name, run in stock.runs.items():
        for setting, value in doubtful_shares(run).items():
            yield name, percentage_note(setting, value).as_warning("implausible_value", setting)
    for names in unportable_names(project, stock):
        yield REFERENCE, unportable_note(names).as_warning("file_name", names[0])


def later_faults(stock: Stock, inputs: Mapping[str, ModelInputs]) -> list[InputError]:
    """Those of pools, Bayes factors and the simulation test. `inputs` are by run, and may lack some runs."""
    problems = [*_unlike_years(stock, inputs), *_unlike_data(stock, inputs), *_incomplete_truth(stock)]
    return [InputError(f"{stock.config_file} ({keys}): {problem}") for keys, problem in problems]


def _unlike_years(stock: Stock, inputs: Mapping[str, ModelInputs]) -> Iterator[tuple[str, str]]:
    for name, run in stock.runs.items():
        members = [member for member in run.pool.weighted_runs if member in inputs] if run.pool else []
        years = {
            getattr(stock.runs[member].model, "current_year", None) or inputs[member].catch_years[-1] + 1
            for member in members
        }
        if len(years) > 1:
            listed = ", ".join(map(str, sorted(years)))
            yield (
                f"run {name}",
                f"the pooled runs differ in their current year ({listed}); pool like with like.",
            )


def _unlike_data(stock: Stock, inputs: Mapping[str, ModelInputs]) -> Iterator[tuple[str, str]]:
    groups = {f"bayes_factors.{group}": runs for group, runs in stock.header.bayes_factors.items()}
    for name, run in stock.runs.items():
        if run.pool and run.pool.weights == "evidence":
            groups[f"run {name}"] = run.pool.runs
    models: dict[str, Any] = {name: run.model for name, run in stock.runs.items()}
    for keys, runs in groups.items():
        if assembled := {name: inputs[name] for name in runs if name in inputs}:
            try:
                refuse_different_data(assembled, models)
            except InputError as fault:
                yield keys, str(fault)


def _incomplete_truth(stock: Stock) -> Iterator[tuple[str, str]]:
    """Only the target `simulation_test` fails for it, so loading lets it pass."""
    test = stock.header.simulation_test
    if test and (model := stock.runs[test.truth_from].model):
        fleets = getattr(model, "effort_fleets", ())
        needed = {"K", "steepness", "initial_depletion", *(f"k_{fleet}" for fleet in fleets)}
        if set(test.truth) != needed:
            yield "simulation_test.truth", f"this must hold {', '.join(sorted(needed))}; correct it."
