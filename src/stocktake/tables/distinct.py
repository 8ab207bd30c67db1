"""A column as its distinct texts, so that each is worked on once, however many rows hold it."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from stocktake.tables.parsed import CellFault


@dataclass(frozen=True)
class Distinct:
    name: str
    texts: pd.Series
    """NaN for a blank."""
    codes: np.ndarray
    """For each row, the position of its text."""
    rows: pd.Index

    @classmethod
    def of(cls, name: str, cells: pd.Series) -> "Distinct":
        codes, texts = pd.factorize(cells, use_na_sentinel=False)
        return cls(
            name, pd.Series(texts, dtype="str"), codes.astype(np.min_scalar_type(len(texts))), cells.index
        )

    def with_texts(self, texts: pd.Series) -> "Distinct":
        return replace(self, texts=texts)

    def blanked(self, which: pd.Series) -> "Distinct":
        return self.with_texts(self.texts.mask(which)) if which.any() else self

    def by_row(self, values: pd.Series) -> pd.Series:
        """From a value for each text."""
        return pd.Series(values.array.take(self.codes), self.rows, name=self.name, copy=False)

    def count(self, which: pd.Series) -> int:
        """How many rows hold these texts."""
        return int(which.to_numpy()[self.codes].sum()) if which.any() else 0

    def faults(self, which: pd.Series, problem: str) -> list[CellFault]:
        """Of the rows that hold these texts, if any."""
        if not which.any():
            return []
        is_faulty = which.to_numpy()[self.codes]
        cells = pd.Series(self.texts.array.take(self.codes[is_faulty]), self.rows[is_faulty])
        return [CellFault(self.name, cells, problem)]
