"""Warnings of the effects that a CPUE model's records cannot estimate."""

import numpy as np

from stocktake.cpue import diagnostics
from stocktake.cpue.glm import Glm
from stocktake.tables.results import Note

HUGE_SE = 10


def note_unestimable(model: Glm, notes: list[Note]) -> None:
    def listed(levels: list[tuple[str, str]]) -> str:
        return ", ".join(f"{term} {level}" for term, level in levels)

    name = model.family.name
    for sign in (-np.inf, np.inf):
        levels = listed([level for level, effect in model.infinite.items() if effect == sign])
        if levels and sign > 0:
            notes.append(
                Note(
                    f"Every record is positive for {levels}: the {name} model sets these aside; "
                    "pool thin levels with `pool_below` or `bins`, or remove them with `filters`.",
                    "warning",
                    "cpue_levels",
                )
            )
        elif levels and name == "negative_binomial":
            notes.append(
                Note(
                    f"No count is above 1 for {levels}: the {name} model sets these aside; "
                    "pool thin levels with `pool_below` or `bins`, or remove them with `filters`.",
                    "warning",
                    "cpue_levels",
                )
            )
        elif levels:
            notes.append(
                Note(
                    f"No record is positive for {levels}: the {name} model sets these aside; "
                    "pool thin levels with `pool_below` or `bins`, or remove them with `filters`.",
                    "warning",
                    "cpue_levels",
                )
            )
    if levels := listed(model.design.aliased):
        notes.append(
            Note(
                f"In the {name} model, other terms already account for {levels}; "
                "take one of the overlapping terms out of `factors`.",
                "warning",
                "confounded_term",
            )
        )
    if terms := ", ".join(diagnostics.coefficients(model).query(f"canonical_se >= {HUGE_SE}").term.unique()):
        notes.append(
            Note(
                f"The {name} model cannot estimate the effects of {terms}, which are not listed; pool them "
                "with `pool_below` or `bins`.",
                "warning",
                "cpue_levels",
            )
        )
