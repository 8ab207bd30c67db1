"""A simulated logbook of any length."""

import numpy as np
import pandas as pd

LEVELS = {"year": 23, "locality": 34, "depth": 13, "vessel": 39, "latitude": 42, "month": 12}
EFFECT_SDS = {"year": 0.2, "locality": 0.8, "depth": 0.6, "vessel": 0.4, "latitude": 0.3, "month": 0.1}


def simulated_logbook(tows: int, rng: np.random.Generator) -> pd.DataFrame:
    """With the numbers of levels, and about the share of positive tows, of Res. Doc. 2021/039."""
    table = pd.DataFrame({name: rng.integers(count, size=tows) for name, count in LEVELS.items()})
    effect = sum(rng.normal(0, sd, LEVELS[name])[table[name]] for name, sd in EFFECT_SDS.items())
    hours, present = rng.uniform(0.5, 5, tows).round(2), rng.logistic(size=tows) < effect - 2
    catch = present * hours * rng.lognormal(3 + effect, 1.5)
    return table.assign(year=table.year + 1996, hours=hours, catch_kg=catch.round(3))
