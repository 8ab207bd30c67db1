"""What a build shows."""

import io
import re
import time

from projects import Project
from rich.console import Console

from snakemake_logger_plugin_stocktake import display
from stocktake.common import progress
from stocktake.workflow.closing import error_lines
from stocktake.workflow.state import ProjectState


def test_with_no_terminal_there_is_a_line_a_step_and_a_retry_is_explained(tmp_path):
    project = Project.create(tmp_path, with_workflow=True)
    project.edit("config/config.yaml", "particles: 600, moves: 8", "particles: 200, moves: 1")
    project.build("results/tiny/runs/reference/summary.csv", cores=1)
    lines = project.output.splitlines()
    steps = [line for line in lines if re.match(r" *\d+%  ", line)]
    assert len(steps) == 6
    assert lines.index("") <= len(steps) + 1  # Snakemake names its profile before any logger is set up
    assert re.search(
        r"tiny/reference needed more effort: it failed \w+.* 3 times the particles", project.output
    )
    assert "population 4 of 4" in project.read("logs/tiny/runs/reference.fit_surplus_production.log")
    assert "rule summarise_run:" in project.read(re.search("Full log: (.*)", project.output)[1])


def test_a_terminal_gets_one_bar_with_the_time_left_and_the_fits_under_way(tmp_path, monkeypatch):
    clock = [0]
    monkeypatch.setattr(display, "monotonic", lambda: clock[0])
    log, screen = tmp_path / "fit.log", Console(file=io.StringIO(), width=120)
    log.write_text(f"{progress.MORE_EFFORT}failed r_hat\n{progress.STAGE}population 2 of 4\n")
    shown = display.Display({"read": 10, "fit": 3, "total": 13}, screen)
    shown.expect({"read": 1, "fit": 10})
    for number in range(10):
        shown.start_job(number, "read", {}, [])
        shown.finish_job(number)
    shown.start_job(10, "fit", {"stock": "[tiny]", "run": "B.1"}, [log])
    clock[0] = 60
    with screen.capture() as captured:
        screen.print(shown.picture())
    bar, fit = captured.get().splitlines()
    assert bar.rstrip().endswith("10 of 13 steps  about 3 min left")  # a quarter of the work took a minute
    assert fit.strip() == "fit: [tiny]/B.1 (60 s, needs more effort, population 2 of 4)"


def test_the_bar_gives_way_to_a_users_job_which_may_write_to_the_terminal():
    screen = Console(file=io.StringIO(), force_terminal=True, force_interactive=True)
    shown = display.Display({"fit": 1, "mine": 1}, screen)
    shown.expect({"fit": 10})
    shown.start_job(1, "mine", {}, [])
    written = screen.file.getvalue()
    time.sleep(0.7)  # longer than between two drawings of the bar
    assert screen.file.getvalue() == written
    shown.finish_job(1)
    shown.close()
    assert "1 of 2 steps" in screen.file.getvalue()


def test_ctrl_c_is_not_reported_as_a_fault(project, monkeypatch):
    monkeypatch.chdir(project.root)
    job = ProjectState.load(project.root).jobs[0]
    project.write(job.log, "Traceback (most recent call last):\n  ...\nKeyboardInterrupt\n")
    assert error_lines([job], since=0) == ["The build was interrupted; run the same command to carry on."]
