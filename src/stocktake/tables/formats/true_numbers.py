"""Writing as text the numbers that a format holds as numbers, so that they have one reading.

Others may have been typed as text, with decimal commas. Beside those a true 1.234 would pass for 1234, so it
is written 1.2340.
"""

LARGEST_EXACT_WHOLE = 2.0**53
DECIMAL_COMMA = r"^\s*-?[\d. ]*\d,\d+\s*$"
LIKE_THOUSANDS = r"^-?[1-9]\d{0,2}\.\d{3}$"
