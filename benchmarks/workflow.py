"""Times of the whole workflow, in a copy of this project. STOCKTAKE_MIRROR spares `fetch` the network."""

import tempfile
from pathlib import Path

from watched_build import build, copy_project, edit


def clean_build(project: Path) -> None:
    print("Default build:", default := build(project), flush=True)
    build(project, "fetch", cores=1)
    print("The rest, after fetch:", rest := build(project))
    work = default.work + rest.work
    print(*(f"  {rule} {seconds / work.total():.0%}" for rule, seconds in work.most_common(6)), sep="\n")


def reruns(project: Path) -> None:
    config, alone = project / "config/stocks/bocaccio.yaml", ("--config", "stocks=bocaccio")
    table = "results/bocaccio/advice/B.1/decision_table.csv"
    print("Nothing to do:", build(project))
    print("Nothing to do for one stock:", build(project, table, *alone))
    edit(config, "median: 0.525", "median: 0.53")
    print("A changed prior, to its decision table:", build(project, table, *alone))
    edit(config, "250, 300]", "250, 300, 350]")
    print("A new catch level, to a decision table:", build(project, table, *alone))
    print("Both, on to nine decision tables and two reports:", build(project, *alone), flush=True)


def core_counts(folder: Path) -> None:
    for cores in (1, 2, 8):
        measured = build(
            copy_project(folder / str(cores)), "--config", "stocks=quillback_inside", cores=cores
        )
        overhead = f", {1 - measured.work.total() / measured.cpu_seconds:.0%} overhead" if cores == 1 else ""
        print(f"One stock, --cores {cores}: {measured}{overhead}", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        project = copy_project(Path(scratch, "all"))
        clean_build(project)
        reruns(project)
        core_counts(Path(scratch))
