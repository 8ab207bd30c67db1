"""One part of a CPUE model, presence or catch rate: its chosen terms, and its index by year."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy.special import log_expit, logit

from stocktake.common.arrays import Floats
from stocktake.common.intervals import Z_95
from stocktake.cpue import diagnostics
from stocktake.cpue.design import Terms, taken
from stocktake.cpue.families import Family, negative_binomial_theta
from stocktake.cpue.glm import Glm, fit_glm
from stocktake.cpue.scales import PartScale, scale_of
from stocktake.cpue.selection import Selection, select_terms
from stocktake.cpue.settings import CpueGlm
from stocktake.cpue.tweedie import PowerFit, power_of, power_warnings
from stocktake.cpue.unestimable import HUGE_SE, note_unestimable
from stocktake.tables.results import Note

_FIRST_POWER = 1.5


def relative(log_index: pd.Series) -> pd.Series:
    """With a geometric mean of 1."""
    return np.exp(log_index - log_index.mean())


@dataclass(frozen=True)
class Part:
    rows: np.ndarray
    """Which of the period's records it models."""
    selection: Selection
    scale: PartScale
    power: PowerFit | None = None

    @property
    def model(self) -> Glm:
        return self.selection.steps[-1]

    @property
    def name(self) -> str:
        return self.model.family.name

    def log_index(
        self, model: Glm | None = None, beta: Floats | None = None, counts: Floats | None = None
    ) -> pd.Series:
        """By year. In a bootstrap replicate, each record counts `counts` times."""
        model = model or self.model
        beta = model.beta if beta is None else beta
        if self.scale == "mean":
            return np.log(model.mean_by_year(beta) + (self.name == "negative_binomial"))
        effects = model.year_effects(beta)
        return pd.Series(self._on_scale(effects.to_numpy(), effects.index[0], counts), effects.index)

    def log_indices(self, betas: Floats) -> pd.DataFrame:
        """A row for each draw of the coefficients, and a column for each year."""
        if self.scale == "mean":
            return pd.DataFrame([self.log_index(beta=beta) for beta in betas])
        estimate = self.model.year_effects(self.model.beta)
        effects = np.tile(estimate, (len(betas), 1))
        effects[:, np.isfinite(estimate)] = betas[:, self.model.design.of_term("year")]
        return pd.DataFrame(self._on_scale(effects, estimate.index[0]), columns=estimate.index)

    def _on_scale(self, effects: Floats, first_year: int, counts: Floats | None = None) -> Floats:
        if self.scale == "base_year":
            # Res. Doc. 2009/055, Eq. 21: with odds B relative to the base year's,
            # 1 / (1 - P0 (1 - 1 / B)) is the probability of a catch over the base year's, 1 - P0.
            in_base = np.asarray(self.model.terms["year"] == str(first_year))
            P0 = 1 - np.average(self.model.y[in_base], weights=None if counts is None else counts[in_base])
            P0 = np.clip(P0, 0.5 / in_base.sum(), 1 - 0.5 / in_base.sum())  # a replicate may be all alike
            return log_expit(effects - effects[..., :1] - logit(P0)) - np.log1p(-P0)
        if self.scale == "first_level" and self.name == "binomial":
            return log_expit(effects)
        if self.scale == "first_level" and self.name == "negative_binomial":
            return np.logaddexp(0, effects)  # the first fish, and the others
        return effects

    def with_every_term(self) -> "Part":
        """The same part, had selection left nothing out."""
        left_out = {term: model.terms[term] for term, model in self.selection.refused.items()}
        if not left_out:
            return self
        full = fit_glm(self.model.family, self.model.terms | left_out, self.model.y)
        return replace(self, selection=Selection([full], self.selection.table, {}))

    def resampled_log_index(self, counts: Floats) -> pd.Series:
        return self.log_index(beta=self.model.refitted(counts[self.rows]), counts=counts[self.rows])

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
            "coefficients": diagnostics.coefficients(self.model).query(f"canonical_se < {HUGE_SE}"),
            "selection": self.selection.table,
            "steps": pd.concat(steps)[["step", "term", "year", "index"]],
            "influence": diagnostics.influence(self.model),
            "distribution": diagnostics.distribution(self.model),
            "parameters": pd.DataFrame(self._parameters(), columns=diagnostics.PARAMETER_COLUMNS),
            **diagnostics.residual_tables(self.model, self.model.eta, diagnostics.residuals(self.model, rng)),
        }

    def _parameters(self) -> list[tuple[object, ...]]:
        """The Tweedie power and dispersion, with limits that are symmetric on their unbounded scales."""
        if self.power is None:
            return []
        steps = np.array([0, -0.01, 0.01, -Z_95, Z_95])
        log_phi, unbounded = self.power.estimate[:, None] + np.outer(self.power.se, steps)
        by_name = {"power": power_of(unbounded), "dispersion": np.exp(log_phi)}
        return [
            (name, "", estimate, (above - below) / 0.02, lower, upper)
            for name, (estimate, below, above, lower, upper) in by_name.items()
        ]


def modelled(
    name: str, terms: Terms, rate: Floats, settings: CpueGlm, notes: list[Note]
) -> tuple[Family, np.ndarray, Terms, Floats]:
    """A part's family, which records it takes, their terms that vary, and their response."""
    power = _FIRST_POWER if settings.tweedie_power == "estimate" else settings.tweedie_power
    family = Family(name, power if name == "tweedie" else 1.0)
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
    power = None
    if name == "negative_binomial":
        family = _with_theta(family, terms, y)
        notes.append(Note(f"The counts have the variance mu + {family.shape:.3g} mu²."))
    elif settings.tweedie_power == "estimate":
        power = _estimated_power(family, terms, y)
        family = Family(name, power.power)
        notes += power_warnings(power.power)
    selection = select_terms(family, terms, y, settings.stepwise)
    note_unestimable(selection.steps[-1], notes)
    return Part(rows, selection, scale_of(selection.steps[-1], settings, notes), power)


def part_as_given(name: str, terms: Terms, rate: Floats, settings: CpueGlm, notes: list[Note]) -> Part:
    """With every term, and no estimate of theta or the power: the start of a Bayesian fit."""
    family, rows, terms, y = modelled(name, terms, rate, settings, notes)
    model = fit_glm(family, terms, y)
    note_unestimable(model, notes)
    return Part(rows, Selection([model], pd.DataFrame(), {}), scale_of(model, settings, notes))


def _estimated_power(family: Family, terms: Terms, y: Floats) -> PowerFit:
    """Like theta, it comes from the model with every term. The means and the power are maximised in turn."""
    model = fit_glm(family, terms, y)
    start = np.array([np.log(model.dispersion or 1), 0])
    for _ in range(20):
        fit = PowerFit.of(y[model.used], model.mu, start)
        if abs(fit.power - model.family.shape) < 1e-4:
            break
        model, start = fit_glm(Family(family.name, fit.power), terms, y), fit.estimate
    return fit


def _with_theta(family: Family, terms: Terms, y: Floats) -> Family:
    """Theta comes from the model with every term, and is then held, so that deviances can be compared."""
    for _ in range(20):
        model = fit_glm(family, terms, y)
        before, family = family.shape, Family(family.name, negative_binomial_theta(y[model.used], model.mu))
        if abs(np.log(family.shape / before)) < 1e-4:
            break
    return family
