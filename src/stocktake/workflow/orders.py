"""A job's order: the file that tells its script what to do, and tells Snakemake when the job is due.

An order is named by its job's settings and paths, so a dry run with other options writes other files, and
cannot change what a running build does. The order of a job that is not current is made newer than the job's
results, with new content, which is what makes Snakemake run it.
"""

import json
import os
import time
from contextlib import suppress
from pathlib import Path

from stocktake.workflow.fingerprint import digest
from stocktake.workflow.job import Job

FOLDER = ".snakemake/stocktake"
_CLOCK_TICK_S = 2  # the coarsest that a disk keeps dates
_KEPT_FOR_S = 30 * 86_400


def order_path(job: Job) -> str:
    return f"{FOLDER}/orders/{job.rule}.{digest(vars(job))[:16]}.json"


def write_order(job: Job, path: Path, why: str | None = None) -> None:
    """`why` is given for a job that must run."""
    results = [file for file in map(Path, (job.record, *job.outputs.values())) if file.exists()]
    newest = max((file.stat().st_mtime for file in results), default=0)
    # Snakemake overlooks a new date if the checksum is one that it has seen, so the content changes too.
    order = {"job": vars(job), "why": why, "written": time.time_ns()}
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.getpid()}")
    partial.write_text(json.dumps(order, sort_keys=True), "utf-8")
    if why:
        date = max(time.time(), newest + _CLOCK_TICK_S)
        os.utime(partial, (date, date))
    partial.replace(path)


def read_order(path: Path) -> Job:
    return Job(**json.loads(path.read_bytes())["job"])


def set_force(order: Path, forced: bool) -> None:
    """Whether the job is to do its work even if it is current, as `--forcerun` asks."""
    if forced:
        order.with_suffix(".forced").touch()
    else:
        order.with_suffix(".forced").unlink(missing_ok=True)


def take_force(order: Path) -> bool:
    forced = order.with_suffix(".forced").exists()
    set_force(order, False)
    return forced


def remove_old_orders(wanted: set[str]) -> None:
    for path in Path(FOLDER, "orders").glob("*"):
        with suppress(FileNotFoundError):
            if path.as_posix() not in wanted and path.stat().st_mtime < time.time() - _KEPT_FOR_S:
                path.unlink()
