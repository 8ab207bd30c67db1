"""The product of a model's parts, with its limits: analytic or by bootstrap, and widened for selection."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from stocktake.common.intervals import Z_95
from stocktake.cpue.parts import Part, relative
from stocktake.cpue.settings import CpueGlm
from stocktake.errors import InputError
from stocktake.tables.results import Note

_MOST_LOG_SE = 5
_NOTABLE_SHIFT = 0.1


@dataclass(frozen=True)
class FittedIndex:
    table: pd.DataFrame
    """By year: index, cv, lower, upper, se_log, and each part's index."""
    by_part: dict[str, dict[str, pd.DataFrame]]
    """Each part's tables, by name."""
    dic: pd.DataFrame = field(default_factory=pd.DataFrame)


def likelihood_index(
    parts: list[Part], year_codes: np.ndarray, settings: CpueGlm, rng: np.random.Generator, notes: list[Note]
) -> FittedIndex:
    """From parts that were fitted by maximum likelihood."""
    index = _combined(parts, year_codes, settings.replicates, rng)
    if settings.stepwise:
        index = widened(index, _selection_shift(parts, index["index"], notes))
    return FittedIndex(index, {part.name: part.details(rng) for part in parts})


def estimable_logs(parts: list[Part]) -> pd.DataFrame:
    """Each part's log index, in the years that every part can estimate."""
    logs = (
        pd.DataFrame({part.name: part.log_index() for part in parts})
        .replace([-np.inf, np.inf], np.nan)
        .dropna()
    )
    for part in parts:  # a year that hangs on one thin level would spoil the mean, and so every other year
        variance = pd.Series(
            np.diag(part.model.covariance)[part.model.design.of_term("year")], _fitted_years(part)
        )
        logs = logs.drop(
            index=variance.index[variance > variance.median() + _MOST_LOG_SE**2], errors="ignore"
        )
    return logs


def _combined(
    parts: list[Part], year_codes: np.ndarray, replicates: int, rng: np.random.Generator
) -> pd.DataFrame:
    logs = estimable_logs(parts)
    table = pd.DataFrame({"index": relative(logs.sum(axis=1))}).join(logs.apply(relative))
    for part in (part for part in parts if part.scale == "effect"):
        table[f"{part.name}_se_log"] = _canonical_se(part, logs.index)

    if len(parts) == 1 and parts[0].scale == "effect":
        se = table[f"{parts[0].name}_se_log"]
        lower, upper = table["index"] * np.exp(-Z_95 * se), table["index"] * np.exp(Z_95 * se)
    else:
        by_year = [np.flatnonzero(year_codes == code) for code in np.unique(year_codes)]
        resampled = np.empty((replicates, len(logs)))
        for replicate in resampled:
            drawn = np.concatenate([rng.choice(rows, len(rows)) for rows in by_year])
            counts = np.bincount(drawn, minlength=len(year_codes)).astype(float)
            replicate[:] = np.sum([part.resampled_log_index(counts)[logs.index] for part in parts], axis=0)
        resampled -= resampled.mean(axis=1, keepdims=True)
        se = resampled.std(axis=0, ddof=1)
        lower, upper = np.exp(np.quantile(resampled, [0.025, 0.975], axis=0))
    return table.assign(cv=np.sqrt(np.expm1(se**2)), lower=lower, upper=upper, se_log=se)


def _selection_shift(parts: list[Part], index: pd.Series, notes: list[Note]) -> pd.Series:
    """By year, ln(the index with every offered term / the index); blank where the former is unknown.

    A term can add little to R² and still carry a trend, if the fleet has drifted across its levels.
    """
    left_out = ", ".join(sorted({term for part in parts for term in part.selection.refused}))
    if not left_out:
        return pd.Series(0.0, index.index)
    try:
        full_parts = [part.with_every_term() for part in parts]
    except InputError:
        notes.append(
            Note(
                f"Selection leaves out {left_out}, and the model with every term cannot be fitted, so the "
                "limits and CV may be too narrow; use fewer `factors`, or `pool_below`.",
                "warning",
                "cpue_stepwise",
            )
        )
        return pd.Series(np.nan, index.index)
    shift = estimable_logs(full_parts).sum(axis=1).reindex(index.index) - np.log(index)
    shift -= shift.mean()

    # A shift by terms that the records do not support is noise, which the wider limits cover.
    supported = any(
        model.aic < part.model.aic
        for part, full in zip(parts, full_parts, strict=True)
        for model in (full.model, *part.selection.refused.values())
    )
    spread = np.expm1(shift.max() - shift.min())
    if supported and spread > _NOTABLE_SHIFT:
        notes.append(
            Note(
                f"Selection leaves out {left_out}, which would move some years by {100 * spread:.0f}% "
                "against others. The limits and CV allow for this, but the index keeps the bias; lower "
                "`least_gain`, or remove `stepwise`.",
                "warning",
                "cpue_stepwise",
            )
        )
    return shift


def widened(table: pd.DataFrame, shift: pd.Series) -> pd.DataFrame:
    """The shift counts as a bias: it joins the SE in quadrature, and moves the limit on its own side."""
    bias = shift.fillna(0)
    se = np.hypot(table.se_log, bias)
    return table.assign(
        cv=np.sqrt(np.expm1(se**2)),
        lower=table.lower * np.exp(bias.clip(upper=0)),
        upper=table.upper * np.exp(bias.clip(lower=0)),
        se_log=se,
        every_term=table["index"] * np.exp(shift),
    )


def _fitted_years(part: Part) -> pd.Index:
    design = part.model.design
    return pd.Index(design.columns.level[design.of_term("year")].astype(int))


def _canonical_se(part: Part, years: pd.Index) -> np.ndarray:
    columns = part.model.design.of_term("year")[_fitted_years(part).get_indexer(years)]
    Q = np.eye(len(years)) - 1 / len(years)
    return np.sqrt(np.diag(Q @ part.model.covariance[np.ix_(columns, columns)] @ Q))
