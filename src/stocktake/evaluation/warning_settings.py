"""What the gathering of a stock's warnings is told about each run."""

from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from stocktake.common.settings import Settings, Text
from stocktake.common.warning_codes import GATE_CODES, WARNING_CODES
from stocktake.errors import suggestion


def _names_a_warning(key: str) -> str:
    code = key.partition("/")[0]
    if code in GATE_CODES:
        raise ValueError("a failed check cannot be accepted here; use `accept_unconverged`")
    if code not in WARNING_CODES:
        raise ValueError(f"no warning has the code '{code}'; {suggestion(code, WARNING_CODES)}")
    return key


def _is_in_words(given: Any) -> Any:
    if not isinstance(given, str | dict | Text):
        raise ValueError("a warning is accepted with a reason; write a sentence, which the report prints")
    return given


def _is_a_reason(reason: Text) -> Text:
    if not any(character.isalpha() for character in reason.en):
        raise ValueError("this is not a reason; write a sentence, which the report prints")
    return reason


AcceptedWarnings = dict[
    Annotated[str, AfterValidator(_names_a_warning)],
    Annotated[Text, BeforeValidator(_is_in_words), AfterValidator(_is_a_reason)],
]


class NotesSource(Settings):
    path: str
    step: str
    """The rule that wrote the notes."""
    entry: str = ""


class RunNotes(Settings):
    run: str
    """Empty for what concerns the stock as a whole."""
    sources: list[NotesSource]
    members: list[str]
    """Of a pool, with its representative first."""
    ignored_keys: list[str] = Field(default_factory=list)
    """Of a pool: what its config sets to no effect."""
    unportable_names: list[list[str]] = Field(default_factory=list)
    """Of the stock: names that differ only in case, together; and each reserved name alone."""
    doubtful_shares: dict[str, float] = Field(default_factory=dict)
    """By setting: the values that look like percentages."""
    named_for_last_year: str = ""
    """A file of the run that names its fishing years for the year in which they end, if any does."""
    is_cut_short: bool = False
    """Whether it waits for `fetch`, and so may lack warnings."""
    accepted: dict[str, Text]
    """The reason, by code or by code/subject."""
