"""Every parameter of any model with its prior or its fixed value, in one form."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from stocktake.models.biomass_posterior import Priors, by_series
from stocktake.models.catch_at_age.layout import PRIOR_CODES, Layout
from stocktake.models.effort_fleet import EffortFleets
from stocktake.models.inputs import ModelInputs
from stocktake.models.settings import BiomassModels
from stocktake.priors.distribution_settings import Continuous, Fixed
from stocktake.priors.distributions import bounds, fitted_lognormal


@dataclass(frozen=True)
class ListedPrior:
    name: str
    """As in the draws, if it is there."""
    form: str
    """A distribution's name in a config, or `exponential`."""
    numbers: dict[str, float] = field(default_factory=dict)
    """By their names in a config."""
    lower: float = np.nan
    upper: float = np.nan
    start: float = np.nan
    phase: float = np.nan
    """With `start`, of a phased search for the mode."""
    remark: str = ""
    """`stretched` over its bounds, `correlated` with other priors, or `capped` by a catch rate."""

    @property
    def is_fixed(self) -> bool:
        return self.form == "fixed"


def of_catch_at_age(layout: Layout) -> Iterator[ListedPrior]:
    """The recruitment deviations are one item, `deviations`."""
    table = layout.table[~layout.table.index.duplicated()]
    first_deviation = table[table.kind == "dev"].iloc[:1].set_axis(["deviations"])
    for row in (*table.loc[layout.reported].itertuples(), *first_deviation.itertuples()):
        if not row.phase:
            yield _fixed(row.Index, row.start)
            continue
        form, numbers, remark = "uniform", {}, ""
        if row.prior == PRIOR_CODES["normal"]:
            form, numbers = "normal", {"mean": row.p1, "sd": row.p2}
        elif row.prior == PRIOR_CODES["lognormal"]:
            form, numbers = "lognormal", {"median": np.exp(row.p1), "log_sd": row.p2}
        elif row.prior == PRIOR_CODES["beta"]:
            form, numbers = "beta", {"a": row.p1, "b": row.p2}
            remark = "stretched" if layout.settings.conventions.beta_over_bounds else ""
        yield ListedPrior(row.Index, form, numbers, row.lower, row.upper, row.start, row.phase, remark)
    yield _fixed("recruitment_sd", layout.settings.recruitment_sd)


def of_biomass_model(inputs: ModelInputs, settings: BiomassModels, priors: Priors) -> Iterator[ListedPrior]:
    for name, prior in by_series(priors, sorted(set(inputs.indices.series))).items():
        yield _as_given(name, prior)
    for fleet in EffortFleets(inputs, settings):
        form, numbers = "log_uniform", {}
        if fleet.has_proper_prior:
            form, numbers = "exponential", {"rate": fleet.prior_rate}
        remark = "capped" if np.isfinite(fleet.cap) else ""
        yield ListedPrior(fleet.parameter, form, numbers, 0, np.inf, remark=remark)
        if creep := settings.effort_fleets[fleet.name].creep:
            yield _fixed(f"yearly_creep_{fleet.name}", creep)
    yield from _catchabilities(inputs, settings)
    yield from _constants(settings, priors)


def _catchabilities(inputs: ModelInputs, settings: BiomassModels) -> Iterator[ListedPrior]:
    informed = inputs.q_prior.set_index("series")
    for series in sorted(set(inputs.indices.series)):
        name = f"q_posterior_{series}"
        if series in informed.index:
            with_others = informed[f"corr_{series}"].drop(series)
            remark = "correlated" if with_others.any() else ""
            yield _as_given(name, fitted_lognormal(informed.loc[series]), remark)
        else:
            form = "uniform" if settings.q_priors.get(series) == "uniform" else "log_uniform"
            yield ListedPrior(name, form, lower=0, upper=np.inf)


def _constants(settings: BiomassModels, priors: Priors) -> Iterator[ListedPrior]:
    if settings.kind == "delay_difference":
        yield _fixed("M", settings.natural_mortality)
        yield _fixed("recruitment_age", settings.recruitment_age)
        yield _fixed("recruitment_sd", settings.recruitment_sd)
        return
    if "shape" not in priors:
        yield _fixed("B_msy_over_K", settings.b_msy_over_k)
    if "process_variance" not in priors and settings.process_sd is not None:
        since = f"_from_{settings.process_error_from}" if settings.process_error_from else ""
        yield _fixed(f"process_sd{since}", settings.process_sd)
    if linked := settings.autocorrelation:
        yield _fixed(f"process_autocorrelation_from_{linked.from_year}", linked.rho)


def _as_given(name: str, prior: Continuous | Fixed, remark: str = "") -> ListedPrior:
    if isinstance(prior, Fixed):
        return _fixed(name, prior.value)
    numbers = prior.model_dump(exclude={"distribution", "lower", "upper"})
    if prior.distribution == "beta" and bounds(prior) != (0, 1):
        remark = "stretched"
    return ListedPrior(name, prior.distribution, numbers, *bounds(prior), remark=remark)


def _fixed(name: str, value: float) -> ListedPrior:
    return ListedPrior(name, "fixed", {"value": value})
