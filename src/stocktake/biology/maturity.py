"""Maturity at age: every curve fitted, and one passed on."""

from functools import partial

import numpy as np
import pandas as pd

from stocktake.biology.groups import NoFit, compared, group_columns
from stocktake.biology.maturity_doubts import maturity_doubts
from stocktake.biology.maturity_posterior import LognormalPosterior
from stocktake.biology.ogives import fit_ogive, ogives
from stocktake.biology.settings import MaturityFit
from stocktake.biology.specimens import read_specimens
from stocktake.biology.staged_fish import STAGE, is_mature, is_staged, keep_staged
from stocktake.biology.too_few import require_fish
from stocktake.common.draws import required, summarised
from stocktake.errors import InputError
from stocktake.tables.filters import Sieve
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


def maturity(read: TableReader, settings: MaturityFit, rng: np.random.Generator | None = None) -> StepResult:
    """By age from 1: fraction_mature, the `observed` fraction, fish, and a column for each curve fitted.

    fraction_mature follows the chosen `curve`, except up to `observed_to_age` and `zero_to_age`. The detail
    `parameters` holds the estimates of every curve. With `posterior`, which needs `rng`, the cumulative
    lognormal is the posterior mean, and curve_lower and curve_upper are its 95% limits.
    """
    sieve, counts, to_compare = _read_counts(read, settings)
    fitted = counts.loc[: settings.oldest_fitted_age]
    source = source_of(sieve.records)
    require_fish(fitted.fish.sum(), "maturity", settings, source)
    if fitted.observed.nunique() == 1:
        raise InputError(
            f"{source}: maturity is the same at every age, so no curve can be fitted; add young and old "
            "fish, or check `maturity_codes`."
        )
    table = _every_age(counts).iloc[1:]
    parameters, at_birth = [], {}
    notes = list(sieve.notes)
    for name in ogives(settings.lognormal_shift):
        if fit := _fit_curve(name, counts, settings, rng):
            curve = fit.details["curve"]
            table = table.join(curve.rename(columns={"fitted": name}))
            at_birth[name] = curve.fitted[0]
            parameters.append(fit.table.assign(curve=name, sex=settings.sex))
            notes += fit.notes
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
    groups = compared(to_compare, settings.by, partial(_fit_group, settings, rng), notes)
    details = {"parameters": pd.concat(parameters), "filters": sieve.table, **groups}
    return StepResult(table.reset_index(), details, notes)


def _read_counts(read: TableReader, settings: MaturityFit) -> tuple[Sieve, pd.DataFrame, pd.DataFrame]:
    """The records; fish and observed, by age; and the fish that `by` is to part."""
    if settings.proportions:
        sieve = sift(read, settings.proportions, PROPORTIONS, settings.filters)
        rows = sieve.records[sieve.records.fish > 0]
        refuse(rows, rows.fraction_mature.isna(), "fraction_mature is blank; fill it in.")
        refuse(rows, rows.age.duplicated(), "this repeats age {age}; keep one row for it.")
        counts = rows.set_index("age").sort_index().rename(columns={"fraction_mature": "observed"})
        return sieve, counts[["fish", "observed"]], rows
    assert settings.specimens is not None
    sieve = read_specimens(read, settings.specimens, settings, ["age"], [STAGE, *group_columns(settings.by)])
    aged = sieve.records
    keep_staged(sieve, settings)
    to_compare = sieve.records
    if settings.by and settings.by.column == "sex":
        to_compare = aged[is_staged(aged, settings.maturity_codes)]
    return sieve, _counts(sieve.records, settings), to_compare


def _counts(fish: pd.DataFrame, settings: MaturityFit) -> pd.DataFrame:
    by_age = is_mature(fish, settings.maturity_codes).groupby(fish.age.astype(int))
    return by_age.agg(fish="size", observed="mean")


def _every_age(counts: pd.DataFrame) -> pd.DataFrame:
    """From 0."""
    return counts.reindex(pd.RangeIndex(int(counts.index.max()) + 1, name="age")).fillna({"fish": 0})


def _fit_curve(
    name: str, counts: pd.DataFrame, settings: MaturityFit, rng: np.random.Generator | None
) -> StepResult | None:
    """The parameters, with the detail `curve` by age from 0. None unless the fish settle them."""
    ogive, index = ogives(settings.lognormal_shift)[name], _every_age(counts).index
    ages, usable = index.to_numpy(float), counts.loc[: settings.oldest_fitted_age]
    if name == "cumulative_lognormal":
        usable = usable[usable.index > settings.lognormal_shift]
    if name == "cumulative_lognormal" and settings.posterior:
        if usable.observed.nunique() < 2:
            return None
        posterior = LognormalPosterior(usable, settings.lognormal_shift, settings.posterior)
        table, draws, notes = posterior.sample(required(rng))
        at_age = summarised(ogive.at(ages, *draws.T[:, :, None]))
        curve = {"fitted": at_age["estimate"], "curve_lower": at_age["lower"], "curve_upper": at_age["upper"]}
        return StepResult(table, {"curve": pd.DataFrame(curve, index)}, notes)
    if (estimates := fit_ogive(ogive, usable)) is None:
        return None
    return StepResult(
        estimates, {"curve": pd.DataFrame({"fitted": ogive.at(ages, *estimates.estimate)}, index)}
    )


def _fit_group(settings: MaturityFit, rng: np.random.Generator | None, fish: pd.DataFrame) -> StepResult:
    """The chosen curve alone."""
    counts = _counts(fish, settings)
    fitted = counts.loc[: settings.oldest_fitted_age]
    if (total := fitted.fish.sum()) < settings.least_fish:
        raise NoFit(f"has {total} fish, where `least_fish` is {settings.least_fish}")
    fit = _fit_curve(settings.curve, counts, settings, rng) if fitted.observed.nunique() > 1 else None
    if fit is None:
        raise NoFit("does not converge")
    curve = _every_age(counts).join(fit.details["curve"])
    doubts = maturity_doubts(fitted, curve.fitted.loc[1:], curve.fitted[0], settings)
    table = fit.table.assign(curve=settings.curve, sex=fish.sex.iloc[0], fish=total)
    return StepResult(table, {"curve": curve.reset_index()}, fit.notes + doubts)
