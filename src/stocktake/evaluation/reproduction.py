"""Rebuilt values set beside published ones."""

import re
from collections.abc import Collection

import numpy as np
import pandas as pd

from stocktake.errors import suggestion
from stocktake.evaluation.published_names import with_names_of_results
from stocktake.evaluation.rebuilt import KEY, rebuilt_values
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, Schema, refuse, source_of

__all__ = [
    "PUBLISHED",
    "STANDARD_ERRORS",
    "allowed_range",
    "compare",
    "not_built",
    "outcome_counts",
    "rebuilt_values",
    "reproduction_notes",
    "unexplained",
    "with_allowed_differences",
]

STANDARD_ERRORS = 4
"""How many Monte Carlo standard errors widen a tolerance, or the size of a reason. Chance alone takes a value
that far to one side about once in 30,000 times."""
_MOST_ROWS_NAMED = 10
_UNCONVERGED = "This fit failed its checks, and the difference is within what its chains leave open"
_UNCONVERGED_FR = "Cet ajustement a échoué à ses contrôles, et ses chaînes laissent un tel écart possible"
_TOLERANCE = re.compile(r"(?P<absolute>[0-9.]+([eE][-+]?\d+)?)?\s*((^|\+)\s*(?P<percent>[0-9.]+)\s*%)?")

PUBLISHED = Schema(
    (
        *(Column(name, "text", in_any_case=True) for name in ("run", "quantity", "statistic")),
        Column("year", "year", optional=True, may_be_blank=True),
        Column("catch_t", values="non_negative", optional=True, may_be_blank=True),
        Column("published"),
        Column("tolerance", "text", in_any_case=True),
        *(
            Column(name, "text", optional=True, may_be_blank=True, in_any_case=True)
            for name in ("source", "reason", "reason_fr", "reason_covers")
        ),
    ),
    key=(*KEY, "source"),
)


def allowed_range(tolerance: str, published: float) -> tuple[float, float]:
    """A tolerance is absolute ('0.05'), relative ('6%'), their sum ('1000 + 15%'), or a ratio ('factor
    2')."""
    tolerance = re.sub(r"(?<=[0-9]),(?![0-9]{3}\b)|(?<=\b0),", ".", tolerance.lower())  # 1,000 stays unread
    try:
        if tolerance.startswith("factor"):
            factor = float(tolerance.removeprefix("factor"))
            return min(published / factor, published * factor), max(published / factor, published * factor)
        if parts := _TOLERANCE.fullmatch(tolerance):
            gap = float(parts["absolute"] or 0) + float(parts["percent"] or 0) / 100 * abs(published)
            return published - gap, published + gap
    except (ValueError, ZeroDivisionError):
        pass
    return np.nan, np.nan


def with_allowed_differences(published: pd.DataFrame) -> pd.DataFrame:
    """With the limits of each tolerance, and those of each reason that has a size."""
    published = published.reindex(columns=[column.name for column in PUBLISHED.columns])
    refuse(
        published,
        published.reason_covers.notna() & published.reason.isna(),
        "reason_covers is '{reason_covers}' but there is no reason; give one, or leave both blank.",
    )
    least, most = _limits(published, "tolerance")
    least_covered, most_covered = _limits(published, "reason_covers")
    return published.assign(least=least, most=most, least_covered=least_covered, most_covered=most_covered)


def _limits(published: pd.DataFrame, column: str) -> tuple[pd.Series, pd.Series]:
    """NaN where the column is blank."""
    written = published[published[column].notna()]
    ranges = [allowed_range(*pair) for pair in zip(written[column], written.published, strict=True)]
    limits = pd.DataFrame(ranges, written.index, ["least", "most"], dtype=float).reindex(published.index)
    refuse(
        published,
        published[column].notna() & limits.least.isna(),
        f"{column} is '{{{column}}}'; write it like 0.05, 6%, 1000 + 15% or factor 2.",
    )
    return limits.least, limits.most


def compare(
    published: pd.DataFrame,
    rebuilt: pd.DataFrame,
    withheld: set[str],
    unbuilt: Collection[str] = (),
    may_fail_gate: Collection[str] = (),
) -> pd.DataFrame:
    """reproduction.csv.

    The runs in `withheld` gave no advice, so their projections cannot agree. Those in `unbuilt` wait
    for their data, and are compared only as far as they go. No advice rests on those in `may_fail_gate`.
    """
    published = with_names_of_results(published, rebuilt)
    matched = _matched(published, rebuilt)
    matched = matched[matched.found | ~matched.run.isin(unbuilt)]
    published = published.loc[matched.index]
    unmatched = ~matched.found & ~(published.run.isin(withheld) & published.catch_t.notna())
    if unmatched.any():
        _refuse_unmatched(published, unmatched, rebuilt)

    table = _judged(matched, may_fail_gate).astype({"year": "Int64"})
    order = ["run", "quantity", "statistic", "published", "rebuilt", "tolerance", "agrees", "source", "note"]
    return table[[*order, "year", "catch_t", "note_fr", "mc_error", "outcome", "reason", "reason_covers"]]


def not_built(published: pd.DataFrame, compared: pd.DataFrame) -> pd.DataFrame:
    """The published rows that `compare` left out, because they wait for their data."""
    waiting = published.drop(index=compared.index).astype({"year": "Int64"})
    return waiting[[*KEY, "published", "tolerance", "source"]]


def _matched(published: pd.DataFrame, rebuilt: pd.DataFrame) -> pd.DataFrame:
    numeric_keys = {"year": float, "catch_t": float}
    rebuilt = rebuilt.reindex(columns=[*KEY, "rebuilt", "mc_error", "converged"])
    matched = published.astype(numeric_keys).merge(
        rebuilt.astype(numeric_keys), "left", KEY, indicator=True, validate="many_to_one"
    )
    return matched.assign(found=matched["_merge"] == "both").set_axis(published.index)


def _judged(rows: pd.DataFrame, may_fail_gate: Collection[str]) -> pd.DataFrame:
    """With each row's outcome, the error that it was allowed, and the note that excuses it, if one does."""
    failed_gate = rows.converged.eq(False)
    # A run that should have passed the gate must not gain room by failing it.
    usable = np.isfinite(rows.mc_error) & (~failed_gate | rows.run.isin(may_fail_gate))
    error = rows.mc_error.where(usable, 0.0)
    margin = STANDARD_ERRORS * error

    within_tolerance = rows.rebuilt.between(rows.least, rows.most)
    within_error = rows.rebuilt.between(rows.least - margin, rows.most + margin)
    within_reason = rows.rebuilt.between(rows.least_covered - margin, rows.most_covered + margin)
    has_reason = rows.reason.notna()
    first_that_holds = {
        "within_tolerance": within_tolerance,
        "within_error": within_error & ~failed_gate,
        "explained": has_reason & (within_reason | rows.reason_covers.isna()),
        "unconverged": within_error,
        "beyond_reason": has_reason,
    }
    chosen = np.select(list(first_that_holds.values()), list(first_that_holds), "unexplained")
    outcome = pd.Series(chosen, rows.index)
    explained, unconverged = outcome == "explained", outcome == "unconverged"
    return rows.assign(
        outcome=outcome,
        mc_error=error,
        agrees=outcome.isin(["within_tolerance", "within_error"]),
        note=rows.reason.astype("str").where(explained).mask(unconverged, _UNCONVERGED),
        note_fr=rows.reason_fr.astype("str").where(explained).mask(unconverged, _UNCONVERGED_FR),
    )


def _refuse_unmatched(published: pd.DataFrame, unmatched: pd.Series, rebuilt: pd.DataFrame) -> None:
    row = published[unmatched].sort_index().iloc[0]
    for key in ("run", "quantity", "statistic"):
        if row[key] not in (known := set(rebuilt[key])):
            problem = "no result has the {key} '{name}'; {fix}"
            refuse(published, unmatched, problem, key=key, name=row[key], fix=suggestion(row[key], known))
        rebuilt = rebuilt[rebuilt[key] == row[key]]
    refuse(
        published,
        unmatched,
        "{quantity} is not computed for this year and catch_t; correct them, or `advice`.",
    )


def unexplained(reproduction: pd.DataFrame) -> pd.DataFrame:
    """The rows that disagree with no documented reason, or by more than their reason covers."""
    return reproduction[~reproduction.agrees & reproduction.note.isna()]


def outcome_counts(reproduction: pd.DataFrame) -> dict[str, int]:
    """How many rows there are of each kind. An older reproduction.csv has none of the finer kinds."""
    rows = reproduction.reindex(columns=["agrees", "note", "outcome", "reason", "reason_covers"])
    has_reason = rows.reason.notna()
    kinds = {
        "agree": rows.agrees,
        "within_error": rows.outcome == "within_error",
        "explained": rows.note.notna() & (rows.outcome != "unconverged"),
        "unconverged": rows.outcome == "unconverged",
        "beyond_reason": rows.outcome == "beyond_reason",
        "reason_but_agree": has_reason & rows.agrees,
        "reason_without_size": has_reason & rows.reason_covers.isna(),
    }
    return {kind: int(belongs.sum()) for kind, belongs in kinds.items()}


def reproduction_notes(published: pd.DataFrame, compared: pd.DataFrame) -> list[Note]:
    """The warnings of reasons that have no size, and of values that are not reproduced."""
    notes = []
    source = source_of(published)
    unsized = sorted(published.index[published.reason.notna() & published.reason_covers.isna()])
    if unsized:
        rows = ", ".join(map(str, unsized[:_MOST_ROWS_NAMED]))
        if len(unsized) > _MOST_ROWS_NAMED:
            rows += f" ... ({len(unsized)})"
        notes.append(
            Note(
                f"A reason with no size excuses any disagreement, in these rows of {source}: {rows}. "
                "In a column `reason_covers`, write the largest difference that each explains, such as 20%.",
                "warning",
                "reason_without_size",
                source,
            )
        )
    if count := len(unexplained(compared)):
        notes.append(
            Note(
                "Published values that disagree with no reason, or by more than their reason covers: "
                f"{count}. `stocktake reproduction` lists them.",
                "warning",
                "not_reproduced",
                source,
            )
        )
    return notes
