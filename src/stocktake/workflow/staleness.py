"""Which jobs' results still follow from today's data, settings and code. File dates play no part."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from stocktake.workflow.fingerprint import Code, checksum
from stocktake.workflow.job import Job
from stocktake.workflow.record import Checksums, identity, identity_changes, read_record


@dataclass(frozen=True)
class Problem:
    kind: Literal["missing", "hand-edited", "stale", "draft", "unrecorded", "left over"]
    path: str
    why: str
    inherited: bool = False
    """The job itself is as recorded, but one before it is not."""


def find_problems(
    root: Path, jobs: list[Job], code: Code, outdated: Iterable[str] = ()
) -> dict[str, list[Problem]]:
    """By job name, for the jobs that must run.

    `jobs` come after those that they need. `outdated` are files that a user's rule is due to make again.
    """
    checksum_of = cache(lambda path: checksum(root / path))
    with ThreadPoolExecutor() as pool:  # a project's draws can add up to a gigabyte
        pool.map(checksum_of, [job.outputs["draws"] for job in jobs if "draws" in job.outputs])
    problems = {}
    doubtful = set(outdated)
    for job in jobs:
        found = _own_problems(root, job, code, checksum_of, doubtful)
        if not found and (upstream := sorted(doubtful.intersection(job.inputs.values()))):
            why = f"made from {upstream[0]}, which is not current"
            found = [Problem("stale", path, why, inherited=True) for path in job.outputs.values()]
        if found:
            problems[job.name] = found
            doubtful.update(job.outputs.values())
    return problems


def _own_problems(
    root: Path, job: Job, code: Code, checksum_of: Checksums, doubtful: set[str]
) -> list[Problem]:
    outputs = job.outputs.values()
    missing = [Problem("missing", path, "not built") for path in outputs if checksum_of(path) is None]
    present = [path for path in outputs if checksum_of(path) is not None]
    record = read_record(root / job.record)
    if record is None:
        return missing + [
            Problem("unrecorded", path, f"{job.record} is absent or damaged") for path in present
        ]

    recorded = {file["path"]: file["sha256"] for file in record["outputs"].values()}
    edited = [path for path in present if checksum_of(path) != recorded.get(path)]
    problems = missing + [
        Problem("hand-edited", path, "its checksum is not the recorded one") for path in edited
    ]

    # An input that is about to be rebuilt may yet come out as this job last saw it.
    seen = {file["path"]: file["sha256"] for file in record["inputs"].values() if file["path"] in doubtful}
    now = identity(
        job, code.dependencies(job.script, *job.modules), lambda path: seen.get(path) or checksum_of(path)
    )
    if record["draft"] and not job.draft:
        problems += [Problem("draft", path, "made from a draft fit") for path in present]
    elif changes := identity_changes(record, now):
        why = "; ".join(changes[:3]) + (f"; and {len(changes) - 3} more" if len(changes) > 3 else "")
        problems += [Problem("stale", path, why) for path in present]
    return problems
