"""Totals that stand among their parts, and so would count twice."""

import re
from dataclasses import dataclass
from itertools import product

import numpy as np
import pandas as pd

from stocktake.errors import InputError, gathered, raise_all
from stocktake.tables.results import Note
from stocktake.tables.schema import refuse
from stocktake.tables.screening import vocabulary as headed
from stocktake.tables.screening.view import Screening, listed, rows_of

_TOTAL = r"(?:grand|sub|sous)?[-_ ]?(?:totals?|totaux|totale|sum|somme)"
_FILLER = (
    r"(?:catch(?:es)?|landings|prises|des|of|all|gears?|fleets?|areas?|général|t|mt|kg|lbs?|tonnes|\d{4})"
)
_SAYS_TOTAL = (
    rf"(?i)(?:^|[^a-z])(?:{_TOTAL}|all|tous|toutes|combined|overall|ensemble|both|coastwide)(?:$|[^a-z])"
)
_SAYS_ONLY_TOTAL = re.compile(rf"(?i)[\W_]*({_FILLER}[\W_]+)*{_TOTAL}([\W_]+{_FILLER})*[\W_]*")
_IS_ASSUMED = re.compile("(?i)unreport|misreport|illegal|iuu|discard|assum|non.?d[eé]clar|rejet")
"""Such a catch may be set equal to the reported ones on purpose."""

_MOST_LEVELS, _MOST_SEARCHED = 60, 10
_MOST_ROUNDING, _MOST_ROUNDING_OF_NAMED = 0.03, 0.1
_USUAL_SHARE = 0.75
"""A total may have a slip in a few years."""
_DIGITS_BEYOND_CHANCE = 3
_LEAST_ROWS_SUMMED = 3
_NO_LABEL = "(blank)"
_MOST_SHARE_OF_TOTALS = 0.25


@dataclass(frozen=True)
class Sum:
    """A level that equals the sum of others."""

    parts: list[str]
    always: bool
    digits: float
    """Of agreement over all years, less those that chance would give to one of the sums tried."""


def judge_totals(screening: Screening) -> None:
    if not _totalled(screening):
        return
    faults: list[InputError] = []
    for name in _labels_searched(screening):
        with gathered(faults):
            _judge_levels(screening, name)
    raise_all(faults)
    if screening.schema.rows != "values" or screening.file.add_rows:
        _judge_largest_rows(screening)


def _totalled(screening: Screening) -> str | None:
    """The catch, or else the first count that a set or a stratum has."""
    counts = [c.name for c in screening.used if c.kind == "integer" or c.name == "samples"]
    return next(iter([*screening.amounts, *(counts if screening.schema.rows == "events" else ())]), None)


def _labels_searched(screening: Screening) -> list[str]:
    parts = [name for name in screening.schema.parts if name in screening.records]
    if screening.file.add_rows:
        return [*parts, *screening.others]
    if screening.schema.rows == "values":
        return parts
    of_rows = (headed.EVENT_NUMBER, headed.VESSEL, headed.DAY, headed.PLACE, headed.GEAR, headed.CATCH_PART)
    ids = [name for name in screening.named(headed.EVENT_ID) if not screening.is_serial_number(name)]
    others = [name for name in (*screening.named(*of_rows), *ids) if name in screening.others]
    if screening.schema.rows == "events":
        parts += [column.name for column in screening.used if column.kind == "text"]
    return list(dict.fromkeys([*parts, *others]))


def _judge_levels(screening: Screening, name: str) -> None:
    labels = screening[name]
    is_part = name in screening.schema.parts or (screening.file.add_rows and name in screening.others)
    if pd.api.types.is_numeric_dtype(labels) or (not is_part and _are_digits(labels)):
        return
    if is_part and labels.isna().any():  # a pivot table leaves the label of a subtotal blank
        labels = labels.astype("str").fillna(_NO_LABEL)
    levels = pd.Series(labels.unique()).dropna().astype("str")
    named = list(levels[levels.str.contains(_SAYS_TOTAL)])
    is_searched = is_part and len(levels) <= _MOST_LEVELS
    if len(levels) < 2 or not (named or is_searched):
        return
    if not is_searched:
        labels = labels.astype("str").where(labels.isin(named), "the rest")
    by_year = _by_year(screening, labels)
    faults: list[InputError] = []
    for level in by_year.columns if is_searched else by_year.columns.intersection(named):
        with gathered(faults):
            _judge_level(screening, name, labels, level, by_year, is_part)
    raise_all(faults)


def _are_digits(labels: pd.Series) -> bool:
    is_coded = isinstance(labels.dtype, pd.CategoricalDtype)
    return bool((labels.cat.categories if is_coded else labels.dropna()).str.isdigit().all())


def _by_year(screening: Screening, labels: pd.Series) -> pd.DataFrame:
    records = screening.records
    year = records.year if "year" in records else pd.Series(0, records.index)
    totals = records[_totalled(screening)].groupby([year, labels.astype("str")]).sum()
    return totals.unstack(fill_value=0)


def _judge_level(
    screening: Screening, name: str, labels: pd.Series, level: str, by_year: pd.DataFrame, is_part: bool
) -> None:
    says_total = re.search(_SAYS_TOTAL, level) is not None
    may_be_named = says_total or (level == _NO_LABEL and len(by_year.columns) > 2)
    own, others = by_year[level], by_year.drop(columns=level)
    beside_others = (own > 0) & (others.sum(axis=1) > 0)
    if not beside_others.any():
        return
    found = _best_sum(own[beside_others], others[beside_others], may_be_named)
    rows, is_wide = labels == level, "wide_label" in screening.records.attrs
    fix = "list the others under `wide`" if is_wide else "leave it out with `filters`"
    details = {"level": level, "fix": fix, "parts": listed(found.parts) if found else ""}
    # Among raw records, a word that labels many rows may be a place, or a way of sampling.
    may_be_a_total = is_part or found is not None or rows.mean() <= _MOST_SHARE_OF_TOTALS
    if _SAYS_ONLY_TOTAL.fullmatch(level) and may_be_a_total:
        problem = "'{level}' looks like the sum of the others, and would count twice; remove it, or {fix}."
        refuse(screening.records, rows, problem, **details)
    if found is None or not (may_be_named or found.digits >= _DIGITS_BEYOND_CHANCE):
        return
    problem = "'{level}' is the sum of {parts}, and would count twice; remove it, or {fix}"
    is_of_several = len(found.parts) > 1 or not is_part
    if screening.schema.summed and says_total and is_of_several:
        refuse(screening.records, rows, f"{problem}.", **details)
    may_be_its_own = screening.file.add_rows or _IS_ASSUMED.search(level)
    if screening.schema.summed and found.always and is_of_several and not may_be_its_own:
        refuse(
            screening.records,
            rows,
            f"{problem}, or if it is a catch of its own, set `add_rows: true`.",
            **details,
        )
    note = Note(
        f"In {screening.source}, {name} '{level}' is the sum of {details['parts']}, and all are used. If it "
        "is their total, leave it out with `filters`."
    )
    screening.warn("total_among_parts", note)


def _best_sum(own: pd.Series, others: pd.DataFrame, says_total: bool) -> Sum | None:
    """The others whose sum this level is in most years, to within the rounding of the table."""
    least_parts, most_rounding = (1, _MOST_ROUNDING_OF_NAMED) if says_total else (2, _MOST_ROUNDING)
    unit = _last_digit(np.append(others.to_numpy(), own))
    is_smaller = others.le(own + unit, axis=0).mean() >= _USUAL_SHARE
    candidates = others.loc[:, is_smaller & others.gt(0).any()]
    count = len(candidates.columns)
    if count < least_parts:
        return None
    total, values = own.to_numpy(float), candidates.to_numpy(float)
    choices = _choices(total, values)
    sums, terms = choices @ values.T, choices @ (values > 0).T
    rounding = np.minimum(unit * (terms + 1) / 2, most_rounding * total) + 1e-9 * total
    miss = np.abs(sums - total)
    matches, tried = (miss <= rounding) & (terms > 0), (terms > 0).sum(axis=1)
    usual = (matches.sum(axis=1) >= _USUAL_SHARE * tried) & (matches & (terms >= least_parts)).any(axis=1)
    if not usual.any():
        return None

    # Years that are multiples of each other, as when catch is split by fixed shares, count as one.
    _, first_of_each = np.unique((values / total[:, None]).round(6), axis=0, return_index=True)
    digits = np.log10(total / (2 * miss + unit)).clip(min=0) * (matches & (terms >= 2))
    evidence = digits[:, first_of_each].sum(axis=1) * (len(first_of_each) >= 3)
    best = np.lexsort((evidence, matches.sum(axis=1), usual))[-1]
    chance = np.log10(len(choices) * (len(others.columns) + 1))
    parts = list(candidates.columns[choices[best] > 0])
    return Sum(parts, always=matches[best].sum() == tried[best], digits=evidence[best] - chance)


def _choices(total: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Sets of columns, as rows of 0 and 1: every one, or of many columns all and those that fit best."""
    count = values.shape[1]
    if count <= _MOST_SEARCHED:
        return np.array(list(product((0.0, 1.0), repeat=count))[1:])
    fitted = np.linalg.lstsq(values, total)[0]
    return np.array([np.ones(count), (fitted > 0.5).astype(float)])


def _last_digit(values: np.ndarray) -> float:
    """The unit that the values are rounded to."""
    for decimals in range(9):
        if np.allclose(values, values.round(decimals), rtol=1e-12, atol=0):
            return 10.0**-decimals
    return 1e-9


def _judge_largest_rows(screening: Screening) -> None:
    """Among raw records, a year's total may have no label of its own."""
    records, name = screening.records, _totalled(screening)
    if "year" not in records:
        return
    amounts = records[name]
    years = amounts.groupby(records.year).agg(["max", "sum"])
    is_sum = np.isclose(2 * years["max"], years["sum"], rtol=1e-4) & (years["max"] > 0)
    if is_sum.mean() < _USUAL_SHARE:
        return
    enough = (amounts > 0).groupby(records.year).sum() > _LEAST_ROWS_SUMMED
    if (is_sum & enough).mean() >= _USUAL_SHARE:
        rows = amounts == records.year.map(years["max"][is_sum])
        note = Note(
            f"In {screening.source}, one row has as much {name} as all the others of its year "
            f"({rows_of(rows)}). If it is their total, remove it."
        )
        screening.warn("total_among_parts", note)
