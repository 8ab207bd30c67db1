"""What a report is told about its stock, beyond the result tables."""

from stocktake.common.settings import Settings, Text
from stocktake.settings.stock import Run


class AuditTrail(Settings):
    jobs: dict[str, int]
    """How many jobs each rule ran."""
    edges: list[tuple[str, str]]
    """Rule, and a rule that reads from it."""
    credits: dict[str, Text | None]
    """By data file."""
    versions: dict[str, str]


class StockReport(Settings):
    """What the workflow passes to the report of one stock in one language."""

    language: str
    name: Text
    source: Text | None
    labels: dict[str, Text]
    runs: list[tuple[str, Run]]
    advice_runs: list[str]
    not_rebuilt: dict[str, Text]
    awaiting_fetch: list[str]
    audit: AuditTrail
    records: dict[str, str]
    """By result: its provenance record, as a path from the report's folder."""
    word_file: str
