"""The job that gathers the notes of all a stock's other jobs into warnings.csv."""

from stocktake.common.data_file import data_files
from stocktake.common.settings import Text
from stocktake.evaluation.warning_settings import NotesSource, RunNotes
from stocktake.settings.percentages import doubtful_shares
from stocktake.settings.stock import REFERENCE, Run
from stocktake.workflow.job import Job
from stocktake.workflow.plan.names import unportable_names
from stocktake.workflow.plan.planner import Planner

_OF_THE_WHOLE_STOCK = ("read_published", "compare_with_published")
_DRAWN_SECTIONS = ("catch", "effort", "observed_catch", "indices", "ages", "biology", "ecosystem")
_DRAWN_DETAILS = ("", "strata", "coefficients")


def plan_warnings(planner: Planner) -> None:
    by_default = [job for job in planner.jobs if job.target == "all"]
    sources = {path: _source(job, path) for job in by_default for path in job.notes}
    of_stock = [source for source in sources.values() if source.step in _OF_THE_WHOLE_STOCK]
    accepted = planner.stock.runs[REFERENCE].accept_warnings
    names = unportable_names(planner.project, planner.stock)
    runs = [RunNotes(run="", sources=of_stock, members=[], unportable_names=names, accepted=accepted)]
    for name, run in planner.stock.runs.items():
        members = []
        if pool := run.pool:
            members = list(dict.fromkeys([pool.representative, *pool.runs]))
        elsewhere = {source.path for source in of_stock}
        elsewhere |= {path for member in members for path in planner.results[member].values()}
        if pool:
            members = [member for member in members if member in pool.weighted_runs]
        own = [
            sources[path]
            for path in planner.results[name].values()
            if path in sources and path not in elsewhere
        ]
        ignored = planner.stock.ignored_pool_keys.get(name, [])
        runs.append(
            RunNotes(
                run=name,
                sources=own,
                members=members,
                ignored_keys=ignored,
                doubtful_shares=doubtful_shares(run),
                named_for_last_year=next(
                    (file.path for file in data_files(run) if file.fishing_year == "last"), ""
                ),
                is_cut_short=name in planner.stock.awaiting_fetch,
                accepted=_accepted(run),
            )
        )
    drawn = _tables_with_drawn_names(planner)
    settings = {"runs": runs, "drawn": drawn, "labels": _labels_beyond_ascii(planner)}
    job = planner.add("gather_warnings", settings, {path: path for path in [*sources, *drawn]})
    planner.results[REFERENCE] |= job.outputs


def _tables_with_drawn_names(planner: Planner) -> list[str]:
    """Those of the data steps, whose fleets, series and levels the figures name."""
    paths = {
        path
        for tables in planner.results.values()
        for role, path in tables.items()
        if role.partition("/")[0] in _DRAWN_SECTIONS and role.partition(".")[2] in _DRAWN_DETAILS
    }
    return sorted(paths)


def _labels_beyond_ascii(planner: Planner) -> dict[str, list[str]]:
    """Each name's texts in the reports' languages. The rest need no font, and so rerun nothing here."""
    labels = {}
    for name, label in planner.stock.header.labels.items():
        texts = [getattr(label, language) or label.en for language in planner.project.settings.languages]
        if not "".join([name, *texts]).isascii():
            labels[name] = texts
    return labels


def _source(job: Job, path: str) -> NotesSource:
    return NotesSource(path=path, step=job.rule, entry=job.settings.get("entry", ""))


def _accepted(run: Run) -> dict[str, Text]:
    if run.accept_unconverged is None:
        return run.accept_warnings
    keys = (
        ["failed_check"]
        if run.accepted_checks is None
        else [f"failed_check/{c}" for c in run.accepted_checks]
    )
    return run.accept_warnings | dict.fromkeys(keys, run.accept_unconverged)
