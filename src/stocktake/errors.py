"""The error that users are meant to see."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(Exception):
    """A fault in a user's file or settings, as one sentence: the place, the problem and the fix."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """The fix for an unknown name: the nearest known one, or else the choices."""
    choices = sorted(known)
    if nearest := get_close_matches(word, choices, n=1):
        return f"did you mean '{nearest[0]}'?"
    if not choices:
        return "remove it."
    return f"use one of {', '.join(choices[:20])}{' ...' if len(choices) > 20 else ''}."
