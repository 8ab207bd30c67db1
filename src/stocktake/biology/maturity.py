"""Maturity at age. Least-squares curves weigh every age alike, as the Research Documents do."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import least_squares
from scipy.special import expit, ndtr, xlogy

from stocktake.biology.maturity_doubts import maturity_doubts
from stocktake.biology.settings import MaturityCodes, MaturityFit
from stocktake.biology.specimens import decoded, read_specimens
from stocktake.biology.too_few import require_fish
from stocktake.common.arrays import Floats
from stocktake.common.intervals import Z_95
from stocktake.errors import InputError
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import is_one_of
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import Column, Schema, TableReader, refuse, source_of
from stocktake.tables.screening.screen import sift

PROPORTIONS = Schema(
    (
        Column("age", "integer", "non_negative"),
        Column("fish", "integer", "non_negative"),
        Column("fraction_mature", values="proportion", may_be_blank=True),
    )
)

_LATE_STAGES = ("5", "6", "7")


@dataclass(frozen=True)
class Ogive:
    parameters: tuple[str, str]
    at: Callable[[Floats, float, float], Floats]
    start: Callable[[float], tuple[float, float]]
    """From a rough age at 50% maturity."""
    binomial: bool


def half_gaussian(age: Floats, full_age: float, log_variance: float) -> Floats:
    return np.exp(-(np.minimum(age - full_age, 0) ** 2) / np.exp(log_variance))


def ogives(shift: float) -> dict[str, Ogive]:
    def logistic(age: Floats, age_50: float, to_95: float) -> Floats:
        return expit(np.log(19) * (age - age_50) / to_95)

    def lognormal(age: Floats, median: float, log_sd: float) -> Floats:
        return ndtr(np.log(np.maximum(age - shift, 1e-300) / median) / log_sd)

    return {
        "half_gaussian": Ogive(
            ("full_age", "log_variance"), half_gaussian, lambda a: (1.5 * a, np.log(a**2 / 3)), False
        ),
        "logistic": Ogive(("age_50", "years_to_95"), logistic, lambda a: (a, a / 2), True),
        "logistic_least_squares": Ogive(("age_50", "years_to_95"), logistic, lambda a: (a, a / 2), False),
        "cumulative_lognormal": Ogive(
            ("median", "log_sd"), lognormal, lambda a: (max(a - shift, 0.5), 0.5), True
        ),
    }


def maturity(read: TableReader, settings: MaturityFit) -> StepResult:
    """By age from 1: fraction_mature, the `observed` fraction, fish, and a column for each curve fitted.

    fraction_mature follows the chosen `curve`, except up to `observed_to_age` and `zero_to_age`. The detail
    `parameters` holds the estimates of every curve.
    """
    sieve, counts = _counts(read, settings)
    fitted = counts.loc[: settings.oldest_fitted_age]
    source = source_of(sieve.records)
    require_fish(fitted.fish.sum(), "maturity", settings, source)
    if fitted.observed.nunique() == 1:
        raise InputError(
            f"{source}: maturity is the same at every age, so no curve can be fitted; add young and old "
            "fish, or check `maturity_codes`."
        )
    table = counts.reindex(pd.RangeIndex(1, int(counts.index.max()) + 1, name="age")).fillna({"fish": 0})
    parameters, at_birth = [], {}
    notes = list(sieve.notes)
    for name, ogive in ogives(settings.lognormal_shift).items():
        usable = fitted[fitted.index > settings.lognormal_shift] if name == "cumulative_lognormal" else fitted
        if (estimates := _fit(ogive, usable)) is not None:
            table[name] = ogive.at(table.index.to_numpy(float), *estimates.estimate)
            at_birth[name] = ogive.at(np.zeros(1), *estimates.estimate)[0]
            parameters.append(estimates.assign(curve=name, sex=settings.sex))
        elif name == settings.curve:
            raise InputError(
                f"{source}: the {name} curve does not converge, as too few ages show maturity rising; add "
                "fish, or change `curve`."
            )
        else:
            notes.append(
                Note(
                    f"The maturity curve {name} does not converge, and is left out. "
                    "The chosen `curve` is not affected; to compare them, add fish of partly mature ages.",
                    "warning",
                    "biology_fit",
                )
            )

    early = table.index <= settings.observed_to_age
    if (early & table.observed.isna()).any():
        notes.append(
            Note("Some of the youngest ages have no fish, and take the next younger age's fraction, or 0.")
        )
    chosen = table[settings.curve].mask(early, table.observed.ffill().fillna(0))
    table.insert(0, "fraction_mature", chosen.mask(table.index <= settings.zero_to_age, 0))
    notes += maturity_doubts(fitted, table.fraction_mature, at_birth[settings.curve], settings)
    return StepResult(
        table.reset_index(), {"parameters": pd.concat(parameters), "filters": sieve.table}, notes
    )


def _counts(read: TableReader, settings: MaturityFit) -> tuple[Sieve, pd.DataFrame]:
    """fish and observed, by age."""
    if settings.proportions:
        sieve = sift(read, settings.proportions, PROPORTIONS, settings.filters)
        rows = sieve.records[sieve.records.fish > 0]
        refuse(rows, rows.fraction_mature.isna(), "fraction_mature is blank; fill it in.")
        refuse(rows, rows.age.duplicated(), "this repeats age {age}; keep one row for it.")
        return sieve, rows.set_index("age").sort_index().rename(columns={"fraction_mature": "observed"})[
            ["fish", "observed"]
        ]
    assert settings.specimens is not None
    sieve = read_specimens(
        read, settings.specimens, settings, ["age"], [Column("maturity_code", "text", may_be_blank=True)]
    )
    _keep_staged(sieve, settings)
    stage = decoded(sieve.records, "maturity_code", vars(settings.maturity_codes), "maturity_codes")
    is_mature = stage == "mature"
    has_late_stages = is_one_of(sieve.records.maturity_code, _LATE_STAGES).any()
    if settings.maturity_codes == MaturityCodes() and not has_late_stages:
        note = Note(
            f"The stages of {source_of(sieve.records)} are read on DFO's scale of seven, where 2 is "
            "immature, but none is above 4; for another scale, set `maturity_codes`."
        )
        sieve.notes.append(note.as_warning("biology_fit"))
    return sieve, is_mature.groupby(sieve.records.age.astype(int)).agg(fish="size", observed="mean")


def _keep_staged(sieve: Sieve, settings: MaturityFit) -> None:
    """Of the chosen sex. To lose the other sex, or fish that were not looked at, is no cause for alarm."""
    sex, unstaged = settings.sex, settings.maturity_codes.unstaged
    if not (sieve.records.sex == sex).any():
        raise InputError(f"{source_of(sieve.records)}: no aged fish is {sex}; check `sex` and `sex_codes`.")
    codes = sieve.records.maturity_code
    not_examined = codes.isna() | is_one_of(codes, {"0"} & set(unstaged))
    fix = "unsexed fish are often immature, so give them a sex if it can be told, or filter them out"
    is_no_loss = (sieve.records.sex != "unknown") | not_examined | is_one_of(codes, unstaged)
    sieve.keep(sieve.records.sex == sex, f"sex one of {sex}", fix, expected=is_no_loss)

    codes = sieve.records.maturity_code
    staged = codes.notna() & ~is_one_of(codes, unstaged)
    fix = "if its `unstaged` codes are stages, list them as such under `maturity_codes`"
    sieve.keep(staged, "maturity_code not blank", fix, expected=not_examined[codes.index])


def _fit(ogive: Ogive, counts: pd.DataFrame) -> pd.DataFrame | None:
    """None unless the data settle both parameters."""
    age, n, observed = counts.index.to_numpy(float), counts.fish.to_numpy(), counts.observed.to_numpy()
    if len(age) < 3:
        return None

    def residuals(theta: Floats) -> Floats:
        p = ogive.at(age, *theta)
        if not ogive.binomial:
            return observed - p
        p = np.clip(p, 1e-14, 1 - 1e-14)
        deviance = 2 * n * (xlogy(observed, observed / p) + xlogy(1 - observed, (1 - observed) / (1 - p)))
        return np.sign(observed - p) * np.sqrt(np.abs(deviance))

    # The age that best parts the mature from the immature.
    age_50 = max(age[np.argmin(np.cumsum(n * (2 * observed - 1)))], 1)
    with np.errstate(all="ignore"):  # trial steps may leave the curve's domain
        fit = least_squares(residuals, ogive.start(age_50), ftol=1e-14, xtol=1e-12, gtol=1e-12)
        information = fit.jac.T @ fit.jac
    if (
        not fit.success
        or np.linalg.eigvalsh(information).min() < 1e-6
        or np.diff(ogive.at(age[[0, -1]], *fit.x)) <= 0
    ):
        return None
    se = np.sqrt(
        np.diag(np.linalg.inv(information)) * (1 if ogive.binomial else 2 * fit.cost / (len(age) - 2))
    )
    limits = {"lower": fit.x - Z_95 * se, "upper": fit.x + Z_95 * se}
    return pd.DataFrame({"parameter": ogive.parameters, "estimate": fit.x, "se": se, **limits})
