"""Rules of the package's design that a reader could not check by eye. import-linter holds the layers."""

import re
import subprocess
import sys

from projects import REPOSITORY

PACKAGE = REPOSITORY / "src/stocktake"


def test_planning_imports_no_numerical_library():
    program = (
        "import sys, pathlib; from stocktake.workflow.state import ProjectState; "
        "ProjectState.load(pathlib.Path(), {'stocks': 'simulated'}); print(*sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=REPOSITORY, capture_output=True, text=True)
    assert "stocktake.surveys.methods" in done.stdout.split(), done.stderr
    assert {"numpy", "pandas", "matplotlib"}.isdisjoint(done.stdout.split())


def test_scripts_and_loose_modules_stay_few():
    assert len(list(REPOSITORY.glob("scripts/*.py"))) <= 15
    assert len(list(PACKAGE.glob("*.py"))) <= 7


def test_no_published_stock_is_named_in_the_code():
    for folder in (PACKAGE, REPOSITORY / "scripts", REPOSITORY / "rules"):
        for path in (path for path in folder.rglob("*.*") if "__pycache__" not in path.parts):
            assert not re.search("bocaccio|quillback|yelloweye|widow", path.read_text("utf-8").lower()), path
