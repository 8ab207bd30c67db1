"""Rules of the package's design that a reader could not check by eye."""

import re

from projects import REPOSITORY

PACKAGE = REPOSITORY / "src/stocktake"
LAYERS = [
    *(
        "errors",
        "installed",
        "text",
        "arrays",
        "intervals",
        "settings",
        "tables",
        "catch",
        "surveys",
        "cpue",
        "biology",
        "ecosystem",
        "priors",
        "simulation",
        "fetch",
        "models",
        "inference",
        "awatea",
    ),
    *(
        "advice",
        "evaluation",
        "report",
        "graph",
        "audit",
        "closing",
        "launcher",
        "stale_lock",
        "build",
        "checking",
        "new_project",
        "run_command",
        "cli",
        "__main__",
    ),
]


def test_imports_run_down_the_layers():
    for path in PACKAGE.rglob("*.py"):
        layer = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for imported in re.findall(r"(?:from|import) stocktake\.(\w+)", path.read_text("utf-8")):
            assert LAYERS.index(imported) <= LAYERS.index(layer), f"{path.name} imports {imported}"


def test_no_published_stock_is_named_in_the_code():
    for folder in (PACKAGE, REPOSITORY / "scripts", REPOSITORY / "rules"):
        for path in (path for path in folder.rglob("*.*") if "__pycache__" not in path.parts):
            assert not re.search("bocaccio|quillback|yelloweye|widow", path.read_text("utf-8").lower()), path
