"""One part of a CPUE model, presence or catch rate: its chosen terms, and its index by year."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.cpue import diagnostics
from stocktake.cpue.design import Terms, taken
from stocktake.cpue.families import Family, negative_binomial_theta
from stocktake.cpue.glm import Glm, fit_glm
from stocktake.cpue.selection import Selection, select_terms
from stocktake.cpue.settings import CpueGlm
from stocktake.tables.results import Note

_HIGH_OCCURRENCE = 0.3
_HUGE_SE = 10


def relative(log_index: pd.Series) -> pd.Series:
    """With a geometric mean of 1."""
    return np.exp(log_index - log_index.mean())


@dataclass(frozen=True)
class Part:
    rows: np.ndarray
    """Which of the period's records it models."""
    selection: Selection
    uses_means: bool
    """Its index is the mean response, not the exponent of the year effect."""

    @property
    def model(self) -> Glm:
        return self.selection.steps[-1]

    @property
    def name(self) -> str:
        return self.model.family.name

    def log_index(self, model: Glm | None = None, beta: Floats | None = None) -> pd.Series:
        model = model or self.model
        beta = model.beta if beta is None else beta
        if not self.uses_means:
            return model.year_effects(beta)
        return np.log(model.mean_by_year(beta) + (self.name == "negative_binomial"))

    def with_every_term(self) -> "Part":
        """The same part, had selection left nothing out."""
        left_out = {term: model.terms[term] for term, model in self.selection.refused.items()}
        if not left_out:
            return self
        full = fit_glm(self.model.family, self.model.terms | left_out, self.model.y)
        return replace(self, selection=Selection([full], self.selection.table, {}))

    def resampled_log_index(self, counts: Floats) -> pd.Series:
        return self.log_index(beta=self.model.refitted(counts[self.rows]))

    def details(self, rng: np.random.Generator) -> dict[str, pd.DataFrame]:
        steps = [
            relative(self.log_index(model).replace([-np.inf, np.inf], np.nan).dropna())
            .rename_axis("year")
            .rename("index")
            .reset_index()
            .assign(step=number, term=list(model.terms)[-1])
            for number, model in enumerate(self.selection.steps)
        ]
        return {
            "coefficients": diagnostics.coefficients(self.model).query(f"canonical_se < {_HUGE_SE}"),
            "selection": self.selection.table,
            "steps": pd.concat(steps)[["step", "term", "year", "index"]],
            "influence": diagnostics.influence(self.model),
            "distribution": diagnostics.distribution(self.model),
            "residuals": diagnostics.residuals(self.model, rng),
        }


def modelled(
    name: str, terms: Terms, rate: Floats, settings: CpueGlm, notes: list[Note]
) -> tuple[Family, np.ndarray, Terms, Floats]:
    """A part's family, which records it takes, their terms that vary, and their response."""
    family = Family(name, settings.tweedie_power if name == "tweedie" else 1.0)
    rows = np.ones(len(rate), dtype=bool) if family.takes_zeros else rate > 0
    terms, y = taken(terms, rows), family.response(rate[rows])
    for term, values in list(terms.items())[1:]:
        if (len(values.unique()) if isinstance(values, pd.Categorical) else values.shape[1] + 1) == 1:
            notes.append(
                Note(
                    f"{term} has only one level in the {name} model, and is left out; "
                    "check its column, `bins` and `pool_below`, or take it out of `factors`.",
                    "warning",
                    "cpue_levels",
                )
            )
            del terms[term]
    return family, rows, terms, y


def fit_part(name: str, terms: Terms, rate: Floats, settings: CpueGlm, notes: list[Note]) -> Part:
    family, rows, terms, y = modelled(name, terms, rate, settings, notes)
    if name == "negative_binomial":
        family = _with_theta(family, terms, y)
        notes.append(Note(f"The counts have the variance mu + {family.shape:.3g} mu²."))
    selection = select_terms(family, terms, y, settings.stepwise)
    _note_unestimable(selection.steps[-1], notes)
    uses_means = name == "negative_binomial" or (
        name == "binomial" and _on_probability_scale(selection.steps[-1], settings, notes)
    )
    return Part(rows, selection, uses_means)


def _with_theta(family: Family, terms: Terms, y: Floats) -> Family:
    """Theta comes from the model with every term, and is then held, so that deviances can be compared."""
    for _ in range(20):
        model = fit_glm(family, terms, y)
        before, family = family.shape, Family(family.name, negative_binomial_theta(y[model.used], model.mu))
        if abs(np.log(family.shape / before)) < 1e-4:
            break
    return family


def _on_probability_scale(model: Glm, settings: CpueGlm, notes: list[Note]) -> bool:
    hurdle = settings.family == "hurdle_negative_binomial"
    if (settings.binomial_scale or ("probability" if hurdle else "odds")) == "probability":
        return True
    if years := ", ".join(level for term, level in model.infinite if term == "year"):
        notes.append(
            Note(
                f"The odds of a catch are infinite or nil in {years}, so probabilities are used; "
                "set `binomial_scale: probability` to accept this, or remove those years with "
                "`filters`.",
                "warning",
                "cpue_scale",
            )
        )
        return True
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
    return False


def _note_unestimable(model: Glm, notes: list[Note]) -> None:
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
    if terms := ", ".join(diagnostics.coefficients(model).query(f"canonical_se >= {_HUGE_SE}").term.unique()):
        notes.append(
            Note(
                f"The {name} model cannot estimate the effects of {terms}, which are not listed; pool them "
                "with `pool_below` or `bins`.",
                "warning",
                "cpue_levels",
            )
        )
