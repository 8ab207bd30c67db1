"""Rebuilt values set beside published ones."""

import re
from collections.abc import Collection, Mapping

import numpy as np
import pandas as pd

from stocktake.errors import suggestion
from stocktake.tables.schema import Column, Schema, refuse

_KEY = ["run", "quantity", "statistic", "year", "catch_t"]
_TOLERANCE = re.compile(r"(?P<absolute>[0-9.]+(e-?\d+)?)?\s*((^|\+)\s*(?P<percent>[0-9.]+)\s*%)?")

PUBLISHED = Schema(
    (
        *(Column(name, "text") for name in ("run", "quantity", "statistic")),
        Column("year", "year", optional=True, may_be_blank=True),
        Column("catch_t", values="non_negative", optional=True, may_be_blank=True),
        Column("published"),
        Column("tolerance", "text"),
        *(
            Column(name, "text", optional=True, may_be_blank=True)
            for name in ("source", "reason", "reason_fr")
        ),
    ),
    key=(*_KEY, "source"),
)


def rebuilt_values(run: str, tables: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Every number in a run's tables, by the keys that published.csv uses.

    `tables` holds the data steps as '<section>/<entry>', and any of summary, trajectory, decision_table and
    projections.
    """
    wide, catches = [], []
    for name, table in tables.items():
        section, _, entry = name.partition("/")
        match section:
            case "catch":
                catches.append(table)
                wide.append(_annual_catch(f"recorded_catch_{entry}", table))
            case "effort":
                wide.append(table[["year"]].assign(quantity=f"effort_{entry}", value=table.effort))
            case "observed_catch":
                wide.append(
                    pd.DataFrame(
                        {
                            "quantity": f"observed_catch_{entry}",
                            "year": table.last_year,
                            "value": table.catch_t,
                        }
                    )
                )
            case "indices":
                wide.append(
                    table.rename(columns={"index": "value"}).assign(quantity="observed_index_" + table.series)
                )
            case "biology" if "age" in table:
                wide.append(table.assign(quantity=f"{entry}_age_" + table.age.astype("str")))
            case "biology" if "parameter" in table:
                wide.append(table.assign(quantity=f"{entry}_" + table.parameter + "_" + table.sex))
            case "likelihood":
                wide.append(pd.DataFrame({"quantity": "likelihood_" + table.component, "mpd": table.value}))
            case "weights":
                wide.append(table.assign(quantity="weight_" + table.data + "_" + table.series))
            case "bayes_factors":
                wide.append(table.assign(quantity="hypothesis_" + table.group))
            case "simulation" | "biology" | "ages" | "ecosystem":
                continue
            case "priors" if entry == "q":
                wide.append(table.assign(quantity="prior_q_" + table.series))
            case "priors":
                wide.append(table.assign(quantity="prior_" + table.quantity))
            case _:
                wide.append(table.rename(columns={"criterion": "quantity"}))
    if catches:
        wide.append(_annual_catch("recorded_catch", pd.concat(catches)))
    long = [_melted(table) for table in wide if len(table)]
    return (
        pd.concat(long or [pd.DataFrame()])
        .reindex(columns=[*_KEY, "rebuilt"])
        .astype({"run": "str"})
        .fillna({"run": run})
    )


def _annual_catch(quantity: str, catch: pd.DataFrame) -> pd.DataFrame:
    annual = catch.groupby("year", as_index=False).agg(value=("catch_t", "sum"))
    return annual.assign(quantity=quantity, cumulative=annual.value.cumsum())


def _melted(table: pd.DataFrame) -> pd.DataFrame:
    keys = [name for name in _KEY if name in table]
    statistics = table.drop(columns=keys).select_dtypes("number").columns
    return table.melt(keys, statistics, "statistic", "rebuilt")


def allowed_range(tolerance: str, published: float) -> tuple[float, float]:
    """A tolerance is absolute ('0.05'), relative ('6%'), their sum ('1000 + 15%'), or a ratio ('factor
    2')."""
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
    published = published.reindex(columns=[column.name for column in PUBLISHED.columns])
    least, most = np.array([allowed_range(row.tolerance, row.published) for row in published.itertuples()]).T
    refuse(
        published,
        np.isnan(least),
        "tolerance is '{tolerance}'; write it like 0.05, 6%, 1000 + 15% or factor 2.",
    )
    return published.assign(least=least, most=most)


def compare(
    published: pd.DataFrame, rebuilt: pd.DataFrame, withheld: set[str], unbuilt: Collection[str] = ()
) -> pd.DataFrame:
    """reproduction.csv.

    The runs in `withheld` gave no advice, so their projections cannot agree. Those in `unbuilt` wait
    for their data, and are compared only as far as they go.
    """
    numeric_keys = {"year": float, "catch_t": float}
    matched = published.astype(numeric_keys).merge(
        rebuilt.astype(numeric_keys), "left", _KEY, indicator=True, validate="many_to_one"
    )
    matched = matched.set_axis(published.index)
    matched = matched[(matched["_merge"] == "both") | ~matched.run.isin(unbuilt)]
    published = published.loc[matched.index]
    unmatched = (matched["_merge"] == "left_only") & ~(
        published.run.isin(withheld) & published.catch_t.notna()
    )
    if unmatched.any():
        _refuse_unmatched(published, unmatched, rebuilt)

    agrees = matched.rebuilt.between(matched.least, matched.most)
    table = matched.assign(
        agrees=agrees, note=matched.reason.where(~agrees), year=matched.year.astype("Int64")
    )
    order = ["run", "quantity", "statistic", "published", "rebuilt", "tolerance", "agrees", "source", "note"]
    return table[[*order, "year", "catch_t"]].assign(note_fr=matched.reason_fr.where(~agrees))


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
    """The rows that disagree with no documented reason."""
    return reproduction[~reproduction.agrees & reproduction.note.isna()]
