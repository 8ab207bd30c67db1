"""The catch-at-age posterior: the data laid out for the compiled objective."""

import numpy as np
import pandas as pd
from scipy.special import expit, logit, xlogy

from stocktake.common.arrays import Floats
from stocktake.models.catch_at_age import kernel
from stocktake.models.catch_at_age.dynamics import AgeCells, ageing_matrix
from stocktake.models.catch_at_age.layout import Layout
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.inputs import ModelInputs


class AgePosterior:
    """The catch-at-age model's posterior density and its gradient, for the mode search and for NUTS."""

    def __init__(self, inputs: ModelInputs, settings: CatchAtAge) -> None:
        self.inputs, self.settings = inputs, settings
        self.layout = layout = Layout(inputs, settings)
        self.parameters = layout.table
        self.part_names = [
            *(f"index_{name}" for name in layout.indices),
            *(f"age_{name}" for name in layout.aged),
            "priors_and_recruitment",
            "harvest_penalty",
        ]
        self._constants = np.zeros(len(self.part_names))
        self._cells = -(-len(inputs.at_age) // 16) * 16
        at_age, conventions = inputs.at_age, settings.conventions
        ends = (
            layout.table[["lower", "upper"]]
            if conventions.beta_over_bounds
            else np.tile([0, 1], (len(layout.names), 1))
        )
        arrays = (
            *(
                np.pad(w, (0, self._cells - len(w)))
                for w in (at_age.weight_kg, at_age.weight_kg * at_age.maturity)
            ),
            layout.catch,
            *self._index_arrays(),
            *self._age_arrays(),
            ageing_matrix(inputs.ageing_error, settings.oldest_age),
            np.column_stack([layout.table[["prior", "p1", "p2"]], ends]).astype(float),
        )
        options = (
            layout.shared_M,
            conventions.deviates_average_one,
            settings.age_likelihood == "multinomial",
        )
        sizes = (settings.sexes, settings.oldest_age, len(layout.selectivities))
        numbers = (float(settings.recruitment_sd), float(settings.most_harvest_rate))
        self.data = kernel.Data._make([*sizes, *options, *numbers, *map(_for_kernel, arrays)])
        self._values, self._free = _for_kernel(layout.table.start.astype(float)), _for_kernel(layout.free)
        self._bounds = _for_kernel(layout.table[["lower", "upper"]].to_numpy(float)[layout.free])

    def _selectivity(self, series: str) -> int:
        return self.layout.selectivities.index(self.layout.selectivity_of[series])

    def _index_arrays(self) -> tuple[np.ndarray, Floats]:
        indices = self.inputs.indices
        series = indices.series.map(self.layout.indices.index).to_numpy(int)
        sd = indices.log_sd.to_numpy(float)
        np.add.at(self._constants, series, np.log(sd))
        keys = np.column_stack(
            [indices.year - self.layout.years[0], indices.series.map(self._selectivity), series]
        )
        shift = sd**2 / 2 * self.settings.conventions.unbiased_indices
        return keys.astype(np.int64), np.column_stack([np.log(indices["index"].to_numpy(float)) + shift, sd])

    def _age_arrays(self) -> tuple[np.ndarray, Floats, Floats, Floats]:
        years = self.inputs.ages.groupby(["series", "year"])
        keys = np.zeros((len(years), 6), np.int64)
        observed, weight, sampled = np.zeros((3, len(years), self._cells))
        for i, ((series, year), rows) in enumerate(years):
            p, n = rows.proportion.to_numpy(), rows.sample_size.iloc[0]
            cells, part = AgeCells.of(rows, self.settings.sexes), self.part_names.index(f"age_{series}")
            t, selectivity = year - self.layout.years[0], self._selectivity(series)
            keys[i] = t, selectivity, part, cells.plus, cells.sexes, len(p)
            observed[i, cells.sampled], sampled[i, cells.sampled] = p, 1
            if self.settings.age_likelihood == "multinomial":
                weight[i, cells.sampled] = n * p
                self._constants[part] += n * xlogy(p, p).sum()
            else:
                variance = p * (1 - p) + 1 / (10 * cells.plus)
                weight[i, cells.sampled] = n / (2 * variance)
                self._constants[part] += np.log(variance).sum() / 2
        return keys, observed, weight, sampled

    def objective(self, values: Floats) -> tuple[float, Floats]:
        """Minus the log posterior of all the parameters on their own scale, and its gradient."""
        parts = self._constants.copy()
        gradient = kernel.objective(values, self.data, parts)
        return parts.sum(), gradient

    def components(self, values: Floats) -> pd.Series:
        parts = self._constants.copy()
        kernel.objective(values, self.data, parts)
        return pd.Series([*parts, parts.sum()], [*self.part_names, "total"])

    def log_density(self, x: Floats) -> tuple[float, Floats]:
        """Of the free parameters on the sampler's scale, and its gradient."""
        return kernel.log_density(x, self.data, self._values, self._free, self._bounds, len(self.part_names))

    def as_draws(self, values: Floats) -> pd.DataFrame:
        draws = pd.DataFrame(values, columns=self.layout.names)
        return draws.loc[:, ~draws.columns.duplicated()]

    def unconstrained(self, values: Floats) -> Floats:
        """The sampler's scale: the logit of each free parameter's place between its bounds, less `_shear`."""
        lower, upper = self._bounds.T
        x = logit(np.clip((values[self._free] - lower) / (upper - lower), 1e-13, 1 - 1e-4))
        return x - self._shear(values[None])[0]

    def constrained(self, x: Floats) -> Floats:
        """Draws by all the parameters."""
        lower, upper = self._bounds.T
        values = np.tile(self._values, (len(x), 1))
        values[:, self._free] = lower + (upper - lower) * expit(x)
        values[:, self._free] = lower + (upper - lower) * expit(x + self._shear(values))
        return values

    def _shear(self, values: Floats) -> Floats:
        """Where deviates must average one, the data fix R0 / mean(exp(dev)), so that is what moves."""
        mean = np.exp(values[:, -len(self.layout.years) :]).mean(axis=1)
        return np.outer(np.log(mean), self._free == 0) * self.settings.conventions.deviates_average_one


def _for_kernel(values: object) -> np.ndarray:
    """Always the same kind of array, or numba would compile again."""
    return np.array(values, order="C")
