"""The commands, config keys and Python names of release 0.1.0, and the page that promises them."""

import inspect
import json
import pkgutil
import re
from pathlib import Path

import pytest
from projects import CONFIG, REPOSITORY, Project
from release.config_keys import config_keys


def listed(name):
    return Path(__file__).with_name(name).read_text("utf-8").splitlines()


PYTHON_NAMES = listed("python_names.txt")
AWATEA_FLAGS = "--stock p --reweightings 1 --process-error 0.2,0.3"


# These need no results. The stored project's tests have the exit codes of those that do, and of `run`.
@pytest.mark.parametrize(
    ("command", "exit_code"),
    [
        ("--help", 0),
        ("init new", 0),
        ("init new --example simulated", 0),
        ("init new --example no_such_stock", 2),
        ("init .", 2),
        ("check", 0),
        ("check tiny", 0),
        ("check no_such_stock", 2),
        ("schema", 0),
        ("schema --project", 0),
        ("trace results/absent.csv", 2),
        ("verify", 1),
        ("verify --stocks tiny", 1),
        ("verify --stocks no_such_stock", 2),
        ("archive", 2),
        ("archive --allow-problems", 0),
        ("archive tiny.zip --stocks tiny --allow-problems", 0),
        ("diff absent.zip", 2),
        ("diff absent.zip other.zip", 2),
        (f"import-awatea absent.txt {AWATEA_FLAGS}", 2),
        ("reproduction", 2),
    ],
)
def test_a_released_command_keeps_its_flags_and_exit_code(project, command, exit_code):
    finished = project.stocktake(*command.split())
    assert finished.exit_code == exit_code, finished.output
    # An unknown command or flag exits with 2 as well, but prints the usage.
    assert command == "--help" or "Usage:" not in finished.output


def test_check_exits_with_1_on_a_fault(project):
    project.append(CONFIG, "no_such_key: 1\n")
    assert project.stocktake("check").exit_code == 1


def test_import_awatea_exits_with_0_on_a_real_file(project, mirror):
    file = mirror / "awatea/pop-5abc-2017/original/POP-5ABC-09.txt"
    assert project.stocktake("import-awatea", file, "--stock", "p", "--reweightings", 1).exit_code == 0


def test_every_released_config_key_and_choice_is_in_the_schema(tmp_path):
    stocktake = Project(tmp_path).stocktake
    today = config_keys(json.loads(stocktake("schema").stdout), "stock")
    today |= config_keys(json.loads(stocktake("schema", "--project").stdout), "project")
    released = {}
    for line in listed("config_keys.txt"):
        places, _, keys = line.partition(": ")
        released |= dict.fromkeys(places.split(), frozenset(keys.split(", ")))
    for place, keys in list(released.items()):
        section = re.match(r"stock\.(\w+)", place)
        if section and section[1] in released["stock.runs.*"]:
            released[place.replace("stock.", "stock.runs.*.", 1)] = keys
    lost = {place: keys - today.get(place, set()) for place, keys in released.items()}
    assert {place: keys for place, keys in lost.items() if keys} == {}


@pytest.mark.parametrize("line", PYTHON_NAMES, ids=lambda line: line.partition("(")[0])
def test_a_released_python_name_imports_and_takes_its_parameters(line):
    name, has_parameters, parameters = line.partition("(")
    found = pkgutil.resolve_name(name)
    if not has_parameters:
        return
    released = re.findall(r"\w+=?", parameters)
    names = [parameter.removesuffix("=") for parameter in released]
    required = [parameter for parameter in released if not parameter.endswith("=")]
    positional = re.findall(r"\w+", parameters.partition("*")[0])
    signature = inspect.signature(found)
    # Each argument is its own name, so that one landing on another parameter shows.
    assert signature.bind(*positional).arguments == {name: name for name in positional}
    by_name = {name: name for name in names}
    assert signature.bind(**by_name).arguments == by_name
    signature.bind(*required)


def stable_section():
    page = (REPOSITORY / "docs/results.md").read_text("utf-8")
    return page.partition("## What stays stable")[2].partition("\n## ")[0]


def test_the_docs_list_every_released_python_name_under_its_module():
    rows = dict(re.findall(r"^\| `([\w.]+)` \| (.*) \|$", stable_section(), re.MULTILINE))
    for line in PYTHON_NAMES:
        module, _, name = line.partition("(")[0].removeprefix("stocktake.").partition(":")
        assert f"`{name}`" in rows.get(module, ""), line


def test_the_docs_list_every_released_rule():
    paragraph = stable_section().partition("### Rule names")[2].partition("\n### ")[0]
    assert [rule for rule in listed("rules.txt") if f"`{rule}`" not in paragraph] == []
