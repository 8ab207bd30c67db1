"""What a diagnostic concludes. Unlike the convergence gate, none withholds advice: they are for judgement."""

from collections.abc import Iterable
from dataclasses import dataclass, fields

import numpy as np
import pandas as pd


@dataclass(frozen=True)
class Verdict:
    diagnostic: str
    subject: str
    value: float
    """NaN where there is too little to judge by."""
    lower: float = -np.inf
    upper: float = np.inf

    @property
    def verdict(self) -> str:
        if np.isnan(self.value):
            return "too_few"
        return "sound" if self.lower <= self.value <= self.upper else "concern"


def as_table(verdicts: Iterable[Verdict]) -> pd.DataFrame:
    """One row a verdict, with its fields and `verdict`, which is sound, concern or too_few."""
    columns = [*(field.name for field in fields(Verdict)), "verdict"]
    return pd.DataFrame(
        [[getattr(verdict, name) for name in columns] for verdict in verdicts], columns=columns
    )
