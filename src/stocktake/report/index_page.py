"""The page that links every stock's report, with their status side by side."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from stocktake.exhibits.drawing import Easel
from stocktake.exhibits.words import Wording
from stocktake.report.advice.zones import stocks_status
from stocktake.report.html import render


def render_index(
    reports: Mapping[str, Mapping[str, Any]], languages: list[str], draft: bool, image: Path
) -> str:
    """`reports` holds each stock's values.json, by language. The page's figure is drawn at `image`."""
    words = Wording(languages[0])
    shown = [by_language[words.language] for by_language in reports.values()]
    rows = [{"name": _name(words, report), **report["status"]} for report in shown if report["status"]]
    figure = stocks_status(words, pd.DataFrame(rows)) if len(rows) > 1 else None
    if figure:
        Easel(words, ("draft",) if draft else ()).save(figure.draw, image)
    return render(
        "index",
        words,
        title=words("page.index_title"),
        subtitle="",
        banners=[words("page.draft_banner")] if draft else [],
        draft=draft,
        reports=reports,
        languages=[Wording(name) for name in languages],
        figure=figure,
        image=image,
    )


def _name(words: Wording, report: Mapping[str, Any]) -> str:
    return f"{report['name']} ({words('page.simulated')})" if report["simulated"] else report["name"]
