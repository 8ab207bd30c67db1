from stocktake.audit.cell_changes import cell_changes
from stocktake.audit.fingerprint import Code
from stocktake.graph.steps import FIT_RULES, STEPS


def test_code_is_found_through_nested_relative_and_late_imports(project):
    for path, text in {
        "scripts/step.py": "import json\nfrom stocktake.a import f",
        "src/stocktake/a.py": "def f():\n    from .deep import b",
        "src/stocktake/a.en.yaml": "",
        "src/stocktake/deep/b.py": "import jinja2",
        "src/stocktake/unused.py": "import typer",
    }.items():
        project.write(path, text)
    found = Code.of_project(project.root).dependencies("step")
    assert set(found.code) == {
        "scripts/step.py",
        "stocktake/a.py",
        "stocktake/a.en.yaml",
        "stocktake/deep/b.py",
    }
    assert set(found.libraries) == {"jinja2", "numpy", "pandas", "pyarrow", "scipy", "python"}


def test_every_step_has_a_script_and_no_fit_depends_on_advice_or_the_report():
    code = Code.running()
    assert set(STEPS) == {path.stem for path in code.scripts.glob("*.py")}
    for rule in FIT_RULES:
        assert not [file for file in code.dependencies(rule).code if "report" in file or "advice" in file]


def test_changed_cells_are_found_whatever_the_row_order():
    old, new = b"year,t\n2000,1\n2001,2\n2002,3\n", b"year,t\n2003,9\n2001,5\n2000,1\n"
    assert cell_changes(old, new) == [
        "row 2 added: 2003, 9",
        "row 3 (year 2001): t 2 -> 5",
        "old row 4 removed: 2002, 3",
    ]
