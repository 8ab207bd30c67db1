"""Filters and recodings in a reader's words.

The steps write a rule tersely, as 'depth_m at least 50 and below 400', in tables that have no language.
"""

import re

from stocktake.common.text import year_spans
from stocktake.exhibits.words import Wording

_TEST = "one of|none of|at least|at most|above|below"
_COMPARISON = "(?:at least|at most|above|below) [-+.0-9e]+"
_FILTER = re.compile(
    rf"(?P<column>.+?) (?P<tests>(?:one of|none of) .+?|{_COMPARISON}(?: and {_COMPARISON})*)"
    r"(?P<scope>(?:, where .+ is .+)?)"
)
_SET = re.compile(r"(?P<column>.+?) set to (?P<value>.+?)(?: if (?P<where>.+))?")
_LOOKED_UP = re.compile(r"(?P<column>.+?) looked up in (?P<file>.+?) by (?P<by>.+?)(?: if (?P<where>.+))?")
_RATIO_RULE = re.compile(r"rule '(?P<name>.+)' takes (?:(?P<years>[-0-9]+)|(?P<column>\S+) (?P<values>.+))")
_NOT_BLANK = re.compile(r"(?P<columns>.+) not blank")
_NAMED_FOR_A_SETTING = re.compile(r"(?:year in )?`(?P<key>\w+)`")


def rule_in_words(words: Wording, rule: str) -> str:
    """Such as 'Depth (m) is at least 50 and below 400'. A rule of no known form is only translated."""
    if match := _LOOKED_UP.fullmatch(rule):
        by = _listed(words, [column_name(words, name) for name in match["by"].split(", ")], "and")
        file = match["file"].rpartition("/")[2]
        action = words("filter.looked_up", column=column_name(words, match["column"]), file=file, by=by)
    elif match := _SET.fullmatch(rule):
        value = _values(words, match["column"], match["value"])
        action = words("filter.set", column=column_name(words, match["column"]), value=value)
    else:
        return _capitalised(_all_of(words, rule))
    if match["where"]:
        action = words("filter.only_if", rule=action, where=_all_of(words, match["where"]))
    return _capitalised(action)


def column_name(words: Wording, name: str) -> str:
    """As it stands within a sentence: the stock's label for it, or ours, or else its own header."""
    if label := words.entry("label", name):
        is_plain_word = label.split()[0][1:].islower()  # not CPUE
        return label[0].lower() + label[1:] if is_plain_word else label
    return words.entry("column_name", name) or name.replace("_", " ")


def _all_of(words: Wording, rules: str) -> str:
    return words("filter.also").join(_condition(words, rule) for rule in rules.split("; "))


def _condition(words: Wording, rule: str) -> str:
    if match := _RATIO_RULE.fullmatch(rule):
        taken = (
            f"year one of {match['years']}"
            if match["years"]
            else "{column} one of {values}".format(**match.groupdict())
        )
        return words("filter.of_source", rule=_condition(words, taken), name=words.label(match["name"]))
    if (match := _NAMED_FOR_A_SETTING.fullmatch(rule)) and (text := words.entry("filter", match["key"])):
        return text
    if match := _NOT_BLANK.fullmatch(rule):
        names = [column_name(words, name) for name in match["columns"].split(" and ")]
        return words("filter.recorded", columns=_listed(words, names, "and"))
    if match := _FILTER.fullmatch(rule):
        text = _tests(words, match["column"], match["tests"])
        scopes = [scope.partition(" is ") for scope in match["scope"].split(", where ")[1:]]
        where = [_tests(words, column, f"one of {values}") for column, _, values in scopes]
        return words("filter.only_where", rule=text, where=_listed(words, where, "and")) if where else text
    return words.message(rule)


def _tests(words: Wording, column: str, tests: str) -> str:
    _, *parts = re.split(rf"(?:^| and )({_TEST}) ", tests)
    said = []
    for test, values in zip(parts[::2], parts[1::2], strict=True):
        joiner = "nor" if test == "none of" else "or"
        said.append(words(f"filter.{test.replace(' ', '_')}", values=_values(words, column, values, joiner)))
    return words("filter.is", column=column_name(words, column), tests=_listed(words, said, "and"))


def _values(words: Wording, column: str, written: str, joiner: str = "or") -> str:
    values = written.split(", ")
    if "year" in column.lower():
        values = year_spans(map(int, values)).split(", ") if all(map(str.isdigit, values)) else values
        return _listed(words, [value.replace("-", "–") for value in values], joiner)
    return _listed(words, [_value(words, value) for value in values], joiner)


def _value(words: Wording, value: str) -> str:
    """A whole number may be a code, so it gets no thousands mark, nor a label meant for another column."""
    if value.isdigit():
        return value
    if label := words.entry("label", value):
        return label
    if re.fullmatch(r"-?[0-9]+\.[0-9]+|-[0-9]+", value):
        return value.replace(".", words.plain(0.5)[1]).replace("-", "−")
    return words.entry("filter_value", value) or value


def _listed(words: Wording, items: list[str], joiner: str) -> str:
    *first, last = items
    return words(f"filter.{joiner}", first=", ".join(first), last=last) if first else last


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
