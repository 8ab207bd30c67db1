"""Whether the indices can tell the model where the stock stands now."""

from collections.abc import Collection, Iterator

import pandas as pd

from stocktake.tables.results import Note

_MOST_YEARS_UNSEEN = 5


def index_coverage_warnings(
    indices: pd.DataFrame, with_q_prior: Collection[str], last_catch_year: int
) -> Iterator[Note]:
    years = indices.groupby("series").year.agg(["min", "max", "size"])
    has_free_scale = ~years.index.isin(with_q_prior)
    for name in years.index[has_free_scale & (years["size"] == 1)]:
        message = Note(
            f"The index '{name}' has one value and a flat prior for q, so it tells the model nothing. "
            "Give q a prior, or list the series under `data.drop_series`."
        )
        yield message.as_warning("uninformative_index", name)

    # With a free scale, a series shows only the change over its own years.
    is_short = has_free_scale & (years["max"] - years["min"] + 1 < _MOST_YEARS_UNSEEN)
    last_index = years["max"].max()
    last_linked = years["max"].min() if is_short.all() else years["max"][~is_short].max()
    if last_catch_year - last_index >= _MOST_YEARS_UNSEEN:
        message = Note(
            f"The indices end in {last_index} and the catch in {last_catch_year}, so current status is a "
            "projection that no index has checked. Add recent values, or treat the advice as less certain "
            "than it looks."
        )
        yield message.as_warning("old_indices")
    elif last_catch_year - last_linked >= _MOST_YEARS_UNSEEN:
        message = Note(
            f"After {last_linked} there are only short indices with flat priors for q, which cannot show "
            "how far the stock has moved since then. Give q a prior, or treat the advice as less certain "
            "than it looks."
        )
        yield message.as_warning("old_indices")
