"""The untrawlable fraction of a stratum, from surveys that each strike out the bad blocks they find.

Of N blocks a share p is untrawlable. A survey that visits m, after U were struck out, finds
u ~ Binomial(m, (p N - U) / (N - U)). Res. Doc. 2009/055, Eq. 30-34.
"""

import numpy as np
import pandas as pd
from scipy.special import gammaln, xlog1py, xlogy

from stocktake.common.arrays import Floats
from stocktake.common.intervals import Z_95
from stocktake.tables.schema import YEAR, Column, Schema, refuse

BLOCKS = Schema(
    (
        YEAR,
        Column("stratum", "text"),
        Column("blocks", "integer", "positive"),
        Column("visited", "integer", "positive"),
        Column("untrawlable", "integer", "non_negative"),
    ),
    key=("stratum", "year"),
)
NO_ESTIMATES = pd.DataFrame(columns=["stratum", "fraction", "lower", "upper", "pooled", "log_likelihood"])


def untrawlable_fractions(blocks: pd.DataFrame) -> pd.DataFrame:
    """The maximum-likelihood p of each stratum, with 95% likelihood-ratio limits."""
    blocks = blocks.assign(struck_out=blocks.groupby("stratum").untrawlable.cumsum() - blocks.untrawlable)
    changed = blocks.blocks != blocks.groupby("stratum").blocks.transform("first")
    refuse(
        blocks, changed, "blocks differs from the first year's; give the number before any were struck out."
    )
    refuse(blocks, blocks.untrawlable > blocks.visited, "untrawlable is above visited; correct it.")
    refuse(
        blocks,
        blocks.visited > blocks.blocks - blocks.struck_out,
        "visited is above the blocks left; correct it.",
    )
    rows = [(stratum, *_estimate(surveys)) for stratum, surveys in blocks.groupby("stratum")]
    return pd.DataFrame(rows, columns=NO_ESTIMATES.columns)


def _estimate(surveys: pd.DataFrame) -> tuple[float, ...]:
    N, m, u, U = (surveys[[name]].to_numpy() for name in ("blocks", "visited", "untrawlable", "struck_out"))

    def log_likelihood(p: Floats) -> Floats:
        left = np.clip((p * N - U) / (N - U), 0, 1)
        ways = gammaln(m + 1) - gammaln(u + 1) - gammaln(m - u + 1)
        return (ways + xlogy(u, left) + xlog1py(m - u, -left)).sum(axis=0)

    grid = np.linspace(U.max() / N.max(), 1, 10_001)
    coarse = log_likelihood(grid)
    best = int(coarse.argmax())
    fine = np.linspace(grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)], 1_001)
    plausible = grid[coarse >= coarse.max() - Z_95**2 / 2]
    peak = log_likelihood(fine)
    return fine[peak.argmax()], plausible[0], plausible[-1], u.sum() / m.sum(), peak.max()
