"""What a fit, or a job after it, would refuse, as far as the config alone shows."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from stocktake.advice.settings import risk_criteria
from stocktake.errors import suggestion
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.priors.distribution_settings import Fixed
from stocktake.settings.pools import as_its_members
from stocktake.settings.stock import REFERENCE, Run, Stock
from stocktake.settings.yaml_file import Keys

Problems = Iterator[tuple[Keys, str]]
_LEAST_STEEPNESS = 0.2
_ESTIMATED_BY_DEFAULT = re.compile(r"log_q_.+|dev_[0-9]{4}")


def problems_after_fit(stock: Stock, written: Mapping[str, Mapping[str, Any]]) -> Problems:
    """`written` holds each run's own keys, so that an inherited fault is named once, where it stands."""

    def place(name: str, section: str, key: str) -> list[str]:
        is_own = name != REFERENCE and key in (written[name].get(section) or {})
        return ["runs", name, section, key] if is_own else [section, key]

    diagnosed = stock.diagnosed_runs
    for name, run in stock.runs.items():
        if run.pool and not stock.has_fits(run.pool.runs):
            continue
        if name in stock.advice_runs:
            for problem in _unknown_criteria(as_its_members(run, written[name], stock.runs)):
                yield place(name, "advice", "risks"), problem
        if name in diagnosed and isinstance(run.model, CatchAtAge):
            for problem in _unestimated(run.diagnostics.profiles or [], run.model):
                yield place(name, "diagnostics", "profiles"), problem
        if run.pool:
            keys = ["pool"] if name == REFERENCE else ["runs", name, "pool"]
            yield from _unlike_years(stock, keys, run.pool.weighted_runs)
            if run.pool.weights == "evidence":
                yield from _unlike_evidence(stock, keys, run.pool.runs)
        elif run.model and run.model.kind == "delay_difference":
            for prior, problem in _unusable_priors(run):
                yield place(name, "priors", prior), problem
    for group, names in stock.header.bayes_factors.items():
        if stock.has_fits(names):
            yield from _unlike_evidence(stock, ["bayes_factors", group], names)


def _unknown_criteria(run: Run) -> Iterator[str]:
    if run.advice and run.model:
        known = risk_criteria("u" if run.model.kind == "catch_at_age" else "F")
        for risk in run.advice.risks:
            if risk.criterion not in known:
                fix = suggestion(risk.criterion, known)
                yield f"a risk cannot use the criterion '{risk.criterion}'; {fix}"


def _unestimated(names: list[str], model: CatchAtAge) -> Iterator[str]:
    estimated = [name for name, prior in model.parameters.items() if prior.value is None]
    for name in names:
        by_default = name not in model.parameters and _ESTIMATED_BY_DEFAULT.fullmatch(name)
        if name not in estimated and not by_default:
            yield f"'{name}' is not estimated; {suggestion(name, estimated)}"


def _unusable_priors(run: Run) -> Iterator[tuple[str, str]]:
    if isinstance(run.priors.K, Fixed):
        yield "K", "the delay-difference model cannot fix K; give it a prior"
    steepness = run.priors.steepness
    assert steepness is not None
    least = steepness.value if isinstance(steepness, Fixed) else steepness.lower
    if least <= _LEAST_STEEPNESS:
        yield "steepness", f"steepness must stay above {_LEAST_STEEPNESS}; raise its `lower` or its value"


def _unlike_years(stock: Stock, keys: Keys, names: list[str]) -> Problems:
    years = {getattr(stock.runs[name].model, "current_year", None) for name in names} - {None}
    if len(years) > 1:
        yield keys, "these runs differ in `model.current_year`; pool only like with like"


def _unlike_evidence(stock: Stock, keys: Keys, names: list[str]) -> Problems:
    if len({getattr(stock.runs[name].model, "pre_data", False) for name in names}) > 1:
        yield keys, "some of these runs ignore the indices, so evidence cannot be compared; leave them out"
