"""The convergence gate: a verdict on each check, and what to try when one fails.

The thresholds are not settings. The only way past the gate is a written reason, which the report prints.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.inference.mixing import effective_size, quantile_error, r_hat

STATUS = "B_current_over_B_msy"
_MOST_R_HAT = 1.01
_LEAST_EFFECTIVE_SIZE = 1000
_MOST_STATUS_ERROR = 0.05
_MOST_DRIFT = 0.1
_MOST_DIVERGENT, _MOST_SHORT_OF_CATCH = 0.005, 0.01
_NEAR_A_BOUND = 0.05
# A flat posterior has 5% near each bound. That is fine where a bound is real knowledge, but for the scale
# of the stock it means that an arbitrary limit is deciding the advice.
_MOST_NEAR_A_BOUND, _MOST_NEAR_A_SCALE_BOUND = 0.1, 0.025


@dataclass(frozen=True)
class Check:
    check: str
    value: float
    threshold: float
    passed: bool
    advice: str
    quantity: str
    """The quantity that did worst."""


def _at_most(check: str, values: Mapping[str, float], threshold: float, advice: str) -> Check:
    worst = max(values, key=lambda name: np.nan_to_num(values[name], nan=np.inf))
    passed = bool(values[worst] <= threshold)
    return Check(check, values[worst], threshold, passed, "" if passed else advice.format(worst), worst)


def mixing_checks(
    chains: Mapping[str, Floats],
    size_of: Callable[[Floats], float] = effective_size,
    effort: str = "`sampler.moves` and `sampler.particles`",
) -> list[Check]:
    """`chains` holds each watched quantity, status among them, as chains by draws."""
    sizes = {name: float(np.nan_to_num(size_of(draws))) for name, draws in chains.items()}
    smallest = min(sizes, key=lambda name: sizes[name])
    enough = sizes[smallest] >= _LEAST_EFFECTIVE_SIZE
    too_few = f"There are too few effective draws of {smallest}. Raise {effort}."
    return [
        _at_most(
            "r_hat",
            {name: r_hat(draws) for name, draws in chains.items()},
            _MOST_R_HAT,
            f"The chains disagree about {{}}. Raise {effort}, and look for indices that conflict.",
        ),
        Check(
            "effective_size",
            sizes[smallest],
            _LEAST_EFFECTIVE_SIZE,
            enough,
            "" if enough else too_few,
            smallest,
        ),
        _at_most(
            "status_error",
            {STATUS: quantile_error(chains[STATUS], 0.5) / float(np.median(chains[STATUS]))},
            _MOST_STATUS_ERROR,
            f"Another seed could move the median status noticeably. Raise {effort}.",
        ),
    ]


def drift_check(early: Mapping[str, Floats], kept: Mapping[str, Floats]) -> Check:
    """How far, in posterior SDs of the log, the populations moved together during the last stage."""
    drifts = {
        name: abs(np.log(draws).mean() - np.log(early[name]).mean()) / max(np.log(draws).std(), 1e-12)
        for name, draws in kept.items()
    }
    return _at_most(
        "drift", drifts, _MOST_DRIFT, "The populations were still drifting in {}. Raise `sampler.moves`."
    )


def divergence_check(divergences: int, draws: int) -> Check:
    advice = "The sampler cannot follow part of the posterior. Give weak parameters a prior, or fix them."
    return _at_most("divergences", {"": divergences}, _MOST_DIVERGENT * draws, advice)


def shortfall_check(short: np.ndarray) -> Check:
    advice = "Some draws cannot supply the catch. Check its units, selectivity and `most_harvest_rate`."
    return _at_most("catch_shortfall", {"": float(short.mean())}, _MOST_SHORT_OF_CATCH, advice)


def bound_checks(
    draws: Mapping[str, Floats], bounds: Mapping[str, tuple[float, float]], scale: str
) -> list[Check]:
    """The share of draws within 5% of a prior's bound, or within 5% of its range if that is less."""
    checks = []
    for name, (lower, upper) in bounds.items():
        shares = {
            side: float(np.mean(np.abs(draws[name] - bound) < _NEAR_A_BOUND * min(bound, upper - lower)))
            for side, bound in (("lower", lower), ("upper", upper))
            if 0 < bound < np.inf
        }
        if shares:
            side = max(shares, key=lambda side: shares[side])
            advice = (
                f"The prior's {side} bound, not the data, limits {{}}. "
                "Move the bound, or use a prior that you can defend as informative."
            )
            threshold = _MOST_NEAR_A_SCALE_BOUND if name == scale else _MOST_NEAR_A_BOUND
            checks.append(_at_most(f"prior_bound_{name}", {name: shares[side]}, threshold, advice))
    return checks


def as_table(checks: list[Check]) -> pd.DataFrame:
    return pd.DataFrame([vars(check) for check in checks])


def failed_names(verdicts: pd.DataFrame) -> str:
    """The checks that did not pass, as prose."""
    return ", ".join(verdicts.check[~verdicts.passed])
