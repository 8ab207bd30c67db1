"""Writes the fixtures beside this file with the code of release 0.1.0. See README.md."""

import inspect
import json
import pkgutil
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from config_keys import config_keys

from stocktake.installed import SNAKEFILE

COMMIT = "8cef3b0"
HERE = Path(__file__).resolve().parent
# The values that the starter's records were simulated with, so that `reproduction` has something to count.
PUBLISHED = """\
run,quantity,statistic,published,tolerance,source
reference,K,p50,10000,5000,Simulated truth
reference,r,p50,0.2,0.1,Simulated truth
"""


def stocktake(folder, *arguments):
    command = [sys.executable, "-m", "stocktake", *arguments]
    return subprocess.check_output(command, cwd=folder, encoding="utf-8")


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def write_archive(project):
    stocktake(project.parent, "init", project.name)
    edit(project / "config/config.yaml", "[en, fr]", "[en]")
    edit(project / "config/config.yaml", "particles: 1000, moves: 25", "particles: 400, moves: 12")
    stock = project / "config/stocks/my_stock.yaml"
    # One run keeps the fixture small: most of its bytes are draws and figures.
    other_runs = re.search(r"runs:.*\n(  .*\n)+", stock.read_text("utf-8"))[0]
    edit(stock, other_runs, "diagnostics: {peels: 0}\n")
    (project / "data/my_stock/published.csv").write_text(PUBLISHED, "utf-8")
    with (project / "data/sources.yaml").open("a", encoding="utf-8") as sources:
        sources.write("      my_stock/published.csv: the true K and r\n")
    stocktake(project, "run", "--cores", "2")
    stocktake(project, "archive")
    (HERE / "simulated-0.1.0.zip").write_bytes((project / "assessment.zip").read_bytes())


def write_lines(name, lines):
    (HERE / name).write_text("".join(f"{line}\n" for line in lines), "utf-8")


def write_rules(checkout):
    files = [checkout / "Snakefile", *checkout.glob("rules/*.smk")]
    workflow = "\n".join(path.read_text("utf-8") for path in files)
    write_lines("rules.txt", sorted(re.findall(r"^rule (\w+):", workflow, re.MULTILINE)))


def write_config_keys():
    found = config_keys(json.loads(stocktake(HERE, "schema")), "stock")
    found |= config_keys(json.loads(stocktake(HERE, "schema", "--project")), "project")
    places_by_keys = {}
    for place, keys in sorted(found.items()):
        if not place.startswith("stock.runs.*."):  # these repeat the stock's own
            places_by_keys.setdefault(", ".join(sorted(keys)), []).append(place)
    write_lines("config_keys.txt", [f"{' '.join(places)}: {keys}" for keys, places in places_by_keys.items()])


def write_signatures():
    """The names are those already listed; their parameters come from the release."""
    lines = []
    for line in (HERE / "python_names.txt").read_text("utf-8").splitlines():
        name, has_parameters, _ = line.partition("(")
        if has_parameters:
            parameters = inspect.signature(pkgutil.resolve_name(name)).parameters.values()
            listed = [each.name if each.default is each.empty else f"{each.name}=" for each in parameters]
            by_name_only = [each.kind is each.KEYWORD_ONLY for each in parameters]
            if any(by_name_only):
                listed.insert(by_name_only.index(True), "*")
            name += f"({', '.join(listed)})"
        lines.append(name)
    write_lines("python_names.txt", lines)


if __name__ == "__main__":
    checkout = Path(SNAKEFILE).parent
    commit = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=checkout, encoding="utf-8")
    if not commit.startswith(COMMIT):
        sys.exit(f"This is not the code of {COMMIT}; set PYTHONPATH to the src folder of that commit.")
    write_rules(checkout)
    write_config_keys()
    write_signatures()
    with tempfile.TemporaryDirectory() as scratch:
        write_archive(Path(scratch, "project"))
