"""If this fails after Snakemake is upgraded, workflow/snakemake_internals.py must follow it."""

import json
import os
import subprocess
import sys

SNAKEFILE = """
import json, pathlib
from stocktake.workflow.snakemake_internals import LOCKS, Internals

configfile: "own.yaml"

internals, seen = Internals(workflow), {}

def before_graph():
    internals.force({"forced"})
    seen["makes"] = [internals.makes("forced"), internals.makes("nothing")]
    seen["remembers"] = [internals.remembers("forced")]

internals.listen(before_graph, lambda: seen.update(heard_jobs=True), lambda: print("heard of none"))

rule last:
    input: "forced", "current"
    output: update(directory("folder"))
    shell: "python {workflow.basedir}/tool.py"

rule first:
    output: "{name,forced|current}"
    script: "make.py"

onstart:
    seen["mode"] = [internals.is_main_process, internals.is_dry_run, internals.runs_jobs_here]
    seen["only_touches"] = internals.only_touches
    seen["locks"] = len(list(LOCKS.glob("*.lock")))
    seen["files"] = internals.workflow_files()
    seen["was_limited"] = workflow.scheduler.job_rate_limiter is not None
    internals.lift_rate_limit()
    internals.drop_backup("folder")

onsuccess:
    jobs = internals.jobs()
    seen["remembers"].append(internals.remembers("forced"))
    seen["jobs"] = {j.outputs[0]: [j.rule, j.scripts(), j.is_due, j.is_forced, j.has_run] for j in jobs}
    pathlib.Path("seen.json").write_text(json.dumps(seen))
"""


def test_what_snakemake_does_not_document_still_holds(tmp_path):
    files = {"Snakefile": SNAKEFILE.replace("python", sys.executable.replace("\\", "/")), "own.yaml": "a: 1"}
    files |= {"make.py": "open(snakemake.output[0], 'w')", "tool.py": "", "forced": "", "current": ""}
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    os.utime(tmp_path / "make.py", (1e9, 1e9))
    for folder in ("folder", ".snakemake/backups/folder"):  # as a killed build leaves them
        (tmp_path / folder).mkdir(parents=True)
    command = [sys.executable, "-m", "snakemake", "--cores", "1"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert json.loads((tmp_path / "seen.json").read_text()) == {
        "makes": [True, False],
        "mode": [True, False, True],
        "only_touches": False,
        "remembers": [False, True],
        "heard_jobs": True,
        "locks": 2,
        "files": ["Snakefile", "own.yaml"],
        "was_limited": True,
        "jobs": {
            "folder": ["last", ["tool.py"], True, False, True],
            "forced": ["first", ["make.py"], True, True, True],
            "current": ["first", ["make.py"], False, False, False],
        },
    }
    idle = subprocess.run([*command, "current"], cwd=tmp_path, capture_output=True, text=True)
    assert "heard of none" in idle.stdout, idle.stderr
