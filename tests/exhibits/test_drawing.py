"""A figure is kept only if drawing it again would give the same picture."""

from datetime import date
from functools import partial

import numpy as np
import pandas as pd
import pytest
from PIL import Image

from stocktake.common.settings import Text
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure, Paragraph, Section, Table, named_apart
from stocktake.exhibits.drawing import Easel
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording, phrases

TABLE = pd.DataFrame({"year": [2001, 2002], "catch_t": [3.0, 4.0], "fleet": ["trawl", "trawl"]})


def draw_catch(words, table):
    figure, axes = style.single_panel(1.5)
    axes.plot(table.year, table.catch_t)
    axes.set(title=words.label(table.fleet[0]), xlabel=words("axis.year"))
    return figure


def is_redrawn(folder, table=TABLE, language="en", labels=None, **easel):
    words = Wording(language, labels)
    return Easel(words, earlier=folder, **easel).save(
        partial(draw_catch, words, table), folder / "new/catch.png"
    )


@pytest.fixture
def earlier(tmp_path):
    (tmp_path / "new").mkdir()
    words = Wording("en")
    assert Easel(words).save(partial(draw_catch, words, TABLE), tmp_path / "catch.png")
    return tmp_path


def test_the_same_data_are_not_drawn_again_whatever_else_changed(earlier, monkeypatch):
    monkeypatch.setitem(phrases("en")["axis"], "age", "Winters")
    assert not is_redrawn(earlier, TABLE.copy(), labels={"line": Text(en="Longline")})
    assert (earlier / "new/catch.png").read_bytes() == (earlier / "catch.png").read_bytes()


@pytest.mark.parametrize(
    "change",
    [
        {"table": TABLE.assign(catch_t=[3.0, np.nextafter(4, 5)])},
        {"table": TABLE.assign(fleet="line")},
        {"table": TABLE.rename(columns={"year": "catch_t", "catch_t": "year"})},
        {"language": "fr"},
        {"labels": {"trawl": Text(en="Bottom trawl")}},
        {"stamps": ("draft",)},
        {"code_of": lambda module: "edited" if module == __name__ else module},
    ],
)
def test_any_change_to_what_it_shows_draws_it_again(earlier, change):
    assert is_redrawn(earlier, **change)


def test_so_does_a_phrase_that_it_uses(earlier, monkeypatch):
    monkeypatch.setitem(phrases("en")["axis"], "year", "Fishing year")
    assert is_redrawn(earlier)


def test_what_could_hide_a_change_is_refused(tmp_path):
    easel = Easel(Wording("en"))
    with pytest.raises(TypeError, match="plain data"):
        easel.save(partial(draw_catch, Wording("en"), object()), tmp_path / "a.png")
    with pytest.raises(TypeError, match="among its arguments"):
        easel.save(partial(lambda: draw_catch(Wording("en"), TABLE)), tmp_path / "a.png")


def draw_nothing(*_):
    return style.bare_figure(0.2)


def test_a_change_deep_in_a_cell_is_seen_and_missing_values_are_plain_data(tmp_path):
    def is_drawn(draws, to):
        table = pd.DataFrame({"draws": [draws], "band": pd.cut([1.5], [1, 2]), "day": [date(2001, 4, 1)]})
        return Easel(Wording("en"), earlier=tmp_path).save(partial(draw_nothing, table, pd.NA, pd.NaT), to)

    (tmp_path / "new").mkdir()
    draws = np.zeros(2000)
    assert is_drawn(draws, tmp_path / "a.png")
    assert not is_drawn(draws, tmp_path / "new/a.png")
    draws[1000] = 1
    assert is_drawn(draws, tmp_path / "new/a.png")


def test_exhibits_never_share_their_files():
    names = ["trawl_depths", "Trawl-depths", "trawl_depths_2", "line"]
    figures = [Figure(name, "", partial(draw_nothing), TABLE) for name in names]
    table = Table("line", "", [], [], TABLE)
    sections = named_apart([Section("data", figures), Section("fit", [Paragraph("line"), table])])
    assert [block.name for block in sections[0].blocks] == [
        "trawl_depths",
        "Trawl-depths_2",
        "trawl_depths_2_2",
        "line",
    ]
    assert sections[1].blocks[1].name == "line_2"


def test_stamps_cover_no_part_of_the_figure(earlier):
    is_redrawn(earlier, stamps=("draft", "simulated"))
    plain, stamped = (np.asarray(Image.open(earlier / name)) for name in ("catch.png", "new/catch.png"))
    assert len(stamped) > len(plain)
    assert (stamped[-len(plain) :] == plain).all()


def test_each_small_panel_puts_its_own_limits_at_its_corners():
    scales = [Scale.years(1990, 2000), Scale.years(1950, 2020), Scale.years(2001, 2001)]
    grid = SmallMultiples(list("abc"), 2, scales, Scale.numbers(Wording("en"), 0, 5))
    for panel in grid.panels:
        corners = panel.transform.transform([(panel.x.low, 0), (panel.x.high, 5)])
        assert corners == pytest.approx(panel.frame.get_points())
        assert sum(panel.frame.overlaps(other.frame) for other in grid.panels) == 1
    assert list(scales[2].ticks.values()) == ["2001"]
