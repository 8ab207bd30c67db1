"""What is reported of a hook-competition model, from its mode or from its posterior."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import expit

from stocktake.common.arrays import Floats
from stocktake.common.draws import summarised
from stocktake.common.intervals import Z_95
from stocktake.surveys.fit_weights import lognormal_limits
from stocktake.surveys.hook_model import HookFit


@dataclass(frozen=True)
class HookEstimates:
    rates: pd.DataFrame
    """A row for each year that was fitted, in order."""
    coefficients: pd.DataFrame
    """Of ln T and then of ln O: estimate, se, and analytic_se as if every hook were independent."""
    escape: pd.DataFrame
    """For each probability of escape: estimate, se, and 95% lower and upper."""


def at_mode(fit: HookFit, years: int, terms: int) -> HookEstimates:
    """Errors come from the scatter between sets. The design has `terms` columns, the years' first."""
    robust, analytic = np.sqrt(np.diag(fit.robust_covariance)), np.sqrt(np.diag(fit.covariance))
    larger = np.maximum(robust, analytic)
    index, cv = pd.Series(np.exp(fit.theta[:years])), pd.Series(_cv(larger[:years]))
    rates = {
        "index": index,
        "cv": cv,
        **lognormal_limits(index, cv),
        "analytic_cv": _cv(analytic[:years]),
        "other_rate": np.exp(fit.theta[terms : terms + years]),
    }
    coefficients = pd.DataFrame({"estimate": fit.theta, "se": robust, "analytic_se": analytic})[: 2 * terms]
    logit_p, logit_se = fit.theta[2 * terms :], larger[2 * terms :]
    p = expit(logit_p)
    escape = {
        "estimate": p,
        "se": p * (1 - p) * logit_se,
        "lower": expit(logit_p - Z_95 * logit_se),
        "upper": expit(logit_p + Z_95 * logit_se),
    }
    return HookEstimates(pd.DataFrame(rates), coefficients, pd.DataFrame(escape))


def from_draws(draws: Floats, mode: HookEstimates) -> HookEstimates:
    """Posterior means, SDs and 95% intervals. The `mode` lends its CV from the scatter between sets."""
    years, terms = len(mode.rates), len(mode.coefficients) // 2
    target, other = _summary(np.exp(draws[:, :years])), _summary(np.exp(draws[:, terms : terms + years]))
    rates = {
        "index": target.estimate,
        "cv": target.se / target.estimate,
        "lower": target.lower,
        "upper": target.upper,
        "analytic_cv": mode.rates.analytic_cv,
        "other_rate": other.estimate,
        "sd": target.se,
        "other_sd": other.se,
        "between_sets_cv": mode.rates.cv,
    }
    coefficients = mode.coefficients.assign(**_summary(draws[:, : 2 * terms])[["estimate", "se"]])
    return HookEstimates(pd.DataFrame(rates), coefficients, _summary(expit(draws[:, 2 * terms :])))


def _summary(draws: Floats) -> pd.DataFrame:
    return pd.DataFrame(summarised(draws))


def _cv(log_sd: Floats) -> Floats:
    return np.sqrt(np.expm1(log_sd**2))
