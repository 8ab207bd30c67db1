"""A picture of which data exist in which years."""

from collections.abc import Iterator, Mapping
from functools import partial
from textwrap import wrap
from typing import Any

import matplotlib.figure
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patches import Patch

from stocktake.common.data_file import data_files
from stocktake.common.settings import each_year
from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment
from stocktake.settings.stock import entries_of

_SECTIONS = ("catch", "effort", "observed_catch", "quotas", "indices", "ages", "biology")
_LOOKS: dict[str, dict[str, Any]] = {
    "data": {"facecolor": style.BLUE, "linewidth": 0},
    "zero": {"facecolor": "#b5d8ee", "linewidth": 0},
    "stand_in": {"facecolor": "#e69f00", "hatch": "//////", "hatchcolor": "white", "linewidth": 0},
    "unused": {"facecolor": "white", "edgecolor": "#777777", "linewidth": 0.4},
}
_PRECEDENCE = ["stand_in", "data", "zero", "unused"]
"""Where several entries give a fleet the same year, the first of these that applies is shown."""
_LINE_INCHES, _MARGIN_INCHES, _TALLEST_INCHES = 0.16, 0.75, 7.5
_LABEL_LETTERS = 38
_TILE_HEIGHT, _TILE_WIDTH = 0.66, 0.8


def data_years(assessment: Assessment) -> Iterator[Figure]:
    """Of the main run, unless it has no data by year."""
    run, tables = assessment.runs[assessment.main_run], []
    titles = {}
    # Half of a splice reaches the model under another name.
    read_by_others = {file.path for _, _, settings in entries_of(run) for file in data_files(settings)}
    for section, entry, settings in entries_of(run):
        if section in _SECTIONS:
            name, fitted = f"{section}/{entry}", f"model/{section}"
            goes_to_model = assessment.has(fitted) and f"result:{name}" not in read_by_others
            given_to_model = assessment.table(fitted) if goes_to_model else None
            table = assessment.table(name)
            if section == "biology" and _by_name_and_year(table).empty:
                table = _specimen_years(assessment.table(f"{name}.records")).assign(series=entry)
            elif section == "quotas":
                table = table.assign(series=table.area if table.area.nunique() > 1 else entry)
            tables.append(years_of(section, table, given_to_model))
            if section == "biology" and entry == settings.method:
                titles[entry] = assessment.words(f"method.{entry}")
    if tables := [table for table in tables if len(table)]:
        yield years_figure(pd.concat(tables), assessment.words, titles)


def years_of(section: str, table: pd.DataFrame, given_to_model: pd.DataFrame | None) -> pd.DataFrame:
    """An entry's table as section, name, year and status, which is one of `_LOOKS`."""
    rows = _by_name_and_year(table)
    status = pd.Series("data", rows.index)
    for amount in rows.columns.intersection(["catch_t", "effort"]):
        status[rows[amount] == 0] = "zero"
    if "stand_in" in rows:
        status[rows.stand_in.astype(bool)] = "stand_in"
    if given_to_model is not None:
        fitted = _by_name_and_year(given_to_model).set_index(["name", "year"]).index
        status[~rows.set_index(["name", "year"]).index.isin(fitted)] = "unused"
    return rows.assign(section=section, status=status)[["section", "name", "year", "status"]]


def _specimen_years(records: pd.DataFrame) -> pd.DataFrame:
    """first_year and last_year of each run of years in which a step's fish were sampled."""
    written = records.reindex(columns=["years"]).years.dropna().astype("str")
    spans = written.str.extractall("(?P<first_year>[0-9]{4})(?:-(?P<last_year>[0-9]{4}))?")
    return spans.fillna({"last_year": spans.first_year}).astype(int)


def _by_name_and_year(table: pd.DataFrame) -> pd.DataFrame:
    rows = table.rename(columns={"fleet": "name", "series": "name"})
    if "first_year" in rows:
        spans = [each_year(span) for span in zip(rows.first_year, rows.last_year, strict=True)]
        rows = rows.assign(year=spans).explode("year", ignore_index=True)
    if not {"name", "year"} <= set(rows):
        return pd.DataFrame(columns=["name", "year"])
    return rows.astype({"year": int})


def years_figure(years: pd.DataFrame, words: Wording, titles: Mapping[str, str] | None = None) -> Figure:
    """A line of tiles for each fleet or series, under a heading for each section.

    `titles` stand for the series that are only named for their method.
    """
    ranked = years.sort_values("status", key=lambda status: status.map(_PRECEDENCE.index), kind="stable")
    data = ranked.drop_duplicates(["section", "name", "year"]).sort_values(["section", "year", "name"])
    caption = words("caption.data_years")
    if "stand_in" in set(data.status):
        caption += words("caption.data_years_stand_in")
    draw = partial(_draw, words, data, dict(titles or {}))
    return Figure("data_years", caption, draw, data.sort_values(["section", "name", "year"]))


def _draw(words: Wording, data: pd.DataFrame, titles: dict[str, str]) -> matplotlib.figure.Figure:
    figure, axes = style.single_panel()
    places, labels, is_heading = [], [], []
    lines = 0.0
    for section in (section for section in _SECTIONS if section in set(data.section)):
        strips = data[data.section == section].groupby("name", sort=False)
        if lines:
            axes.axhline(lines + 0.25, color="#cccccc", lw=0.5)
            lines += 0.4
        for name, rows in [(None, data[:0]), *strips]:
            text = words(f"data_section.{section}") if name is None else words.label(str(name))
            text = titles.get(text, text)
            wrapped = wrap(text, _LABEL_LETTERS, max_lines=3, placeholder=" …") or [""]
            height = 0.3 + 0.7 * len(wrapped)
            places.append(lines + height / 2)
            labels.append("\n".join(wrapped))
            is_heading.append(name is None)
            _draw_tiles(axes, rows, places[-1])
            lines += height

    inches = min(_MARGIN_INCHES + _LINE_INCHES * lines, _TALLEST_INCHES)
    squeeze = (inches - _MARGIN_INCHES) / (_LINE_INCHES * lines)
    figure.set_figheight(inches)
    axes.set_yticks(places, labels, fontsize=7.5 * min(1, 1.3 * squeeze), linespacing=1)
    for label, heading in zip(axes.get_yticklabels(), is_heading, strict=True):
        label.set_fontweight("bold" if heading else "normal")
    axes.set(xlim=(data.year.min() - 0.9, data.year.max() + 0.9), ylim=(lines + 0.2, 0))
    axes.set_xlabel(words("axis.year"))
    style.year_axis(axes.xaxis, 10)
    axes.tick_params(left=False)
    axes.spines.left.set_visible(False)
    axes.grid(axis="x", color="#e4e7eb", lw=0.5)
    axes.set_axisbelow(True)
    shown = [status for status in _LOOKS if status in set(data.status)]
    handles = [Patch(**_LOOKS[status]) for status in shown]
    style.fitted_legend(figure, handles, [words(f"data_status.{status}") for status in shown])
    return figure


def _draw_tiles(axes: Axes, rows: pd.DataFrame, place: float) -> None:
    for status, years in rows.groupby("status").year:
        tiles = [(year - _TILE_WIDTH / 2, _TILE_WIDTH) for year in years]
        look = _LOOKS[str(status)]
        axes.broken_barh(tiles, (place - _TILE_HEIGHT / 2, _TILE_HEIGHT), snap=False, **look)
