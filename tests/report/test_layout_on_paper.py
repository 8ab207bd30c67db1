"""Tables fit the page, items are numbered as in a Research Document, and no arrow crosses a box."""

from itertools import combinations, pairwise
from pathlib import Path

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.path import Path as Line
from matplotlib.transforms import Bbox
from projects import REPOSITORY

from stocktake.exhibits.blocks import Document, Heading, Section, Table
from stocktake.exhibits.words import Wording
from stocktake.report.step_graph import essential_edges, laid_out
from stocktake.report.table_layout import PAGE_POINTS, ems, table_parts
from stocktake.workflow.state import ProjectState


def table_of(headings, rows, name="table", text_columns=(0,)):
    return Table(name, "", headings, rows, pd.DataFrame(), text_columns)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.lists(st.text("aW 1,é語", max_size=70), min_size=3, max_size=3), min_size=1, max_size=40))
def test_every_column_is_printed_and_no_part_is_wider_than_the_page(columns):
    headings, *rows = map(list, zip(*columns, strict=True))
    parts = table_parts(table_of(headings, rows))
    assert {column for part in parts for column in part.columns} == set(range(len(columns)))
    assert max(sum(part.widths) for part in parts) <= PAGE_POINTS + 1e-9


def test_a_wide_table_is_continued_with_its_rows_named_and_no_number_broken():
    parts = table_parts(table_of(["Catch", *map(str, range(2000, 2030))], [["1,500", *[">0.99"] * 30]]))
    assert len(parts) > 1 and all(part.columns[0] == 0 for part in parts)
    assert all(min(part.widths) > ems(">0.99") * part.type_size for part in parts)
    (part,) = table_parts(table_of(["Year", "Catch"], [["2001", "12"]]))
    assert part.type_size == 10


def test_an_appendix_numbers_its_own_items():
    tables = [table_of(["a"], [], name) for name in "abcde"]
    heading = Heading("Surveys")
    sections = [
        Section("summary", tables[:1]),
        Section("advice", tables[1:2]),
        Section("data", tables[2:3], is_appendix=True),
        Section("methods", [Heading("Surveys"), heading, *tables[3:]], is_appendix=True),
    ]
    document = Document(Wording("fr"), "", "", [], sections, Path())
    assert [document.label(table) for table in tables] == [
        f"Tableau {n}" for n in (1, 2, "A.1", "B.1", "B.2")
    ]
    assert document.number(heading) == "B.2"
    assert [document.title_of(sections[n]) for n in (1, 2)] == ["2. Avis", "Annexe A. Données"]


@pytest.mark.parametrize("stock", ["simulated", "bocaccio"])
def test_no_arrow_crosses_a_box(stock):
    jobs = ProjectState.load(REPOSITORY, {"stocks": stock}).jobs
    report = next(job for job in jobs if job.rule == "write_report").settings["report"]
    rules = [*report["audit"]["jobs"], "write_report"]
    edges = essential_edges(
        [*map(tuple, report["audit"]["edges"]), *((a, "write_report") for a in rules[:-1])]
    )
    graph = laid_out({rule: Wording("fr")(f"rule.{rule}") for rule in rules}, edges)
    boxes = [Bbox.from_extents(b.left, b.top, b.right, b.bottom).padded(-1e-6) for b in graph.boxes.values()]
    segments = [Line(segment) for arrow in graph.arrows for segment in pairwise(arrow)]
    assert len(graph.arrows) == len(edges) > 15
    assert not any(segment.intersects_bbox(box, filled=False) for segment in segments for box in boxes)
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
