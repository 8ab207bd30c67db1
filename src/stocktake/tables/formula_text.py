"""Text that a spreadsheet would run as a formula, kept as text by a leading apostrophe."""

import re

# Text that looks escaped already gets one apostrophe more, so that taking one off is always right.
_STARTS_FORMULA = re.compile(r"'*[-=+@\t\r]")
_NEGATIVE_NUMBER = re.compile(r"-([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")


def escaped(text: str) -> str:
    return f"'{text}" if _STARTS_FORMULA.match(text) and not _NEGATIVE_NUMBER.fullmatch(text) else text


def unescaped(text: str) -> str:
    return text.removeprefix("'") if _STARTS_FORMULA.match(text) else text
