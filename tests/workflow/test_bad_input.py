import pytest
from projects import CONFIG, Project

CATCH, INDICES = "data/tiny/catch.csv", "data/tiny/indices.csv"


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (CONFIG, "catch.csv", "catches.csv", "catches.csv does not exist; did you mean 'catch.csv'?"),
        (CONFIG, "process_sd", "proces_sd", "line 10 (model.proces_sd): this key is unknown; did you mean"),
        (CONFIG, "advice:", "advise:", "line 11 (advise): this key is unknown; did you mean 'advice'?"),
        (CONFIG, "[reference]", "[refrence]", "there is no run 'refrence'; did you mean 'reference'?"),
        (CATCH, "catch_t", "tonnes", "catch.csv, row 1: there is no column 'catch_t' (found: year, tonnes)"),
        (CATCH, "2005,170\n", "", "catch.csv, row 6: the catch of 'recorded' has no row for 2005; add a row"),
        (CATCH, "2005,170", "2005,", "catch.csv, row 6: catch_t is blank; fill it in."),
        (CATCH, "2005,170", "2005,-170", "catch.csv, row 6: catch_t is -170, but it cannot be negative;"),
        (CATCH, "2005,170", "20005,170", "catch.csv, row 6: year is 20005, which is not a year"),
        (INDICES, "2003,", "2002,", "indices.csv, row 4: this repeats the series and year of row 3; remove"),
        (INDICES, "cv\n", "cv\n2001,b,0,0.1\n", "indices.csv, row 2: index is 0, but it must be above zero;"),
        (INDICES, "2003,", "1993,", "indices.csv, row 4: the index 'survey' has a value for 1993, outside"),
    ],
)  # fmt: skip
def test_bad_input_is_named_in_one_sentence(project, file, old, new, message):
    project.edit(file, old, new)
    error = project.build_in_process()
    assert message in error
    assert "\n" not in error
    assert not (project.root / "results/tiny/runs").exists()


def test_a_fault_in_one_stock_stops_every_fit_with_no_traceback(tmp_path):
    project = Project.create(tmp_path, with_workflow=True)
    project.write("config/stocks/other.yaml", project.read(CONFIG))
    project.write("data/other/catch.csv", project.read(CATCH))
    project.write("data/other/indices.csv", project.read(INDICES).replace("2003,", "1993,"))
    finished = project.snakemake("--keep-going")
    assert finished.returncode != 0
    assert finished.stdout.splitlines()[-1].startswith("Error: data/other/indices.csv, row 4:")
    assert "Traceback" not in finished.stdout
    assert not list(tmp_path.glob("results/*/runs/*/*"))


def test_a_fault_in_the_config_is_the_only_line_printed(tmp_path):
    project = Project.create(tmp_path, with_workflow=True)
    finished = project.snakemake("--config", "drafts=true")
    assert finished.returncode != 0
    assert finished.stdout.strip().endswith("--config drafts: this key is unknown; did you mean 'draft'?")
    assert "Traceback" not in finished.stdout


def test_a_blank_index_value_is_a_gap_that_the_notes_tell_of(project):
    project.append(INDICES, "2003,other,,\n2004,other,5,0.2\n2005,other,4,0.2\n")
    assert project.build_in_process() is None
    assert list(project.table("tiny/inputs/reference/model/indices.csv").query("series == 'other'").year) == [
        2004,
        2005,
    ]
    assert "blank in 2003" in project.read("results/tiny/inputs/reference/indices/older.notes.csv")
