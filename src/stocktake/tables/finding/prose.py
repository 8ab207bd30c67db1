"""Telling a comment or a footnote from a row of data."""

import re

from stocktake.tables.cells import (
    BLANKS,
    ERROR_VALUE,
    FOOTNOTE_MARKS,
    IN_MERGED_RANGE,
    NOT_CALCULATED,
    filled,
    is_number_like,
)

CAPTION = r"(?i)(?:(?:data )?sources?|notes?|n\.?b\.?|remarks?|remarques?|nota|comments?) ?:"
CAPTION += r"|(?:exported|extracted|generated|downloaded|printed|(?:last )?updated|mis à jour|extrait):? "
_RULE = re.compile(r"(?=.*(?:---|===|___))[-=_+|:]+|```\w*")
_ROW_COUNT = re.compile(r"(?i)\(?[0-9]+ (?:rows?|row\(s\)|records?|lignes?)(?: affected| selected)?\)?\.?")
_WORD = re.compile(r"[^\W\d_]{3,}")
_WORDS_IN_A_SENTENCE = 3


def is_commented_out(cells: list[str]) -> bool:
    """A spreadsheet's #N/A or #REF! at the start of a row is no comment."""
    first = cells[0].strip()
    is_value = first.lower() in BLANKS or re.fullmatch(ERROR_VALUE, first)
    return first.startswith("#") and not (is_value and len(filled(cells)) > 1)


def is_prose(cells: list[str], numeric: list[bool], count: int, is_below_data: bool) -> bool:
    """`numeric` says which columns hold numbers, and `count` how many cells the row had."""
    parts = filled(cells)
    text = " ".join(parts)
    if _RULE.fullmatch("".join(parts)) or _ROW_COUNT.fullmatch(text):
        return True
    column = next(position for position, cell in enumerate(cells) if cell.strip())
    if count > len(cells):
        parts = [*filled(cells[:-1]), *cells[-1].split()]  # its excess was joined to the last cell
    has_numbers = any(map(is_number_like, parts))
    is_out_of_place = numeric[column] or count != len(cells)
    if re.match(CAPTION, text):
        return is_out_of_place or not has_numbers
    if not _WORD.search(text) or any(map(_is_value, parts)):
        return False
    if text[0] in FOOTNOTE_MARKS and not has_numbers:
        return is_out_of_place or len(parts) == 1
    if not _has_few_numbers(text) or len(cells) == 1:
        return False
    if has_numbers:
        return text[0] in FOOTNOTE_MARKS and numeric[column] and not re.search("[0-9]", parts[0])
    is_sentence = len(text.split()) >= _WORDS_IN_A_SENTENCE
    if len(parts) > 1:
        # With data below them, words in every column may be the headers of another table.
        return is_sentence and is_out_of_place and (is_below_data or count != len(cells))
    if numeric[column]:
        return is_sentence or column == 0
    # Among labels, it may be a label whose numbers were left blank.
    return is_sentence and (is_out_of_place or text.endswith(".") or ":" in text)


def _is_value(cell: str) -> bool:
    is_fault = cell in (NOT_CALCULATED, IN_MERGED_RANGE) or re.fullmatch(ERROR_VALUE, cell) is not None
    return is_fault or cell.lower() in BLANKS


def _has_few_numbers(text: str) -> bool:
    """A row of data that was typed with another separator is mostly numbers."""
    if re.search(r"[0-9][;|\t]\S|[;|\t][0-9]|[^\W\d],[0-9]|[0-9],[^\W\d]", text):
        return False
    is_number = [word[0].isdigit() for word in filled(re.split(r"[\s;,|]+", text))]
    ends_like_data = is_number[-1] and not re.search(r"[.:)]$|\b(in|of|to|and|en|de|et) ", text)
    return 2 * sum(is_number) < len(is_number) and not ends_like_data
