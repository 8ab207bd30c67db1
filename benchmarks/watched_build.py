"""A Snakemake build, with its time and memory measured from outside."""

import json
import shutil
import subprocess
import sys
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

_TRACKED = ("Snakefile", "src", "scripts", "rules", "profiles", "config", "data")


@dataclass(frozen=True)
class Measured:
    seconds: float
    cpu_seconds: float
    """Of the whole machine, so it should be otherwise idle."""
    peak_mb: float
    """Of the largest process, sampled five times a second."""
    work: Counter
    """Seconds inside the jobs, after their imports, by rule; and any waiting for a core."""

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, CPU {self.cpu_seconds:.0f} s, {self.peak_mb:.0f} MB"


def copy_project(to: Path) -> Path:
    """Without results, fetched files or compiled code."""
    to.mkdir(parents=True, exist_ok=True)
    for name in _TRACKED:
        if Path(name).is_dir():
            shutil.copytree(name, to / name, ignore=shutil.ignore_patterns("external", "__pycache__"))
        else:
            shutil.copy(name, to)
    return to


def build(project: Path, *arguments: str, cores: int = 8) -> Measured:
    contents = {path: path.read_bytes() for path in project.glob("results/**/*.provenance.json")}
    started, busy, peak = time.perf_counter(), _busy_seconds(), 0
    with (project / "build.log").open("wb") as log:
        command = [sys.executable, "-m", "snakemake", "--cores", str(cores), *arguments]
        snakemake = psutil.Popen(command, cwd=project, stdout=log, stderr=subprocess.STDOUT)
        while snakemake.poll() is None:
            with suppress(psutil.Error):
                peak = max(
                    peak, *(p.memory_info().rss for p in [snakemake, *snakemake.children(recursive=True)])
                )
            time.sleep(0.2)
    seconds, cpu_seconds, work = time.perf_counter() - started, _busy_seconds() - busy, Counter()
    if snakemake.returncode:
        raise SystemExit((project / "build.log").read_text("utf-8")[-3000:])
    for path in project.glob("results/**/*.provenance.json"):
        if (content := path.read_bytes()) != contents.get(path):
            record = json.loads(content)
            work[record["rule"]] += record["duration_s"]
    return Measured(seconds, cpu_seconds, peak / 1e6, work)


def edit(path: Path, old: str, new: str) -> None:
    text = path.read_text("utf-8")
    assert old in text, f"{path} no longer holds '{old}'"
    path.write_text(text.replace(old, new, 1), "utf-8")


def _busy_seconds() -> float:
    times = psutil.cpu_times()
    return times.user + times.system + getattr(times, "nice", 0)
