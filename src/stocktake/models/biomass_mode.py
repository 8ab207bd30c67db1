"""The joint posterior mode of either biomass model.

A mode depends on the scale of the density. This one is of each parameter on its own scale, as the
catch-at-age model's is, and of the process deviates as standard normal innovations z. Each ln q is
integrated out.

    ln p = sum ln prior(theta) - sum z^2 / 2 + ln L(indices) + sum ln L(observed catch)

The search moves in ln theta, but adds no Jacobian. A point is a column: those logs, then z.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.errors import InputError
from stocktake.inference.bounded_search import Peak, climb
from stocktake.models import biomass_posterior as shared
from stocktake.models.free_priors import FreePriors
from stocktake.priors import distributions
from stocktake.tables.results import Note

_STARTS, _TRIALS_PER_START, _MOST_BATCHES = 4, 400, 1_000
_START_DEPLETION = 0.3
_WIDEST = 1e-30, 1e30
_SAME_HEIGHT, _RIVAL = 0.01, 2
_OTHER_BIOMASS = 0.05
_AT_A_LIMIT = 1e-4


@dataclass(frozen=True)
class BiomassMode:
    draw: pd.DataFrame
    """One row, with the columns of a fit's draws."""
    log_density: float
    notes: list[Note]


class JointDensity:
    def __init__(self, model: shared.BiomassPosterior) -> None:
        self.model = model
        self._priors = FreePriors(shared.by_series(model.priors, model.indices.series))
        self.names = [*self._priors.priors, *(fleet.parameter for fleet in model.fleets)]
        ends = [distributions.bounds(prior) for prior in self._priors.priors.values()]
        log_ends = np.log(np.clip(np.reshape(ends + [_WIDEST] * len(model.fleets), (-1, 2)), *_WIDEST))
        self.lower, self.upper = np.vstack([log_ends, np.tile([-np.inf, np.inf], (model.deviates, 1))]).T

    def unpack(self, points: Floats) -> tuple[dict[str, Floats], shared.History]:
        logs, z = np.split(points, [len(self.names)])
        theta = dict(zip(self.names, np.exp(logs), strict=True)) | self._priors.fixed(points.shape[1])
        return theta, self.model.history(theta, z)

    def __call__(self, points: Floats) -> tuple[Floats, Floats]:
        """The log density; and for each capped fleet and year, ln(cap / catch rate)."""
        model, z = self.model, points[len(self.names) :]
        with np.errstate(all="ignore"):  # a collapsed stock ends as NaN
            theta, history = self.unpack(points)
            log_density = history.log_limits - (z**2).sum(axis=0) / 2
            for name, prior in self._priors.priors.items():
                log_density += distributions.log_density(prior, theta[name])
            if not model.settings.pre_data:
                extra = shared.extra_variance(theta, model.indices.series)
                log_density += model.indices.log_likelihood(np.log(history.measured), extra)
            room = [np.empty((0, points.shape[1]))]
            for fleet in model.fleets:
                k = theta[fleet.parameter]
                log_density += fleet.log_prior(k) + fleet.log_likelihood(k, history.exposed)
                if np.isfinite(fleet.cap):
                    room.append(np.log(fleet.cap / fleet.catch_rates(k, history.exposed)))
        constraints = np.vstack(room)
        possible = np.isfinite(log_density + history.B[-1] + constraints.sum(axis=0))
        return np.where(possible, log_density, -np.inf), constraints

    def starts(self) -> list[Floats]:
        """The best of each of a few batches from the priors. They are always the same batches, so that the
        mode owes nothing to a project's seed."""
        rng, count = np.random.default_rng(0), _TRIALS_PER_START
        starts = []
        for _ in range(_MOST_BATCHES):
            theta = self._priors.draw_start(rng, count)
            for fleet in self.model.fleets:
                theta[fleet.parameter] = fleet.draw_start(_START_DEPLETION * theta["K"], rng)
            # Half have no process error, and are the better starts if any of them survive.
            z = rng.standard_normal((self.model.deviates, count)) * (np.arange(count) % 2)
            with np.errstate(divide="ignore"):
                points = np.vstack([*(np.log(theta[name]) for name in self.names), z])
            log_density, room = self(points)
            log_density[(room < 0).any(axis=0)] = -np.inf
            if np.isfinite(log_density.max()):
                starts.append(points[:, log_density.argmax()])
            if len(starts) == _STARTS:
                break
        if not starts:
            raise InputError(
                "under these priors almost no stock survives the catches; "
                "raise the prior for K or r, or check that catch is in tonnes."
            )
        return starts


def biomass_mode(model: shared.BiomassPosterior) -> BiomassMode:
    """The highest of the peaks that searches from several starts reach."""
    density = JointDensity(model)
    peaks = [climb(density, start, density.lower, density.upper) for start in density.starts()]
    peaks.sort(key=lambda peak: -peak.log_density)
    theta, history = density.unpack(peaks[0].point[:, None])
    extra = shared.extra_variance(theta, model.indices.series)
    log_q = model.indices.central_log_q(np.log(history.measured), extra)
    draw = shared.as_draws(theta, model.indices, log_q, history.saved)
    return BiomassMode(
        draw, peaks[0].log_density, _peak_notes(density, peaks) + _limit_notes(density, peaks[0])
    )


def _peak_notes(density: JointDensity, peaks: list[Peak]) -> list[Note]:
    """`peaks` come highest first."""
    below_best = peaks[0].log_density - np.array([peak.log_density for peak in peaks])
    if not any(peak.settled for peak, gap in zip(peaks, below_best, strict=True) if gap < _SAME_HEIGHT):
        message = Note(
            "The search for the mode did not settle, so the mode and anything made from it may be off. Give "
            "weak parameters a narrower prior."
        )
        return [message.as_warning("mode_search")]
    current = density.unpack(np.column_stack([peak.point for peak in peaks]))[1].B[-1]
    for peak, gap, biomass in zip(peaks, below_best, current, strict=True):
        if peak.settled and gap < _RIVAL and abs(np.log(biomass / current[0])) > _OTHER_BIOMASS:
            message = Note(
                f"The mode is not the only peak: another, {gap:.2f} lower in log density, has "
                f"{biomass / current[0]:.2f} times its current biomass."
            )
            return [message]
    return []


def _limit_notes(density: JointDensity, peak: Peak) -> list[Note]:
    notes = []
    room = np.minimum(peak.point - density.lower, density.upper - peak.point)
    for name, distance in zip(density.names, room, strict=False):
        if distance < _AT_A_LIMIT:
            notes.append(Note(f"At the mode, {name} lies on a bound of its prior."))
    theta, history = density.unpack(peak.point[:, None])
    for fleet in density.model.fleets:
        if fleet.highest_catch_rate(theta[fleet.parameter], history.exposed)[0] > fleet.cap * (
            1 - _AT_A_LIMIT
        ):
            notes.append(Note(f"At the mode, the catch rate of '{fleet.name}' reaches its cap."))
    if "process_variance" in density.names:
        message = Note(
            "A joint mode says little of the process variance, since it is sought with the deviates that it "
            "scales. Use the posterior median."
        )
        notes.append(message)
    return notes
