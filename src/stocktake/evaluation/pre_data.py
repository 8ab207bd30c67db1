"""What the indices add: a posterior against the post-model, pre-data distribution (Res. Doc. 2018/001)."""

import numpy as np
import pandas as pd

UPDATE = 1.2
"""A ratio of precisions above this counts as an update."""


def precision_ratios(posterior: pd.DataFrame, pre_data: pd.DataFrame) -> pd.DataFrame:
    """From two summaries indexed by quantity, for those that vary in both.

    `precision_ratio` is the pre-data variance over the posterior's. A few draws from a long tail can set a
    variance, so `interval_ratio` is the same from the squared widths of the 90% intervals. The two agree
    where the distributions have one shape. A quantity is `updated` if both say so, and NA if they differ.
    """
    columns = ["sd", "p05", "p50", "p95"]
    table = posterior[columns].join(pre_data[columns].add_prefix("pre_data_"), how="inner")
    width, pre_data_width = table.p95 - table.p05, table.pre_data_p95 - table.pre_data_p05
    table = table.assign(
        precision_ratio=(table.pre_data_sd / table.sd) ** 2, interval_ratio=(pre_data_width / width) ** 2
    )[(width > 0) & (pre_data_width > 0)]
    by_variance, by_interval = table.precision_ratio > UPDATE, table.interval_ratio > UPDATE
    is_clear = (by_variance == by_interval) & np.isfinite(table.precision_ratio)
    return table.assign(updated=by_variance.astype("boolean").where(is_clear))
