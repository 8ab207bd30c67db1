"""Peels and their hindcasts."""

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.report.assessment import Assessment

_PEEL_COLOURS = ("#cc79a7", "#0072b2", "#e69f00", "#009e73", "#d55e00", "#56b4e9")


def peels_figure(assessment: Assessment, run: str) -> Figure:
    words, peels = assessment.words, assessment.table("peels", run)
    last, first = peels.last_year.max(), peels.last_year.min()
    figure, panels = style.panels(
        [words("axis.all_years"), words("axis.recent_years")], columns=2, height=2.3
    )
    for axes, start in zip(panels, (peels.year.min(), first - 10), strict=True):
        for number, (year, rows) in enumerate(
            peels.sort_values("last_year", ascending=False, kind="stable").groupby("last_year", sort=False)
        ):
            rows = rows[rows.year.between(start, year)]
            colour = _PEEL_COLOURS[number % len(_PEEL_COLOURS)] if year < last else style.INK
            axes.plot(
                rows.year,
                rows.B,
                "-o",
                color=colour,
                lw=1.8 if year == last else 0.9,
                ms=3.5,
                markevery=[-1],
                label=str(year),
            )
        axes.set_ylim(0, None)
        style.year_axis(axes.xaxis, 4)
    figure.supxlabel(words("axis.year"))
    figure.supylabel(words(f"axis.{assessment.biomass}"))
    style.legend_above(figure, panels[0])
    rho = assessment.quote(
        "mohns_rho",
        assessment.table("peel_verdicts", run).value.iloc[0],
        lambda x: words.number(round(x, 2), 2),
    )
    estimate = words("base.mode" if assessment.has("optima", run) else "base.median")
    return Figure(
        "retrospective",
        words("caption.peels", rho=rho, first=first, last=last - 1, estimate=estimate),
        figure,
        peels,
    )


def hindcasts_figure(assessment: Assessment, run: str) -> Figure:
    words = assessment.words
    hindcasts = assessment.table("hindcasts", run)
    indices = assessment.table("model/indices", run)
    series = hindcasts.groupby("series")
    figure, panels = style.panels([words.label(name) for name, _ in series], columns=3, height=1.4)
    for (name, rows), axes in zip(series, panels, strict=True):
        seen = indices[indices.series == name].tail(len(rows) + 5)
        axes.plot(
            seen.year,
            seen["index"],
            "o-",
            ms=3,
            lw=0.6,
            color=style.INK,
            mfc="white",
            label=words("legend.observed"),
        )
        axes.plot(rows.year, rows.predicted, "D", ms=3.5, color="#d55e00", label=words("legend.hindcast"))
        axes.set_ylim(0, 1.1 * axes.get_ylim()[1])
        style.year_axis(axes.xaxis, 3)
    figure.supxlabel(words("axis.year"))
    figure.supylabel(words("axis.index"))
    style.legend_above(figure, panels[0])
    return Figure("hindcasts", words("caption.hindcasts"), figure, hindcasts)
