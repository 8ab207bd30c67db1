"""Past quotas, by year and area."""

from collections.abc import Iterator

import pandas as pd

from stocktake.catch.year_table import tonnes_by_year
from stocktake.exhibits.blocks import Table
from stocktake.report.assessment import Assessment


def total_quotas(assessment: Assessment) -> pd.Series:
    """The main run's quota in tonnes, over all its areas, for each year that has one. It may be empty."""
    return _quotas(assessment).groupby("year").quota_t.sum()


def quota_tables(assessment: Assessment) -> Iterator[Table]:
    words, quotas = assessment.words, _quotas(assessment)
    if len(quotas):
        is_split = quotas.area.nunique() > 1
        caption = words("caption.quotas_by_area" if is_split else "caption.quotas")
        named = quotas.assign(name=quotas.area.map(words.label) if is_split else words("heading.quota"))
        yield from tonnes_by_year(words, "quotas", caption, named.rename(columns={"quota_t": "tonnes"}))


def _quotas(assessment: Assessment) -> pd.DataFrame:
    for entry in assessment.runs[assessment.main_run].quotas:  # there is one at most
        return assessment.table(f"quotas/{entry}")
    return pd.DataFrame(columns=["year", "area", "quota_t"]).astype({"year": int, "quota_t": float})
