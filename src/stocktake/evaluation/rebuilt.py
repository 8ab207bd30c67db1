"""A run's results as one long table, by the keys that published.csv uses."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from stocktake.evaluation.monte_carlo import standard_errors
from stocktake.inference.checks import STATUS

KEY = ["run", "quantity", "statistic", "year", "catch_t"]
_FROM_DRAWS = ("summary", "trajectory", "decision_table", "projections", "bayes_factors")


def rebuilt_values(
    run: str, tables: Mapping[str, pd.DataFrame], sizes: Mapping[str, float] | None = None
) -> pd.DataFrame:
    """Every number in a run's tables, with its Monte Carlo standard error and whether its fit converged.

    `tables` holds the data steps as '<section>/<entry>', and any of summary, trajectory, decision_table and
    projections. `sizes` gives the draws or replicates of the data steps that simulate.
    """
    sizes = dict.fromkeys(_FROM_DRAWS, _status_size(tables)) | dict(sizes or {})
    long, catches = [], []
    for name, table in tables.items():
        if name.startswith("catch/"):
            catches.append(table)
        wide = _with_quantities(name, table)
        if len(wide):
            long.append(_melted(wide, sizes.get(name)))
    if any(len(table) for table in catches):
        long.append(_melted(_annual_catch("recorded_catch", pd.concat(catches)), None))
    return (
        pd.concat(long or [pd.DataFrame()])
        .reindex(columns=[*KEY, "rebuilt", "mc_error", "converged"])
        .astype({"run": "str"})
        .fillna({"run": run})
    )


def _status_size(tables: Mapping[str, pd.DataFrame]) -> float:
    """Projections give no effective size of their own, so they take that of the status they start from."""
    if "summary" not in tables or "ess" not in tables["summary"]:
        return np.nan
    return float(tables["summary"].set_index("quantity").ess.get(STATUS, np.nan))


def _with_quantities(name: str, table: pd.DataFrame) -> pd.DataFrame:
    """The table with a column `quantity`, or no rows if it cannot be compared."""
    section, _, entry = name.partition("/")
    match section:
        case "catch":
            return _annual_catch(f"recorded_catch_{entry}", table)
        case "effort":
            return table[["year"]].assign(quantity=f"effort_{entry}", value=table.effort)
        case "observed_catch":
            return pd.DataFrame(
                {"quantity": f"observed_catch_{entry}", "year": table.last_year, "value": table.catch_t}
            )
        case "indices":
            return table.rename(columns={"index": "value"}).assign(quantity="observed_index_" + table.series)
        case "biology" if "age" in table:
            return table.assign(quantity=f"{entry}_age_" + table.age.astype("str"))
        case "biology" if "parameter" in table:
            return table.assign(quantity=f"{entry}_" + table.parameter + "_" + table.sex)
        case "likelihood":
            return pd.DataFrame({"quantity": "likelihood_" + table.component, "mpd": table.value})
        case "weights":
            return table.assign(quantity="weight_" + table.data + "_" + table.series)
        case "bayes_factors":
            return table.assign(quantity="hypothesis_" + table.group)
        case "simulation" | "biology" | "ages" | "ecosystem" | "quotas":
            return pd.DataFrame()
        case "priors" if entry == "q":
            return table.assign(quantity="prior_q_" + table.series)
        case "priors":
            return table.assign(quantity="prior_" + table.quantity)
        case _:
            return table.rename(columns={"criterion": "quantity"})


def _annual_catch(quantity: str, catch: pd.DataFrame) -> pd.DataFrame:
    annual = catch.groupby("year", as_index=False).agg(value=("catch_t", "sum"))
    return annual.assign(quantity=quantity, cumulative=annual.value.cumsum())


def _melted(table: pd.DataFrame, size: float | None) -> pd.DataFrame:
    """`size` is None for a table that owes nothing to chance."""
    keys = [name for name in (*KEY, "converged") if name in table]
    statistics = table.drop(columns=keys).select_dtypes("number").columns
    long = table.melt(keys, statistics, "statistic", "rebuilt")
    if size is not None:
        errors = standard_errors(table, size).reindex(columns=statistics)
        long["mc_error"] = errors.to_numpy(dtype=float).ravel(order="F")  # column by column, as melt goes
    return long
