"""Growth and weight, as numbers."""

from stocktake.settings.base import Positive, Settings


class Growth(Settings):
    """Von Bertalanffy growth: length = l_inf (1 - exp(-k (age - t0)))."""

    l_inf: Positive
    k: Positive
    t0: float


class LengthWeight(Settings):
    """Weight = a length^b."""

    a: Positive
    b: Positive
