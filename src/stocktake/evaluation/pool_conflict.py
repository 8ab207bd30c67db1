"""A warning that a pool's runs contradict each other, so that its median may be one that none supports."""

import pandas as pd

from stocktake.tables.results import Note

_LEAST_WEIGHT = 0.05


def pool_conflict_warnings(status: pd.Series, run_of_draw: pd.Series) -> list[Note]:
    """`status` is each draw's current B/B_msy."""
    weight = run_of_draw.map(run_of_draw.value_counts(normalize=True))
    has_weight = weight >= min(_LEAST_WEIGHT, weight.max() / 2)
    by_run = status[has_weight].groupby(run_of_draw[has_weight])
    lower, median, upper = by_run.quantile(0.05), by_run.median(), by_run.quantile(0.95)
    if lower.max() <= upper.min():
        return []
    low, high = upper.idxmin(), lower.idxmax()
    message = Note(
        f"The pooled runs contradict each other: B/Bmsy is {median[low]:.2f} in {low} and "
        f"{median[high]:.2f} in {high}, and their 90% intervals do not meet. The pool's status rests on its "
        "weights; read each run's own beside it."
    )
    return [message.as_warning("pool_conflict")]
