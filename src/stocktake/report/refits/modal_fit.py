"""A biomass model at its posterior mode, beside its posterior."""

from collections.abc import Iterator
from functools import partial

import matplotlib.figure
import pandas as pd

from stocktake.exhibits import marks, style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import around, year_scale
from stocktake.exhibits.small_multiples import Panel, Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.assessment import Assessment

_STATISTICS = ["mode", "p05", "p50", "p95"]


def modal_fit_figures(assessment: Assessment, run: str) -> Iterator[Figure]:
    words, settings = assessment.words, assessment.runs[run].model
    if settings is None or settings.kind == "catch_at_age" or not assessment.has("mode_trajectory", run):
        return
    at_mode = assessment.table("mode_trajectory", run).rename(columns={"value": "mode"})
    paths = at_mode[at_mode.quantity.isin(["B", "process_deviate"])].merge(
        assessment.table("trajectory", run)
    )
    paths = paths[["quantity", "year", *_STATISTICS]]
    has_deviates = (paths[paths.quantity == "process_deviate"][_STATISTICS].abs() > 1e-9).any(axis=None)
    if not has_deviates:
        paths = paths[paths.quantity == "B"]

    indices = assessment.table("model/indices", run)
    indices = indices[~indices.series.isin(getattr(settings, "mean_weight_series", ()))]
    q = assessment.table("mode", run).set_index("quantity").mpd["q_posterior_" + indices.series].to_numpy()
    scaled = indices[["series", "year"]].assign(quantity="index_over_q", mode=indices["index"] / q)

    of_recruits = settings.kind == "delay_difference"
    sentences = [words("caption.modal_fit", run=run)]
    if has_deviates:
        of = words("term.deviations_of_recruits" if of_recruits else "term.deviations_of_process")
        sentences.append(words("caption.modal_deviates", of=of))
    sentences.append(words("caption.modal_scale"))
    if settings.reweighting and settings.reweighting.method == "multiplier":
        sentences.append(words("caption.modal_weights"))
    table = pd.concat([paths, scaled], ignore_index=True)
    deviates = words("axis.modal_recruitment_deviation" if of_recruits else "axis.process_deviate")
    yield Figure("modal_fit", " ".join(sentences), partial(_draw_modal_fit, words, table, deviates), table)


def _draw_modal_fit(words: Wording, table: pd.DataFrame, deviates_title: str) -> matplotlib.figure.Figure:
    biomass, deviates, scaled = (
        table[table.quantity == name] for name in ("B", "process_deviate", "index_over_q")
    )
    titles = [words("axis.biomass")]
    top = pd.concat([biomass["mode"], biomass.p50, scaled["mode"]]).max()
    scales = [Scale.numbers(words, 0, 1.08 * top, 5)]
    if len(deviates):
        titles.append(deviates_title)
        scales.append(around(words, deviates[_STATISTICS], most=5))
    years = year_scale(biomass.year, 8)
    grid = SmallMultiples(titles, 1, years, scales, height=1.6, x_label=words("axis.year"))

    upper = grid.panels[0]
    handles = _posterior(words, upper, biomass)
    handles[words("legend.at_mode")] = upper.plot(
        biomass.year, biomass["mode"], color=marks.VERMILION, lw=1.5
    )
    handles[words("legend.index_over_modal_q")] = upper.plot(scaled.year, scaled["mode"], **marks.OPEN_POINTS)
    if len(deviates):
        lower = grid.panels[1]
        _posterior(words, lower, deviates)
        lower.hline(0, color=marks.GREY, lw=0.6)
        lower.bars(deviates.year, deviates["mode"], width=0.6, color=marks.VERMILION)
    grid.legend(list(handles.values()), list(handles))
    return grid.figure


def _posterior(words: Wording, panel: Panel, rows: pd.DataFrame) -> dict[str, object]:
    """Returns what it draws, by its label in a legend."""
    return {
        words("legend.interval"): panel.band(rows.year, rows.p05, rows.p95, color=style.BLUE, alpha=0.2),
        words("legend.median"): panel.plot(rows.year, rows.p50, color=style.INK, lw=0.9, ls="--"),
    }
