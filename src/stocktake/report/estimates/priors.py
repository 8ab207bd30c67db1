"""The priors as a table, and beside their posteriors."""

from collections.abc import Iterator
from dataclasses import asdict
from functools import partial

import numpy as np
import pandas as pd

from stocktake.evaluation.listed_priors import ListedPrior
from stocktake.exhibits.blocks import Cell, Figure, Table
from stocktake.exhibits.words import MISSING, Wording
from stocktake.models.biomass_posterior import by_series
from stocktake.priors.distribution_settings import Continuous
from stocktake.priors.distributions import fitted_lognormal, log_density, quantile
from stocktake.report.estimates.densities import binned, density_figures
from stocktake.report.estimates.run_fit import RunFit

_DIGITS = 5


def prior_table(fit: RunFit) -> Table:
    """Res. Doc. 2018/038, Tables E.1 and E.2; 2018/001, Table 10."""
    words, priors = fit.words, fit.listed_priors()
    data = pd.DataFrame([asdict(prior) for prior in priors]).rename(columns={"name": "quantity"})
    data = data.join(pd.DataFrame(list(data.pop("numbers"))))
    data["mode"] = data.quantity.map(fit.mode).where(data.form != "fixed")
    columns = {
        "parameter": [words.quantity(prior.name) for prior in priors],
        "prior_form": [_described(words, prior) for prior in priors],
    }
    for key in ("lower", "upper", "start", "phase"):
        if data[key].notna().any():
            columns[f"prior_{key}"] = [_as_set(words, value) for value in data[key]]
    caption = words("caption.prior_table", run=fit.run)
    if fit.has_ages:
        caption += " " + words("caption.prior_phases")
    if data["mode"].notna().any():
        columns["joint_mode"] = [words.number(value, _DIGITS) for value in data["mode"]]
    rows: list[list[Cell | str]] = [list(cells) for cells in zip(*columns.values(), strict=True)]
    return Table("prior_table", caption, [words(f"heading.{key}") for key in columns], rows, data, (0, 1))


def _described(words: Wording, prior: ListedPrior) -> str:
    numbers = {key: _as_set(words, value) for key, value in prior.numbers.items()}
    form = words(f"prior_form.{prior.form}", **numbers)
    return words(f"prior_remark.{prior.remark}", form=form) if prior.remark else form


def _as_set(words: Wording, value: float) -> str:
    """With no zeros added to what the config says, and no noise kept from a calculation."""
    if not np.isfinite(value):
        return MISSING if np.isnan(value) else "∞"
    return words.plain(round(value) if abs(value) >= 1e5 else float(f"{value:.6g}"))


def priors_and_posteriors(fit: RunFit) -> Iterator[Figure]:
    """A panel for each estimated parameter but the deviations."""
    if fit.has_ages:
        caption, tables = fit.words("caption.age_priors", run=fit.run), list(_of_catch_at_age(fit))
    else:
        caption, tables = fit.words("caption.priors", run=fit.run), list(_of_biomass_model(fit))
    return density_figures(fit, "priors", caption, tables)


def continuous_priors(fit: RunFit) -> dict[str, Continuous]:
    """A biomass model's, by their names in the draws."""
    inputs = fit.inputs
    priors = dict(by_series(fit.priors, sorted(set(inputs.indices.series))))
    priors |= {f"q_posterior_{row.series}": fitted_lognormal(row) for _, row in inputs.q_prior.iterrows()}
    return {name: prior for name, prior in priors.items() if isinstance(prior, Continuous)}


def _of_biomass_model(fit: RunFit) -> Iterator[pd.DataFrame]:
    priors = continuous_priors(fit)
    for name, draws in fit.parameters().items():
        limits, log_prior = list(np.quantile(draws, [0.001, 0.999])), None
        if prior := priors.get(name):
            # A vague prior's tails can lie beyond any number, and would leave the posterior no room.
            limits += list(np.clip(quantile(prior, np.array([0.02, 0.98])), limits[0] / 1e3, limits[1] * 1e3))
            log_prior = partial(log_density, prior)
        yield binned(name, {"posterior": draws}, (min(limits), max(limits)), True, log_prior)


def _of_catch_at_age(fit: RunFit) -> Iterator[pd.DataFrame]:
    priors = {prior.name: prior for prior in fit.listed_priors()}
    for name, draws in fit.parameters().items():
        prior, (low, high) = priors[name], np.quantile(draws, [0.001, 0.999])
        room = 0.3 * (high - low) or 0.01 * (abs(high) or 1)
        limits = max(low - room, prior.lower), min(high + room, prior.upper)
        log_prior = None if prior.form == "uniform" else partial(fit.layout.log_prior, name)
        yield binned(name, {"posterior": draws}, limits, False, log_prior)
