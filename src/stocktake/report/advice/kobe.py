"""The phase plot, and the probability of each of its quadrants."""

from functools import partial

import matplotlib.figure
import pandas as pd
from matplotlib.ticker import MaxNLocator

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Cell, Figure, Table
from stocktake.exhibits.words import Wording
from stocktake.report.advice import drawing
from stocktake.report.advice.results import points_over_b_msy
from stocktake.report.assessment import Assessment

# Whether biomass is above B_msy, and whether the harvest rate is above F_msy.
_QUADRANTS = {"green": (True, False), "orange": (True, True), "yellow": (False, False), "red": (False, True)}
_LABEL_ROOM = 0.08
"""The share of the plot's height that is kept clear, above and below, for the quadrants' probabilities."""


def _probabilities(assessment: Assessment) -> dict[str, float]:
    means = assessment.summary()["mean"]
    return {colour: float(means[f"p_kobe_{colour}"]) for colour in _QUADRANTS}


def _years(assessment: Assessment) -> dict[str, int]:
    """Those of the current biomass and of the last harvest rate, which some models put in the same year."""
    last_fished = int(assessment.trajectory("F_over_F_msy").year.max())
    return {"biomass_year": assessment.current_year, "rate_year": last_fished}


def kobe_table(assessment: Assessment) -> Table:
    words, probabilities, years = assessment.words, _probabilities(assessment), _years(assessment)
    rows: list[list[Cell | str]] = []
    for colour, sides in _QUADRANTS.items():
        probability = assessment.quote(f"p_kobe_{colour}", probabilities[colour], words.probability)
        above_or_not = [words("kobe.above" if is_above else "kobe.not_above") for is_above in sides]
        rows.append([words(f"kobe.{colour}"), *above_or_not, Cell(probability, probabilities[colour])])
    headings = [words(f"kobe.{key}", **years) for key in ("quadrant", "biomass", "rate")]
    data = pd.DataFrame({"quadrant": list(probabilities), **years, "probability": probabilities.values()})
    caption = words("caption.kobe", run=assessment.main_run, **years)
    return Table("kobe", caption, [*headings, words("heading.probability")], rows, data, (0, 1, 2))


def phase_plot(assessment: Assessment) -> Figure:
    """Median F/F_msy against B/B_msy. Years are paired as in the current status, where the path ends."""
    words, years = assessment.words, _years(assessment)
    B, F = (
        assessment.trajectory(name).set_index("year")[["p05", "p50", "p95"]]
        for name in ("B_over_B_msy", "F_over_F_msy")
    )
    lag = years["biomass_year"] - years["rate_year"]
    F = F.assign(year=F.index).set_axis(F.index + lag)
    path = B.add_prefix("B_").join(F.add_prefix("F_"), how="inner")
    draw = partial(_draw_phase_plot, words, path, *points_over_b_msy(assessment), _probabilities(assessment))
    pairing = words("kobe.previous_year" if lag else "kobe.same_year")
    caption = words("caption.phase_plot", pairing=pairing, **years)
    return Figure("phase_plot", caption, draw, path.reset_index())


def _draw_phase_plot(
    words: Wording, path: pd.DataFrame, lrp: float, usr: float, probabilities: dict[str, float]
) -> matplotlib.figure.Figure:
    first, now = path.iloc[0], path.iloc[-1]
    right = 1.08 * max(path.B_p50.max(), now.B_p95, usr, 1.2)
    highest = max(path.F_p50.max(), now.F_p95, 1.1)
    figure, axes = style.single_panel()
    for zone, low, high in (("critical", 0, lrp), ("cautious", lrp, usr), ("healthy", usr, right)):
        axes.axvspan(low, high, color=style.ZONE_COLOURS[zone], lw=0, label=words(f"zone_label.{zone}"))
    axes.axvline(lrp, **drawing.LRP_LINE)
    axes.axvline(usr, **drawing.USR_LINE)
    axes.axvline(1, **drawing.F_MSY_LINE)
    axes.axhline(1, **drawing.F_MSY_LINE)

    axes.plot(path.B_p50, path.F_p50, color="#777777", lw=0.7)
    axes.scatter(path.B_p50, path.F_p50, 14, path.index, cmap="Blues", edgecolors=style.INK, lw=0.4, zorder=3)
    axes.plot(first.B_p50, first.F_p50, "s", color="black", mfc="white", zorder=4, label=str(path.index[0]))
    axes.plot([now.B_p05, now.B_p95], [now.F_p50] * 2, color="black", lw=1.2, zorder=4)
    axes.plot([now.B_p50] * 2, [now.F_p05, now.F_p95], color="black", lw=1.2, zorder=4)
    axes.plot(now.B_p50, now.F_p50, "D", color="black", ms=5, zorder=4, label=str(path.index[-1]))

    for colour, (is_right, is_top) in _QUADRANTS.items():
        axes.text(
            0.99 if is_right else 0.01,
            0.985 if is_top else 0.015,
            words.probability(probabilities[colour]),
            transform=axes.transAxes,
            ha="right" if is_right else "left",
            va="top" if is_top else "bottom",
            weight="bold",
            bbox={"facecolor": "white", "edgecolor": "#555555", "lw": 0.5, "pad": 1.5},
        )
    room = highest * _LABEL_ROOM / (1 - 2 * _LABEL_ROOM)
    axes.set_yticks(MaxNLocator(6, steps=[1, 2, 5, 10]).tick_values(0, highest))
    axes.set(xlim=(0, right), ylim=(-room, highest + room))
    axes.set(xlabel=words("axis.relative_biomass"), ylabel=words("axis.relative_rate"))
    style.legend_above(figure, axes)
    return figure
