"""A project as it stands: its jobs, and which of them are not current."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from stocktake.common.file_names import is_stray
from stocktake.errors import InputError, raise_all
from stocktake.settings.project import Project, load_project
from stocktake.workflow.fingerprint import Code, Dependencies
from stocktake.workflow.job import RESULTS, Job
from stocktake.workflow.own_rules import OwnJobs, is_made_by_own_rule
from stocktake.workflow.plan.data_paths import without_unfetched
from stocktake.workflow.plan.project import plan
from stocktake.workflow.record import RECORD_SUFFIX, Record
from stocktake.workflow.staleness import Problem, find_problems
from stocktake.workflow.steps import STEPS


@dataclass(frozen=True)
class ProjectState:
    project: Project
    code: Code
    jobs: list[Job]
    absent: dict[str, InputError]
    """The data files that do not exist, each with the fault that this is unless a user's rule makes it."""

    @classmethod
    def load(cls, root: Path, options: Mapping[str, Any] | None = None) -> "ProjectState":
        state = cls.planned(root, options, Code.of_project(root))
        state.refuse_absent_files(partial(is_made_by_own_rule, root))
        return state

    @classmethod
    def planned(cls, root: Path, options: Mapping[str, Any] | None, code: Code) -> "ProjectState":
        """As `load`, but a data file may be absent."""
        project = load_project(root, options)
        stocks = {key: without_unfetched(project, stock) for key, stock in project.stocks.items()}
        project = replace(project, stocks=stocks)
        planned = plan(project, lambda rule: dependencies_of(rule, code).libraries)
        return cls(project, code, planned.jobs, planned.absent)

    def refuse_absent_files(self, is_made: Callable[[str], bool]) -> None:
        raise_all(fault for path, fault in self.absent.items() if not is_made(path))

    @property
    def own_jobs(self) -> OwnJobs:
        """Read anew each time, since even a build with nothing to do may renew their records."""
        return OwnJobs(self.project.root)

    @cached_property
    def problems(self) -> dict[str, list[Problem]]:
        """By job name, for the jobs that the next build would run."""
        return find_problems(self.project.root, self.jobs, self.code, self.own_jobs.outdated)

    @property
    def outstanding(self) -> dict[str, list[Problem]]:
        """The problems, but for those of a target other than the default that has never been built."""
        unasked = {
            job.name
            for job in self.jobs
            if job.target != "all" and not (self.project.root / job.record).exists()
        }
        return {name: problems for name, problems in self.problems.items() if name not in unasked}

    def left_over(self) -> list[Problem]:
        """Files among the results that no job makes, such as those of a run that has been removed."""
        root, narrowed = self.project.root, self.project.settings.stocks
        expected = {path for job in self.jobs for path in (job.record, *job.outputs.values())}
        expected |= self.own_jobs.outputs
        folders = [root / RESULTS / stock for stock in narrowed] if narrowed else [root / RESULTS]
        files = (file.relative_to(root) for folder in folders for file in folder.rglob("*") if file.is_file())
        return [
            Problem("left over", file.as_posix(), "nothing in the config makes it; delete it or move it away")
            for file in sorted(files)
            if expected.isdisjoint(path.as_posix() for path in (file, *file.parents))
            and not file.name.endswith(RECORD_SUFFIX)
            and not any(map(is_stray, file.parts))
        ]

    def own_records(self) -> dict[str, Record]:
        """Of the user's own jobs behind these stocks' tables, or behind files among their results."""
        read = {path for job in self.jobs for path in job.inputs.values()}
        narrowed = self.project.settings.stocks
        folders = tuple(f"{RESULTS}/{stock}/" for stock in narrowed) if narrowed else (f"{RESULTS}/",)
        return self.own_jobs.behind(
            read | {path for path in self.own_jobs.outputs if path.startswith(folders)}
        )

    def own_problems(self) -> list[Problem]:
        own_jobs = self.own_jobs  # one reading, so that a source is checksummed once
        return [problem for name in self.own_records() for problem in own_jobs.problems(name)]

    def verify(self) -> list[Problem]:
        """Everything wrong with the results, each fault before what follows from it."""
        of_jobs = dict(self.outstanding)
        if self.project.settings.stocks:
            of_jobs.pop("write_index:index", None)  # it lists other stocks too
        problems = self.own_problems()
        problems += [problem for found in of_jobs.values() for problem in found]
        return problems + self.left_over()


def dependencies_of(rule: str, code: Code) -> Dependencies:
    step = STEPS[rule]
    return code.dependencies(step.script, *step.modules)
