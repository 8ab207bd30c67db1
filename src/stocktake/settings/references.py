"""Checks of what a stock's runs say about each other."""

from collections.abc import Iterator

from stocktake.errors import raise_all, suggestion
from stocktake.settings.catalogue import MODELS
from stocktake.settings.pools import once_needed_keys
from stocktake.settings.stock import FIT_KEYS, REFERENCE, Stock
from stocktake.settings.yaml_file import Keys, YamlFile


def check_references(file: YamlFile, stock: Stock) -> None:
    if first := next(_problems(file, stock), None):
        keys, problem = first
        raise file.error(keys, problem)
    raise_all(file.error(keys, problem) for keys, problem in _pool_problems(stock))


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
            if given and run.model and prior not in MODELS[run.model.kind].priors:
                yield [*under, "priors", prior], f"the model {run.model.kind} has no such prior; remove it"
        if run.pool:
            yield from _unfit(stock, [*under, "pool"], run.pool.runs, run.pool.weights == "evidence")
    for group, names in header.bayes_factors.items():
        yield from _unfit(stock, ["bayes_factors", group], names, True)
    if test := header.simulation_test:
        yield from _unfit(stock, ["simulation_test"], [test.truth_from, *test.runs], True)
        if getattr(runs[test.truth_from].model, "kind", None) != "delay_difference":
            yield ["simulation_test", "truth_from"], "this must be a delay-difference run; choose one"


def _pool_problems(stock: Stock) -> Iterator[tuple[Keys, str]]:
    for name, run in stock.runs.items():
        if run.pool is None:
            continue
        under = ["runs", name]
        members = [stock.runs[member] for member in run.pool.runs]
        once_needed = once_needed_keys(stock, run.pool)
        for key in stock.header.runs.get(name, {}):
            if key not in FIT_KEYS or key in once_needed:
                continue
            if any(getattr(member, key) != getattr(run, key) for member in members):
                problem = "a pool only joins its runs' draws, so this changes nothing; set it in those runs"
                yield [*under, key], problem
        if len({getattr(member.model, "kind", "") == "catch_at_age" for member in members}) > 1:
            problem = "B is spawning biomass in only some of these runs; pool like with like"
            yield [*under, "pool"] if name != REFERENCE else ["pool"], problem


def _unfit(stock: Stock, keys: Keys, names: list[str], biomass_models: bool) -> Iterator[tuple[Keys, str]]:
    for name in names:
        if (run := stock.runs.get(name)) is None:
            yield keys, f"there is no run '{name}'; {suggestion(name, stock.runs)}"
        elif run.model is None or run.pool:
            yield keys, f"'{name}' has no fit of its own; take it out"
        elif biomass_models and run.model.kind == "catch_at_age":
            yield keys, f"'{name}' is a catch-at-age run, which this cannot use; take it out"
