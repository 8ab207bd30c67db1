"""What the fleet did in each year, before any model (Res. Doc. 2021/039, Table C.4 and Fig. C.2)."""

import numpy as np
import pandas as pd


def annual_summary(records: pd.DataFrame) -> pd.DataFrame:
    """Vessels, trips and hours are those of the positive records, and blank where the file has none."""
    every, positive = records.groupby("year"), records[records.catch > 0]
    table = pd.DataFrame({"vessels": np.nan, "trips": np.nan, "records": every.size()})

    def by_year(values: pd.Series) -> pd.Series:
        return values.reindex(table.index, fill_value=0)

    named = [name for name in ("vessel", "trip") if name in records and records[name].notna().any()]
    if "vessel" in named:
        table["vessels"] = by_year(positive.groupby("year").vessel.nunique())
    if "trip" in named:  # each vessel may number its own trips
        trips = positive.dropna(subset="trip").drop_duplicates(["year", *named])
        table["trips"] = by_year(trips.groupby("year").size())
    table["positive_records"] = by_year(positive.groupby("year").size())
    table["zero_share"] = 1 - table.positive_records / table.records
    table["catch"] = every.catch.sum()
    table["positive_hours"] = by_year(positive.groupby("year").hours.sum()) if "hours" in records else np.nan
    table["positive_catch_rate"] = table.catch / table.positive_hours
    return table.reset_index()


def vessel_years(records: pd.DataFrame) -> pd.DataFrame:
    """Each vessel's positive records by year. So that none is named, they are numbered by rising effort."""
    by_vessel = records.groupby("vessel", observed=True)
    effort = by_vessel.hours.sum() if "hours" in records else by_vessel.size()
    positive = records[records.catch > 0]
    rank = positive.vessel.map(effort.rank(method="first")).astype(int).rename("vessel_rank")
    return positive.groupby([rank, "year"]).size().rename("positive_records").reset_index()
