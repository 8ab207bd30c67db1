"""The levels of random effects, which may be combinations of several factors."""

import pandas as pd

from stocktake.cpue.settings import CpuePosterior
from stocktake.errors import InputError
from stocktake.tables.results import Note
from stocktake.tables.schema import source_of

_MOST_LEVELS, _FEW_LEVELS = 3_000, 5


def varying_random_terms(
    records: pd.DataFrame, posterior: CpuePosterior, part: str, notes: list[Note]
) -> dict[str, pd.Categorical]:
    """For the records of one part. Only combinations that occur are levels."""
    terms = {}
    for term, factors in posterior.random_factors.items():
        groups = records.groupby(factors, observed=True)
        if records.groupby(list({"year", *factors}), observed=True).ngroups == records.year.nunique():
            note = Note(
                f"{term} does not vary within a year in the {part} model, and is left out; check its column, "
                "`bins` and `pool_below`, or take it out of `random_effects`."
            )
            notes.append(note.as_warning("cpue_levels"))
            continue
        names = [":".join(key) for key in groups.size().index.to_frame().itertuples(index=False)]
        terms[term] = pd.Categorical.from_codes(groups.ngroup(), names)
        if len(names) < _FEW_LEVELS:
            note = Note(
                f"{term} has only {len(names)} levels in the {part} model, so their SD rests on its prior; "
                "move it from `random_effects` to `factors`."
            )
            notes.append(note.as_warning("cpue_levels"))
    if (count := sum(len(factor.categories) for factor in terms.values())) > _MOST_LEVELS:
        raise InputError(
            f"{source_of(records)}: `random_effects` have {count:,} levels, and the limit is "
            f"{_MOST_LEVELS:,}; use `bins` or `pool_below`."
        )
    return terms
