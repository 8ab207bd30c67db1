"""The catch-at-age model's fixed schedules: weight, maturity and ageing error."""

from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from stocktake.biology.ageing_error import as_table
from stocktake.biology.parameter_layouts import parameter_rows
from stocktake.biology.parameters import GROWTH, LINE, estimates
from stocktake.biology.weight_units import line_for_growth
from stocktake.common.arrays import Floats
from stocktake.common.text import year_spans
from stocktake.errors import InputError, together
from stocktake.models.catch_at_age.age_data import SEXES, pooled_ages
from stocktake.models.catch_at_age.fleet_mix import mix_notes
from stocktake.models.catch_at_age.layout import Layout
from stocktake.models.catch_at_age.links import link_warnings
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.data_edits import DataEdits
from stocktake.models.inputs import ModelInputs
from stocktake.priors.euler_lotka import LIFELONG_AGES, MATURITY, maturity_at, plus_group_warnings
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, Schema, TableReader, source_of

AGEING_ERROR = Schema(
    (
        Column("true_age", "integer", "positive"),
        Column("read_age", "integer", "positive"),
        Column("probability", values="proportion"),
    ),
    key=("true_age", "read_age"),
)
_HEAVIEST_KG = 1_000


def with_biology(
    inputs: ModelInputs, read: TableReader, settings: CatchAtAge, edits: DataEdits, notes: list[Note]
) -> ModelInputs:
    """The inputs with `at_age`, `ageing_error`, and the ages pooled into their plus groups.

    Settings that do not fit the data are refused, and warnings are added to `notes`.
    """
    lifelong, errors, ages = together(
        lambda: _lifelong(read, settings, notes),
        lambda: ageing_error(read, settings),
        lambda: pooled_ages(inputs.ages, settings, notes),
    )
    schedules = lifelong[lifelong.age <= settings.oldest_age]
    inputs = replace(inputs, at_age=schedules, ageing_error=errors, ages=ages)
    dropped = (*edits.drop_series, *edits.drop_ages)
    layout = Layout(inputs, settings, dropped)  # refuses what does not fit the data
    females, female_M = lifelong.query("sex == 'female'"), layout.table.start.iloc[2]
    mature_weight = (females.weight_kg * females.maturity).to_numpy()
    notes += plus_group_warnings(female_M, mature_weight, settings.oldest_age, "model.oldest_age")
    notes += link_warnings(inputs, settings, dropped)
    notes += mix_notes(layout.years, layout.catch, settings)
    return inputs


def at_age(read: TableReader, settings: CatchAtAge) -> pd.DataFrame:
    """sex, age, weight_kg and maturity, which is 0 for males since only females count as spawners."""
    lifelong = _lifelong(read, settings, [])
    return lifelong[lifelong.age <= settings.oldest_age]


def _lifelong(read: TableReader, settings: CatchAtAge, notes: list[Note]) -> pd.DataFrame:
    """The same, on past the plus group."""
    weights, mature = together(
        lambda: _weights(read, settings, notes),
        lambda: maturity_at(LIFELONG_AGES, read(settings.maturity, MATURITY), settings.oldest_age),
    )
    ages = LIFELONG_AGES.astype(int)
    return pd.concat(
        pd.DataFrame({"sex": sex, "age": ages, "weight_kg": weight, "maturity": mature * (sex == "female")})
        for sex, weight in zip(SEXES, weights, strict=False)
    )


def _weights(read: TableReader, settings: CatchAtAge, notes: list[Note]) -> tuple[Floats, ...]:
    """Of each of the model's sexes, in kg at LIFELONG_AGES."""
    growth, length_weight = together(
        lambda: parameter_rows(read, settings.growth), lambda: parameter_rows(read, settings.length_weight)
    )
    return together(
        *(partial(_weight, growth, length_weight, sex, settings, notes) for sex in SEXES[: settings.sexes])
    )


def _weight(
    growth: pd.DataFrame, length_weight: pd.DataFrame, sex: str, settings: CatchAtAge, notes: list[Note]
) -> Floats:
    ages, A = LIFELONG_AGES, settings.oldest_age
    curve, line = together(
        lambda: estimates(growth, sex, GROWTH), lambda: estimates(length_weight, sex, LINE)
    )
    notes += [*curve.notes, *line.notes]
    l_inf, k, t0 = curve.values
    log_a, b = line_for_growth(line, curve, notes)
    weight = np.exp(log_a) * (l_inf * (1 - np.exp(-k * np.maximum(ages - t0, 0)))) ** b
    if settings.conventions.weight_for_length_spread:
        cv = np.interp(ages, [1, A], estimates(growth, sex, ("first_cv", "last_cv")).values)
        weight *= np.exp(b * (b - 1) * cv**2 / 2)
    if not 0 < weight[A - 1] < _HEAVIEST_KG:
        raise InputError(
            f"{line.source}: the oldest fish weigh {weight[A - 1]:.3g} kg; use cm and kg here and in growth, "
            "or state their units in the columns length_unit and weight_unit."
        )
    return weight


def ageing_error(read: TableReader, settings: CatchAtAge) -> pd.DataFrame:
    """With no rows if ages are read without error."""
    if settings.ageing_error is None:
        return as_table(np.zeros((0, 0)))
    table, A = read(settings.ageing_error, AGEING_ERROR), settings.oldest_age
    totals = table.groupby("true_age").probability.sum().reindex(range(1, A + 1), fill_value=0)
    if faulty := year_spans(totals.index[(totals - 1).abs() > 0.01]):
        raise InputError(
            f"{source_of(table)}: the probabilities of true age {faulty} do not add up to 1; correct them."
        )
    pooled = table[table.true_age <= A].assign(read_age=table.read_age.clip(upper=A))
    return pooled.groupby(["true_age", "read_age"], as_index=False).probability.sum()
