"""Series that are rebuilt from records, drawn beside their published values."""

from collections.abc import Iterator

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Block, Figure
from stocktake.report.assessment import Assessment
from stocktake.settings.stock import REFERENCE


def beside_print(assessment: Assessment) -> Iterator[Block]:
    words, compared = assessment.words, assessment.table("reproduction", REFERENCE)
    for run, table in compared[(compared.statistic == "value") & compared.year.notna()].groupby(
        "run", sort=False
    ):
        series = table.groupby("quantity", sort=False)
        figure, panels = style.panels([words.quantity(name) for name, _ in series], columns=2)
        for (_, rows), axes in zip(series, panels, strict=True):
            rows = rows.sort_values("year")
            axes.plot(
                rows.year,
                rows.published,
                "o",
                ms=4,
                color=style.INK,
                mfc="white",
                label=words("heading.published"),
            )
            axes.plot(
                rows.year, rows.rebuilt, ".-", ms=3, lw=0.8, color=style.BLUE, label=words("heading.rebuilt")
            )
            axes.set(xlim=(rows.year.min() - 1, rows.year.max() + 1))
            axes.set_ylim(0, 1.08 * axes.get_ylim()[1])
            style.year_axis(axes.xaxis, 5)
            style.number_axis(axes.yaxis, words)
        figure.supxlabel(words("axis.year"))
        style.legend_above(figure, panels[0])
        yield Figure(f"beside_print_{run}", words("caption.beside_print", run=run), figure, table)
