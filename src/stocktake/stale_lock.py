"""Clearing the lock that a killed build leaves, so that the same command can carry on."""

import json
import platform
from pathlib import Path

import psutil

_LOCKS = Path(".snakemake/locks")
_OWNER = Path(".snakemake/stocktake/owner.json")


def own_lock() -> None:
    """Call once Snakemake holds the lock."""
    me = psutil.Process()
    _OWNER.write_text(json.dumps([platform.node(), me.pid, me.create_time(), _locks()]))


def clear_lock_of_dead_build() -> None:
    """Only a build on this machine can be known to be dead. Any other lock is left for `--unlock`."""
    try:
        host, pid, started, locks = json.loads(_OWNER.read_bytes())
    except (OSError, ValueError):
        return
    if host == platform.node() and locks == _locks() and not _is_running(pid, started):
        for name in locks:
            (_LOCKS / name).unlink()


def _locks() -> dict[str, int]:
    return {lock.name: lock.stat().st_mtime_ns for lock in _LOCKS.glob("*.lock")}


def _is_running(pid: int, started: float) -> bool:
    try:
        return abs(psutil.Process(pid).create_time() - started) < 60  # the clock may have been set since
    except psutil.NoSuchProcess:
        return False
