"""A date gives its own year and month, or else a fault; any other text never gives a traceback.

Run as `python tests/fuzz/fuzz_dates.py -max_total_time=600`.
"""

import datetime
import sys

import atheris
import pandas as pd

with atheris.instrument_imports(include=["stocktake"]):
    from stocktake.common.data_file import DataFile
    from stocktake.tables.dates import months_of, years_of
    from stocktake.tables.distinct import Distinct

ONE_READING = (
    "%Y-%m-%d",
    "%Y/%-m/%-d",
    "%Y%m%d",
    "%d-%b-%Y",
    "%B %-d, %Y",
    "%a, %d %b %Y",
    "%d%b%Y",
    "%b %Y",
)
TWO_READINGS = ("%d/%m/%Y", "%-m/%-d/%Y", "%d.%m.%Y")
TIMES = ("", " 6:30", "T23:59:59Z", " 11:05:00 PM")
PIECES = ("1996", "1997", "2003", "1905", "97", "04", "13", "0", "1", "-", "/", ".", " ", ",", ":", "T", "_")
PIECES += ("févr", "May", "jui", "total", "\u0663", "²", "\n", "|", "|")


def check_dates(source):
    form = source.PickValueInList([*ONE_READING, *TWO_READINGS])
    time = source.PickValueInList(list(TIMES))
    first_day = datetime.date(1910, 1, 1)
    dates = [first_day + datetime.timedelta(source.ConsumeIntInRange(0, 60_000)) for _ in range(3)]
    column = Distinct.of("date", pd.Series([date.strftime(form) + time for date in dates], dtype="str"))
    day_first = source.PickValueInList([None, form.startswith("%d")])
    file = DataFile(path="dates.csv", day_first=day_first)

    years, faults, _ = years_of(column, "date", file)
    assert not faults
    assert list(years.by_row(years.texts)) == [str(date.year) for date in dates], column
    months, faults = months_of(column, "date", file)
    in_doubt = form in TWO_READINGS and day_first is None and all(date.day <= 12 for date in dates)
    faulty = {row for fault in faults for row in fault.cells.index}
    assert faulty == {row for row, date in enumerate(dates) if in_doubt and date.day != date.month}, column
    for row, month in months.by_row(months.texts).items():
        assert row in faulty or month == str(dates[row].month), column


def check_any_text(source):
    file = DataFile(path="dates.csv", fishing_year=source.PickValueInList([None, "first"]))
    header = source.PickValueInList(["year", "date"])
    text = "".join(PIECES[byte % len(PIECES)] for byte in source.ConsumeBytes(60))
    column = Distinct.of(
        "year", pd.Series([*text.split("|"), source.ConsumeUnicodeNoSurrogates(20)], dtype="str")
    )
    years, _, _ = years_of(column, header, file)
    months, _ = months_of(column, header, file)
    for cell, year, month in zip(column.texts, years.texts, months.texts, strict=True):
        assert pd.isna(year) or year in cell, cell
        assert pd.isna(month) or month == cell or 1 <= int(month) <= 12, cell


def check(data):
    source = atheris.FuzzedDataProvider(data)
    (check_dates if source.ConsumeBool() else check_any_text)(source)


if __name__ == "__main__":
    atheris.Setup(sys.argv, check)
    atheris.Fuzz()
