"""The names in a table of published values: matched in any letter case, and judged before any fit."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

import pandas as pd

from stocktake.errors import InputError, raise_all, suggestion
from stocktake.evaluation.result_names import STATISTICS_OF_DRAWS, ResultNames, is_among
from stocktake.tables.schema import source_of

_MOST_FAULTS = 20


def spelt_as(name: str, known: Collection[str]) -> str:
    """The only known name that differs just in case, or else the name as it is."""
    if name in known:
        return name
    alike = [other for other in known if other.casefold() == name.casefold()]
    return alike[0] if len(alike) == 1 else name


def with_names_of_results(published: pd.DataFrame, rebuilt: pd.DataFrame) -> pd.DataFrame:
    """With each run, quantity and statistic spelt as the results spell it."""
    known: dict[str, dict[str, set[str]]] = {}
    for run, quantity, statistic in set(zip(rebuilt.run, rebuilt.quantity, rebuilt.statistic, strict=True)):
        known.setdefault(run, {}).setdefault(str(quantity), set()).add(statistic)
    names = []
    for row in published.itertuples():
        run = spelt_as(row.run, known)
        quantity = spelt_as(row.quantity, known.get(run, {}))
        names.append((run, quantity, spelt_as(row.statistic, known.get(run, {}).get(quantity, ()))))
    respelt = pd.DataFrame(names, published.index, ["run", "quantity", "statistic"], dtype="str")
    return published.assign(**respelt)


def with_known_names(published: pd.DataFrame, runs: Mapping[str, ResultNames | None]) -> pd.DataFrame:
    """With each run spelt as in the config. Refuses each name that no result could have, at its first row.

    A run with no names waits for its data, and its rows are let be.
    """
    published = published.assign(run=published.run.map(lambda run: spelt_as(run, runs)))
    first_rows: dict[str, Any] = {}
    for row in published.sort_index().itertuples():
        for problem in _problems(row, runs):
            first_rows.setdefault(problem, row.Index)
    faults = list(first_rows.items())[:_MOST_FAULTS]
    raise_all(InputError(f"{source_of(published)}, row {row:.0f}: {problem}") for problem, row in faults)
    return published


def _problems(row: Any, runs: Mapping[str, ResultNames | None]) -> Iterator[str]:
    if row.run not in runs:
        yield f"no result has the run '{row.run}'; {suggestion(row.run, runs)}"
        return
    if (names := runs[row.run]) is None:
        return
    every = [*names.of_fit, *names.of_projections, *names.of_data]
    if pd.notna(row.catch_t) and not names.of_projections:
        yield f"the run '{row.run}' has no projections for a catch_t; add it to `advice.runs`."
    elif not is_among(row.quantity, every):
        fix = suggestion(row.quantity, {name.replace("*", "<name>") for name in every})
        yield f"no result has the quantity '{row.quantity}'; {fix}"
    elif pd.notna(row.catch_t):
        if not is_among(row.quantity, names.of_projections) or row.catch_t not in names.catches_t:
            yield f"{row.quantity} is not computed for this year and catch_t; correct them, or `advice`."
    elif not is_among(row.quantity, [*names.of_fit, *names.of_data]):
        yield f"{row.quantity} is projected for each catch; give its year and catch_t."
    elif _is_of_draws(row.quantity, names) and row.statistic.casefold() not in STATISTICS_OF_DRAWS:
        fix = suggestion(row.statistic, STATISTICS_OF_DRAWS)
        yield f"no result has the statistic '{row.statistic}'; {fix}"


def _is_of_draws(quantity: str, names: ResultNames) -> bool:
    whole_names = [name for name in names.of_fit if "*" not in name]
    return is_among(quantity, whole_names) and not is_among(quantity, names.of_data)
