"""Warnings that a model misses its data.

Each test allows for the number of series and spans that it looks at, so that a stock with many series gets
no more false alarms than a stock with one. `make calibration` measures how many there are.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.special import chdtrc, ndtri, stdtrit

from stocktake.common.arrays import Floats
from stocktake.evaluation.residuals import predictive_p, runs_test, standardised_residuals
from stocktake.models.protocol import FittedModel
from stocktake.models.weighting import mean_ages
from stocktake.tables.results import Note

_FALSE_ALARMS = 0.01
"""Of each test, over all that it looks at."""
_NOTABLE_SCATTER = 1.3
_LEAST_INFORMATION = 0.15
_RECENT_YEARS, _RECENT_POINTS = 5, range(3, 9)
_LEAST_FOR_DRIFT, _NOTABLE_DRIFT = 5, 2.0
_PROCESS_SPANS = (2, 5, 10, 20)
_LEAST_EXPECTED_FISH, _NOTABLE_MISPLACED_SHARE = 5, 0.1


def surprise(errors: Floats, contrasts: Floats) -> Floats:
    """How far each contrast of some errors is from 0, in standard errors.

    `errors` are posterior draws by years of what the model takes to be standard normal, and each row of
    `contrasts` weights the years. A fit shrinks errors towards 0; by the law of total variance, the
    posterior mean of a unit contrast varies between data sets by 1 less its posterior variance.
    """
    values = errors @ (contrasts / np.linalg.norm(contrasts, axis=1, keepdims=True)).T
    return values.mean(axis=0) / np.sqrt(np.maximum(1 - values.var(axis=0), _LEAST_INFORMATION))


def _critical_z(tests: int) -> float:
    return float(-ndtri(_FALSE_ALARMS / tests / 2))


def index_warnings(
    model: FittedModel, indices: pd.DataFrame, unbiased: bool, of_recruits: bool = False
) -> Iterator[Note]:
    """With `of_recruits`, the model's only process error is in recruitment."""
    remedy = (Note("larger recruitment deviations") if of_recruits else Note("more process error")).message
    count = indices.series.nunique()
    for series, rows, log_expected, errors in standardised_residuals(model, indices, unbiased):
        years, log_fitted = rows.year.to_numpy(), np.median(log_expected, axis=0)
        patterns = list(_patterns(series, years, errors, count, remedy))
        if years[-1] >= model.current_year - _RECENT_YEARS and (
            points := _missed_trend(errors, years, count)
        ):
            missed = _missed_trend_message(series, rows.tail(points), log_fitted[-points:], remedy)
            patterns.append(missed.as_warning("recent_trend", series))
        if not patterns and _drifts(years, np.log(rows["index"].to_numpy()) - log_fitted, count):
            missed = _missed_trend_message(series, rows, log_fitted, remedy)
            patterns.append(missed.as_warning("index_pattern", series))
        scatter = float(np.sqrt(np.mean(np.median(errors, axis=0) ** 2)))
        if scatter > _NOTABLE_SCATTER and predictive_p(errors) < _FALSE_ALARMS / count:
            yield _too_much_scatter(series, scatter, bool(patterns))
        yield from patterns


def _too_much_scatter(series: str, scatter: float, has_pattern: bool) -> Note:
    if has_pattern:
        message = Note(
            f"The model does not fit the index '{series}': its residuals are {scatter:.1f} times as large as "
            "its errors allow. They follow a pattern, so wider errors would only hide it; find its cause."
        )
    else:
        message = Note(
            f"The model does not fit the index '{series}': its residuals are {scatter:.1f} times as large as "
            "its errors allow. Look for a change in the survey or a conflict between series; if there is "
            "none, widen its errors under `data.index_errors`."
        )
    return message.as_warning("index_scatter", series)


def _patterns(
    series: str, years: np.ndarray, errors: Floats, series_count: int, remedy: str
) -> Iterator[Note]:
    if (step := _step(errors, series_count)) is not None:
        message = Note(
            f"The residuals of the index '{series}' change level between {years[step - 1]} and "
            f"{years[step]}. If its catchability changed, split it into two series. If not, the model misses "
            "a change in the stock, or follows another series that is at fault; fit each series alone."
        )
        yield message.as_warning("index_pattern", series)
    elif runs_test(np.median(errors, axis=0)) < _FALSE_ALARMS / series_count:
        message = Note(
            f"The residuals of the index '{series}' run in streaks of one sign. Compare a run without it, "
            f"and one with {remedy}."
        )
        yield message.as_warning("index_pattern", series)


def _missed_trend_message(series: str, rows: pd.DataFrame, log_fitted: Floats, remedy: str) -> Note:
    years = rows.year.to_numpy()
    seen, fitted = (_percent_change(years, logs) for logs in (np.log(rows["index"].to_numpy()), log_fitted))
    return Note(
        f"From {years[0]} to {years[-1]} the trend of the index '{series}' is {seen:+.0f}%, and that of the "
        f"fit {fitted:+.0f}%. Status rests on a trend that these data do not show. Look for unrecorded "
        f"catch, a change in the survey or a series that disagrees, and try {remedy}."
    )


def _drifts(years: np.ndarray, log_residuals: Floats, series_count: int) -> bool:
    """Whether the residuals slope by more than their own scatter explains.

    This asks nothing of the series' errors, which reweighting may have widened until any fit passes.
    """
    if len(years) < _LEAST_FOR_DRIFT:
        return False
    x, y, freedom = years - years.mean(), log_residuals - log_residuals.mean(), len(years) - 2
    slope = (x @ y) / (x @ x)
    slope_se = np.sqrt(((y - slope * x) ** 2).sum() / freedom / (x @ x))
    critical_t = -stdtrit(freedom, _FALSE_ALARMS / series_count / 2)
    is_large = abs(slope) * np.ptp(years) > np.log(_NOTABLE_DRIFT)
    return bool(is_large and abs(slope) > critical_t * slope_se)


def _step(errors: Floats, series_count: int) -> int | None:
    """The place of the first point after a change in level, if there is one."""
    n = errors.shape[1]
    splits = np.arange(2, n - 1)
    if not len(splits):
        return None
    is_after = np.arange(n) >= splits[:, None]
    z = np.abs(surprise(errors, is_after - is_after.mean(axis=1, keepdims=True)))
    split = int(splits[z.argmax()])
    # Mere scatter, which has its own warning, must not pass for a step.
    about_levels = np.concatenate([part - part.mean() for part in np.split(errors.mean(axis=0), [split])])
    scatter = max(1.0, np.sqrt((about_levels**2).sum() / (n - 2)))
    return split if z.max() / scatter > _critical_z(len(splits) * series_count) else None


def _missed_trend(errors: Floats, years: np.ndarray, series_count: int) -> int | None:
    """The number of last points over which the residuals slope most, if they do."""
    lengths = [points for points in _RECENT_POINTS if points <= len(years)]
    if not lengths:
        return None
    slopes = np.zeros((len(lengths), len(years)))
    for slope, points in zip(slopes, lengths, strict=True):
        slope[-points:] = years[-points:] - years[-points:].mean()
    z = np.abs(surprise(errors, slopes))
    # Successive differences measure the noise, and a trend hardly adds to their median.
    noise = np.median(np.abs(np.diff(errors.mean(axis=0)))) / (np.sqrt(2) * ndtri(0.75))
    is_missed = z.max() / max(1.0, noise) > _critical_z(len(lengths) * series_count)
    return lengths[z.argmax()] if is_missed else None


def _percent_change(years: np.ndarray, logs: Floats) -> float:
    return float(100 * np.expm1(np.polyfit(years - years[0], logs, 1)[0] * np.ptp(years)))


def process_warnings(innovations: pd.DataFrame, of_recruits: bool = False) -> Iterator[Note]:
    """`innovations` are draws by years of the process error, each standard normal before the data."""
    years = innovations.columns.to_numpy()
    spans = [(first, first + length - 1) for length in _PROCESS_SPANS for first in years[: 1 - length]]
    if not spans:
        return
    firsts, lasts = np.array(spans).T
    z = surprise(innovations.to_numpy(), (firsts[:, None] <= years) & (years <= lasts[:, None]))
    worst = int(np.abs(z).argmax())
    if abs(z[worst]) <= _critical_z(len(spans)):
        return
    first, last = spans[worst]
    if of_recruits:
        message = Note(
            f"From {first} to {last} the recruitment deviations add up to {z[worst]:+.1f} standard errors, "
            "so chance carries the trend, not catch and spawners. Projections take such a spell to be over. "
            "Look for unrecorded catch, or a change in productivity or in a survey."
        )
    else:
        message = Note(
            f"From {first} to {last} the process deviates add up to {z[worst]:+.1f} standard errors, so "
            "chance carries the trend, not catch and production. Projections take such a spell to be over. "
            "Look for unrecorded catch, or a change in productivity or in a survey."
        )
    yield message.as_warning("process_trend")


def age_warnings(ages: pd.DataFrame, expected: Floats) -> Iterator[Note]:
    """`expected` holds the posterior mean proportion of each row."""
    count, means = ages.series.nunique(), mean_ages(ages, expected)
    fish = ages.assign(seen=ages.proportion * ages.sample_size, expected=expected * ages.sample_size)
    for series, cells in fish.groupby("series"):
        by_year = means.loc[series]
        z = ((by_year.observed - by_year.expected) / by_year.se).to_numpy()
        scatter = float(np.sqrt(np.mean(z**2)))
        pooled = cells.groupby(["sex", "age"])[["seen", "expected"]].sum()
        misplaced = (pooled.seen - pooled.expected).abs().sum() / pooled.seen.sum() / 2
        if misplaced > _NOTABLE_MISPLACED_SHARE and _chi_square_p(pooled) < _FALSE_ALARMS / count:
            message = Note(
                f"Over all years, the model puts {100 * misplaced:.0f}% of the fish of '{series}' in the "
                "wrong age or sex. Check the shape of its selectivity, M, and ageing error."
            )
        elif _step(z[None], count) is not None or runs_test(z) < _FALSE_ALARMS / count:
            message = Note(
                f"The mean age of '{series}' stays on one side of the model's for years on end. Its "
                "selectivity may have changed; try splitting the series, or a run without its ages."
            )
        elif scatter > _NOTABLE_SCATTER and predictive_p(z[None]) < _FALSE_ALARMS / count:
            message = Note(
                f"The mean age of '{series}' misses the model's by {scatter:.1f} times what its sample sizes "
                "allow, so these ages weigh too much. Lower the sizes, or use `model.reweighting`."
            )
        else:
            continue
        yield message.as_warning("age_misfit", series)


def _chi_square_p(pooled: pd.DataFrame) -> float:
    """Cells that expect few fish count as one."""
    cell = np.where(pooled.expected < _LEAST_EXPECTED_FISH, -1, np.arange(len(pooled)))
    cells = pooled.groupby(cell).sum()
    pearson = ((cells.seen - cells.expected) ** 2 / np.maximum(cells.expected, 1)).sum()
    return float(chdtrc(max(len(cells) - 1, 1), pearson))
