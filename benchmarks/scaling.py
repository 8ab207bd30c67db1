"""Time and memory at the usual size and at ten times it: tows, draws, and runs in the graph."""

import json
import shutil
import tempfile
from pathlib import Path

from logbook import LEVELS, simulated_logbook
from measuring import generator
from watched_build import build, edit

from stocktake.commands.init import write_project

CONFIG = "config/stocks/my_stock.yaml"


def starter(folder: Path) -> Path:
    shutil.rmtree(folder, ignore_errors=True)
    write_project(folder, None)
    return folder


def tows(project: Path, times: int) -> str:
    """From the file, through a stepwise delta-lognormal fit, to 250 bootstrap replicates."""
    logbook = simulated_logbook(160_000 * times, generator("logbook"))
    logbook.to_csv(project / "data/my_stock/logbook.csv", index=False)
    cpue = {"method": "cpue_glm", "records": "logbook.csv", "factors": list(LEVELS)[1:], "stepwise": True}
    (project / CONFIG).write_text(json.dumps({"name": "Simulated", "indices": {"cpue": cpue}}))
    measured = build(project, "results/my_stock/inputs/reference/indices/cpue.csv")
    return f"{len(logbook):,} tows: {measured.work.total():.1f} s, {measured.peak_mb:.0f} MB"


def draws(project: Path, times: int) -> str:
    """The fit and its projections."""
    edit(project / "config/config.yaml", "particles: 1000", f"particles: {1_000 * times}")
    measured = build(project, "results/my_stock/advice/reference/decision_table.csv")
    return f"{8_000 * times:,} draws: {measured.work.total():.1f} s, {measured.peak_mb:.0f} MB"


def runs(project: Path, times: int) -> str:
    """Planning alone."""
    many = "".join(
        f"  run_{n}: {{priors: {{r: {{median: {0.05 + n / 1e4:.4f}}}}}}}\n" for n in range(100 * times)
    )
    edit(project / CONFIG, "\nruns:", f"\nruns:\n{many}")
    measured = build(project, "--dry-run")
    return f"{100 * times:,} runs, dry run: {measured.seconds:.1f} s, {measured.peak_mb:.0f} MB"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for case in (tows, draws, runs):
            for times in (1, 10):
                print(case(starter(Path(scratch, "project")), times), flush=True)
