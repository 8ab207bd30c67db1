"""What Windows, macOS and desktop programs do to the names in a folder."""

import re
from collections.abc import Iterable

_RESERVED = re.compile(r"(con|prn|aux|nul|com[1-9]|lpt[1-9])(\..*)?", re.IGNORECASE)
_STRAY = re.compile(r"\..*|~\$.*|~.*\.tmp|(eh)?thumbs\.db|desktop\.ini", re.IGNORECASE)


def is_stray(name: str) -> bool:
    """Whether a file is hidden, or is one that Word, Excel or Explorer leaves beside the user's own."""
    return _STRAY.fullmatch(name) is not None


def is_reserved(name: str) -> bool:
    """Whether Windows takes it for a device."""
    return _RESERVED.fullmatch(name) is not None


def alike_but_for_case(names: Iterable[str]) -> list[list[str]]:
    """Each group of names that Windows and macOS take for one."""
    groups: dict[str, list[str]] = {}
    for name in sorted(set(names)):
        groups.setdefault(name.casefold(), []).append(name)
    return [group for group in groups.values() if len(group) > 1]
