"""Past quotas, which only the report reads."""

from stocktake.catch.settings import QuotaTable
from stocktake.tables.results import StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader
from stocktake.tables.screening.screen import sift

WHOLE_STOCK = "all"
"""The area of a table that has none."""
QUOTAS = Schema(
    (
        YEAR,
        Column("area", "text", optional=True),
        Column("quota_t", values="non_negative", aliases=("tac_t",)),
    ),
    key=("year", "area"),
    wide=("area", "quota_t"),
    amounts=("quota_t",),
    parts=("area",),
)


def read_quotas(read: TableReader, settings: QuotaTable) -> StepResult:
    """Year, area and quota_t, in tonnes. A year with no row had no quota, which is not a quota of zero."""
    sieve = sift(read, settings.file, QUOTAS, settings.filters)
    quotas = sieve.records if "area" in sieve.records else sieve.records.assign(area=WHOLE_STOCK)
    return StepResult(quotas[["year", "area", "quota_t"]], notes=sieve.notes)
