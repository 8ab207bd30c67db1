"""A cell is the float that Python reads from its digits, or else a fault.

Run as `python tests/fuzz/fuzz_numbers.py -max_total_time=600`.
"""

import math
import sys

import atheris
import pandas as pd

with atheris.instrument_imports(include=["stocktake"]):
    from stocktake.tables.distinct import Distinct
    from stocktake.tables.numbers import decimal_mark, to_numbers

ALPHABET = "01234567890123456789000..,,-+eE '\u00a0\u202f_x%*\u0663\n||||"


def expected(text, mark):
    """Worked out without regular expressions. NaN for a fault."""
    mantissa, has_exponent, exponent = text.lower().partition("e")
    sign = mantissa[:1] if mantissa[:1] in ("-", "+") else ""
    whole, _, fraction = mantissa.removeprefix(sign).partition(mark)
    for separator in " '\u00a0\u202f.,":
        whole = whole.replace(separator, " ")
    first, *groups = whole.split(" ")
    if groups and (not 1 <= len(first) <= 3 or first[0] == "0" or any(len(group) != 3 for group in groups)):
        return math.nan
    power = exponent[1:] if exponent[:1] in ("-", "+") else exponent
    digits = [first + "".join(groups) + fraction, power if has_exponent else "0"]
    if not all(part.isascii() and part.isdigit() for part in digits):
        return math.nan
    number = float(f"{sign}{first}{''.join(groups)}.{fraction}e{exponent or 0}")
    return number if math.isfinite(number) else math.nan


def check(data):
    cells = pd.Series("".join(ALPHABET[byte % len(ALPHABET)] for byte in data).split("|"), dtype="str")
    column = Distinct.of("value", cells)
    for mark in (".", ",", decimal_mark([column.texts])):
        numbers, faults = to_numbers(column, mark, ";")
        faulty = {row for fault in faults for row in fault.cells.index}
        for row, number in column.by_row(numbers).items():
            readings = {repr(expected(cells[row], each)) for each in mark or ".,"}
            assert repr(number) == (readings.pop() if len(readings) == 1 else "nan"), (cells[row], mark)
            assert math.isnan(number) == (row in faulty), (cells[row], mark)


if __name__ == "__main__":
    atheris.Setup(sys.argv, check)
    atheris.Fuzz()
