"""The lines that end a build: what needs attention, and where the reports are."""

import csv
import json
from pathlib import Path

from stocktake.audit.state import ProjectState
from stocktake.graph.job import Job


def closing_lines(state: ProjectState) -> list[str]:
    current = [job for job in state.jobs if job.name not in state.problems]
    lines = [f"Warning: {warning}" for job in current for warning in _warnings(job, state.project.root)]
    if waiting := len(state.outstanding):
        lines.append(f"{waiting} steps are not current; `stocktake verify` lists them.")
    if left_over := state.left_over():
        path = left_over[0].path
        lines.append(f"Warning: the config no longer makes {path}; `stocktake verify` lists all such files.")
    if names := ", ".join(key for key, stock in state.project.stocks.items() if stock.awaiting_fetch):
        lines.append(
            f"Some steps of {names} need public data: run `snakemake --cores 1 fetch`, then build again."
        )
    if any(job.draft for job in current):
        lines.append("DRAFT: these results are for exploring. Build without draft=true for advice.")
    reports = [job for job in current if job.rule == "write_report"]
    lines += [
        _status(job, state.project.root)
        for job in reports
        if job.stem.endswith(state.project.settings.languages[0])
    ]
    return lines + [f"Report: {job.outputs['page']}" for job in reports]


def _status(report: Job, root: Path) -> str:
    content, stock = json.loads((root / report.outputs["values"]).read_bytes()), report.stem.partition("/")[0]
    if "p_critical" not in content["values"]:
        return f"Status of {stock}: none; the report says why."
    text = {key: value["text"] for key, value in content["values"].items()}
    return (
        "Status of {stock}{mark} in {current_year}: B/Bmsy {B_current_over_B_msy_p50} "
        "({B_current_over_B_msy_p05} to {B_current_over_B_msy_p95}); "
        "P(critical) {p_critical}, P(cautious) {p_cautious}, P(healthy) {p_healthy}."
    ).format(stock=stock, mark=" (simulated)" * content["simulated"], **text)


def _warnings(job: Job, root: Path) -> list[str]:
    def rows(path: str) -> list[dict[str, str]]:
        with (root / path).open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    if "notes" in job.outputs:
        return [
            f"{job.stem}: {row['message']}" for row in rows(job.outputs["notes"]) if row["level"] == "warning"
        ]
    if job.rule == "summarise_run" and not job.draft:
        failed = [row for row in rows(job.inputs["checks"]) if row["passed"] != "True"]
        outcome = "its config accepts that" if job.settings["accepted"] else "it gives no advice"
        return [
            f"{job.stem} failed the check {row['check']}, and {outcome}. {row['advice']}" for row in failed
        ]
    if "reproduction" in job.outputs:
        unexplained = sum(
            row["agrees"] != "True" and not row["note"] for row in rows(job.outputs["reproduction"])
        )
        if unexplained:
            return [f"{job.outputs['reproduction']}: {unexplained} values disagree with no reason given."]
    return []
