"""What a build shows as it goes. A job tells of its stages and retries in its log, which is read here."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from time import monotonic

from rich.console import Console, Group, RenderableType
from rich.live import Live
from rich.progress_bar import ProgressBar
from rich.table import Table
from rich.text import Text

_STAGE, _MORE_EFFORT, _KEPT = "Stage: ", "More effort: ", "Kept: "
_MOST_SHOWN = 8
_LONG_S = 2
"""A job is shown once it has run for this long."""
_ENOUGH_DONE = 0.05
"""The share of the work below which the time left would be a wild guess."""


@dataclass
class RunningJob:
    rule: str
    label: str
    log: Path | None
    started: float

    def said(self, prefix: str) -> str:
        """The last line of its log that starts so, without that start."""
        try:
            lines = self.log.read_text("utf-8", "replace").splitlines() if self.log else []
        except OSError:
            return ""
        return next((line.removeprefix(prefix) for line in reversed(lines) if line.startswith(prefix)), "")


class Display:
    def __init__(self, counts: Mapping[str, int], console: Console | None = None) -> None:
        """`counts` holds how many jobs of each rule are to run."""
        self._left = {rule: count for rule, count in counts.items() if rule != "total"}
        self._typical_s: Mapping[str, float] = {}
        self._running: dict[int, RunningJob] = {}
        self._steps_done, self._work_done = 0, 0.0
        self._started = monotonic()
        self._console = console or Console(stderr=True)
        self._live = None
        if self._console.is_interactive:
            self._live = Live(
                console=self._console,
                get_renderable=self.picture,
                refresh_per_second=2,
                transient=True,
                redirect_stdout=False,
                redirect_stderr=False,
            )
            self._live.start()

    def expect(self, typical_s: Mapping[str, float]) -> None:
        """How long a job of each of stocktake's rules takes, roughly."""
        self._typical_s = typical_s

    def is_of_stocktake(self, rule: str) -> bool:
        return rule in self._typical_s

    def start_job(self, number: int, rule: str, wildcards: Mapping[str, str], logs: list[str]) -> None:
        label = rule.replace("_", " ")
        if wildcards:
            label += ": " + "/".join(wildcards.values())
        self._running[number] = RunningJob(rule, label, Path(logs[0]) if logs else None, monotonic())
        self._give_way()

    def _give_way(self) -> None:
        """A user's job may write to the terminal, where a bar that is being redrawn would erase its words."""
        if self._live and all(self.is_of_stocktake(job.rule) for job in self._running.values()):
            self._live.start()
        elif self._live:
            self._live.stop()

    def finish_job(self, number: int) -> None:
        job = self._running.pop(number, None)
        if job is None:
            return
        is_kept, more_effort = job.said(_KEPT), job.said(_MORE_EFFORT)
        self._left[job.rule] = max(0, self._left.get(job.rule, 0) - 1)
        self._steps_done += 1
        self._work_done += 1 if is_kept else self._typical_s.get(job.rule, 1)
        line = job.label
        if is_kept:
            line += " (unchanged)"
        if more_effort:
            line += f" needed more effort: it {more_effort}."
        if not self._live:
            self.say(f"{self._share_done():4.0%}  {line}")
        elif more_effort or not self._live.is_started:
            self.say(line)
        self._give_way()

    def fail_job(self, number: int) -> None:
        if job := self._running.pop(number, None):
            self.say(f"Failed: {job.label}" + (f"; its log is {job.log.as_posix()}" if job.log else ""))
        self._give_way()

    def say(self, text: str) -> None:
        self._console.print(Text(text), soft_wrap=True)

    def close(self) -> None:
        if self._live:
            self._live.stop()

    def picture(self) -> RenderableType:
        """The bar, and below it the jobs that are taking long."""
        steps = self._steps_done + sum(self._left.values())
        bar = Table.grid(padding=(0, 2))
        bar.add_row(
            ProgressBar(total=1, completed=self._share_done(), width=24),
            f"{self._steps_done} of {steps} steps",
            self._time_left(),
        )
        lines = []
        for job in list(self._running.values())[:_MOST_SHOWN]:
            seconds = monotonic() - job.started
            if seconds >= _LONG_S:
                effort = "needs more effort" if job.said(_MORE_EFFORT) else ""
                facts = ", ".join(filter(None, [_duration(seconds), effort, job.said(_STAGE)]))
                lines.append(Text(f"  {job.label} ({facts})", no_wrap=True, overflow="ellipsis"))
        return Group(bar, *lines)

    def _work_left(self) -> float:
        return sum(count * self._typical_s.get(rule, 1) for rule, count in list(self._left.items()))

    def _share_done(self) -> float:
        return self._work_done / (self._work_done + self._work_left() or 1)

    def _time_left(self) -> str:
        share = self._share_done()
        if share < _ENOUGH_DONE:
            return "estimating the time left"
        elapsed = monotonic() - self._started
        return f"about {_duration(elapsed * (1 - share) / share)} left"


def _duration(seconds: float) -> str:
    return f"{seconds:.0f} s" if seconds < 90 else f"{seconds / 60:.0f} min"
