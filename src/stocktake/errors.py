"""The error that users are meant to see."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any


@dataclass(frozen=True)
class FaultyRows:
    """The rows of a file that one line of an error is about."""

    message: str
    source: str
    rows: Any
    column: str | None = None
    repeats: bool = False
    """Whether they only repeat other rows."""


class InputError(Exception):
    """A fault in a user's file or settings, as one sentence: the place, the problem and the fix.

    Several faults take a line each.
    """

    faulty_rows: Sequence[FaultyRows] = ()
    """With these set aside, `stocktake check` can look for the faults that they hide."""

    def lines(self, place: str = "") -> str:
        """As printed. `place` stands before any fault that does not name its file."""
        return "\n".join(
            f"Error: {line}"
            if not place or line.startswith(("data/", "results/"))
            else f"Error: {place}: {line}"
            for line in str(self).split("\n")
        )


@contextmanager
def gathered(faults: list[InputError]) -> Iterator[None]:
    """Note a fault and carry on, so that the user hears of all at once."""
    try:
        yield
    except InputError as fault:
        faults.append(fault)


def raise_all(faults: Iterable[InputError]) -> None:
    faults = list(faults)
    if lines := dict.fromkeys(line for fault in faults for line in str(fault).split("\n")):
        error = InputError("\n".join(lines))
        error.faulty_rows = [rows for fault in faults for rows in fault.faulty_rows]
        raise error


def together(*calls: Callable[[], Any]) -> tuple[Any, ...]:
    """The result of each call; or, once all have been tried, all their faults."""
    results, faults = [], list[InputError]()
    for call in calls:
        with gathered(faults):
            results.append(call())
    raise_all(faults)
    return tuple(results)


def suggestion(word: str, known: Iterable[str]) -> str:
    """The fix for an unknown name: the nearest known one, or else the choices."""
    choices = sorted(known)
    if nearest := get_close_matches(word, choices, n=1):
        return f"did you mean '{nearest[0]}'?"
    if not choices:
        return "remove it."
    return f"use one of {', '.join(choices[:20])}{' ...' if len(choices) > 20 else ''}."
