"""The config keys that belong to a user's own rules."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

OWN_PREFIX = "my_"
_READS_CONFIG = re.compile(r"""\bconfig\s*(?:\[|\.get\()\s*["']([^"']+)["']|\{config\[(\w+)\]""")


def snakefiles(root: Path) -> list[Path]:
    """The project's Snakefile, and the files of rules that lie near it."""
    patterns = ("Snakefile", "*.smk", "[!.]*/*.smk", "[!.]*/[!.]*/*.smk")
    return [path for pattern in patterns for path in sorted(root.glob(pattern))]


def snakefile_text(root: Path) -> str:
    return "\n".join(path.read_text("utf-8", "replace") for path in snakefiles(root))


def own_keys(root: Path, given: Mapping[str, Any], ours: Mapping[str, Any]) -> set[str]:
    """Those of the given keys that are not `ours`, and that start with my_ or that a rule reads.

    Any other is refused, as it may be one of ours mistyped.
    """
    unknown = given.keys() - ours.keys()
    if not unknown:
        return set()
    read = {key for groups in _READS_CONFIG.findall(snakefile_text(root)) for key in groups}
    return {key for key in unknown if str(key).startswith(OWN_PREFIX) or key in read}
