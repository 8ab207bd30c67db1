"""Checks of what a stock's runs say about each other."""

from collections.abc import Iterator

from stocktake.errors import suggestion
from stocktake.settings.stock import FIT_KEYS, PRIORS_OF_MODEL, REFERENCE, Run, Stock
from stocktake.settings.yaml_file import Keys, YamlFile


def check_references(file: YamlFile, stock: Stock) -> None:
    for keys, problem in _problems(file, stock):
        raise file.error(keys, problem)


def _problems(file: YamlFile, stock: Stock) -> Iterator[tuple[Keys, str]]:
    runs, header = stock.runs, stock.header
    for name in stock.advice_runs:
        if name not in runs:
            yield ["advice", "runs"], f"there is no run '{name}'; {suggestion(name, runs)}"
        elif runs[name].advice is None:
            yield ["runs", name], "this run removes `advice`; take it out of `advice.runs` too"
        elif getattr(runs[name].model, "pre_data", False):
            yield ["advice", "runs"], f"'{name}' ignores the indices; take it out"
    for name, run in runs.items():
        under, own = (["runs", name], header.runs[name]) if name != REFERENCE else ([], file.content)
        for prior, given in (own.get("priors") or {}).items() if run.model else ():
            if given and run.model and prior not in PRIORS_OF_MODEL[run.model.kind]:
                yield [*under, "priors", prior], f"the model {run.model.kind} has no such prior; remove it"
        if run.pool:
            yield from _unfit(stock, [*under, "pool"], run.pool.runs, run.pool.weights == "evidence")
            yield from _unpoolable(stock, under, run, [key for key in own if key in FIT_KEYS])
    for group, names in header.bayes_factors.items():
        yield from _unfit(stock, ["bayes_factors", group], names, True)
    if test := header.simulation_test:
        yield from _unfit(stock, ["simulation_test"], [test.truth_from, *test.runs], True)
        if getattr(runs[test.truth_from].model, "kind", None) != "delay_difference":
            yield ["simulation_test", "truth_from"], "this must be a delay-difference run; choose one"


def _unpoolable(stock: Stock, under: Keys, run: Run, own_keys: list[str]) -> Iterator[tuple[Keys, str]]:
    assert run.pool is not None
    members = {name: stock.runs[name] for name in run.pool.runs}
    for key in own_keys if under else ():  # the reference's keys are there for the other runs to inherit
        if any(getattr(member, key) != getattr(run, key) for member in members.values()):
            yield (
                [*under, key],
                "a pool only joins its runs' draws, so this would change nothing; set it in those runs",
            )
    if len({getattr(member.model, "kind", "") == "catch_at_age" for member in members.values()}) > 1:
        yield (
            [*under, "pool"],
            "B is spawning biomass in some of these runs and total biomass in others; pool like with like",
        )


def _unfit(stock: Stock, keys: Keys, names: list[str], biomass_models: bool) -> Iterator[tuple[Keys, str]]:
    for name in names:
        if (run := stock.runs.get(name)) is None:
            yield keys, f"there is no run '{name}'; {suggestion(name, stock.runs)}"
        elif run.model is None or run.pool:
            yield keys, f"'{name}' has no fit of its own; take it out"
        elif biomass_models and run.model.kind == "catch_at_age":
            yield keys, f"'{name}' is a catch-at-age run, which this cannot use; take it out"
