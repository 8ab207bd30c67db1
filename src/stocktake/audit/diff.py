"""What changed between two sets of results, and what that did to the advice."""

import json
from collections.abc import Iterator
from statistics import NormalDist

import numpy as np
import pandas as pd

from stocktake.audit.cell_changes import cell_changes
from stocktake.audit.snapshot import Snapshot
from stocktake.workflow.job import RESULTS
from stocktake.workflow.record import Record, changed_values

_STATUS = (
    ("B_current", "p50"),
    ("B_current_over_B_msy", "p50"),
    ("p_above_lrp", "mean"),
    ("p_above_usr", "mean"),
)
_WORDING_ONLY = ("write_report", "write_index")
_FALSE_ALARM_RATE = 0.01
_MOST_BYTES_COMPARED = 200 * 10**6
_SUMMARY_NUMBERS = ("mean", "sd", "p10", "p50", "p90", "ess")
_DECISION_KEY = ["criterion", "catch_t", "year"]


@np.errstate(all="ignore")  # a quantity that is nil in every draw has no error
def differences(old: Snapshot, new: Snapshot) -> dict[str, list[str]]:
    """Lines by heading; a heading with nothing to say is left out."""
    pairs = [
        (old.records[path], new.records[path]) for path in sorted(old.records.keys() & new.records.keys())
    ]
    sections = {
        "Steps": _steps(old, new),
        "Data": _data(old, new),
        "Settings": _settings(pairs),
        "Code": sorted(
            {file for a, b in pairs for file, *_ in changed_values(a["code"]["files"], b["code"]["files"])}
        ),
        "Libraries": sorted(
            {
                f"{name}: {was} -> {now}"
                for a, b in pairs
                for name, was, now in changed_values(a["libraries"], b["libraries"])
            }
        ),
        "Status": list(_status(old, new, _making("summary", pairs))),
        "Decision tables": [
            line for a, b in _making("decision_table", pairs) for line in _decisions(old, new, a, b)
        ],
    }
    return {heading: listed for heading, lines in sections.items() if (listed := list(lines))}


def _making(role: str, pairs: list[tuple[Record, Record]]) -> list[tuple[Record, Record]]:
    return [(a, b) for a, b in pairs if role in a["outputs"] and role in b["outputs"]]


def _where(record: Record) -> str:
    return record["job"].partition(":")[2]


def _steps(old: Snapshot, new: Snapshot) -> Iterator[str]:
    for verb, has, lacks in (("removed", old, new), ("added", new, old)):
        yield from (
            f"{verb}: {has.records[path]['job']}"
            for path in sorted(has.records.keys() - lacks.records.keys())
        )


def _data(old: Snapshot, new: Snapshot) -> Iterator[str]:
    before, after = (
        {
            file["path"]: file
            for record in sorted(snapshot.records.values(), key=lambda record: record["finished"])
            for file in record["inputs"].values()
            if not file["path"].startswith(f"{RESULTS}/")
        }
        for snapshot in (old, new)
    )
    for path in sorted(before.keys() | after.keys()):
        if path not in before or path not in after:
            yield f"{path}: {'now read' if path in after else 'no longer read'}"
        elif before[path] != after[path]:
            changes = _changes_in_file(old, new, before[path], after[path])
            yield from (f"{path}: {change}" for change in changes)


def _changes_in_file(
    old: Snapshot, new: Snapshot, before: dict[str, str], after: dict[str, str]
) -> list[str]:
    path = after["path"]
    if max(old.size(path) or 0, new.size(path) or 0) > _MOST_BYTES_COMPARED:
        return ["changed (it is too large to compare cell by cell)"]
    was, now = old.content(before, _MOST_BYTES_COMPARED), new.content(after, _MOST_BYTES_COMPARED)
    if was is None or now is None:
        return ["changed (to see which cells, compare archives, which hold their data)"]
    return cell_changes(was, now)


def _settings(pairs: list[tuple[Record, Record]]) -> Iterator[str]:
    places: dict[str, list[str]] = {}
    for a, b in pairs:
        if b["rule"] not in _WORDING_ONLY:
            was, now = (
                record["settings"] | {key: record[key] for key in ("rule", "seed", "draft")}
                for record in (a, b)
            )
            for key, before, after in changed_values(was, now):
                shown = (json.dumps(value, ensure_ascii=False) for value in (before, after))
                places.setdefault(f"{key.removeprefix('step.')}: {' -> '.join(shown)}", []).append(_where(b))
    for change, where in places.items():
        yield f"{change}  in {', '.join(dict.fromkeys(where))}"


def _status(old: Snapshot, new: Snapshot, summaries: list[tuple[Record, Record]]) -> Iterator[str]:
    shifts = [shift for a, b in summaries for shift in _status_shifts(old, new, a, b)]
    for label, was, now, error in shifts:
        verdict = _verdict(abs(now - was) > _critical(len(shifts)) * error)
        yield f"{label} {was:.4g} -> {now:.4g}, {verdict} (SE {error:.2g})"


def _status_shifts(
    old: Snapshot, new: Snapshot, a: Record, b: Record
) -> Iterator[tuple[str, float, float, float]]:
    """Each changed quantity's label, old and new values, and the Monte Carlo error of their difference."""
    before, after = _summary(old, a), _summary(new, b)
    for quantity, statistic in _STATUS:
        was, now = before.loc[quantity], after.loc[quantity]
        if was[statistic] != now[statistic]:
            error = np.hypot(_error(was, statistic), _error(now, statistic))
            name = f"median {quantity}" if statistic == "p50" else quantity
            yield f"{_where(b)}: {name}", was[statistic], now[statistic], error


def _summary(snapshot: Snapshot, fit: Record) -> pd.DataFrame:
    file = fit["outputs"]["summary"]
    summary = snapshot.table(file, ["quantity"], _SUMMARY_NUMBERS).set_index("quantity")
    for quantity, _ in _STATUS:
        if quantity not in summary.index:
            raise snapshot.fault(file["path"], f"has no row for {quantity}")
    return summary[list(_SUMMARY_NUMBERS)]


def _error(row: pd.Series, statistic: str) -> float:
    """The Monte Carlo error of a mean; or of a median, taking the posterior as roughly lognormal."""
    if np.isnan(row.ess):
        return 0.0
    if statistic == "mean":
        return row.sd / np.sqrt(row.ess)
    log_sd = np.log(row.p90 / row.p10) / (2 * NormalDist().inv_cdf(0.9))
    return row.p50 * log_sd * np.sqrt(np.pi / 2 / row.ess)


def _decisions(old: Snapshot, new: Snapshot, a: Record, b: Record) -> Iterator[str]:
    before, after = _decision_table(old, a), _decision_table(new, b)
    if before.empty or after.empty:
        if before.empty != after.empty:
            yield f"{_where(b)}: advice is {'now withheld' if after.empty else 'no longer withheld'}"
        return
    cells = before.merge(after, on=_DECISION_KEY, suffixes=("_old", "_new"))
    if len(cells) < max(len(before), len(after)):
        yield f"{_where(b)}: {len(after) - len(cells)} cells added, {len(before) - len(cells)} removed"
    shift = (cells.probability_new - cells.probability_old).abs()
    if shift.any():
        p = (cells.probability_new + cells.probability_old) / 2
        error = np.sqrt(p * (1 - p) * (1 / _effective_size(old, a) + 1 / _effective_size(new, b)))
        beyond = int((shift > _critical(len(cells)) * error).sum())
        worst = cells.loc[shift.idxmax()]
        yield (
            f"{_where(b)}: the largest shift is P({worst.criterion}) at {worst.catch_t:g} t "
            f"in {worst.year:g}, {worst.probability_old:.3f} -> {worst.probability_new:.3f}; "
            + (
                f"{beyond} of {len(cells)} cells are {_verdict(True)}"
                if beyond
                else f"all {len(cells)} cells are {_verdict(False)}"
            )
        )


def _decision_table(snapshot: Snapshot, projection: Record) -> pd.DataFrame:
    table = snapshot.table(
        projection["outputs"]["decision_table"], _DECISION_KEY, ["catch_t", "year", "probability"]
    )
    return table[[*_DECISION_KEY, "probability"]]


def _effective_size(snapshot: Snapshot, projection: Record) -> float:
    if "checks" not in projection["inputs"]:
        raise snapshot.fault(f"the record of {projection['job']}", "names no checks")
    checks = snapshot.table(projection["inputs"]["checks"], [], ["value"], labels=["check"])
    return max(checks.value[checks.check == "effective_size"].min(), 1)


def _critical(comparisons: int) -> float:
    """The shift, in standard errors, that chance alone passes in any of the comparisons 1% of the time."""
    return NormalDist().inv_cdf(1 - _FALSE_ALARM_RATE / 2 / comparisons)


def _verdict(beyond: bool) -> str:
    return f"{'BEYOND' if beyond else 'within'} Monte Carlo error"
