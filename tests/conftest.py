import itertools
import os
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import settings
from projects import LOW_R, REPOSITORY, Project
from threadpoolctl import threadpool_limits

from stocktake.settings.project import load_project
from stocktake.simulation.operating_model import simulate
from stocktake.tables.reader import read_table

threadpool_limits(1)  # as in a job; the tests run side by side
settings.register_profile("quick", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("quick")


@pytest.fixture
def project(tmp_path):
    """The tiny stock, not yet built."""
    return Project.create(tmp_path / "project")


@pytest.fixture(scope="session")
def built_once(tmp_path_factory):
    project = Project.create(tmp_path_factory.mktemp("built") / "project", with_workflow=True)
    project.append("config/stocks/tiny.yaml", LOW_R)
    project.build()
    return project


@pytest.fixture
def built(built_once, tmp_path):
    """The tiny stock with a second run, built by Snakemake."""
    return built_once.copy(tmp_path / "Évaluation 2026")


@pytest.fixture
def read(tmp_path):
    """Reads CSV text, bytes or a data frame as a user's file."""
    numbers = itertools.count(1)

    def read(content, schema, **options):
        if isinstance(content, pd.DataFrame):
            content = content.to_csv(index=False)
        path = tmp_path / f"table{next(numbers)}.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(path, schema, **options)

    return read


@pytest.fixture(scope="session")
def mirror():
    """The folder of other people's public data."""
    if not os.environ.get("STOCKTAKE_MIRROR"):
        pytest.skip("STOCKTAKE_MIRROR is not set, so there are no outside answers to compare with")
    return Path(os.environ["STOCKTAKE_MIRROR"])


@pytest.fixture(scope="session")
def read_mirror(mirror):
    """A step's reader over the mirror."""
    return lambda file, schema: read_table(mirror / file.path, schema, columns=file.columns)


@pytest.fixture(scope="session")
def simulated_settings():
    return load_project(REPOSITORY, {"stocks": "simulated"}).stocks["simulated"].runs["reference"]


@pytest.fixture(scope="session")
def simulated(simulated_settings):
    return simulate(simulated_settings.simulation["records"], np.random.default_rng(0))


@pytest.fixture
def read_simulated(simulated, read):
    return lambda file, schema: read(
        simulated.details[file.path.rpartition(".")[2]], schema, columns=file.columns
    )


@pytest.fixture
def reader_of(read):
    """A step's reader over some files, given by name."""
    return lambda **files: (
        lambda file, schema: read(files[file.path], schema, columns=file.columns, decimal=file.decimal)
    )
