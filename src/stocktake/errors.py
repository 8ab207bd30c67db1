"""The error that users are meant to see."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches


class InputError(Exception):
    """A fault in a user's file or settings, as one sentence: the place, the problem and the fix.

    Several faults take a line each.
    """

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
    if lines := dict.fromkeys(map(str, faults)):
        raise InputError("\n".join(lines))


def suggestion(word: str, known: Iterable[str]) -> str:
    """The fix for an unknown name: the nearest known one, or else the choices."""
    choices = sorted(known)
    if nearest := get_close_matches(word, choices, n=1):
        return f"did you mean '{nearest[0]}'?"
    if not choices:
        return "remove it."
    return f"use one of {', '.join(choices[:20])}{' ...' if len(choices) > 20 else ''}."
