"""A longline index from the fate of every hook. The model is in hook_model."""

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.common.draws import required
from stocktake.surveys.fit_weights import level_index, with_log_sd
from stocktake.surveys.hook_estimates import at_mode, from_draws
from stocktake.surveys.hook_model import HookFit, HookModel, fit_hooks
from stocktake.surveys.hook_sets import prepared_sets
from stocktake.surveys.longline_settings import HookCompetition, HookPosterior
from stocktake.surveys.positions import placed
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import TableReader

_FATES = ["baited", "target", "other", "empty"]
_BETA_PRIORS = {"constant": (0.5, 0.5), "by_year_and_depth": (1.0, 1.0)}
"""Of the probability of escape, in Res. Docs. 2011/135 and 2018/001."""
_MOST_UNDERSTATED = 1.5


def check_sets(read: TableReader, settings: HookCompetition, series: str) -> StepResult:
    """A stand-in for `hook_competition_index`, with its refusals and without its fit."""
    sieve, sets, _ = prepared_sets(read, settings)
    return StepResult(level_index(series, sets.year), notes=sieve.notes)


def hook_competition_index(
    read: TableReader, settings: HookCompetition, series: str, rng: np.random.Generator | None = None
) -> StepResult:
    """The target's rate per hook and minute, as `index` by year, with cv, log_sd, lower and upper.

    `other_rate` is that of all other species. The detail `effects` holds the terms other than year, and
    `escape` the probabilities of escape. Only the posterior needs `rng`.
    """
    sieve, sets, design = prepared_sets(read, settings)
    notes, prior, fitted_years = sieve.notes, settings.escape_prior, np.unique(sets.year)
    model = HookModel(
        sets[_FATES].to_numpy(float),
        sets.recorded.to_numpy(),
        sets.soak_min.to_numpy(),
        design.to_numpy(float),
        settings.empty_hooks == "all_species",
        (prior.a, prior.b) if prior else _BETA_PRIORS[settings.escape],
        sets.escape_cell.to_numpy(),
    )
    fit, terms = fit_hooks(model), design.columns.to_frame(index=False)
    estimates = at_mode(fit, len(fitted_years), len(terms))
    if settings.posterior:
        draws, unconverged = _sampled(model, fit, terms, settings.posterior, required(rng))
        estimates = from_draws(draws, estimates)
        notes = [*notes, *unconverged, *_too_precise(estimates.rates, settings.process_error, series)]

    rates = estimates.rates.set_axis(fitted_years)
    escape = sets.escape_cell.map(estimates.escape.estimate).groupby(sets.year).mean()
    every_set = sieve.records
    years = every_set.groupby("year").agg(sets=("year", "size"), mean_soak_min=("soak_min", "mean"))
    table = years.assign(series=series, **rates, escape=escape)
    if settings.escape == "constant":  # it holds in a year with no catch too
        table["escape"] = estimates.escape.estimate.item()
    table, kept_out = with_log_sd(table.fillna({"index": 0}).reset_index(), settings.process_error)

    effects = pd.concat([terms.assign(species=name) for name in ("target", "other")], ignore_index=True)
    details = {
        "effects": effects.join(estimates.coefficients)[effects.term != "year"],
        "escape": _cells(sets, settings).join(estimates.escape),
        "sets": placed(every_set, fish_per_100_hooks=100 * every_set.target / every_set[_FATES].sum(axis=1)),
        "filters": sieve.table,
    }
    return StepResult(table, details, notes + kept_out)


def _sampled(
    model: HookModel,
    fit: HookFit,
    terms: pd.DataFrame,
    settings: HookPosterior,
    rng: np.random.Generator,
) -> tuple[Floats, list[Note]]:
    """Draws of the parameters, and any warnings about them."""
    from stocktake.surveys.hook_posterior import RatePrior, sample_hooks  # the sampler is slow to import

    prior = RatePrior(settings.rate_prior, years=int((terms.term == "year").sum()))
    sample = sample_hooks(model, fit, prior, settings.draws, rng)
    names = [f"ln {rate} ({level})" for rate in "TO" for level in terms.level]
    names += [f"p ({cell + 1})" for cell in np.unique(model.escape_cell)]
    return sample.draws, sample.warnings(dict(zip(names, sample.draws.T, strict=True)))


def _too_precise(rates: pd.DataFrame, process_error: float, series: str) -> list[Note]:
    """The posterior takes every hook to be independent, and fish come in patches."""
    used, between_sets = np.median(np.hypot(rates.cv, process_error)), rates.between_sets_cv.median()
    if between_sets <= _MOST_UNDERSTATED * used:
        return []
    message = Note(
        f"The index '{series}' has a typical CV of {used:.3f}, but the scatter between its sets gives "
        f"{between_sets:.3f}, so a fit would trust it too much. Raise `process_error`, or "
        "remove `posterior`."
    )
    return [message.as_warning("approximation")]


def _cells(sets: pd.DataFrame, settings: HookCompetition) -> pd.DataFrame:
    """The year, depths and number of sets of each probability of escape. A blank is no limit."""
    if settings.escape == "constant":
        return pd.DataFrame({"year": [np.nan], "depth_min_m": 0, "depth_max_m": np.nan, "sets": len(sets)})
    edges = np.array([0, *sorted(settings.depth_edges_m), np.nan])
    depths = sets.assign(depth_min_m=edges[sets.depth_band], depth_max_m=edges[sets.depth_band + 1])
    cells = depths.groupby("escape_cell")
    return cells[["year", "depth_min_m", "depth_max_m"]].first().assign(sets=cells.size())
