"""Which build holds Snakemake's lock, so that a dead one's can be cleared and a live one left in peace."""

import json
import platform
from pathlib import Path
from typing import Any

import psutil

from stocktake.workflow.orders import FOLDER
from stocktake.workflow.snakemake_internals import LOCKS

_OWNER = Path(FOLDER, "lock_owner.json")


def own_lock(orders: list[str]) -> None:
    """Call once Snakemake holds the lock, with the orders of the jobs that are to run."""
    me = psutil.Process()
    owner = {"host": platform.node(), "pid": me.pid, "started": me.create_time()}
    _OWNER.parent.mkdir(parents=True, exist_ok=True)
    _OWNER.write_text(json.dumps(owner | {"locks": _locks(), "orders": orders}), "utf-8")


def orders_in_use() -> set[str]:
    """Those of a build that may still be running."""
    owner = _owner()
    return set(owner["orders"]) if owner and not _is_dead(owner) else set()


def clear_lock_of_dead_build() -> None:
    owner = _owner()
    if owner and _is_dead(owner):
        for name in owner["locks"]:
            (LOCKS / name).unlink(missing_ok=True)


def _owner() -> dict[str, Any] | None:
    """Of the lock as it is now."""
    try:
        owner = json.loads(_OWNER.read_bytes())
        return owner if owner["locks"] and owner["locks"] == _locks() else None
    except (OSError, ValueError):
        return None


def _locks() -> dict[str, int]:
    return {lock.name: lock.stat().st_mtime_ns for lock in LOCKS.glob("*.lock")}


def _is_dead(owner: dict[str, Any]) -> bool:
    """Only a build on this machine can be known to be dead. Any other lock is left for `--unlock`."""
    if owner["host"] != platform.node():
        return False
    try:
        started = psutil.Process(owner["pid"]).create_time()
    except psutil.NoSuchProcess:
        return True
    return bool(abs(started - owner["started"]) >= 60)  # the clock may have been set since
