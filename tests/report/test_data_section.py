"""The picture of years, the table of records, and letters that the figures' font lacks."""

import io
import json
import warnings
from pathlib import Path

import matplotlib
import pandas as pd
import pytest
from matplotlib import font_manager
from projects import CONFIG, Project

from stocktake.exhibits import fonts, style
from stocktake.exhibits.words import Wording
from stocktake.report.glyphs import glyph_warnings
from stocktake.report.inputs.data_years import years_figure, years_of

ONLY_IN_STIX, IN_NO_FONT = "\U0001d49c fleet", "底びき網"
NO_MODEL = """\
name: No model
catch:
  recorded:
    method: table
    file: {path: catch.csv, filters: [{column: area, one_of: [north]}, {column: year, above: 2000}]}
    extend: [{years: 2003, mean_of: 2002}]
"""


def install(monkeypatch, *names):
    """As if these of Matplotlib's own fonts were the only ones on the machine."""
    files = [str(Path(matplotlib.get_data_path(), "fonts/ttf", name)) for name in names]
    monkeypatch.setattr(font_manager, "findSystemFonts", lambda: files)
    fonts._installed.cache_clear()
    fonts._fallbacks.cache_clear()


@pytest.fixture(scope="module", autouse=True)
def only_stix():
    with pytest.MonkeyPatch.context() as monkeypatch:
        install(monkeypatch, "STIXGeneral.ttf", "STIXGeneralItalic.ttf", "LastResortHE-Regular.ttf")
        yield
    fonts._installed.cache_clear()
    fonts._fallbacks.cache_clear()


@pytest.fixture(scope="module")
def reported(tmp_path_factory, only_stix):
    project = Project.create(tmp_path_factory.mktemp("no_model"))
    project.write(CONFIG, NO_MODEL)
    rows = ["2000,north,5", "2001,north,0", "2002,north,7", "2001,south,9", "2002,south,9"]
    project.write(
        "data/tiny/catch.csv", "fleet,year,area,catch_t\n" + "".join(f"{IN_NO_FONT},{r}\n" for r in rows)
    )
    with warnings.catch_warnings(action="ignore"):
        assert project.build_in_process(report=True, languages="fr") is None
    return project


def test_a_stock_with_no_model_opens_its_data_with_years_and_records(reported):
    captions = json.loads(reported.read("results/tiny/report/fr/values.json"))["captions"]
    assert list(captions)[:3] == ["data_years", "records", "catch"]
    years = reported.table("tiny/report/fr/data/data_years.csv").set_index("year").status
    assert years.to_dict() == {2001: "zero", 2002: "data", 2003: "stand_in"}
    assert reported.read("results/tiny/report/fr/data/records.display.csv").splitlines()[1:] == [
        "Prises\u00a0: recorded,catch.csv,5,2,Zone\u00a0: north,",
        ",,,1,Année\u00a0: plus de 2000,2",
    ]


def test_a_name_that_no_font_can_draw_is_a_warning(reported):
    (warning,) = reported.table("tiny/warnings.csv").itertuples()
    assert warning.code == "missing_glyph"
    assert f"'{IN_NO_FONT}'" in warning.message and "`labels`" in warning.message


def test_only_what_is_drawn_needs_a_font():
    tables = [pd.DataFrame({"fleet": [IN_NO_FONT, ONLY_IN_STIX, "Pêche à la traîne", "line"]})]
    assert glyph_warnings(tables, {IN_NO_FONT: ["Trawl"], "absent": [IN_NO_FONT]}) == []
    (warning,) = glyph_warnings(tables, {IN_NO_FONT: ["Trawl"], "line": ["Line", "延縄"]})
    assert "'延縄'" in warning.message


def drawn(text, lend):
    figure, axes = style.single_panel(1)
    axes.set_yticks([0], [text])
    if lend:
        fonts.lend_fonts(figure)
    with warnings.catch_warnings(action="error"):
        figure.savefig(picture := io.BytesIO(), dpi=40)
    return picture.getvalue()


def test_another_font_draws_what_ours_lacks_and_nothing_else():
    with pytest.raises(UserWarning, match="missing from font"):
        drawn(ONLY_IN_STIX, lend=False)
    drawn(ONLY_IN_STIX, lend=True)
    assert drawn("Pêche", lend=True) == drawn("Pêche", lend=False)


def test_years_that_the_model_leaves_out_and_spans_of_years():
    index = pd.DataFrame({"series": "survey", "year": [2001, 2003]})
    assert list(years_of("indices", index, index[1:]).status) == ["unused", "data"]
    seen = pd.DataFrame([{"fleet": "troll", "first_year": 2001, "last_year": 2003, "catch_t": 4}])
    assert list(years_of("observed_catch", seen, seen).year) == [2001, 2002, 2003]
    assert set(years_of("observed_catch", seen, seen[:0]).status) == {"unused"}
    assert years_of("biology", pd.DataFrame({"sex": ["female"]}), None).empty


def test_a_stand_in_shows_where_it_is_added_to_a_record_and_many_series_fit_a_page():
    catch = pd.DataFrame({"fleet": "trawl", "year": 2001, "catch_t": 1, "stand_in": [False, True]})
    indices = pd.DataFrame({"series": range(60), "year": 2001})
    years = pd.concat([years_of("catch", catch, None), years_of("indices", indices, None)])
    figure = years_figure(years, Wording("en"))
    assert list(figure.data.status[figure.data.section == "catch"]) == ["stand_in"]
    assert figure.draw().get_figheight() <= 7.5
