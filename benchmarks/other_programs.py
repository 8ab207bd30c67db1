"""Our posteriors beside those of Stan, JABBA and Awatea, for six stocks that are not among the examples.

    python benchmarks/other_programs.py [FOLDER]

STOCKTAKE_MIRROR must name the public data. The project is built in FOLDER, or else in a temporary one.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd

from stocktake.awatea.input_file import parse_awatea
from stocktake.commands.init import write_project
from stocktake.importers.awatea import import_awatea

CASES = Path(__file__).with_name("cases")
# From the authors' command logs: the input file, the reweightings and the process errors.
AWATEA = {
    "pop-3cd-2012": ("pop-3CD-20.txt", 1, [0.2, 0.2, 0.2]),
    "yellowtail-2014": ("YTR-CST1F-05.txt", 2, [0.5, 0.15, 0.5, 0.6, 0.6, 0.6]),
    "redstripe-south-2018": ("RSR-3CD5ABC-16.txt", 2, [0.5, 0.3, 0.25, 0.5, 0.2]),
}
MOVED_CVS = "pop-3cd-2012-moved-cvs"
# Our name for each quantity: theirs.
JABBA = {"K": "K", "r": "r", "MSY": "MSY", "B_current_over_B_msy": "B_Bmsy.cur"}
STAN = {
    "K": "K",
    "r": "r",
    "B_current_over_K": "P1990",
    "process_variance": "sigma2",
    "index_variance_cpue": "tau2",
}


def write_stocks(project: Path, mirror: Path) -> None:
    write_project(project, None)
    (project / "config/stocks/my_stock.yaml").unlink()
    for config in CASES.glob("*.yaml"):
        shutil.copy(config, project / "config/stocks")
        source, data = mirror / "surplus-production" / config.stem, project / "data" / config.stem
        data.mkdir()
        shutil.copy(source / "catch.csv", data)
        # Their `cv` is a log SD. Albacore has none, since its whole variance is estimated.
        indices = (
            pd.read_csv(source / "indices.csv").rename(columns={"cv": "log_sd"}).fillna({"log_sd": 1e-6})
        )
        indices.to_csv(data / "indices.csv", index=False)
    for stock, (file, reweightings, process_error) in AWATEA.items():
        import_awatea(
            project, mirror / "awatea" / stock / "original" / file, stock, reweightings, process_error
        )
    write_with_moved_cvs(project, mirror)


def write_with_moved_cvs(project: Path, mirror: Path) -> None:
    """POP 3CD again, with its survey CVs in the rows where the authors' reweighting puts them.

    PBSawatea takes the CVs in order of series and writes them back by position, but this input lists its
    series as 1, 3, 2.
    """
    file, reweightings, process_error = AWATEA["pop-3cd-2012"]
    source = mirror / "awatea/pop-3cd-2012/original" / file
    import_awatea(project, source, MOVED_CVS, reweightings, process_error)
    surveys = pd.DataFrame(
        parse_awatea(source.read_bytes(), file)["survey indices"], columns=["series", "year", "index", "cv"]
    )
    path = project / "data" / MOVED_CVS / "indices.csv"
    indices = pd.read_csv(path)  # in the order of the input file
    indices["cv"] = surveys.sort_values(["series", "year"]).cv.to_numpy()
    indices.to_csv(path, index=False)


def their_quantiles(stock: str, mirror: Path) -> pd.DataFrame:
    if stock == MOVED_CVS:
        stock = "pop-3cd-2012"
    if stock in AWATEA:
        table = pd.read_csv(mirror / "awatea" / stock / "expected_status.csv").iloc[:4]
        return table.set_axis(["B_0", "B_current", "B_current_over_B0", "B_msy"])[["q05", "q50", "q95"]]
    folder = mirror / "surplus-production" / stock
    if stock.startswith("swordfish"):
        table = pd.read_csv(folder / "expected_posterior.csv", index_col=0).rename(columns={"median": "q50"})
        return table.loc[list(JABBA.values()), ["q50"]].set_axis(list(JABBA))
    medians = pd.read_csv(folder / "expected_stan.csv", index_col=0).posterior_median
    medians["K"] *= 1000
    return medians[list(STAN.values())].set_axis(list(STAN)).to_frame("q50")


def main(project: Path, mirror: Path) -> None:
    if not (project / "Snakefile").exists():
        write_stocks(project, mirror)
    command = [sys.executable, "-m", "stocktake", "run", "--config", "languages=en"]
    subprocess.run(command, cwd=project, check=True)
    for folder in sorted(project.glob("results/*/runs/reference")):
        stock, checks = folder.parts[-3], pd.read_csv(folder / "checks.csv")
        ours = pd.read_csv(folder / "summary.csv", index_col=0)[["p05", "p50", "p95", "ess"]]
        table = their_quantiles(stock, mirror).join(ours).assign(ratio=lambda rows: rows.p50 / rows.q50)
        failed = ", ".join(checks.check[~checks.passed]) or "none"
        print(
            f"\n{stock} (q theirs, p ours); failed checks: {failed}",
            table.to_string(float_format="%.5g"),
            sep="\n",
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path([*sys.argv, scratch][1]), Path(os.environ["STOCKTAKE_MIRROR"]).resolve())
