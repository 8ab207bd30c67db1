"""The scale on which a part enters the index, and the doubts about it."""

from typing import Literal

import numpy as np
from scipy.special import expit

from stocktake.cpue.glm import Glm
from stocktake.cpue.settings import CpueGlm
from stocktake.tables.results import Note

_HIGH_OCCURRENCE = 0.3

PartScale = Literal["effect", "mean", "first_level", "base_year"]
"""A part's index is the exponent of its year effect, or else its expected response: over all records; at each
factor's first level; or, for presence, from the first year's share of zeros."""


def scale_of(model: Glm, settings: CpueGlm, notes: list[Note]) -> PartScale:
    name, wanted = model.family.name, settings.presence_scale
    if name not in ("binomial", "negative_binomial"):
        return "effect"
    if wanted == "first_level":
        if levels := ", ".join(f"{term} {level}" for term, level in model.first_levels.items()):
            notes.append(Note(f"The {name} part of the index is taken at {levels}."))
        if name == "binomial" and settings.binomial_scale is None:
            notes += _unusual_first_levels(model)
        return "first_level"
    if name == "negative_binomial" or wanted == "probability":
        return "mean"
    effects = model.year_effects(model.beta)
    needed = effects.iloc[:1] if wanted == "base_year" else effects
    if years := ", ".join(map(str, needed.index[np.isinf(needed)])):
        notes.append(
            Note(
                f"The odds of a catch are infinite or nil in {years}, so probabilities are used; "
                "set `binomial_scale: probability` to accept this, or remove those years with "
                "`filters`.",
                "warning",
                "cpue_scale",
            )
        )
        return "mean"
    if wanted == "base_year":
        notes.append(Note(f"The base year of the combined index is {effects.index[0]}."))
        return "base_year"
    if (
        settings.binomial_scale is None
        and settings.family != "binomial"
        and model.y.mean() > _HIGH_OCCURRENCE
    ):
        notes.append(
            Note(
                f"{100 * model.y.mean():.0f}% of the records are positive, so the odds of a catch vary "
                f"more than "
                "its probability, and the index may overstate change; set `binomial_scale`.",
                "warning",
                "cpue_scale",
            )
        )
    return "effect"


def _unusual_first_levels(model: Glm) -> list[Note]:
    """A probability p changes by 1 - p times as much as its odds, so first levels set the index's range."""
    at_first_levels, overall = expit(model.year_effects(model.beta)).mean(), model.y.mean()
    if abs(at_first_levels - overall) <= _HIGH_OCCURRENCE:
        return []
    note = Note(
        f"The chance of a catch is {100 * at_first_levels:.0f}% at the factors' first levels but "
        f"{100 * overall:.0f}% in all records, so the index may misstate change; set `binomial_scale`."
    )
    return [note.as_warning("cpue_scale")]
