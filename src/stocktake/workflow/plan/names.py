"""Users' names that become paths, and that some systems cannot hold."""

import sys
from pathlib import Path

from stocktake.common.file_names import alike_but_for_case, is_reserved
from stocktake.errors import InputError, raise_all
from stocktake.settings.project import Project, stock_files
from stocktake.settings.stock import Stock, entries_of


def unportable_names(project: Project, stock: Stock) -> list[list[str]]:
    """Names that differ only in case, together; and each reserved name alone.

    They are refused where they would do harm. Elsewhere they get a warning, since archives travel.
    """
    entries = {f"{section}.{entry}" for run in stock.runs.values() for section, entry, _ in entries_of(run)}
    of_stocks = alike_but_for_case(stock_files(project.root, None))
    clashes = alike_but_for_case(entries) + [group for group in of_stocks if stock.key in group]
    reserved = [key for key in sorted(entries) if is_reserved(key.partition(".")[2])]
    reserved += [f"runs.{name}" for name in stock.runs if is_reserved(name)]
    if is_reserved(stock.key):
        reserved.append(stock.key)

    problems = []
    if clashes and _ignores_case(project.root):
        problems += [f"{', '.join(group)} are one name on this disk; rename all but one" for group in clashes]
    if sys.platform == "win32":
        problems += [f"Windows keeps the name of {name} for a device; choose another" for name in reserved]
    raise_all(InputError(f"{stock.config_file}: {problem}.") for problem in problems)
    return clashes + [[name] for name in reserved]


def _ignores_case(root: Path) -> bool:
    return (root / "CONFIG/STOCKS").exists()
