"""Which cells of which file a catch entry takes as its own, as far as its settings tell."""

import posixpath
from collections.abc import Mapping, Sequence
from typing import Any

from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.common.settings import FIRST_YEAR, LAST_YEAR, Settings, Years


class Reading(Settings):
    entry: str
    path: str
    cells: str
    """Equal for readings of one column, with the same filters apart from `where`."""
    years: Years = (FIRST_YEAR, LAST_YEAR)
    where: dict[str, list[str]]


def shared_readings(entries: Mapping[str, Any]) -> list[Reading]:
    """Those of a column that another entry takes too.

    Rules with ratios are left out, since fleets often have shares of one total.
    """
    readings = []
    for entry, settings in sorted(entries.items()):
        if settings.method == "table":
            readings.append(_reading(entry, settings.file, "catch_t", settings.filters))
        elif settings.method == "ratio_rules":
            readings += [
                _reading(entry, rule.file, rule.column, years=rule.years, where=rule.where)
                for _, rule in sorted(settings.rules.items())
                if not rule.ratios
            ]
    return [one for one in readings if any(one.cells == o.cells and one.entry != o.entry for o in readings)]


def _reading(
    entry: str,
    file: DataFile,
    column: str,
    filters: Sequence[Filter] = (),
    years: tuple[int, int] = (FIRST_YEAR, LAST_YEAR),
    where: Mapping[str, list[str]] | None = None,
) -> Reading:
    chosen = {file.columns.get(name, name): values for name, values in (where or {}).items()}
    other_filters = []
    for rule in [*file.filters, *filters]:
        header = file.columns.get(rule.column, rule.column)
        if rule.one_of and len(rule.conditions) == 1 and not rule.only_where and header not in chosen:
            chosen[header] = rule.one_of
        else:
            other_filters.append(rule.model_dump_json())
    path, header = posixpath.normpath(file.path), file.columns.get(column, column)
    cells = repr((path, file.sheet, file.object, file.wide, header, sorted(other_filters)))
    return Reading(entry=entry, path=path, cells=cells, years=years, where=chosen)
