"""A prior for the intrinsic rate of increase r, from life history (Res. Doc. 2009/055, Eq. 60-66)."""

import numpy as np
import pandas as pd
from scipy.special import ndtr, ndtri

from stocktake.biology.life_history import LognormalMaturity
from stocktake.biology.parameters import growth_of, length_weight_of
from stocktake.common.arrays import Floats
from stocktake.common.data_file import DataFile
from stocktake.errors import InputError, together
from stocktake.priors.distribution_settings import Fixed, LogNormal
from stocktake.priors.distributions import bounds, draw, quantile
from stocktake.priors.histograms import histogram
from stocktake.priors.settings import EulerLotka
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import Column, Schema, TableReader, refuse, source_of

MATURITY = Schema(
    (Column("age", "integer", "non_negative"), Column("fraction_mature", values="proportion")), key=("age",)
)
LIFELONG_AGES = np.arange(1.0, 301)
_MOST_MISSED_SPAWNING, _MOST_TAIL_ERROR = 0.1, 0.2


def survivorship(M: Floats, ages: Floats) -> Floats:
    """The share of age-1 fish alive at each age (columns), the last being a plus group."""
    alive = np.exp(-np.outer(M, ages - 1))
    alive[:, -1] /= 1 - np.exp(-M)
    return alive


def intrinsic_rate(M: Floats, compensation: Floats, mature_weight: Floats) -> Floats:
    """The r that solves sum_a l_a R W_a G_a exp(-r a) = 1, where R = compensation / S.

    Fish go on spawning, and being discounted, for as long as they live in the plus group.
    """
    ages = np.arange(1.0, mature_weight.shape[-1] + 1)
    S = (survivorship(M, ages) * mature_weight).sum(axis=1)
    R = compensation / S
    r = np.zeros_like(M)
    # The log of the sum is convex and falls with r, so Newton's steps from zero rise straight to the root.
    for _ in range(100):
        offspring = (R * np.exp(-r))[:, None] * survivorship(M + r, ages) * mature_weight
        total = offspring.sum(axis=1)
        mean_age = (offspring @ ages + offspring[:, -1] / np.expm1(M + r)) / total
        step = np.log(total) / mean_age
        r += step
        if np.abs(step).max() < 1e-12:
            return r
    raise InputError("the Euler-Lotka equation has no solution for some draws; check the life history.")


def generation_time(M: Floats, mature: Floats) -> Floats:
    """The mean age of mature females in an unfished stock."""
    ages = np.arange(1.0, len(mature) + 1)
    numbers = survivorship(M, ages) * mature
    years_into_plus_group = 1 / np.expm1(M)
    return (numbers @ ages + numbers[:, -1] * years_into_plus_group) / numbers.sum(axis=1)


def r_prior(read: TableReader, settings: EulerLotka, rng: np.random.Generator) -> StepResult:
    """Statistics of r and of what made it. The prior is lognormal with r's mean_log and sd_log.

    The detail `densities` holds their histograms.
    """
    lowest, highest = bounds(settings.steepness)
    ricker = settings.stock_recruitment == "ricker"
    if lowest < 0.2 or highest == 0.2 or (not ricker and (highest > 1 or lowest == 1)):
        raise InputError("`steepness` can leave 0.2 to 1; give it `lower: 0.2` and `upper: 1`, or narrower.")
    if isinstance(settings.steepness, Fixed) and isinstance(settings.natural_mortality, Fixed):
        raise InputError(
            "`steepness` and `natural_mortality` are both fixed; give one a distribution, or fix r."
        )
    ages = np.arange(1.0, settings.plus_group_age + 1)
    curve, line, lifelong_G = together(
        lambda: growth_of(read, settings.growth, "female"),
        lambda: length_weight_of(read, settings.length_weight, "female"),
        lambda: _maturity(LIFELONG_AGES, read, settings.maturity, settings.plus_group_age),
    )
    G = lifelong_G[: len(ages)]

    M = draw(settings.natural_mortality, rng, settings.draws)
    h = draw(settings.steepness, rng, settings.draws)
    growth, length_weight = (
        rng.multivariate_normal(fitted.values, fitted.covariance, settings.draws, method="eigh", tol=1e-6)
        for fitted in (curve, line)
    )
    if (growth[:, :2] <= 0).any():
        raise InputError("growth is so uncertain that some draws have no growth; give `growth` as numbers.")
    compensation = (5 * h) ** 1.25 if ricker else 4 * h / (1 - h)
    compensation *= np.exp(M * settings.spawners_at_year_end)
    blocks = np.array_split(np.arange(settings.draws), settings.draws // 1000)  # bounds the memory
    r = np.concatenate(
        [
            intrinsic_rate(M[i], compensation[i], _weight(ages, growth[i], length_weight[i]) * G)
            for i in blocks
        ]
    )

    mortality = settings.natural_mortality
    central_M = (
        np.array([mortality.median])
        if isinstance(mortality, LogNormal)
        else quantile(mortality, np.array([0.5]))
    )
    drawn = {"r": r, "M": M, "steepness": h}
    rows = [_statistics(name, values) for name, values in drawn.items()]
    rows.append({"quantity": "generation_time", "mean": generation_time(central_M, G)[0]})
    typical_weight = _weight(LIFELONG_AGES, *(np.median(x, axis=0) for x in (growth, length_weight)))
    notes = plus_group_warnings(central_M[0], typical_weight * lifelong_G, len(ages), "plus_group_age")
    notes = [*curve.notes, *line.notes, *notes, *_lognormal_warnings(r)]
    densities = pd.concat({name: histogram(values) for name, values in drawn.items()}, names=["quantity"])
    return StepResult(pd.DataFrame(rows), {"densities": densities.reset_index("quantity")}, notes)


def _lognormal_warnings(r: Floats) -> list[Note]:
    """Steepness near 0.2 gives r near 0, whose logs widen the fitted lognormal at both ends."""
    drawn, fitted = np.quantile(r, 0.95), np.exp(np.log(r).mean() + ndtri(0.95) * np.log(r).std())
    if abs(fitted / drawn - 1) <= _MOST_TAIL_ERROR:
        return []
    message = Note(
        f"The lognormal prior for r has its 95th percentile at {fitted:.3f}, but the life history puts it at "
        f"{drawn:.3f}. Keep steepness away from 0.2, or give r another distribution."
    )
    return [message.as_warning("approximation", "r")]


def plus_group_warnings(M: float, mature_weight: Floats, plus_age: int, key: str) -> list[Note]:
    """A plus group keeps the weight and maturity of its first age. `mature_weight` is of LIFELONG_AGES."""
    alive = survivorship(np.array([M]), LIFELONG_AGES)[0]
    as_modelled = mature_weight[np.minimum(np.arange(len(alive)), plus_age - 1)]
    missed = 1 - (alive @ as_modelled) / (alive @ mature_weight)
    if missed <= _MOST_MISSED_SPAWNING:
        return []
    message = Note(
        f"Fish still grow or mature after the plus group starts at age {plus_age}, so {100 * missed:.0f}% of "
        f"unfished spawning biomass is missed. Raise `{key}`."
    )
    return [message.as_warning("plus_group")]


def _weight(ages: Floats, growth: Floats, length_weight: Floats) -> Floats:
    """By draw and age."""
    (l_inf, k, t0), (log_a, b) = growth.T[..., None], length_weight.T[..., None]
    return np.exp(log_a) * (l_inf * (1 - np.exp(-k * np.maximum(ages - t0, 0)))) ** b


def _maturity(ages: Floats, read: TableReader, source: LognormalMaturity | DataFile, plus_age: int) -> Floats:
    if isinstance(source, DataFile):
        return maturity_at(ages, read(source, MATURITY), plus_age)
    return ndtr(np.log(np.maximum(ages - source.shift, 1e-300) / source.median) / source.log_sd)


def maturity_at(ages: Floats, maturity: pd.DataFrame, plus_age: int) -> Floats:
    maturity = maturity[maturity.age > 0]
    skipped = maturity.age != np.arange(1, len(maturity) + 1)
    refuse(maturity, skipped, "age {age} does not follow on; list every age from 1.")
    mature = np.interp(ages, maturity.age, maturity.fraction_mature) if len(maturity) else 0 * ages
    if not mature[:plus_age].any():
        raise InputError(f"{source_of(maturity)}: no fish matures by the plus group; check fraction_mature.")
    return mature


def _statistics(quantity: str, values: Floats) -> dict[str, str | float]:
    p05, p50, p95 = np.quantile(values, [0.05, 0.5, 0.95])
    logs = np.log(values)
    return {
        "quantity": quantity,
        "mean": values.mean(),
        "sd": values.std(ddof=1),
        "p05": p05,
        "p50": p50,
        "p95": p95,
        "mean_log": logs.mean(),
        "sd_log": logs.std(ddof=1),
    }
