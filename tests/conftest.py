import itertools

import pandas as pd
import pytest
from hypothesis import settings
from projects import LOW_R, Project
from threadpoolctl import threadpool_limits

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


@pytest.fixture
def reader_of(read):
    """A step's reader over some files, given by name."""
    return lambda **files: (
        lambda file, schema: read(files[file.path], schema, columns=file.columns, decimal=file.decimal)
    )
