"""How the sampler's chains mixed."""

import numpy as np

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.report.assessment import Assessment

_TRACED = ("R0", "h", "M", "M_female")


_RANK_BINS = 20


_TRACE_POINTS = 300


def chains_figure(assessment: Assessment, run: str) -> Figure:
    words, draws = assessment.words, assessment.table("draws", run)
    draws = draws.assign(B_current=draws[f"B_{assessment.current_year}"])
    names = [name for name in (*_TRACED, "B_current") if name in draws and draws[name].nunique() > 1]
    titles = [title for name in names for title in (words.quantity(name), "")]
    figure, panels = style.panels(titles, columns=2, height=1.15)
    for name, trace, ranks in zip(names, panels[::2], panels[1::2], strict=True):
        for number, (_, rows) in enumerate(draws.assign(rank=draws[name].rank(pct=True)).groupby("chain")):
            colour, every = style.SERIES_COLOURS[number % 8], max(1, len(rows) // _TRACE_POINTS)
            trace.plot(range(0, len(rows), every), rows[name].iloc[::every], color=colour, lw=0.4, alpha=0.8)
            ranks.stairs(
                *np.histogram(rows["rank"], _RANK_BINS, (0, 1), density=True),
                baseline=None,
                color=colour,
                lw=0.9,
            )
        ranks.set_ylim(0, max(2, ranks.get_ylim()[1]))
    trace.set_xlabel(words("axis.draw"))
    ranks.set_xlabel(words("axis.rank"))
    return Figure("chains", words("caption.chains"), figure, draws[["chain", *names]])
