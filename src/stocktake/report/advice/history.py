"""The main run's past against its unfished state, and the biomass from which the catch was taken."""

from functools import partial

import matplotlib.figure
import pandas as pd
from matplotlib.patches import Patch

from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import from_zero
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.advice import drawing
from stocktake.report.advice.results import total_catch
from stocktake.report.assessment import Assessment

_SHARES_OF_B_0 = (0.2, 0.4, 1)
_SECOND_COLOUR = "#d55e00"


def _one_panel(words: Wording, years: pd.Series, scale: Scale, label: str) -> SmallMultiples:
    x = Scale.years(years.min() - 0.5, years.max() + 0.5, 10)
    return SmallMultiples([""], 1, x, scale, height=2.4, x_label=words("axis.year"), y_label=label)


def depletion(assessment: Assessment) -> Figure:
    """B/B0 by year, and V/V0 for a model that tells vulnerable from spawning biomass."""
    words = assessment.words
    B, V = assessment.trajectory("B_over_B_0"), assessment.trajectory("V_over_V_0")
    caption = words("caption.depletion_with_vulnerable" if len(V) else "caption.depletion")
    return Figure("depletion", caption, partial(_draw_depletion, words, B, V), pd.concat([B, V]))


def _draw_depletion(words: Wording, B: pd.DataFrame, V: pd.DataFrame) -> matplotlib.figure.Figure:
    scale = from_zero(words, B.p95, V.p95, 1, most=8)
    grid = _one_panel(words, B.year, scale, words("axis.share_of_unfished"))
    (panel,) = grid.panels
    for share in _SHARES_OF_B_0:
        panel.hline(share, ls=":", **drawing.GUIDE_LINE)
    drawing.median_and_band(panel, B)
    keys = drawing.band_keys(words)
    if len(V):
        spawning, _ = keys.values()
        vulnerable = panel.plot(V.year, V.p50, color=_SECOND_COLOUR, ls="--")
        for limit in (V.p05, V.p95):
            panel.plot(V.year, limit, color=_SECOND_COLOUR, lw=0.5)
        keys = {words("legend.spawning_share"): spawning, words("legend.vulnerable_share"): vulnerable}
    grid.legend(list(keys.values()), list(keys))
    return grid.figure


def vulnerable_biomass(assessment: Assessment) -> Figure:
    """With the catch on the same scale. In the biomass models, all the biomass is vulnerable."""
    words, V = assessment.words, assessment.trajectory("V")
    caption = words("caption.vulnerable_biomass")
    if V.empty:
        V = assessment.trajectory("B")
        caption += " " + words("caption.all_vulnerable")
    data = V.assign(catch_t=V.year.map(total_catch(assessment, assessment.main_run)))
    return Figure("vulnerable_biomass", caption, partial(_draw_vulnerable, words, data), data)


def _draw_vulnerable(words: Wording, data: pd.DataFrame) -> matplotlib.figure.Figure:
    scale = from_zero(words, data.p95, data.catch_t, most=6)
    grid = _one_panel(words, data.year, scale, words("axis.vulnerable_and_catch"))
    (panel,) = grid.panels
    drawing.median_and_band(panel, data)
    fished = data.dropna(subset="catch_t")
    panel.bars(fished.year, fished.catch_t, 0.8, color=_SECOND_COLOUR)
    keys = drawing.band_keys(words) | {words("legend.catch_of_all_fleets"): Patch(color=_SECOND_COLOUR)}
    grid.legend(list(keys.values()), list(keys))
    return grid.figure
