"""Folders that are read-only or full, and Snakemake's errors on their way to the user."""

import errno
import logging
import os
from pathlib import Path
from types import SimpleNamespace

import pytest
from snakemake.exceptions import ProtectedOutputException, print_exception
from snakemake.io import IOFile
from snakemake_interface_logger_plugins.common import LogEvent

from snakemake_logger_plugin_stocktake import LogHandler
from stocktake.errors import InputError
from stocktake.workflow import unwritable
from stocktake.workflow.closing import error_lines
from stocktake.workflow.snakemake_internals import LOGGER, Internals
from stocktake.workflow.state import ProjectState


@pytest.fixture
def locked_logs(tmp_path, monkeypatch):
    """Root may write anywhere, so the permissions are pretended."""
    monkeypatch.chdir(tmp_path)
    for folder in ("logs/tiny", "results"):
        Path(folder).mkdir(parents=True)
    monkeypatch.setattr(os, "access", lambda path, mode: "logs" not in Path(path).parts)


def test_the_nearest_folder_that_exists_is_named(locked_logs):
    unwritable.refuse_read_only_folders([Path("results/tiny/catch.csv")])
    with pytest.raises(InputError, match=r"^logs/tiny: this cannot be written; make it writable"):
        unwritable.refuse_read_only_folders([Path("results/a.csv"), Path("logs/tiny/runs/fit.log")])


def test_snakemakes_errors_of_writing_become_a_sentence_and_no_others_change(locked_logs, monkeypatch):
    said = []
    monkeypatch.setattr(LOGGER, "filters", [])
    Internals(None).reword_errors(unwritable.explained, unwritable.read_only)
    LOGGER.addFilter(lambda record: record.levelno == logging.ERROR and said.append(record.msg))
    job = SimpleNamespace(rule=None, output=[], wildcards={})
    for error in (
        ProtectedOutputException(job, [IOFile("results/my stock/catch.csv")]),
        PermissionError(errno.EACCES, "Permission denied", str(Path("logs/tiny/a.log").absolute())),
        OSError(errno.ENOSPC, "No space left on device", "results/a.csv"),
        PermissionError(errno.EACCES, "Permission denied", "data/catch.csv"),
    ):
        print_exception(error, {})
    assert [text.partition(";")[0] for text in said[:3]] == [
        "Error: results/my stock/catch.csv: this cannot be written",
        "Error: logs/tiny/a.log: this cannot be written",
        "Error: results/a.csv: this cannot be written, as its disk is full",
    ]
    assert "Permission denied: 'data/catch.csv'" in said[3]


@pytest.mark.parametrize(
    "log", ["", "Traceback (most recent call last):\nOSError: [Errno 28] No space left\n"]
)
def test_a_job_that_fails_on_a_full_disk_says_so(project, monkeypatch, log):
    monkeypatch.chdir(project.root)
    job = ProjectState.load(project.root).jobs[0]
    project.write(job.log, log)
    monkeypatch.setattr(unwritable.shutil, "disk_usage", lambda folder: SimpleNamespace(free=0))
    assert error_lines([job], since=0) == [
        "Error: logs: this cannot be written, as its disk is full; free some space, and build again."
    ]


def test_the_progress_bar_hides_no_reason_for_a_failure(capsys):
    asked = SimpleNamespace(dryrun=False, verbose=False, printshellcmds=False, debug_dag=False, quiet=None)
    handler = LogHandler(asked, None)

    def log(level, message, **fields):
        handler.emit(logging.makeLogRecord({"levelno": level, "msg": message, **fields}))

    log(logging.INFO, "", event=LogEvent.RUN_INFO, stats={"fit": 2})
    log(logging.INFO, "", typical_s={"fit": 1})
    log(logging.ERROR, "'a.fit.log' returned non-zero exit status 1.", exception="RuleException")
    log(logging.ERROR, "", event=LogEvent.JOB_ERROR, rule_name="fit", jobid=1, rule_msg="OUT_OF_MEMORY")
    log(logging.WARNING, "Restored previous version of a.csv")
    log(logging.WARNING, "Cannot restore b.csv")
    log(logging.ERROR, "'b.fit.log' died with SIGKILL", exception="RuleException")
    handler.close()
    said = capsys.readouterr().err.splitlines()
    assert said == ["OUT_OF_MEMORY", "Cannot restore b.csv", "'b.fit.log' died with SIGKILL"]
