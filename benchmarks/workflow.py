"""Times of the whole workflow, in a copy of this project. STOCKTAKE_MIRROR spares `fetch` the network.

python benchmarks/workflow.py [FOLDER]
"""

import sys
import tempfile
from pathlib import Path

from watched_build import build, copy_project, edit

ONE_STOCK = ("--config", "stocks=quillback_inside")


def main(folder: Path) -> None:
    project = copy_project(folder / "all")
    print("Default build:", default := build(project), flush=True)
    build(project, "fetch", cores=1)
    print("The rest, after fetch:", rest := build(project))
    print(
        *(f"  {rule} {seconds:.0f} s" for rule, seconds in (default.work + rest.work).most_common(8)),
        sep="\n",
    )
    print("Nothing to do:", build(project), flush=True)

    config = project / "config/stocks/bocaccio.yaml"
    edit(config, "median: 0.525", "median: 0.53")
    table = "results/bocaccio/advice/B.1/decision_table.csv"
    print("A changed prior, to its decision table:", build(project, table))
    print("  and on to both reports:", build(project))
    edit(config, "250, 300]", "250, 300, 350]")
    print("A new catch level, to a decision table:", build(project, table))
    print("  and on to the other eight, and both reports:", build(project), flush=True)

    for cores in (1, 2, 8):
        print(
            f"One stock, --cores {cores}:",
            build(copy_project(folder / str(cores)), *ONE_STOCK, cores=cores),
            flush=True,
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path([*sys.argv, scratch][1]))
