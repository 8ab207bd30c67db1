from stocktake.workflow.fingerprint import Code, checksum
from stocktake.workflow.state import dependencies_of
from stocktake.workflow.steps import FIT_RULES, STEPS


def test_code_is_found_through_nested_relative_and_late_imports(project):
    for path, text in {
        "scripts/step.py": "import json\nfrom stocktake.a import f",
        "src/stocktake/a.py": "PACKAGE_FILES = '*/en.yaml'\ndef f():\n    from .deep import b",
        "src/stocktake/words/en.yaml": "",
        "src/stocktake/named.py": "",
        "src/stocktake/deep/b.py": "import jinja2",
        "src/stocktake/unused.py": "import typer",
    }.items():
        project.write(path, text)
    found = Code.of_project(project.root).dependencies("step.py", "stocktake.named")
    assert set(found.code) == {
        "scripts/step.py",
        "stocktake/a.py",
        "stocktake/words/en.yaml",
        "stocktake/named.py",
        "stocktake/deep/b.py",
    }
    assert set(found.libraries) == {"jinja2", "numpy", "pandas", "pyarrow", "scipy", "python"}


def test_every_step_has_a_script_and_no_fit_depends_on_advice_or_the_report():
    code = Code.running()
    assert {step.script for step in STEPS.values()} == {path.name for path in code.scripts.glob("*.py")}
    for rule in FIT_RULES:
        assert not [file for file in dependencies_of(rule, code).code if "report" in file or "advice" in file]


def test_a_step_depends_on_its_own_method_and_the_report_on_every_figure_and_word():
    code = Code.running()
    of_survey = dependencies_of("estimate_swept_area", code).code.keys()
    assert {"stocktake/surveys/methods.py", "stocktake/surveys/tows.py"} <= of_survey
    assert not [file for file in of_survey if "figures" in file or "cpue" in file or "wording" in file]
    for_reports = [*code.package.rglob("*figures.py"), *code.package.glob("*/wording/*")]
    for_reports += code.package.glob("report/templates/*")
    names = {path.relative_to(code.package.parent).as_posix() for path in for_reports}
    assert names <= dependencies_of("write_report", code).code.keys()


def test_a_folder_of_helpers_is_the_same_once_python_has_compiled_it(project):
    project.write("lib/helper.py", "x = 1")
    before = checksum(project.root / "lib")
    project.write("lib/__pycache__/helper.cpython-311.pyc", "")
    assert checksum(project.root / "lib") == before
