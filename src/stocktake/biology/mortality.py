"""Natural mortality from longevity, and total mortality from a catch curve."""

import numpy as np
import pandas as pd

from stocktake.biology.mortality_doubts import catch_curve_doubts, pile_doubts
from stocktake.biology.settings import CatchCurve, Longevity
from stocktake.biology.specimens import read_specimens
from stocktake.biology.too_few import require_fish
from stocktake.common.intervals import Z_95
from stocktake.errors import InputError
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import TableReader, source_of

_GEOMETRIC_TO_MEAN = 1.08  # Res. Doc. 2009/055, Table 2


def longevity_estimates(read: TableReader, settings: Longevity) -> StepResult:
    """Natural mortality per year for each oldest_age, with a column for each estimator.

    They are one_percent, hoenig, then, hamel, hoenig_fish and hoenig_fish_corrected.
    The ages are those of the settings and, of any specimens, the 99th percentile and the oldest.
    """
    ages = list(settings.oldest_ages)
    notes: list[Note] = []
    filters = pd.DataFrame(columns=["rule", "removed", "left"])
    if settings.specimens:
        sieve = read_specimens(read, settings.specimens, settings, ["age"])
        require_fish((sieve.records.age > 0).sum(), "longevity", settings, source_of(sieve.records))
        ages += [sieve.records.age.quantile(0.99), sieve.records.age.max()]
        filters = sieve.table
        notes = sieve.notes + pile_doubts(np.bincount(sieve.records.age.to_numpy(int)))
    t = np.unique(np.array(ages, dtype=float))
    hoenig_fish = np.exp(1.46 - 1.01 * np.log(t))
    estimates = {
        "oldest_age": t,
        "one_percent": -np.log(0.01) / t,
        "hoenig": np.exp(1.44 - 0.982 * np.log(t)),
        "then": 4.899 * t**-0.916,
        "hamel": 5.4 / t,
        "hoenig_fish": hoenig_fish,
        "hoenig_fish_corrected": _GEOMETRIC_TO_MEAN * hoenig_fish,
    }
    return StepResult(pd.DataFrame(estimates), {"filters": filters}, notes)


def catch_curve(read: TableReader, settings: CatchCurve) -> StepResult:
    """Total mortality per year, in one row: first_age, fish, Z, se, and the 95% limits lower and upper.

    Chapman and Robson's estimator, with its error widened for uneven year classes (Smith et al. 2012).
    """
    sieve = read_specimens(read, settings.specimens, settings, ["age"])
    ages = sieve.records.age.to_numpy(int)
    counts = np.bincount(ages)
    first = settings.first_age or int(counts.argmax()) + 1
    years_past = ages[ages >= first] - first
    n, total = len(years_past), years_past.sum()
    source = source_of(sieve.records)
    require_fish(n, f"a catch curve from age {first}", settings, source, "set a lower `first_age`")
    if len(np.unique(years_past)) < 3:
        raise InputError(f"{source}: a catch curve needs three ages from {first}; set a lower `first_age`.")

    S = total / (n + total - 1)
    Z = -np.log(S) - (n - 1) * (n - 2) / (n * (total + 1) * (n + total - 1))
    observed = pd.DataFrame({"age": np.arange(len(counts)), "fish": counts}).iloc[ages.min() :]
    observed["fitted"] = (n * (1 - S) * S ** (observed.age - first).astype(float)).where(
        observed.age >= first
    )
    cells = observed[observed.fitted >= 1]
    overdispersion = ((cells.fish - cells.fitted) ** 2 / cells.fitted).sum() / max(len(cells) - 1, 1)
    se = (1 - S) / np.sqrt(n * S) * np.sqrt(max(overdispersion, 1))
    row = {"first_age": first, "fish": n, "Z": Z, "se": se, "lower": Z - Z_95 * se, "upper": Z + Z_95 * se}
    notes = sieve.notes + catch_curve_doubts(counts, first, Z, se)
    return StepResult(pd.DataFrame([row]), {"observed": observed, "filters": sieve.table}, notes)
