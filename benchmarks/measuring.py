"""What the benchmarks share: a built run's inputs, the CPU clock, and the way to R and back."""

import subprocess
import tempfile
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from stocktake.workflow.job import derive_seed
from stocktake.workflow.running import RunningJob
from stocktake.workflow.state import ProjectState

PEERS = Path(__file__).resolve().parent / "peers"
Result = TypeVar("Result")


def built_job(name: str) -> RunningJob:
    """The settings and inputs of the job '<rule>:<stem>' of the project in this folder."""
    state = ProjectState.load(Path(), {"stocks": name.partition(":")[2].partition("/")[0]})
    job = next((job for job in state.jobs if job.name == name), None)
    if job is None or not all(Path(path).exists() for path in job.inputs.values()):
        raise SystemExit(f"The inputs of {name} are not built; run `snakemake --cores 1 fetch`, then `make`.")
    return RunningJob(job, Path())


def generator(name: str) -> np.random.Generator:
    return np.random.Generator(np.random.SFC64(derive_seed(1, name)))


def timed(work: Callable[[], Result]) -> tuple[Result, float]:
    """With the CPU seconds that it took on one core."""
    with threadpool_limits(1):
        started = time.process_time()
        return work(), time.process_time() - started


def run_r(script: str, data: Mapping[str, Any]) -> dict[str, pd.DataFrame]:
    """Runs peers/<script>.R with `data` defined, and returns each CSV file that it writes."""
    with tempfile.TemporaryDirectory() as scratch:
        definitions = []
        for name, value in data.items():
            array = np.asarray(value, dtype=float)
            array.ravel(order="F").tofile(Path(scratch, name))
            values = f'readBin("{name}", "double", {array.size})'
            definitions.append(
                f"{name} = " + (f"matrix({values}, {len(array)})" if array.ndim == 2 else values)
            )
        Path(scratch, "data.R").write_text(f"data <- list({', '.join(definitions)})\n")
        command = ["env", "OPENBLAS_NUM_THREADS=1", "Rscript", str(PEERS / f"{script}.R"), str(PEERS)]
        done = subprocess.run(command, cwd=scratch, capture_output=True, text=True)
        if done.returncode:
            raise SystemExit(f"{script}.R failed:\n{done.stderr[-3000:]}")
        return {path.stem: pd.read_csv(path) for path in Path(scratch).glob("*.csv")}


def conclude(ratio: float, target: float, agree: bool) -> None:
    print(f"Ratio {ratio:,.0f}x; the target of {target:,}x is {'met' if ratio >= target else 'missed'}.")
    if not agree:
        raise SystemExit("The two answers disagree, so the ratio means nothing.")
