"""The importer, on the authors' own files."""

import pandas as pd
import pytest

from stocktake.awatea.input_file import parse_awatea, read_awatea
from stocktake.errors import InputError
from stocktake.importers.awatea import as_stock
from stocktake.importers.awatea_support import refuse_unsupported
from stocktake.models.catch_at_age.mode import weighted_mode
from stocktake.models.inputs import ModelInputs
from stocktake.settings.project import load_project
from stocktake.tables.results import read_result

POP = "awatea/pop-5abc-2017/original/POP-5ABC-09.txt"


def test_an_import_builds_as_it_stands_and_gives_the_printed_mode(project, mirror):
    assert (
        project.stocktake("import-awatea", mirror / POP, "--stock", "p", "--reweightings", 3).exit_code == 0
    )
    project.append("config/stocks/p.yaml", "diagnostics: {peels: 1}\n")
    assert project.build_in_process(report=True, stocks="p", draft=True, languages="fr") is None
    folder = project.root / "results/p/inputs/reference/model"
    inputs = ModelInputs.read(lambda name: read_result(folder / f"{name}.csv"))
    assert list(inputs.total_catch) == list(pd.read_csv(mirror / "awatea/pop-5abc-2017/catch.csv").catch_t)
    _, _, mode = weighted_mode(inputs, load_project(project.root).stocks["p"].runs["reference"].model)
    assert mode.values[0] == pytest.approx(16_134, abs=1)  # Res. Doc. 2018/038, Table E.3
    assert mode.objective == pytest.approx(-13_934.1, abs=0.05)
    assert "Profils de vraisemblance" in project.read("results/p/report/fr/index.html")


def test_a_truncated_file_names_its_last_block_and_writes_nothing(project, mirror):
    content = (mirror / POP).read_bytes()
    (project.root / "cut.txt").write_bytes(content[: len(content) // 2].rpartition(b"\n")[0])
    assert (
        "cut.txt: the file ends in the block '"
        in project.stocktake("import-awatea", "cut.txt", "--stock", "p").output
    )
    assert not (project.root / "data/p").exists()


def test_an_unsupported_option_is_refused_by_name(mirror):
    file = parse_awatea((mirror / POP).read_bytes(), "p.txt")
    file.blocks["fishery length likelihood"][:] = 4
    file.blocks["CPUE power"][:, 0] = 2
    with pytest.raises(InputError, match="fishery length likelihood = 4; estimating CPUE power"):
        refuse_unsupported(file)


def test_the_wrong_number_of_process_errors_is_refused(project, mirror):
    options = ("--stock", "p", "--reweightings", 1, "--process-error", "0.1,0.2,0.3,0.4,0.5")
    assert "Error: --process-error" in project.stocktake("import-awatea", mirror / POP, *options).output


@pytest.mark.parametrize("name", ["5ab-2013/original/ROL-5AB-22.txt", "5cd-2013/original/ROL-5CD-08.txt"])
def test_rock_sole_keeps_its_fishery_ages_of_4_to_12(name, mirror):
    path = mirror / f"awatea/rock-sole-{name}"
    ages = as_stock(read_awatea(path), "sole")[1]["ages"]
    theirs = pd.read_csv(path.parents[1] / "ages.csv").query("series == 'trawl' and age >= 4")
    ours = ages[ages.series == "trawl"]
    assert list(ours.age) == list(theirs.age)
    assert list(ours.proportion) == pytest.approx(list(theirs.proportion), abs=1e-6)
