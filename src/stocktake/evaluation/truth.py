"""A simulated stock's estimates, set beside the truth."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd

_COLUMNS = ["quantity", "of", "year", "estimate", "lower", "upper"]
_POSTERIOR = {"p50": "estimate", "p05": "lower", "p95": "upper"}


def beside_truth(
    truth: pd.DataFrame, tables: Mapping[str, pd.DataFrame], methods: Mapping[str, str], biomass: str
) -> pd.DataFrame:
    """Every estimate in a run's tables that the truth has a value for.

    `methods` names the method behind each entry, and `biomass` what the run's model means by B.
    """
    found = [table.reindex(columns=_COLUMNS) for table in _estimates(tables, methods, biomass)]
    estimates = pd.concat(found) if found else pd.DataFrame(columns=_COLUMNS)
    estimates = estimates.astype({"year": float}).assign(of=estimates["of"].fillna("").astype("str"))
    truth = truth.rename(columns={"value": "truth"}).astype({"year": float}).fillna({"of": ""})
    by_year = estimates[estimates.year.notna()].merge(truth.drop(columns="of"), on=["quantity", "year"])
    for _, rows in by_year[by_year.quantity == "cpue_index"].groupby("of"):
        by_year.loc[rows.index, "truth"] /= np.exp(np.log(rows.truth).mean())  # as the index is scaled
    scalars = estimates[estimates.year.isna()].merge(truth, on=["quantity", "of", "year"])
    table = pd.concat([by_year, scalars]).astype({"year": "Int64"})
    return table[["quantity", "of", "year", "truth", "estimate", "lower", "upper"]]


def _estimates(
    tables: Mapping[str, pd.DataFrame], methods: Mapping[str, str], biomass: str
) -> Iterator[pd.DataFrame]:
    if catches := [tables[name] for name in methods if name.startswith("catch/")]:
        annual = pd.concat(catches).groupby("year", as_index=False).agg(estimate=("catch_t", "sum"))
        yield annual.assign(quantity="catch")
    for name, method in methods.items():
        table = tables[name]
        if method == "gamma_delta":
            ratios = tables[f"{name}.ratios"]
            ratios = ratios.assign(of=ratios.area + ", " + ratios.fishery)
            yield ratios.melt("of", ["gamma", "delta"], "quantity", "estimate")
        elif method in ("swept_area", "cpue_glm"):
            quantity = "survey_index" if method == "swept_area" else "cpue_index"
            yield table.assign(quantity=quantity, of=table.series, estimate=table["index"])
        elif method in ("growth", "length_weight", "maturity"):
            yield tables.get(f"{name}.parameters", table).rename(
                columns={"parameter": "quantity", "sex": "of"}
            )
    if "summary" in tables:
        paths, summary = tables["trajectory"], tables["summary"]
        yield paths.assign(quantity=paths.quantity.map({"B": biomass, "R": "recruitment"})).rename(
            columns=_POSTERIOR
        )
        if biomass != "spawning_biomass":  # the truth's B_0 is of spawners
            summary = summary[summary.quantity != "B_0"]
        parts = summary.quantity.str.extract("^(?P<quantity>.*?)(?:_(?P<of>female|male))?$")
        yield summary.assign(**parts).rename(columns=_POSTERIOR)
