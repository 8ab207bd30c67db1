"""The past of the main run, for managers: its biomass, and the four-panel summary."""

from functools import partial

import matplotlib.figure
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.scales import from_zero
from stocktake.exhibits.small_multiples import Scale, SmallMultiples
from stocktake.exhibits.words import Wording
from stocktake.report.advice import drawing
from stocktake.report.advice.results import rate_name, total_catch
from stocktake.report.assessment import Assessment
from stocktake.report.inputs.quotas import total_quotas


def biomass(assessment: Assessment) -> Figure:
    """Median biomass in tonnes by year, with its 90% interval, over the zones of the median LRP and USR."""
    words, path, medians = assessment.words, assessment.trajectory("B"), assessment.summary().p50
    draw = partial(_draw_biomass, words, path, medians.LRP, medians.USR, words(f"axis.{assessment.biomass}"))
    return Figure("biomass", words("caption.biomass"), draw, path.assign(LRP=medians.LRP, USR=medians.USR))


def _draw_biomass(
    words: Wording, path: pd.DataFrame, lrp: float, usr: float, label: str
) -> matplotlib.figure.Figure:
    years = Scale.years(path.year.min(), path.year.max(), 8)
    tonnes = from_zero(words, path.p95, 1.1 * usr, most=7)
    grid = SmallMultiples([""], 1, years, tonnes, height=2.9, x_label=words("axis.year"), y_label=label)
    (panel,) = grid.panels
    drawing.shade_zones(panel, lrp, usr)
    drawing.median_and_band(panel, path)
    keys = drawing.band_keys(words) | drawing.zone_keys(words)
    grid.legend(list(keys.values()), list(keys))
    return grid.figure


def four_panels(assessment: Assessment) -> Figure:
    """As in DFO's Fisheries Science Advisory Reports. A model without recruits shows its process deviates."""
    words, run = assessment.words, assessment.main_run
    has_recruits = len(assessment.trajectory("R")) > 0
    catch = total_catch(assessment, run).rename("p50").reset_index().assign(quantity="catch")
    quantities = ("B", rate_name(assessment, run), "R" if has_recruits else "process_deviate")
    paths = [catch, *map(assessment.trajectory, quantities)]
    keys = ("catch", assessment.biomass, "harvest_rate", "recruitment" if has_recruits else "process_deviate")
    titles = [f"({letter}) {words(f'axis.{key}')}" for letter, key in zip("abcd", keys, strict=True)]
    points = assessment.summary().p50[["LRP", "USR", "F_msy"]]
    quotas = total_quotas(assessment).rename("p50").reset_index().assign(quantity="quota")
    draw = partial(_draw_four_panels, words, titles, paths, points, quotas)
    caption = words("caption.four_panels") + (words("caption.catch_quota") if len(quotas) else "")
    return Figure("four_panels", caption, draw, pd.concat([*paths, quotas])[paths[-1].columns])


def _draw_four_panels(
    words: Wording, titles: list[str], paths: list[pd.DataFrame], points: pd.Series, quotas: pd.DataFrame
) -> matplotlib.figure.Figure:
    catch, B, rate, last = paths
    scales = [
        from_zero(words, pd.concat([catch.p50, quotas.p50])),
        from_zero(words, B.p95, 1.1 * points.USR),
        from_zero(words, rate.p95, points.F_msy),
        Scale.numbers(words, 1.04 * min(last.p05.min(), 0), 1.04 * max(last.p95.max(), 0), 5),
    ]
    years = Scale.years(min(catch.year.min(), B.year.min()) - 0.5, B.year.max() + 0.5, 5)
    grid = SmallMultiples(titles, 2, years, scales, height=1.6, x_label=words("axis.year"))
    grid.panels[0].bars(catch.year, catch.p50, 1, color=style.BLUE, antialiased=False)
    grid.panels[0].bars(quotas.year, 0, 1, quotas.p50, edgecolor="#b3261e", lw=1.1)
    drawing.shade_zones(grid.panels[1], points.LRP, points.USR)
    for panel, path in zip(grid.panels[1:], (B, rate, last), strict=True):
        drawing.median_and_band(panel, path)
    grid.panels[2].hline(points.F_msy, **drawing.F_MSY_LINE)
    return grid.figure
