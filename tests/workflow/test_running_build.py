"""What may happen in a project while it is being built."""

import subprocess
import time
from contextlib import contextmanager

from projects import CONFIG, Project

DECISIONS = "results/tiny/advice/reference/decision_table.csv"


@contextmanager
def paused_after_reading(project):
    """A build of the decision table, which waits before it assembles the model's inputs."""
    pause = "    while __import__('os').path.exists('pause'):\n        open('paused', 'w').close()\n"
    project.edit("scripts/assemble_inputs.py", "    settings = job", pause + "    settings = job")
    project.write("pause", "")
    with subprocess.Popen(
        project.command(DECISIONS), cwd=project.root, stderr=subprocess.PIPE, text=True
    ) as build:
        try:
            while not (project.root / "paused").exists():
                assert build.poll() is None
                time.sleep(0.05)
            yield build
        finally:
            (project.root / "pause").unlink()
        project.output = build.communicate()[1]


def test_a_dry_run_and_a_second_build_leave_it_alone(tmp_path):
    project = Project.create(tmp_path, with_workflow=True)
    with paused_after_reading(project) as build:
        orders = {path: path.read_bytes() for path in tmp_path.glob(".snakemake/stocktake/orders/fit*")}
        assert project.snakemake("-n", "--config", "draft=true").returncode == 0
        assert "cannot be locked" in project.snakemake().stdout
        assert orders and orders == {path: path.read_bytes() for path in orders}
    assert build.returncode == 0, project.output
    assert "draft" not in project.table("tiny/advice/reference/decision_table.csv")


def test_a_file_edited_meanwhile_fails_the_build_and_is_used_by_the_next(tmp_path):
    project = Project.create(tmp_path, with_workflow=True)
    with paused_after_reading(project) as build:
        project.edit("data/tiny/catch.csv", "2005,170", "2005,171")
        project.edit(CONFIG, "[0, 50]", "[0, 60]")
    assert build.returncode == 1
    assert "input data/tiny/catch.csv changed" in project.output.splitlines()[-1]
    project.build(DECISIONS)
    assert 171 in set(project.table("tiny/inputs/reference/model/catch.csv").catch_t)
    assert set(project.table("tiny/advice/reference/decision_table.csv").catch_t) == {0, 60}
