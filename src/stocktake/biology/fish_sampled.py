"""Ages or lengths as they were sampled, unweighted (Res. Doc. 2021/039, D.1.2 and D.3.2)."""

import numpy as np
import pandas as pd

from stocktake.biology.groups import fish_groups, group_columns
from stocktake.biology.settings import FishSampled
from stocktake.biology.specimens import read_specimens
from stocktake.tables.results import StepResult
from stocktake.tables.schema import TableReader, loose

_QUANTILES = {"p05": 0.05, "p25": 0.25, "p50": 0.5, "p75": 0.75, "p95": 0.95, "p99": 0.99}
_SAMPLE = loose("sample", "text", "sample_id")


def fish_sampled(read: TableReader, settings: FishSampled) -> StepResult:
    """By group and sex: fish, samples, and the mean, least, quantiles and most of age (years) or length (cm).

    The detail `years` has the same for each year, and `frequencies` the fish at each whole year or cm.
    """
    measure = "age" if settings.of == "age" else "length_cm"
    columns = [_SAMPLE, *group_columns(settings.by)]
    sieve = read_specimens(read, settings.specimens, settings, ["year", measure], columns)
    notes = list(sieve.notes)
    groups = fish_groups(sieve.records, settings.by, notes)
    fish = pd.concat(
        members.reindex(columns=["year", "sex", "sample"]).assign(group=name, value=members[measure])
        for name, members in groups.items()
    ).reset_index(drop=True)
    fish["group"] = pd.Categorical(fish.group, list(groups))
    # Samples are often numbered afresh each year.
    fish["sample"] = fish.groupby(["year", "sample"]).ngroup()

    classes = fish.assign(value=np.floor(fish.value + 0.5).astype(int))
    frequencies = classes.groupby(["group", "sex", "year", "value"], observed=True).size()
    details = {
        "years": _statistics(fish, ["group", "sex", "year"]),
        "frequencies": frequencies.rename("fish").reset_index(),
        "filters": sieve.table,
    }
    return StepResult(_statistics(fish, ["group", "sex"]), details, notes)


def _statistics(fish: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """The samples are blank unless every fish names its own."""
    cells = fish.groupby(keys, observed=True)
    is_counted = cells["sample"].count() == cells.size()
    columns = {
        "fish": cells.size(),
        "samples": cells["sample"].nunique().astype("Int64").where(is_counted),
        "mean": cells.value.mean(),
        "least": cells.value.min(),
        **{name: cells.value.quantile(share) for name, share in _QUANTILES.items()},
        "most": cells.value.max(),
    }
    return pd.DataFrame(columns).reset_index()
