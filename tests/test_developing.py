"""The worked example of docs/developing.md, followed step by step."""

import os
import re
import subprocess
import sys
from io import StringIO

from projects import CONFIG, REPOSITORY
from ruamel.yaml import YAML

SURVEYS = "src/stocktake/surveys"


def test_a_method_is_added_by_touching_its_package_and_its_rule(built):
    page = (REPOSITORY / "docs/developing.md").read_text("utf-8")
    blocks = re.findall(r"```(?:python|yaml)\n(.*?)```", page, re.DOTALL)
    entry, settings, science, declaration, english, french, rule, test = blocks
    built.append(f"{SURVEYS}/settings.py", f"\n\n{settings}")
    built.write(f"{SURVEYS}/ratio_of_sums.py", science)
    built.edit(f"{SURVEYS}/methods.py", "import IndexTable,", "import IndexTable, RatioOfSums,")
    built.edit(f"{SURVEYS}/methods.py", "METHODS = [\n", declaration.removesuffix("]\n"))
    for language, phrases in (("en", english), ("fr", french)):
        for group, line in re.findall(r"(\w+:\n)(  .*\n)", phrases):
            built.edit(f"{SURVEYS}/wording/{language}.yaml", group, group + line)
    built.append("rules/indices.smk", f"\n\n{rule}")

    built.edit(CONFIG, "indices:\n", entry)
    built.edit("config/config.yaml", "seed: 1", "seed: 1\nlanguages: [fr]")
    built.write("data/tiny/trips.csv", "year,catch_kg,hours\n2004,10,1\n2004,20,9\n2010,12,6\n")
    assert "divide_sums:tiny/inputs/reference/indices/nominal" in built.build()
    fitted = built.table("tiny/inputs/reference/model/indices.csv").query("series == 'nominal'")
    assert list(fitted["index"]) == [3, 2]
    assert YAML().load(StringIO(french))["method"]["ratio_of_sums"] in built.read(
        "results/tiny/report/fr/index.html"
    )

    built.write("tests/test_ratio_of_sums.py", test)
    built.write("tests/conftest.py", (REPOSITORY / "tests/conftest.py").read_text("utf-8"))
    path = os.pathsep.join(map(str, [built.root / "src", REPOSITORY / "tests"]))
    command = [sys.executable, "-m", "pytest", "tests"]
    done = subprocess.run(command, cwd=built.root, env=os.environ | {"PYTHONPATH": path}, capture_output=True)
    assert done.returncode == 0, done.stdout.decode()
