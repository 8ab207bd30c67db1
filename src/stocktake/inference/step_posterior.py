"""The posterior of a data step's own model, such as a growth curve: NUTS about its mode, and the checks."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from stocktake.common.arrays import Floats
from stocktake.inference.mixing import bulk_size, r_hat
from stocktake.inference.nuts import LogDensity, sample_chains
from stocktake.tables.results import Note

_CHAINS, _WARMUP = 4, 300
_MOST_R_HAT, _LEAST_EFFECTIVE_SIZE, _MOST_DIVERGENT = 1.02, 400, 0.005


@dataclass(frozen=True)
class Sample:
    draws: Floats
    """Draws by parameters, one chain after another."""
    divergences: int

    def warnings(self, watched: Mapping[str, Floats]) -> list[Note]:
        """`watched` holds, by name, each quantity that is reported, with one value for each of `draws`."""
        chains = {name: values.reshape(_CHAINS, -1) for name, values in watched.items() if np.ptp(values)}
        r_hats = {name: r_hat(values) for name, values in chains.items()}
        sizes = {name: bulk_size(values) for name, values in chains.items()}
        notes = []
        if r_hats and r_hats[name := max(r_hats, key=r_hats.__getitem__)] > _MOST_R_HAT:
            notes.append(
                Note(
                    f"The chains disagree about {name} (R-hat {r_hats[name]:.3f}), so its posterior is not "
                    "to be trusted. Raise `draws`, or simplify the model."
                )
            )
        elif sizes and sizes[name := min(sizes, key=sizes.__getitem__)] < _LEAST_EFFECTIVE_SIZE:
            notes.append(
                Note(
                    f"There are only {sizes[name]:.0f} effective draws of {name}, so its limits are rough. "
                    "Raise `draws`."
                )
            )
        if self.divergences > _MOST_DIVERGENT * len(self.draws):
            notes.append(
                Note(
                    f"{self.divergences:,} of {len(self.draws):,} draws diverged, so part of the posterior "
                    "may be missed. Give firmer priors, or simplify the model."
                )
            )
        return [note.as_warning("step_unconverged") for note in notes]


def sample_posterior(
    log_density: LogDensity,
    centre: Floats,
    rng: np.random.Generator,
    draws: int,
    precision: Floats | None = None,
    acceptance: float = 0.85,
) -> Sample:
    """Four chains of `draws` each, on an unbounded scale. `log_density` gives its value and gradient.

    The sampler works in the coordinates in which a normal with this `centre` and `precision` is standard.
    They affect only its speed. The default precision is the curvature at the centre, which suits a mode.
    """
    if precision is None:
        precision = curvature(log_density, centre)
    eigenvalues, directions = np.linalg.eigh(precision)
    spread = directions / np.sqrt(np.maximum(np.abs(eigenvalues), 1e-2))

    def standard_density(z: Floats) -> tuple[float, Floats]:
        with np.errstate(all="ignore"):  # early steps go far out
            value, gradient = log_density(centre + spread @ z)
            if not np.isfinite(value + gradient.sum()):
                return -np.inf, np.zeros_like(z)
            return float(value), gradient @ spread

    starts = []
    for _ in range(_CHAINS):
        start = rng.standard_normal(len(centre))
        while standard_density(start)[0] == -np.inf and np.abs(start).max() > 1e-6:
            start = start / 2
        starts.append(start)
    chains = sample_chains(standard_density, starts, draws, _WARMUP, acceptance, rng)
    standard_draws = np.vstack([chain.draws for chain in chains])
    return Sample(centre + standard_draws @ spread.T, sum(chain.divergences for chain in chains))


def curvature(log_density: LogDensity, x: Floats) -> Floats:
    """Minus the Hessian, by central differences of the gradient."""
    steps = np.diag(1e-5 * np.maximum(np.abs(x), 1))
    rows = [(log_density(x - h)[1] - log_density(x + h)[1]) / (2 * h[j]) for j, h in enumerate(steps)]
    hessian = np.array(rows)
    return (hessian + hessian.T) / 2
