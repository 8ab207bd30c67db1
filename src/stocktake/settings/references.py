"""Checks of what a stock's runs say about each other."""

from collections.abc import Iterator
from itertools import islice

from stocktake.errors import raise_all, suggestion
from stocktake.settings.after_fit import problems_after_fit
from stocktake.settings.catalogue import MODELS
from stocktake.settings.percentages import impossible_shares
from stocktake.settings.pools import once_needed_keys
from stocktake.settings.stock import FIT_KEYS, REFERENCE, Run, Stock
from stocktake.settings.yaml_file import MOST_FAULTS, Keys, YamlFile

Problems = Iterator[tuple[Keys, str]]


def check_references(file: YamlFile, stock: Stock) -> None:
    """Raise all the faults at once. `stock.runs` may lack runs that have faults of their own."""
    raise_all(file.error(keys, problem) for keys, problem in islice(_problems(file, stock), MOST_FAULTS))


def _problems(file: YamlFile, stock: Stock) -> Problems:
    runs, header = stock.runs, stock.header
    yield from _advice_problems(stock)
    for name, run in runs.items():
        under, own = (["runs", name], header.runs[name]) if name != REFERENCE else ([], file.content)
        for prior, given in (own.get("priors") or {}).items() if run.model else ():
            if given and run.model and prior not in MODELS[run.model.kind].priors:
                yield [*under, "priors", prior], f"the model {run.model.kind} has no such prior; remove it"
        if run.pool:
            yield from _unfit(stock, [*under, "pool"], run.pool.runs, run.pool.weights == "evidence")
            yield from _pool_problems(stock, name, run)
    for group, names in header.bayes_factors.items():
        yield from _unfit(stock, ["bayes_factors", group], names, True)
    if test := header.simulation_test:
        yield from _unfit(stock, ["simulation_test"], [test.truth_from, *test.runs], True)
        truth = runs.get(test.truth_from)
        if truth and truth.model and truth.model.kind != "delay_difference":
            yield ["simulation_test", "truth_from"], "this must be a delay-difference run; choose one"
    yield from problems_after_fit(stock, {REFERENCE: file.content, **header.runs})
    yield from impossible_shares(stock)


def _advice_problems(stock: Stock) -> Problems:
    for name in stock.advice_runs:
        if (run := stock.runs.get(name)) is None:
            yield from _unknown(stock, ["advice", "runs"], name)
        elif run.advice is None:
            yield ["runs", name], "this run removes `advice`; take it out of `advice.runs` too"
        elif getattr(run.model, "pre_data", False):
            yield ["advice", "runs"], f"'{name}' ignores the indices; take it out"


def _pool_problems(stock: Stock, name: str, run: Run) -> Problems:
    assert run.pool is not None
    if not stock.has_fits(run.pool.runs):
        return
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


def _unfit(stock: Stock, keys: Keys, names: list[str], biomass_models: bool) -> Problems:
    for name in names:
        if (run := stock.runs.get(name)) is None:
            yield from _unknown(stock, keys, name)
        elif run.model is None or run.pool:
            yield keys, f"'{name}' has no fit of its own; take it out"
        elif biomass_models and run.model.kind == "catch_at_age":
            yield keys, f"'{name}' is a catch-at-age run, which this cannot use; take it out"


def _unknown(stock: Stock, keys: Keys, name: str) -> Problems:
    if name not in stock.header.runs:  # else its own fault is reported
        yield keys, f"there is no run '{name}'; {suggestion(name, [REFERENCE, *stock.header.runs])}"
