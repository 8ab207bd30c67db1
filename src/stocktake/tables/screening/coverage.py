"""Records that cover other ground, or other months, in some years."""

from stocktake.common.text import year_spans
from stocktake.tables.results import Note
from stocktake.tables.screening import vocabulary as headed
from stocktake.tables.screening.view import Screening

_LARGE_SHARE = 0.3
_LEAST_EXPECTED = 5
"""Records of a place that a year should hold, for it to mean something that there are none."""
_LEAST_MONTHS_SHORT, _RECENT_YEARS = 2, 3


def judge_coverage(screening: Screening) -> None:
    if "year" not in screening.records:
        return
    if screening.schema.covers_places:
        _judge_absences(screening, screening.named(headed.SURVEY, headed.PLACE))
    if screening.schema.rows == "events" and not set(screening.named(headed.MONTH)) - set(screening.others):
        _judge_absences(screening, screening.named(headed.SEASON))
    if screening.schema.rows == "values" and "index" in screening.records:
        _judge_surveys(screening)
    if screening.schema.rows == "catches" or screening.file.add_rows:
        _judge_last_year(screening)


def _judge_surveys(screening: Screening) -> None:
    """Two surveys in alternate years would pass for one series."""
    for name in screening.named(headed.SURVEY):
        if name in screening.unread and screening[name].groupby(screening.series).nunique().max() > 1:
            note = Note(
                f"In {screening.source}, one series has several values of {name}. If they are different "
                "surveys, map that column to `series` under `columns`."
            )
            screening.warn("mixed_records", note)


def _judge_absences(screening: Screening, places: list[str]) -> None:
    """Of places, or seasons."""
    if not set(places) <= set(screening.others):  # the step allows for them itself
        return
    for name in places:
        counts = (
            screening.records.groupby(["year", screening[name]], observed=True).size().unstack(fill_value=0)
        )
        each_year = counts.sum(axis=1)
        shares = counts.div(each_year, axis=0).where(counts > 0).median()
        for place, share in shares[shares >= _LARGE_SHARE].items():
            absent = (counts[place] == 0) & (share * each_year >= _LEAST_EXPECTED)
            if absent.any():
                note = Note(
                    f"In {screening.source}, {name} {place} has {100 * share:.0f}% of the records in some "
                    f"years and none in {year_spans(counts.index[absent])}, which can look like a change in "
                    "the stock. Keep the same ground in every year with `filters`."
                )
                screening.warn("coverage_change", note)
                return


def _judge_last_year(screening: Screening) -> None:
    for name in screening.named(headed.MONTH)[:1]:
        last_months = screening.numbers(name).groupby(screening.records.year).max().dropna()
        if len(last_months) <= _RECENT_YEARS:
            return
        year, month = last_months.index[-1], last_months.iloc[-1]
        usual = last_months.iloc[-_RECENT_YEARS - 1 : -1].min()
        if month <= usual - _LEAST_MONTHS_SHORT:
            note = Note(
                f"In {screening.source}, {year:.0f} ends in month {month:.0f}, where the years before it go "
                f"on to month {usual:.0f}. If it is not complete, filter it out and give it a stand-in."
            )
            screening.warn("coverage_change", note)
