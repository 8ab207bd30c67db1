"""A step's note or warning as a report prints it: with its rules in words, and files by their bare names."""

import re
from collections.abc import Iterable
from pathlib import PurePosixPath

from stocktake.exhibits.words import Wording
from stocktake.report.inputs.rule_words import column_name, rule_in_words

_FOLDERS = re.compile(r"(?<![\w/])(?:data|results|config)/(?:[\w.-]+/)*(?=[\w-]+\.\w)")
_RULE = re.compile(r"The (?:rule|recoding) '(.+?)' (?:leaves out|changes|matches) ")
_COLUMN = re.compile(r"(?:A filter names|A filter takes|The filter on) (\S+) ")
_HELD = "\ue000"
"""Holds the place of words that are in the report's language already, while the rest is translated."""


def note_in_words(words: Wording, message: str, paths: Iterable[str] = ()) -> str:
    """`paths` are the project's data files, whose folders may have any name."""
    folders = {f"{PurePosixPath(path).parent}/" for path in paths if path in message and "/" in path}
    for folder in sorted(folders, key=len, reverse=True):
        message = message.replace(folder, "")
    message = _FOLDERS.sub("", message)
    for pattern, in_words in ((_RULE, rule_in_words), (_COLUMN, column_name)):
        if match := pattern.search(message):
            held = message[: match.start(1)] + _HELD + message[match.end(1) :]
            return words.message(held).replace(_HELD, in_words(words, match[1]))
    return words.message(message)
