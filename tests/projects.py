"""Throw-away projects that hold the real workflow and a tiny simulated stock."""

import json
import os
import runpy
import shutil
import subprocess
import sys
import tempfile
from contextlib import chdir
from dataclasses import dataclass
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pandas as pd
from typer.testing import CliRunner

from stocktake.commands.cli import app
from stocktake.errors import InputError
from stocktake.workflow.orders import write_order
from stocktake.workflow.state import ProjectState

REPOSITORY = Path(__file__).parents[1]
TRUE_K, TRUE_R = 1000, 0.3
CONFIG = "config/stocks/tiny.yaml"
TINY = """\
name: {en: Tiny Rockfish, fr: Sébaste minuscule}
catch:
  recorded: {method: table, file: catch.csv}
indices:
  older: {method: table, file: indices.csv}
priors:
  r: {distribution: lognormal, median: 0.3, log_sd: 0.2}
  K: {distribution: uniform, lower: 200, upper: 20000}
  initial_depletion: {distribution: lognormal, median: 0.95, log_sd: 0.1}
model: {kind: surplus_production, process_sd: 0.05}
advice: {runs: [reference], catches_t: [0, 50], years: 5}
diagnostics: {peels: 0}
"""
LOW_R = "runs:\n  low_r:\n    priors: {r: {median: 0.2, log_sd: 0.25}}\n"


def tiny_tables():
    """A Schaefer stock, fished down and rested."""
    years, catches = np.arange(2001, 2013), [80, 120, 160, 180, 170, 140, 90, 40, 30, 30, 40, 50]
    B = [0.95 * TRUE_K]
    for catch in catches[:-1]:
        B.append(B[-1] + TRUE_R * B[-1] * (1 - B[-1] / TRUE_K) - catch)
    index = np.round(0.1 * np.array(B) * np.random.default_rng(0).lognormal(0, 0.1, len(B)), 1)
    return (
        pd.DataFrame({"year": years, "catch_t": catches}),
        pd.DataFrame({"year": years, "series": "survey", "index": index, "cv": 0.1}),
    )


@dataclass
class Project:
    root: Path

    @classmethod
    def create(cls, root, with_workflow=False):
        project = cls(root)
        project.write("config/config.yaml", "seed: 1\nsampler: {particles: 600, moves: 8}\n")
        project.write(CONFIG, TINY)
        for name, table in zip(("catch", "indices"), tiny_tables(), strict=True):
            project.write(f"data/tiny/{name}.csv", table.to_csv(index=False))
        project.write(
            "data/sources.yaml", "sources: [{credit: Simulated, files: {tiny/catch.csv: by the tests}}]\n"
        )
        if with_workflow:
            for folder in ("src", "scripts", "rules", "profiles"):
                shutil.copytree(REPOSITORY / folder, root / folder)
            for name in ("Snakefile", "requirements.lock"):
                shutil.copy(REPOSITORY / name, root)
        return project

    def copy(self, root):
        return Project(shutil.copytree(self.root, root))

    def read(self, path):
        return (self.root / path).read_text("utf-8")

    def table(self, path):
        return pd.read_csv(self.root / "results" / path)

    def write(self, path, text):
        (self.root / path).parent.mkdir(parents=True, exist_ok=True)
        (self.root / path).write_text(text, "utf-8")

    def edit(self, path, old, new):
        assert old in self.read(path)
        self.write(path, self.read(path).replace(old, new, 1))

    def append(self, path, text):
        self.write(path, self.read(path) + text)

    def records(self):
        found = (json.loads(path.read_bytes()) for path in self.root.glob("results/**/*.provenance.json"))
        return {record["job"]: record for record in found}

    def result_bytes(self):
        files = (path for path in self.root.glob("results/**/[!.]*") if path.is_file())
        return {
            path.relative_to(self.root): path.read_bytes() for path in files if "provenance" not in path.name
        }

    def command(self, *arguments, cores=8):
        return [sys.executable, "-m", "snakemake", "--cores", str(cores), *arguments]

    def snakemake(self, *arguments, cores=8, **environment):
        return subprocess.run(
            self.command(*arguments, cores=cores),
            cwd=self.root,
            env=os.environ | {"PYTHONDONTWRITEBYTECODE": ""} | environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )

    def build(self, *arguments, cores=8):
        """Run Snakemake, and return the jobs that did their work again."""
        before = self.records()
        finished = self.snakemake(*arguments, cores=cores)
        assert finished.returncode == 0, finished.stdout
        self.output = finished.stdout
        return {name for name, record in self.records().items() if record != before.get(name)}

    def build_in_process(self, report=False, **options):
        """The same scripts without Snakemake's start-up. Returns the first error, if any."""
        with chdir(self.root), tempfile.TemporaryDirectory() as scratch:
            order = Path(scratch, "order.json")
            try:
                state = ProjectState.load(Path(), options)
                for job in state.jobs:
                    is_wanted = job.target != "modes" and (report or not job.rule.startswith("write_"))
                    if job.name in state.problems and is_wanted:
                        write_order(job, order)
                        with patch.object(sys, "argv", ["", str(order)]):
                            runpy.run_path(str(state.code.scripts / job.script), run_name="__main__")
            except (InputError, SystemExit) as error:
                return str(error).removeprefix("Error: ")
        return None

    def stocktake(self, *arguments):
        with chdir(self.root):
            return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
