"""A project as it stands: its jobs, and which of them are not current."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from stocktake.audit.fingerprint import Code
from stocktake.audit.record import RECORD_SUFFIX
from stocktake.audit.staleness import Problem, find_problems
from stocktake.graph.data_paths import without_unfetched
from stocktake.graph.job import RESULTS, Job
from stocktake.graph.project_plan import plan
from stocktake.settings.project import Project, load_project


@dataclass(frozen=True)
class ProjectState:
    project: Project
    code: Code
    jobs: list[Job]

    @classmethod
    def load(
        cls, root: Path, options: Mapping[str, Any] | None = None, code: Code | None = None
    ) -> "ProjectState":
        project, code = load_project(root, options), code or Code.of_project(root)
        project = replace(
            project, stocks={key: without_unfetched(project, s) for key, s in project.stocks.items()}
        )
        return cls(project, code, plan(project, lambda rule: code.dependencies(rule).libraries))

    @cached_property
    def problems(self) -> dict[str, list[Problem]]:
        """By job name, for the jobs that the next build would run."""
        return find_problems(self.project.root, self.jobs, self.code)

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
        folders = [root / RESULTS / stock for stock in narrowed] if narrowed else [root / RESULTS]
        files = (file.relative_to(root) for folder in folders for file in folder.rglob("*") if file.is_file())
        return [
            Problem("left over", file.as_posix(), "nothing in the config makes it; delete it or move it away")
            for file in sorted(files)
            if expected.isdisjoint(path.as_posix() for path in (file, *file.parents))
            and not file.name.endswith(RECORD_SUFFIX)
            and not any(part.startswith(".") for part in file.parts)
        ]

    def verify(self) -> list[Problem]:
        """Everything wrong with the results, each fault before what follows from it."""
        index = "write_index:index" if self.project.settings.stocks else None  # it lists other stocks too
        own = [
            problem for name, problems in self.outstanding.items() if name != index for problem in problems
        ]
        return own + self.left_over()
