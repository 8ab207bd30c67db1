"""Warnings that the advice rests on a prior or a bound, and not on data.

Power-scaling cannot see a flat prior or a bound, so these read the draws directly. Each asks what a prior
does to the log of status and of MSY, which are what the advice is made from.
"""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd
from scipy.special import ndtri

from stocktake.common.arrays import Floats
from stocktake.common.text import significant
from stocktake.evaluation.estimated import Estimated
from stocktake.tables.results import Note

_NOTABLE_CHANGE = np.log(1.25)
_BAND_SDS, _BANDS_BEYOND = 0.5, 6
_PRESSED_SHARE, _PRESSED_RATIO = 0.2, 2
_NOTABLE_MASS_BEYOND = 0.1
_MOSTLY_PRIOR, _NOTABLE_PART = 0.7, 0.2
_CONFLICT_Z = ndtri(0.995)

Advice = Mapping[str, Floats]
"""Draws of the log of each quantity, by its name in a message."""


def prior_warnings(
    parameters: list[Estimated], quantities: pd.DataFrame, q_prior: pd.DataFrame | None = None
) -> Iterator[Note]:
    """The parameters q_<series> have the joint prior `q_prior`."""
    columns = {"B/Bmsy": quantities.B_current_over_B_msy, "MSY": quantities.MSY}
    advice = {label: np.log(values.to_numpy().clip(min=1e-300)) for label, values in columns.items()}
    with_priors = [parameter for parameter in parameters if parameter.prior_cdf]
    notes: list[Note] = []
    for parameter in parameters:  # the gravest finding about each says enough
        notes += [*_at_bounds(parameter, advice)] or [*_conflict(parameter)] or _flat_scale(parameter, advice)
    warned = {note.subject for note in notes}
    yield from notes
    yield from (
        note for note in _driven_by_priors(with_priors, advice, q_prior) if note.subject not in warned
    )


def _at_bounds(parameter: Estimated, advice: Advice) -> Iterator[Note]:
    """A bound matters if the data press against it, or if the posterior would run on beyond it and take
    the advice along."""
    name, x = parameter.name, parameter.scaled(parameter.draws)
    band = _BAND_SDS * x.std()
    for bound, inwards in ((parameter.lower, 1), (parameter.upper, -1)):
        if not np.isfinite(bound) or (parameter.is_scale and bound <= 0):
            continue
        distance = inwards * (x - parameter.scaled(bound))
        near = distance < band
        share, next_share = near.mean(), np.mean((band <= distance) & (distance < 2 * band))
        if not share:
            continue
        if share > _PRESSED_SHARE and share > _PRESSED_RATIO * _prior_share(parameter, bound, inwards * band):
            message = Note(
                f"The data press {name} against its bound of {bound:,.10g}, so the bound sets its value. "
                "Move the bound, or find why the data want a value that cannot be right."
            )
            yield message.as_warning("prior_bound", name)
            continue
        # Carried on beyond the bound, the density would keep falling as it does towards it.
        decay = min(share / next_share, 1) if next_share else 1
        mass_beyond = share * np.sum(decay ** np.arange(1, _BANDS_BEYOND + 1))
        changes = {label: np.median(logs[near]) - np.median(logs) for label, logs in advice.items()}
        label = max(changes, key=lambda label: abs(changes[label]))
        if mass_beyond > _NOTABLE_MASS_BEYOND and abs(changes[label]) > _NOTABLE_CHANGE:
            message = Note(
                f"The bound of {bound:,.10g}, and not the data, limits {name}: draws run right up to it, and "
                f"there {label} is {significant(np.exp(changes[label]), 2)} times its median. Another bound "
                "would give other advice. Try one, and use a prior that you can defend."
            )
            yield message.as_warning("prior_bound", name)


def _prior_share(parameter: Estimated, bound: float, band: float) -> float:
    if parameter.prior_cdf is None:  # a limit on a whole history, where the prior seldom piles up
        return 0.0
    inner = bound * np.exp(band) if parameter.is_scale else bound + band
    return float(np.ptp(parameter.prior_cdf(np.array([bound, inner]))))


def _normal_scores(parameter: Estimated) -> Floats:
    """The draws on the scale on which the prior is standard normal."""
    assert parameter.prior_cdf is not None
    return ndtri(np.clip(parameter.prior_cdf(parameter.draws), 1e-12, 1 - 1e-12))


def _conflict(parameter: Estimated) -> Iterator[Note]:
    if parameter.flat_on is None and parameter.prior_cdf:
        z = float(np.median(_normal_scores(parameter)))
        if abs(z) > _CONFLICT_Z:
            message = Note(
                f"The data and the prior disagree about {parameter.name}: its median of "
                f"{significant(np.median(parameter.draws), 3)} lies outside the central 99% of the prior, "
                "and is a compromise between them. Check the units of both, and try a wider prior."
            )
            yield message.as_warning("prior_conflict", parameter.name)


def _flat_scale(parameter: Estimated, advice: Advice) -> Iterator[Note]:
    """A prior that is flat on a scale parameter favours large values. One that is flat on its log would
    weight each draw by 1 / x."""
    if parameter.is_scale and parameter.flat_on == "value":
        changes = {
            label: np.quantile(logs, 0.5, weights=1 / parameter.draws, method="inverted_cdf")
            - np.median(logs)
            for label, logs in advice.items()
        }
        label = max(changes, key=lambda label: abs(changes[label]))
        if abs(changes[label]) > _NOTABLE_CHANGE:
            message = Note(
                f"The data say little about {parameter.name}, so its flat prior matters: one that is flat on "
                f"its logarithm would multiply {label} by roughly "
                f"{significant(np.exp(changes[label]), 2)}. Try both."
            )
            yield message.as_warning("prior_driven", parameter.name)


def _driven_by_priors(
    parameters: list[Estimated], advice: Advice, q_prior: pd.DataFrame | None
) -> Iterator[Note]:
    """Moving a prior by one of its SDs moves a mean by its covariance with the normal score. Squared, and
    over the quantity's variance, that is the part of its uncertainty that is the prior's."""
    scores, named = {parameter.name: _normal_scores(parameter) for parameter in parameters}, set()
    for label, logs in advice.items():
        moves = {name: np.cov(logs, z)[0, 1] / max(z.std(), 1) for name, z in scores.items()}
        if q_prior is not None and len(q_prior) > 1:  # correlated priors would count many times over
            series = list(q_prior.series)
            of_q = np.array([moves.pop(f"q_{name}") for name in series])
            correlation = q_prior[[f"corr_{name}" for name in series]]
            moves["q"] = np.sqrt(of_q @ np.linalg.pinv(correlation.to_numpy(), 1e-6) @ of_q)
        from_priors = sum(move**2 for move in moves.values())
        if from_priors < _MOSTLY_PRIOR * logs.var() or np.sqrt(from_priors) < _NOTABLE_CHANGE:
            continue
        for name, move in moves.items():
            if move**2 > _NOTABLE_PART * from_priors and name not in named:
                named.add(name)
                message = Note(
                    f"{label} comes mostly from the priors, not from the data. Moving the prior for {name} "
                    f"by one of its SDs moves {label} by {100 * np.expm1(abs(move)):.0f}%. Defend that "
                    "prior, and show runs with others."
                )
                yield message.as_warning("prior_driven", name)
