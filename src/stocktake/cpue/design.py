"""The design matrix of a CPUE model, holding only what its records can estimate."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import tabmat

from stocktake.common.arrays import Floats
from stocktake.errors import InputError

Terms = dict[str, pd.Categorical | Floats]
"""Year first. Each is a factor, or the columns of a polynomial."""


def taken(terms: Terms, rows: np.ndarray) -> Terms:
    return {name: term[rows] for name, term in terms.items()}


def polynomial(values: Floats, degree: int) -> Floats:
    """Orthogonal columns, as many as the distinct values allow."""
    degree = min(degree, len(np.unique(values)) - 1)
    powers = np.vander((values - values.mean()) / (values.std() or 1), degree + 1, increasing=True)
    return np.linalg.qr(powers).Q[:, 1:] * np.sqrt(len(values))


def without_separation(
    terms: Terms, y: Floats, binary: bool
) -> tuple[np.ndarray, dict[tuple[str, str], float]]:
    """The records left, and the levels set aside because their effect is infinite, with that effect.

    A level whose responses are all 0 (or all 1, if binary) is fitted exactly in the limit, and its
    records then say nothing of any other effect. Leaving them out gives the maximum-likelihood
    estimate of the rest.
    """
    kept, infinite = np.ones(len(y), dtype=bool), dict[tuple[str, str], float]()
    factors = {name: term for name, term in terms.items() if isinstance(term, pd.Categorical)}
    while True:
        before = len(infinite)
        for name, factor in factors.items():
            records, total = (np.bincount(factor.codes, w, len(factor.categories)) for w in (kept, kept * y))
            separated = (records > 0) & ((total == 0) | (binary & (total == records)))
            for code in np.flatnonzero(separated):
                infinite[name, factor.categories[code]] = np.inf if total[code] else -np.inf
            kept &= ~separated[factor.codes]
        if len(infinite) == before:
            return kept, infinite


@dataclass(frozen=True)
class Design:
    """Year has a column for each level, and so holds the intercept. Other factors' first levels have none."""

    matrix: tabmat.SplitMatrix
    columns: pd.DataFrame
    """The term and level of each column."""
    aliased: list[tuple[str, str]]
    """Levels that repeat what earlier columns say, and so share the first level's effect."""

    @classmethod
    def of(cls, terms: Terms) -> "Design":
        full = cls._without(terms, [])
        aliased = full._aliased_columns()
        return cls._without(terms, aliased) if aliased else full

    @classmethod
    def _without(cls, terms: Terms, aliased: list[tuple[str, str]]) -> "Design":
        blocks: list[tabmat.MatrixBase] = []
        columns = []
        for name, term in terms.items():
            if isinstance(term, pd.Categorical):
                present = term.categories[np.bincount(term.codes, minlength=len(term.categories)) > 0]
                first = int(name != "year")
                levels = [level for level in present[first:] if (name, level) not in aliased]
                code = np.maximum(pd.Index([*present[:first], *levels]).get_indexer(term.categories), 0)
                if levels:
                    recoded = pd.Categorical.from_codes(code[term.codes], range(first + len(levels)))
                    blocks.append(tabmat.CategoricalMatrix(recoded, drop_first=bool(first)))
            else:
                degrees = [d for d in range(term.shape[1]) if (name, str(d + 1)) not in aliased]
                levels = [str(d + 1) for d in degrees]
                if levels:
                    blocks.append(tabmat.DenseMatrix(np.ascontiguousarray(term[:, degrees])))
            columns += [(name, level) for level in levels]
        return cls(tabmat.SplitMatrix(blocks), pd.DataFrame(columns, columns=["term", "level"]), aliased)

    def of_term(self, name: str) -> np.ndarray:
        return np.flatnonzero(self.columns.term == name)

    def information(self, weights: Floats) -> Floats:
        """X' W X."""
        product = self.matrix.sandwich(weights)
        return product if isinstance(product, np.ndarray) else product.toarray()

    def _aliased_columns(self) -> list[tuple[str, str]]:
        """By Gaussian elimination in the order of the terms."""
        gram = self.information(np.ones(self.matrix.shape[0]))
        left = gram.copy()
        kept = []
        aliased = []
        for j, (term, level) in enumerate(self.columns.itertuples(index=False)):
            if left[j, j] > 1e-9 * gram[j, j]:
                left[j:, j:] -= np.outer(left[j:, j], left[j, j:] / left[j, j])
                kept.append(j)
                continue
            repeats = np.linalg.solve(gram[np.ix_(kept, kept)], gram[kept, j])
            if np.ptp(repeats[self.of_term("year")]) > 1e-6:
                raise InputError(
                    f"{term} {level} cannot be told apart from the years in which it occurs, so those "
                    f"cannot be "
                    f"compared with the others; fit them as separate `periods`, pool the level, or "
                    f"leave out {term}."
                )
            aliased.append((term, level))
        return aliased
