"""All of a project's jobs: each stock's runs, its reports, and the page that links them."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from stocktake.common.settings import Text
from stocktake.errors import InputError
from stocktake.settings.project import Project
from stocktake.settings.report import AuditTrail, StockReport
from stocktake.settings.sources import load_credits
from stocktake.workflow.job import RESULTS, Job
from stocktake.workflow.plan.planner import Planner
from stocktake.workflow.plan.stock import plan_stock
from stocktake.workflow.steps import STEPS

VersionsOf = Callable[[str], Mapping[str, str]]
"""The library versions that a rule depends on."""


@dataclass(frozen=True)
class Plan:
    jobs: list[Job]
    """Each comes after those that it needs."""
    absent: dict[str, InputError]
    """The data files that do not exist, each with the fault that this is unless a user's rule makes it."""


def plan(project: Project, versions_of: VersionsOf) -> Plan:
    credits = load_credits(project.root)
    jobs: list[Job] = []
    reports: dict[str, Job] = {}
    absent: dict[str, InputError] = {}
    languages = list(dict.fromkeys(project.settings.languages))
    for stock in project.stocks.values():
        planner = Planner(project, stock)
        plan_stock(planner)
        audit = _audit_trail([job for job in planner.jobs if job.target == "all"], credits, versions_of)
        tables = {
            f"{run}/{name}": path for run, paths in planner.results.items() for name, path in paths.items()
        }
        own_folder = f"{RESULTS}/{stock.key}/"
        records = {
            path: "../../" + job.record.removeprefix(own_folder)
            for job in planner.jobs
            for path in job.outputs.values()
            if job.target == "all"
        }
        for language in languages:
            report = StockReport(
                language=language,
                name=stock.header.name,
                source=stock.header.source,
                labels=stock.header.labels,
                runs=list(stock.runs.items()),
                advice_runs=stock.advice_runs,
                not_rebuilt=stock.header.not_rebuilt,
                awaiting_fetch=stock.awaiting_fetch,
                audit=audit,
                records=records,
                word_file=f"{stock.key}.docx",
            )
            inputs = tables | {path: path for path in audit.credits}
            job = planner.add("write_report", {"report": report}, inputs, language=language)
            reports[f"{stock.key}/{language}"] = job
        jobs += planner.jobs
        absent |= planner.absent
    return Plan([*jobs, _index_job(reports, languages)], absent)


def _audit_trail(jobs: list[Job], credits: Mapping[str, Text], versions_of: VersionsOf) -> AuditTrail:
    maker = {path: job.rule for job in jobs for path in job.outputs.values()}
    reads = [(path, job.rule) for job in jobs for path in job.inputs.values()]
    rules = Counter(job.rule for job in jobs)
    return AuditTrail(
        jobs=rules,
        edges=_without_loops((maker[path], rule) for path, rule in reads if path in maker),
        credits={path: credits.get(path) for path, _ in reads if path not in maker},
        versions={
            name: version for rule in [*rules, "write_report"] for name, version in versions_of(rule).items()
        },
    )


def _without_loops(edges: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    """Jobs form no loop, but their rules can, as when one run's catch comes from another's fit."""
    kept: list[tuple[str, str]] = []
    for maker, reader in dict.fromkeys(edges):
        below = {reader}
        while further := {b for a, b in kept if a in below} - below:
            below |= further
        if maker not in below:
            kept.append((maker, reader))
    return sorted(kept)


def _index_job(reports: dict[str, Job], languages: Sequence[str]) -> Job:
    return STEPS["write_index"].job(
        "write_index",
        {},
        settings={"languages": list(languages)},
        inputs={role: job.outputs["values"] for role, job in reports.items()},
        draft=any(job.draft for job in reports.values()),
    )
