"""Which parameters a catch-at-age model has, in what order, and with what priors and bounds."""

import numpy as np
import pandas as pd
from scipy.special import betainc, betaln, ndtr

from stocktake.common.arrays import Floats
from stocktake.errors import InputError, suggestion
from stocktake.models.catch_at_age.links import selectivity_links, unused_curves
from stocktake.models.catch_at_age.settings import CatchAtAge, Parameter
from stocktake.models.inputs import ModelInputs
from stocktake.priors.distributions import normal_log_density

SELECTIVITY = ("mu", "delta", "log_vL", "log_vR")
_NO_DOME = 100.0
PRIOR_CODES = {"fixed": 0, "uniform": 0, "normal": 1, "lognormal": 2, "beta": 3}
_MOST_DEVIATION = 15
# The widest bounds, and the phase, of each kind of parameter.
_KINDS = {
    "R0": (1e-6, 1e12, 1),
    "h": (0.2, 1, 5),
    "M": (1e-4, 5, 4),
    "mu": (-10, 250, 3),
    "delta": (-50, 50, 4),
    "log_vL": (-20, 20, 4),
    "log_vR": (-20, 20, 4),
    "log_q": (-40, 20, 1),
    "dev": (-_MOST_DEVIATION, _MOST_DEVIATION, 2),
}


class Layout:
    """The vector of parameters is R0, h, M by sex, four for each selectivity, log_q by index, and dev
    by year."""

    def __init__(
        self, inputs: ModelInputs, settings: CatchAtAge, dropped: tuple[str, ...] | None = None
    ) -> None:
        """With `dropped`, the series that the run leaves out, a setting that names any other unknown
        one is refused."""
        self.settings, self.years = settings, inputs.catch_years
        self.fisheries = sorted(settings.fisheries)
        self.indices, self.aged = sorted(set(inputs.indices.series)), sorted(set(inputs.ages.series))
        self.selectivity_of = selectivity_links(inputs, settings)
        self.selectivities = list(dict.fromkeys([*self.fisheries, *sorted(self.selectivity_of.values())]))
        self.catch = _catch_by_fishery(inputs.catch, settings)

        sexes = ["M_female", "M_male"][: settings.sexes]
        given = dict(settings.parameters)
        self.shared_M = "M" in given
        if self.shared_M:
            sexes = ["M"] * settings.sexes
        kinds = [("R0", "R0"), ("h", "h"), *((name, "M") for name in sexes)]
        kinds += [(f"{part}_{name}", part) for name in self.selectivities for part in SELECTIVITY]
        kinds += [(f"log_q_{name}", "log_q") for name in self.indices]
        if dropped is not None:
            self._refuse_unknown([name for name, _ in kinds], dropped)
        kinds += [(f"dev_{year}", "dev") for year in self.years]
        self.names = [name for name, _ in kinds]
        self.table = pd.DataFrame(
            [self._row(name, kind, given.get(name), inputs) for name, kind in kinds], self.names
        )
        # A shared M stands in the vector once for each sex; only the first is free, and the kernel copies it.
        self.table.loc[self.table.index.duplicated(), ["phase", "prior"]] = 0
        self.free = np.flatnonzero(self.table.phase > 0)

    @property
    def reported(self) -> list[str]:
        """All but the deviations, and the right limbs that nothing asked for."""
        kinds = self.table.kind
        is_default_limb = (kinds == "log_vR") & ~kinds.index.isin(list(self.settings.parameters))
        return list(kinds.index[(kinds != "dev") & ~is_default_limb].unique())

    def prior_cdf(self, name: str, x: Floats) -> Floats:
        """The share of a free parameter's prior, between its bounds, that lies below x."""
        row = self.table.loc[[name]].iloc[0]
        points = np.concatenate([[row.lower, row.upper], x])
        if row.prior == PRIOR_CODES["beta"]:
            low, high = (row.lower, row.upper) if self.settings.conventions.beta_over_bounds else (0, 1)
            points = betainc(row.p1, row.p2, np.clip((points - low) / (high - low), 0, 1))
        elif row.prior == PRIOR_CODES["lognormal"]:
            points = ndtr((np.log(points) - row.p1) / row.p2)
        elif row.prior == PRIOR_CODES["normal"]:
            points = ndtr((points - row.p1) / row.p2)
        return (points[2:] - points[0]) / max(points[1] - points[0], 1e-300)

    def log_prior(self, name: str, x: Floats) -> Floats:
        """Normalised as if there were no bounds; 0 for a uniform prior."""
        row = self.table.loc[[name]].iloc[0]
        if row.prior == PRIOR_CODES["beta"]:
            low, high = (row.lower, row.upper) if self.settings.conventions.beta_over_bounds else (0, 1)
            share = (x - low) / (high - low)
            return (
                (row.p1 - 1) * np.log(share)
                + (row.p2 - 1) * np.log1p(-share)
                - betaln(row.p1, row.p2)
                - np.log(high - low)
            )
        if row.prior == PRIOR_CODES["lognormal"]:
            return normal_log_density(np.log(x), row.p1, row.p2) - np.log(x)
        return normal_log_density(x, row.p1, row.p2) if row.prior else np.zeros_like(x)

    def _refuse_unknown(self, names: list[str], dropped: tuple[str, ...]) -> None:
        settings, series = self.settings, {*self.indices, *self.aged}
        # `link_warnings` speaks of the curve of a series that has another's.
        with_curves = {name for name in series if f"mu_{name}" in settings.parameters}
        with_curves |= unused_curves(self.selectivity_of, settings)
        linked = {f"{part}_{name}" for name in with_curves for part in SELECTIVITY}
        for name in sorted(settings.parameters.keys() - set(names) - linked):
            if not name.endswith(tuple(f"_{series}" for series in dropped)):
                raise InputError(f"the model has no parameter '{name}'; {suggestion(name, names)}")
        for key, named in (
            ("selectivity_of", settings.selectivity_of),
            ("plus_ages", settings.plus_ages),
            ("youngest_ages", settings.youngest_ages),
            ("reweighting.process_error", settings.reweighting.process_error),
        ):
            if unknown := named.keys() - series - set(dropped):
                name = min(unknown)
                raise InputError(
                    f"`model.{key}` names '{name}', which has no data; {suggestion(name, series)}"
                )

    def _row(
        self, name: str, kind: str, prior: Parameter | None, inputs: ModelInputs
    ) -> dict[str, float | str]:
        least, most, phase = _KINDS[kind]
        prior = prior or self._default(name, kind)
        if prior.value is not None:
            if kind in ("R0", "h", "M") and not least <= prior.value <= most:
                raise InputError(
                    f"`model.parameters.{name}` must lie between {least:g} and {most:g}; correct it."
                )
            limits = dict.fromkeys(("start", "lower", "upper"), prior.value)
            return {"kind": kind, "phase": 0, "prior": 0, "p1": 0, "p2": 0, **limits}
        if prior.distribution in ("lognormal", "beta"):
            least = max(least, 1e-12)
        if prior.distribution == "beta" and not self.settings.conventions.beta_over_bounds:
            most = min(most, 1)
        lower, upper = (
            limit if bound is None else bound for bound, limit in ((prior.lower, least), (prior.upper, most))
        )
        if (
            not least - 1e-3 <= lower < upper <= most
            or not lower <= (lower if prior.start is None else prior.start) <= upper
        ):
            raise InputError(
                f"`model.parameters.{name}` needs bounds within {least:g} and {most:g}, and a start "
                f"between them; correct it."
            )
        if kind in SELECTIVITY and prior.distribution == "uniform":
            self._require_ages(name, name.removeprefix(f"{kind}_"))
        middle = np.sqrt(max(lower, 1) * upper) if kind == "R0" else (lower + upper) / 2
        start = next(value for value in (prior.start, prior.mean, prior.median, middle) if value is not None)
        p1, p2 = prior.mean or prior.a or np.log(prior.median or 1), prior.sd or prior.b or prior.log_sd or 0
        if kind == "R0" and prior.start is None and prior.distribution == "uniform":
            start = float(
                inputs.total_catch.sum() / inputs.at_age.weight_kg.mean() / 10
            )  # large enough to survive
        row = {
            "kind": kind,
            "phase": prior.phase or phase,
            "prior": PRIOR_CODES[prior.distribution],
            "p1": p1,
            "p2": p2,
        }
        margin = 1e-9 * (upper - lower)
        return row | {
            "start": float(np.clip(start, max(lower, least) + margin, upper - margin)),
            "lower": max(lower, least),
            "upper": upper,
        }

    def _require_ages(self, parameter: str, selectivity: str) -> None:
        if selectivity not in (self.selectivity_of[name] for name in self.aged):
            raise InputError(
                f"'{selectivity}' has no ages to estimate {parameter} from; fix it, or give it a normal "
                f"prior."
            )

    def _default(self, name: str, kind: str) -> Parameter:
        sd = self.settings.recruitment_sd
        defaults = {
            "delta": 0,
            "log_vR": _NO_DOME,
            "log_q": {"distribution": "uniform", "lower": -40, "upper": 20, "start": -5},
            "dev": {"distribution": "normal", "mean": 0, "sd": sd} if sd else 0,
        }
        if kind not in defaults:
            other = ""
            if kind in SELECTIVITY:
                other = ", or share another's selectivity with `model.selectivity_of`"
            raise InputError(
                f"the model has no value or prior for {name}; add it under `model.parameters`{other}."
            )
        return Parameter.model_validate(defaults[kind])


def _catch_by_fishery(catch: pd.DataFrame, settings: CatchAtAge) -> Floats:
    by_fleet = catch.pivot(index="year", columns="fleet", values="catch_t").fillna(0)
    fleets = {name: listed or list(by_fleet) for name, listed in sorted(settings.fisheries.items())}
    listed = [fleet for members in fleets.values() for fleet in members]
    if unknown := set(listed) - set(by_fleet):
        fleet = min(unknown)
        raise InputError(
            f"`model.fisheries` names the fleet '{fleet}', which has no catch; {suggestion(fleet, by_fleet)}"
        )
    for fleet in by_fleet:
        if listed.count(fleet) != 1:
            raise InputError(
                f"the fleet '{fleet}' is in {listed.count(fleet)} of `model.fisheries`; put it in one."
            )
    return np.column_stack([by_fleet[members].sum(axis=1) for members in fleets.values()]).astype(float)
