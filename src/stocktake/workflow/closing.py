"""The lines that end a build: what needs attention, and where the reports are."""

import csv
import json
from pathlib import Path

from stocktake.settings.stock import REFERENCE
from stocktake.workflow import unwritable
from stocktake.workflow.job import Job
from stocktake.workflow.plan.unread_files import unread_file_warnings
from stocktake.workflow.staleness import Problem
from stocktake.workflow.state import ProjectState

Row = dict[str, str]
FETCH_LOG = "logs/fetch.log"
_INTERRUPTED = "The build was interrupted; run the same command to carry on."
_MOST_RUNS_NAMED = 6
_CLOCK_SLACK_S = 0.1


def closing_lines(state: ProjectState) -> list[str]:
    """Each stock's warnings and status, and last the paths of the reports."""
    root = state.project.root
    current = [job for job in state.jobs if job.name not in state.problems]
    lines = []
    if waiting := len(state.outstanding):
        lines.append(f"Steps that are not current: {waiting}. `stocktake verify` lists them.")
    if left_over := state.left_over():
        path = left_over[0].path
        lines.append(f"Warning: the config no longer makes {path}; `stocktake verify` lists all such files.")
    lines += [
        f"Warning: {problem.path} is {problem.kind}: {problem.why}." for problem in state.own_problems()
    ]
    lines += unread_file_warnings(state.project)
    if names := ", ".join(key for key, stock in state.project.stocks.items() if stock.awaiting_fetch):
        lines.append(
            f"Some steps of {names} need public data: run `snakemake --cores 1 fetch`, then build again."
        )
    reports = [job for job in current if job.rule == "write_report"]
    for key, stock in state.project.stocks.items():
        main_run = [*stock.advice_runs, REFERENCE][0]
        warnings = _warnings([job for job in current if job.wildcards.get("stock") == key], root)
        lines += _warning_lines(key, warnings, main_run)
        for report in reports:
            if report.stem == f"{key}/report/{state.project.settings.languages[0]}":
                lines.append(_status(key, report, root, [row for row in warnings if row["run"] == main_run]))
    if any(job.draft for job in current):
        lines.append("DRAFT: these results are for exploring. Build without draft=true for advice.")
    return lines + [f"Report: {job.outputs['page']}" for job in reports]


def overtaken_line(problem: Problem) -> str:
    return (
        f"Error: {problem.path} is not current although the build has ended ({problem.why}); "
        "if a file was changed meanwhile, build again."
    )


def error_lines(jobs: list[Job], since: float) -> list[str]:
    """The errors in the logs written since that time, to be repeated where they will be seen."""
    errors = []
    for log in map(Path, [FETCH_LOG, *(job.log for job in jobs)]):
        if log.exists() and log.stat().st_mtime >= since - _CLOCK_SLACK_S:
            lines = log.read_text("utf-8", "replace").splitlines()
            errors += [line for line in lines if line.startswith("Error: ")]
            if "KeyboardInterrupt" in lines:
                errors.append(_INTERRUPTED)
            elif "Traceback (most recent call last):" in lines:
                unforeseen = f"{log.as_posix()} ends in a fault that stocktake did not foresee: {lines[-1]}"
                errors.append(f"Error: {unwritable.explained(lines[-1]) or unforeseen}")
    if not errors and (no_room := unwritable.full_disk()):
        errors.append(f"Error: {no_room}")
    return list(dict.fromkeys(errors)) or ["The build did not finish; the messages above say why."]


def _rows(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _warnings(jobs: list[Job], root: Path) -> list[Row]:
    """Those that are not accepted, and every failed check. A build that stopped short has only its notes."""
    for job in jobs:
        if "warnings" in job.outputs:
            rows = _rows(root / job.outputs["warnings"])
            return [row for row in rows if row["accepted"] != "True" or row["code"] == "failed_check"]
    return [
        note | {"run": job.stem.partition("/")[2]}
        for job in jobs
        for path in job.notes
        for note in _rows(root / path)
        if note["level"] == "warning"
    ]


def _warning_lines(stock: str, warnings: list[Row], main_run: str) -> list[str]:
    """Each kind once, with the main run's last, next to its status."""
    kinds: dict[tuple[str, str], list[Row]] = {}
    for row in warnings:
        kinds.setdefault((row["code"], row["subject"]), []).append(row)
    of_others: list[str] = []
    of_main_run: list[str] = []
    for (code, subject), alike in kinds.items():
        runs = list(dict.fromkeys(row["run"] for row in alike))
        shown = main_run if main_run in runs else runs[0]
        runs.remove(shown)
        named = ", ".join(runs) if len(runs) <= _MOST_RUNS_NAMED else f"{len(runs)} other runs"
        also = f" (Also in {named}.)" if runs else ""
        place, kind = "/".join(filter(None, (stock, shown))), "/".join(filter(None, (code, subject)))
        lines = [f"Warning: {place} [{kind}]: {row['message']}{also}" for row in alike if row["run"] == shown]
        (of_main_run if shown == main_run else of_others).extend(lines)
    return of_others + of_main_run


def _status(stock: str, report: Job, root: Path, warnings: list[Row]) -> str:
    content = json.loads((root / report.outputs["values"]).read_bytes())
    if "p_critical" not in content["values"]:
        return f"Status of {stock}: none; the report says why."
    text = {key: value["text"] for key, value in content["values"].items()}
    status = (
        "Status of {stock}{mark} in {current_year}: B/Bmsy {B_current_over_B_msy_p50} "
        "({B_current_over_B_msy_p05} to {B_current_over_B_msy_p95}); "
        "P(critical) {p_critical}, P(cautious) {p_cautious}, P(healthy) {p_healthy}."
    ).format(stock=stock, mark=" (simulated)" if content["simulated"] else "", **text)
    codes = ", ".join(dict.fromkeys(row["code"] for row in warnings))
    return f"{status} Read it with the warnings above: {codes}." if codes else status
