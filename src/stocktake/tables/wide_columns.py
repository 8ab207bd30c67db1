"""Which columns of a wide table are fleets or series, and which hold their errors."""

import re
from dataclasses import dataclass, field

import pandas as pd

from stocktake.errors import InputError, gathered, raise_all, suggestion
from stocktake.tables.cells import ERROR_VALUE, IN_MERGED_RANGE, NOT_CALCULATED, NUMBER_LIKE, header_key
from stocktake.tables.column_types import is_blank
from stocktake.tables.results import Note
from stocktake.tables.schema import source_of
from stocktake.tables.units import PERCENT_WORDS, is_unit

STANDARD_ERROR = "se"
_ROW_NUMBERS = (
    r"|x|x_?[0-9]+|[0-9]|unnamed_[0-9_]+|v1|column_?1|index|level_0|rows?|row_?(names?|number)|id|no?|obs"
)
_OTHER_YEARS = r"(year|yr|annee)(_?[0-9]+|_[xy])?"
_REMARKS = {
    *("note", "notes", "comment", "comments", "remark", "remarks", "remarque", "remarques", "commentaire"),
    *("commentaires", "source", "sources", "reference", "references"),
}
"""Headers of columns for words."""
_LABELS = _REMARKS | {"area", "region", "zone", "species", "espece", "stock", "status"}
_OTHER_MEASURES = {
    *("log_sd", "sd", "stdev", "std_dev", "std_error", "stderr", "sd_log", "se_log", "log_se", "var"),
    *("variance", "lci", "uci", "lcl", "ucl", "lwr", "upr", "ci", "lower_ci", "upper_ci", "ci_lower"),
    *("ci_upper", "sample_size", "n_tows", "n_sets", "effort", "quota", "tac", "month", "mois"),
    *("quarter", "trimestre"),
}
_CATCH_WORDS = frozenset(
    {"catch", "catches", "landed", "landings", "discards", "prises", "captures", "debarquements", "rejets"}
)
"""A table of quotas often has the catch beside them."""
_MEASURES_OR_FLEETS = frozenset({"cv", "se", "n", "lower", "upper", "low", "high", "min", "max"})
"""Beside a catch, these may be fleets: catcher vessels, the south-east, the north, the lower river."""
_NOT_INDEX = frozenset({"abc", "ofl", "acl", "tac", "temp", "temperature", "sst", "price", "salinity"})
_NOT_CATCH = _NOT_INDEX | {
    "rate",
    "ratio",
    "percent",
    "pct",
    "proportion",
    "value",
    "biomass",
    "ssb",
    "index",
}
_LEAST_ROWS_COUNTED = 6


@dataclass
class WideColumns:
    headers: dict[str, dict[str, str]] = field(default_factory=dict)
    """For the header of each fleet or series, the headers of its errors, by our name for them."""
    notes: list[Note] = field(default_factory=list)

    @property
    def error_headers(self) -> list[str]:
        return [header for errors in self.headers.values() for header in errors.values()]


def listed_columns(cells: pd.DataFrame, names: list[str], extras: list[str]) -> WideColumns:
    by_key = _by_key(cells, set(map(header_key, names)))
    faults = [
        InputError(f"{source_of(cells)}: `wide` names '{name}'; {suggestion(name, cells.columns)}")
        for name in names
        if header_key(name) not in by_key
    ]
    raise_all(faults)
    keys = dict.fromkeys(map(header_key, names))
    return WideColumns({by_key[key]: _errors_of(key, by_key, extras) for key in keys})


def all_columns(
    cells: pd.DataFrame, year: str, taken: list[str], value: str, extras: list[str]
) -> WideColumns:
    """Every column but the year and those `taken`, unless it plainly holds something else."""
    source, result, faults = source_of(cells), WideColumns(), list[InputError]()
    kept = []
    for position, header in enumerate(cells.columns):
        with gathered(faults):
            if header in (year, *taken):
                continue
            if _holds_data(cells, position, year):
                kept.append(header)
            elif header:
                result.notes.append(
                    Note(f"The column '{header}' of {source} is not taken as a fleet or series.")
                )
    raise_all(faults)
    by_key = _by_key(cells, set(map(header_key, kept)))
    keys = [header_key(header) for header in kept]
    errors = {key: _errors_of(key, by_key, [*extras, STANDARD_ERROR] if extras else []) for key in keys}
    of_others = {header for headers in errors.values() for header in headers.values()}
    for key, header in zip(keys, kept, strict=True):
        if header not in of_others:
            result.headers[header] = errors[key]
            with gathered(faults):
                result.notes += _check_measure(header, keys, value, source)
    raise_all(faults)
    return result


def _by_key(cells: pd.DataFrame, read: set[str]) -> dict[str, str]:
    by_key: dict[str, str] = {}
    for header in filter(None, cells.columns):
        key = header_key(header)
        if key in by_key and any(f"_{name}_" in f"_{key}_" for name in (*read, "cv", "log_sd")):
            raise InputError(
                f"{source_of(cells)}: two columns have the header '{header}'; rename or remove one."
            )
        by_key[key] = header
    return by_key


def _errors_of(key: str, by_key: dict[str, str], extras: list[str]) -> dict[str, str]:
    """A series' own column outranks one for all, such as a plain cv."""
    stem, _, last = key.rpartition("_")
    names = [key, stem] if stem and is_unit(last) else [key]
    found = {}
    has_compass_points = any(f"{key}_{point}" in by_key for point in ("ne", "nw", "sw"))
    for extra in extras:
        if extra == STANDARD_ERROR and has_compass_points:
            continue
        forms = [form for name in names for form in (f"{name}_{extra}", f"{extra}_{name}")]
        forms += [f"{form}_{word}" for form in forms for word in PERCENT_WORDS]
        forms += [extra] if extra != STANDARD_ERROR else []
        if headers := [by_key[form] for form in forms if form in by_key]:
            found[extra] = headers[0]
    return found


def _holds_data(cells: pd.DataFrame, position: int, year: str) -> bool:
    header, column = cells.columns[position], cells.iloc[:, position].str.strip()
    key, place = (
        header_key(header),
        f"{source_of(cells)}, row {cells.attrs['header_row']}, column {position + 1}",
    )
    has_numbers = column.str.fullmatch(NUMBER_LIKE).any()
    if is_blank(column).all():
        return bool(key) and key not in _LABELS
    if header in (IN_MERGED_RANGE, NOT_CALCULATED) or re.fullmatch(ERROR_VALUE, header):
        raise InputError(f"{place}: the header is {header}; type the name of its fleet or series.")
    counts_rows = _counts_rows(column)
    is_first = position < list(cells.columns).index(year)
    is_rising = is_first and column.str.fullmatch("[0-9]{1,9}").all() and _rises(column)
    if re.fullmatch(_ROW_NUMBERS, key) and (is_rising or (counts_rows and (is_first or len(column) > 2))):
        return False
    if (len(column) > 1 and column.equals(cells[year].str.strip())) or (
        key in ("", *_LABELS) and not has_numbers
    ):
        return False
    if not key:
        raise InputError(f"{place}: these numbers have no header; add one, or list the others under `wide`.")
    fix = "remove it, or list the fleets or series under `wide`"
    if re.fullmatch(_OTHER_YEARS, key):
        raise InputError(
            f"{place}: '{header}' holds other years, as of a second table; keep one table in a file."
        )
    if counts_rows and len(column) >= _LEAST_ROWS_COUNTED:
        raise InputError(f"{place}: '{header}' only counts the rows; {fix}.")
    return key not in _REMARKS


def _counts_rows(column: pd.Series) -> bool:
    return any(column.tolist() == [str(n) for n in range(first, first + len(column))] for first in (0, 1))


def _rises(column: pd.Series) -> bool:
    return bool((column.astype(int).diff().dropna() > 0).all())


def _check_measure(header: str, keys: list[str], value: str, source: str) -> list[Note]:
    """Refuses a header like 'north_sd' or 'effort'; warns where it might name a fleet."""
    key = header_key(header)
    beside = [key.removeprefix(f"{other}_") for other in keys] + [
        key.removesuffix(f"_{other}") for other in keys
    ]
    words = {re.sub(r"_(t|kg|hours|days|pct)$|_?9[05]$|^9[05]_", "", word) or word for word in beside}
    if any(other.endswith(("_ne", "_nw", "_sw")) for other in keys):
        words.discard("se")
    is_amount = value in ("catch_t", "quota_t")
    if value == "log_sd" or len(keys) == 1:
        return []
    if not is_amount and key.endswith(("_cv", "_log_sd")):
        words.add("cv")
    parts = set(key.split("_"))
    if value == "quota_t":
        parts.discard("tac")
    is_catch_among_quotas = value == "quota_t" and not parts.isdisjoint(_CATCH_WORDS)
    if is_catch_among_quotas or words & (_OTHER_MEASURES | ({"cpue"} if is_amount else _MEASURES_OR_FLEETS)):
        fix = "" if is_amount else "head a CV as <series>_cv, or "
        raise InputError(
            f"{source}: '{header}' looks like another measure than {value}; {fix}list the fleets or series "
            "under `wide`."
        )
    hints = parts & (_NOT_CATCH if is_amount else _NOT_INDEX)
    if (words - {key}) & _MEASURES_OR_FLEETS or hints or (is_amount and re.search("[%$]", header)):
        note = Note(
            f"In {source}, '{header}' is taken as a fleet or series; if it is not, list those under `wide`."
        )
        return [note.as_warning("mixed_records")]
    return []
