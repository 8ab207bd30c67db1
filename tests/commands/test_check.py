"""`stocktake check` finds what a build would, all at once."""

import records
from projects import CONFIG

SURVEY = "  survey2: {method: swept_area, tows: tows.csv, strata: strata.csv}\n"
CPUE = "  cpue: {method: cpue_glm, records: logbook.csv, factors: [area]}\n"


def add_index(project, entry, **tables):
    project.edit(CONFIG, "indices:\n", f"indices:\n{entry}")
    for name, table in tables.items():
        project.write(f"data/tiny/{name}.csv", table.to_csv(index=False))


def test_a_slow_step_is_judged_as_a_build_judges_it(project):
    logbook = records.logbook()
    add_index(project, CPUE, logbook=logbook.assign(hours=logbook.hours.mask(logbook.index == 16, 0)))
    checked = project.stocktake("check")
    assert checked.exit_code == 1
    assert "logbook.csv, row 18: hours is 0" in checked.output
    assert project.build_in_process() in checked.output


def test_the_steps_after_a_slow_one_are_checked_too(project):
    add_index(project, CPUE, logbook=records.logbook())
    assert "'cpue' has a value for 2019, outside the catch years" in project.stocktake("check").output


def test_no_fault_hides_another_and_they_come_by_file_before_the_warnings(project):
    tows = records.tows().astype(object)
    tows.loc[1, "catch_kg"], tows.loc[3, "year"], tows.loc[5, "stratum"] = -4, 19, "middle"
    tows.loc[9, "spread_m"] = 999
    add_index(project, SURVEY, tows=tows, strata=records.STRATA.assign(area_km2=[1000, "large"]))
    project.write("data/tiny/catch.csv", "year,catch_t\n2001,80\n2002,x\n2003,-1\n2003,70\n2006,90\n")
    paragraphs = [part.splitlines() for part in project.stocktake("check").output.split("\n\n")]
    places = [[line.split(": ")[1].removeprefix("data/tiny/") for line in lines] for lines in paragraphs[:-1]]
    assert places == [
        [f"catch.csv, row {row}" for row in (3, 4, 5, 6)],
        ["strata.csv, row 3"],
        [f"tows.csv, row {row}" for row in (3, 5, 7)],
    ]
    assert "spread_m is 999 (row 11)" in paragraphs[-1][0]
    assert paragraphs[-1][1:] == ["Problems: 8."]


def test_each_step_counts_the_records_that_it_read_and_dropped(project):
    tows = records.tows().assign(year=lambda tows: tows.year - 15, usability_code=[5] + [1] * 23)
    add_index(project, SURVEY, tows=tows, strata=records.STRATA)
    assert project.build_in_process(draft=True) is None
    counts = project.table("tiny/inputs/reference/indices/survey2.records.csv")
    assert counts[["file", "removed", "left"]].to_numpy().tolist() == [
        ["data/tiny/tows.csv", 0, 24],
        ["data/tiny/tows.csv", 1, 23],
        ["data/tiny/strata.csv", 0, 2],
    ]


def test_a_warning_shows_the_key_that_accepts_it_and_is_then_left_out(project):
    project.write(
        "data/tiny/catch.csv", "year,catch_t,gear\n" + "".join(f"{y},90,{y % 2}\n" for y in range(2001, 2013))
    )
    assert "[unread_column/recorded]" in project.stocktake("check").output
    project.append(CONFIG, "accept_warnings: {unread_column/recorded: The gear does not matter.}")
    assert "unread_column" not in project.stocktake("check").output


def test_what_a_build_would_say_only_after_its_fits_is_found(project):
    project.append(CONFIG, "runs: {late: {data: {last_year: 2010}}, both: {pool: {runs: [reference, late]}}}")
    project.write("data/tiny/published.xlsx", "")
    output = project.stocktake("check").output
    assert "(run both): the pooled runs differ in their current year" in output
    assert "data/tiny/published.xlsx is not read" in output


def test_all_that_a_cpue_model_says_before_its_fit_is_found(project):
    logbook = records.logbook().assign(year=lambda rows: rows.year - 15)
    add_index(project, CPUE, logbook=logbook.assign(catch_kg=logbook.catch_kg.mask(logbook.year == 2005, 0)))
    output = project.stocktake("check").output
    assert "is zero in 2005" in output and "Every record is positive" in output
    project.write("data/tiny/logbook.csv", logbook.assign(area=logbook.year > 2005).to_csv(index=False))
    assert "cannot be told apart from the years" in project.stocktake("check").output
