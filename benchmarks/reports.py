"""The time of each report of a finished build, with its start-up. It writes them anew."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from stocktake.workflow.job import Job
from stocktake.workflow.orders import write_order
from stocktake.workflow.state import ProjectState


def timed(job: Job, script: Path) -> str:
    with tempfile.TemporaryDirectory() as folder:
        write_order(job, order := Path(folder, "order.json"))
        one_core = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
        started = time.perf_counter()
        said = subprocess.check_output([sys.executable, script, order], env=one_core, text=True)
    return f"{time.perf_counter() - started:4.1f} s ({said.strip()})"


if __name__ == "__main__":
    state = ProjectState.load(Path(), {})
    for job in state.jobs:
        if job.rule == "write_report":
            record, script = Path(job.record), state.code.scripts / job.script
            record.unlink()
            from_nothing = timed(job, script)
            # As after a change to a caption: the report is due, and its figures are not.
            record.write_text(json.dumps(json.loads(record.read_bytes()) | {"settings": {}}), "utf-8")
            print(f"{job.stem:30} {from_nothing}; {timed(job, script)}", flush=True)
