"""Figures for managers: projections, the four-panel summary and the phase plot."""

import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.report.advice.tables import policy_name
from stocktake.report.assessment import Assessment

_YEARS_BEFORE_PROJECTION = 20
_MOST_PANELS = 12


def projections(assessment: Assessment, table: str) -> Figure:
    """Past and projected B/B_msy, with a panel for each policy, or for an even selection if there are many.

    `table` is 'projections' or 'rule_projections'.
    """
    words, medians = assessment.words, assessment.summary().p50
    past = assessment.trajectory("B_over_B_msy").tail(_YEARS_BEFORE_PROJECTION).iloc[:-1]
    future = assessment.table(table).query("quantity == 'B_over_B_msy'")
    if "policy" in future:
        policies = {policy_name(words, *key): rows for key, rows in future.groupby(["policy", "level"])}
    else:
        policies = {
            words("axis.catch_level", catch=words.plain(t)): rows for t, rows in future.groupby("catch_t")
        }
    titles = list(policies)[:: -(-len(policies) // _MOST_PANELS)]
    figure, panels = style.panels(titles, columns=4 if len(titles) > 6 else 3, height=1.3, shared=True)
    top = 1.04 * max(future.p95.max(), past.p95.max())
    for title, axes in zip(titles, panels, strict=True):
        style.median_and_band(axes, pd.concat([past, policies[title]]), words)
        style.shade_zones(axes, medians.LRP / medians.B_msy, medians.USR / medians.B_msy, top, words)
        axes.axvline(assessment.current_year, color="#555555", lw=0.6)
        axes.set_xlim(past.year.min(), future.year.max())
        style.year_axis(axes.xaxis, 3)
    figure.supxlabel(words("axis.year"))
    figure.supylabel(words("axis.relative_biomass"))
    style.legend_above(figure, panels[0])
    return Figure(table, words(f"caption.{table}") + " " + words("caption.projection_key"), figure, future)


def four_panels(assessment: Assessment) -> Figure:
    """As in DFO's Fisheries Science Advisory Reports. A model without recruits shows its process deviates."""
    words, medians, paths = assessment.words, assessment.summary().p50, assessment.table("trajectory")
    known = set(paths.quantity)
    rate = "u" if "u" in known else "F"
    last = "R" if "R" in known else "process_deviate"
    keys = ("catch", assessment.biomass, "harvest_rate", "recruitment" if last == "R" else last)
    figure, panels = style.panels(
        [f"({letter}) {words(f'axis.{key}')}" for letter, key in zip("abcd", keys, strict=True)], 2, 1.9
    )
    recorded = assessment.table("model/catch").groupby("year", as_index=False).agg(p50=("catch_t", "sum"))
    shown = [assessment.trajectory("catch") if "catch" in known else recorded.assign(quantity="catch")]
    panels[0].bar(shown[0].year, shown[0].p50, 1, color=style.BLUE, lw=0)
    for quantity, axes in zip(("B", rate, last), panels[1:], strict=True):
        shown.append(assessment.trajectory(quantity))
        style.median_and_band(axes, shown[-1], words)
    style.shade_zones(panels[1], medians.LRP, medians.USR, 1.04 * shown[1].p95.max(), words)
    panels[2].axhline(medians.F_msy, color="#a63f00", lw=0.9, ls="-.")
    for axes in panels:
        axes.set_xlim(recorded.year.min() - 0.5, assessment.current_year + 0.5)
        if axes is not panels[3] or last == "R":
            axes.set_ylim(0, None)
        style.year_axis(axes.xaxis, 5)
    figure.supxlabel(words("axis.year"))
    return Figure("four_panels", words("caption.four_panels"), figure, pd.concat(shown))


def phase_plot(assessment: Assessment) -> Figure:
    """The path of median F/F_msy against the next year's B/B_msy, with 90% intervals on the last point."""
    words, medians = assessment.words, assessment.summary().p50
    B, F = (
        assessment.trajectory(name).set_index("year")[["p05", "p50", "p95"]]
        for name in ("B_over_B_msy", "F_over_F_msy")
    )
    path = B.add_prefix("B_").join(F.add_prefix("F_").rename(index=lambda year: year + 1), how="inner")
    now = path.iloc[-1]
    figure, axes = style.single_panel()
    lrp, usr = medians.LRP / medians.B_msy, medians.USR / medians.B_msy
    right, top = 1.08 * max(path.B_p50.max(), now.B_p95, 1.1), 1.08 * max(path.F_p50.max(), now.F_p95, 1.1)
    for zone, low, high in (("critical", 0, lrp), ("cautious", lrp, usr), ("healthy", usr, right)):
        axes.axvspan(low, high, color=style.ZONE_COLOURS[zone], lw=0, label=words(f"zone_label.{zone}"))
    axes.axvline(lrp, color="#a63f00", lw=0.8, ls="--")
    axes.axvline(usr, color="#00694d", lw=0.9, ls=":")
    axes.axhline(1, color="#a63f00", lw=0.9, ls="-.")
    axes.plot(path.B_p50, path.F_p50, color="#777777", lw=0.7)
    axes.scatter(path.B_p50, path.F_p50, 14, path.index, cmap="Blues", edgecolors=style.INK, lw=0.4, zorder=3)
    errors = (
        [[now.F_p50 - now.F_p05], [now.F_p95 - now.F_p50]],
        [[now.B_p50 - now.B_p05], [now.B_p95 - now.B_p50]],
    )
    axes.errorbar(
        now.B_p50,
        now.F_p50,
        *errors,
        fmt="D",
        color="black",
        ms=5,
        lw=1.2,
        zorder=4,
        label=str(path.index[-1]),
    )
    axes.plot(
        path.B_p50.iloc[0],
        path.F_p50.iloc[0],
        "s",
        color="black",
        mfc="white",
        zorder=4,
        clip_on=False,
        label=str(path.index[0]),
    )
    axes.set(
        xlabel=words("axis.relative_biomass"),
        ylabel=words("axis.relative_rate"),
        xlim=(0, right),
        ylim=(0, top),
    )
    style.legend_above(figure, axes)
    return Figure("phase_plot", words("caption.phase_plot"), figure, path.reset_index())


def biomass(assessment: Assessment) -> Figure:
    """Median biomass in tonnes by year, with its 90% interval, over the zones of the median LRP and USR."""
    words, path, medians = assessment.words, assessment.trajectory("B"), assessment.summary().p50
    figure, axes = style.single_panel()
    style.median_and_band(axes, path, words)
    style.shade_zones(axes, medians.LRP, medians.USR, 1.04 * path.p95.max(), words)
    axes.set(
        xlabel=words("axis.year"),
        ylabel=words(f"axis.{assessment.biomass}"),
        xlim=(path.year.min(), path.year.max()),
    )
    style.year_axis(axes.xaxis)
    style.number_axis(axes.yaxis, words)
    style.legend_above(figure, axes)
    return Figure("biomass", words("caption.biomass"), figure, path.assign(LRP=medians.LRP, USR=medians.USR))
