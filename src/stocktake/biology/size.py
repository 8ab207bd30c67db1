"""Length-weight and von Bertalanffy growth, for each sex and for all fish together."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
import pandas as pd

from stocktake.biology.groups import NoFit, compared, group_columns
from stocktake.biology.settings import GrowthFit, LengthWeightFit
from stocktake.biology.size_curves import GROWTH, LENGTH_WEIGHT, Curve
from stocktake.biology.size_doubts import bent_posterior_doubts, conflicting_prior_doubts
from stocktake.biology.size_posterior import SizePosterior
from stocktake.biology.specimens import read_specimens
from stocktake.biology.too_few import require_fish, ways_to_more_fish
from stocktake.common.arrays import Floats
from stocktake.common.draws import required, summarised
from stocktake.common.intervals import Z_95
from stocktake.errors import InputError
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import TableReader, source_of

_SIZE_CLASSES, _POINTS_OF_A_CURVE = 100, 40

_SizeFit = GrowthFit | LengthWeightFit
_Measures = Callable[[pd.DataFrame], tuple[pd.Series, pd.Series]]


@dataclass(frozen=True)
class _Fit:
    estimates: dict[str, Floats]
    """By parameter: estimate, se, lower and upper."""
    covariance: Floats
    sigma: float
    residuals: Floats
    """Standardised for their leverage."""
    posterior: SizePosterior | None = None
    draws: Floats | None = None
    notes: list[Note] = field(default_factory=list)


def growth(read: TableReader, settings: GrowthFit, rng: np.random.Generator | None = None) -> StepResult:
    """The von Bertalanffy parameters l_inf (cm), k (per year) and t0 (years), by sex.

    Columns: sex, parameter, estimate, se, lower, upper, sigma, fish, trimmed and corr_<parameter>. With
    `posterior`, which needs `rng`, they describe the draws, and `mode` is added. A sex that gives no curve is
    left out, with a warning.
    """
    measures = ["age", "length_cm"]
    sieve = read_specimens(read, settings.specimens, settings, measures, group_columns(settings.by))
    return _fit_all(GROWTH, sieve, lambda fish: (fish.age, fish.length_cm), settings, rng)


def length_weight(
    read: TableReader, settings: LengthWeightFit, rng: np.random.Generator | None = None
) -> StepResult:
    """log_a and b of ln(weight in kg) = log_a + b ln(length in cm), by sex, in the columns of `growth`."""
    measures = ["length_cm", "weight_kg"]
    sieve = read_specimens(read, settings.specimens, settings, measures, group_columns(settings.by))
    return _fit_all(
        LENGTH_WEIGHT, sieve, lambda fish: (np.log(fish.length_cm), np.log(fish.weight_kg)), settings, rng
    )


def _fit_all(
    curve: Curve, sieve: Sieve, x_and_y: _Measures, settings: _SizeFit, rng: np.random.Generator | None
) -> StepResult:
    fish, source = sieve.records, source_of(sieve.records)
    require_fish(len(fish), f"the {curve.name} fit", settings, source)
    fit_sexes = partial(_fit_sexes, curve, x_and_y, settings, rng)
    try:
        result = fit_sexes(fish)
    except NoFit as cause:
        raise InputError(
            f"{source}: the {curve.name} fit {cause}; it needs small and large fish, so "
            f"{ways_to_more_fish(settings)}."
        ) from None
    notes = sieve.notes + result.notes
    details = {"observed": result.details["observed"], "filters": sieve.table}
    return StepResult(result.table, details | compared(fish, settings.by, fit_sexes, notes), notes)


def _fit_sexes(
    curve: Curve, x_and_y: _Measures, settings: _SizeFit, rng: np.random.Generator | None, fish: pd.DataFrame
) -> StepResult:
    sex = fish.sex
    sexes = {name: sex == name for name in ("female", "male") if (sex == name).any()} | {"both": sex.notna()}
    fits, failures, doubts = [], {}, []
    for name, chosen in sexes.items():
        x, y = (values.to_numpy(float) for values in x_and_y(fish[chosen]))
        try:
            fit = _fit_sex(curve, name, x, y, settings, rng)
        except NoFit as cause:
            failures[name] = str(cause)
            continue
        fits.append(fit)
        repeats_one_sex = name == "both" and set(sex.unique()) in ({"female"}, {"male"})
        if not repeats_one_sex:
            doubts += fit.notes
    if not fits:
        raise NoFit(failures["both"])
    left_out = [
        Note(
            f"The fit of sex '{name}' {cause}, so it is left out; add small and large fish if a later step "
            "needs it."
        ).as_warning("biology_fit")
        for name, cause in failures.items()
    ]
    details = {name: pd.concat(fit.details[name] for fit in fits) for name in ("observed", "curve")}
    return StepResult(pd.concat(fit.table for fit in fits), details, left_out + doubts)


def _fit_sex(
    curve: Curve, sex: str, x: Floats, y: Floats, settings: _SizeFit, rng: np.random.Generator | None
) -> StepResult:
    """The parameters, with the details `observed` and `curve`, and any warnings."""
    if len(x) < settings.least_fish:
        raise NoFit(f"has {len(x)} fish, where `least_fish` is {settings.least_fish}")
    fit = _best_fit(curve, x, y, settings)
    kept = np.abs(fit.residuals) < (settings.trim_beyond or np.inf)
    if not kept.all():
        fit = _best_fit(curve, x[kept], y[kept], settings)
    if fit.posterior:
        draws, sigmas, notes = fit.posterior.sample(required(rng), sex)
        notes += conflicting_prior_doubts(sex, fit.posterior.deviance_from_priors)
        estimates = summarised(draws) | {"mode": fit.posterior.mode}
        fit = replace(
            fit,
            estimates=estimates,
            covariance=np.cov(draws.T),
            sigma=sigmas.mean(),
            draws=draws,
            notes=notes,
        )

    theta, se = fit.estimates["estimate"], fit.estimates["se"]
    correlations = dict(
        zip((f"corr_{p}" for p in curve.parameters), fit.covariance / np.outer(se, se), strict=True)
    )
    counts = {"sigma": fit.sigma, "fish": kept.sum(), "trimmed": (~kept).sum()}
    table = pd.DataFrame(
        {"sex": sex, "parameter": curve.parameters, **fit.estimates, **counts, **correlations}
    )

    observed = _classes(x, y).assign(sex=sex, fitted=lambda rows: curve.predict(rows.x, theta))
    doubts = curve.doubts(sex, theta, se, x[kept], y[kept])
    if fit.draws is not None:
        limits = summarised(curve.predict(observed.x.to_numpy(), fit.draws.T[:, :, None]))
        observed = observed.assign(fitted_lower=limits["lower"], fitted_upper=limits["upper"])
        doubts += bent_posterior_doubts(sex, observed.fitted.to_numpy(), limits["estimate"], limits["se"])
    along = np.linspace(x[kept].min(), x[kept].max(), _POINTS_OF_A_CURVE)
    line = pd.DataFrame({"sex": sex, "x": along, "fitted": curve.predict(along, theta)})
    return StepResult(table, {"observed": observed, "curve": line}, fit.notes + doubts)


def _best_fit(curve: Curve, x: Floats, y: Floats, settings: _SizeFit) -> _Fit:
    """By least squares, or at the posterior's mode."""
    if len(np.unique(x)) <= len(curve.parameters):
        raise NoFit("has too few distinct ages or lengths")
    posterior = SizePosterior(curve, x, y, settings.posterior) if settings.posterior else None
    theta, J = (posterior.mode, curve.slopes(x, posterior.mode)) if posterior else curve.solve(x, y)
    if not posterior and np.linalg.matrix_rank(J) < len(theta):
        raise NoFit("does not converge")
    residuals = y - curve.predict(x, theta)
    sigma = max(float(np.sqrt(residuals @ residuals / (len(x) - len(theta)))), 1e-9)
    from_priors = np.diag((sigma / posterior.prior_sd) ** 2) if posterior else 0
    unscaled = np.linalg.inv(J.T @ J + from_priors)
    leverage = np.minimum(((J @ unscaled) * J).sum(axis=1), 1 - 1e-9)
    covariance = sigma**2 * unscaled
    se = np.sqrt(np.diag(covariance))
    estimates = {"estimate": theta, "se": se, "lower": theta - Z_95 * se, "upper": theta + Z_95 * se}
    return _Fit(estimates, covariance, sigma, residuals / (sigma * np.sqrt(1 - leverage)), posterior)


def _classes(x: Floats, y: Floats) -> pd.DataFrame:
    """The observations in brief: y by age, or by class of log length."""
    few = len(np.unique(x)) <= 2 * _SIZE_CLASSES and (x % 1 == 0).all()
    groups = pd.DataFrame({"x": x, "y": y}).groupby(x if few else pd.cut(x, _SIZE_CLASSES, labels=False))
    spread = {"p05": groups.y.quantile(0.05), "p95": groups.y.quantile(0.95)}
    return pd.DataFrame({"x": groups.x.mean(), "fish": groups.size(), "mean": groups.y.mean(), **spread})
