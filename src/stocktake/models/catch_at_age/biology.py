"""The catch-at-age model's fixed schedules and age data, put on its ages and sexes."""

from dataclasses import replace

import numpy as np
import pandas as pd

from stocktake.biology.ageing_error import as_table
from stocktake.biology.parameters import PARAMETERS, estimates
from stocktake.errors import InputError
from stocktake.models.catch_at_age.layout import Layout
from stocktake.models.inputs import ModelInputs
from stocktake.priors.euler_lotka import MATURITY, maturity_at
from stocktake.settings.catch_at_age import CatchAtAge
from stocktake.settings.data_edits import DataEdits
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, Schema, TableReader, source_of
from stocktake.text import year_spans

SEXES = ("female", "male")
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
    inputs = replace(
        inputs,
        at_age=at_age(read, settings),
        ageing_error=ageing_error(read, settings),
        ages=pooled_ages(inputs.ages, settings, notes),
    )
    Layout(inputs, settings, (*edits.drop_series, *edits.drop_ages))  # refuses what does not fit the data
    return inputs


def at_age(read: TableReader, settings: CatchAtAge) -> pd.DataFrame:
    """sex, age, weight_kg and maturity, which is 0 for males since only females count as spawners."""
    ages = np.arange(1, settings.oldest_age + 1)
    growth, length_weight = read(settings.growth, PARAMETERS), read(settings.length_weight, PARAMETERS)
    mature, tables = maturity_at(ages.astype(float), read(settings.maturity, MATURITY)), []
    for sex in SEXES[: settings.sexes]:
        l_inf, k, t0 = estimates(growth, sex, ("l_inf", "k", "t0"))[0]
        log_a, b = estimates(length_weight, sex, ("log_a", "b"))[0]
        weight = np.exp(log_a) * (l_inf * (1 - np.exp(-k * np.maximum(ages - t0, 0)))) ** b
        if settings.conventions.weight_for_length_spread:
            cv = np.interp(ages, ages[[0, -1]], estimates(growth, sex, ("first_cv", "last_cv"))[0])
            weight *= np.exp(b * (b - 1) * cv**2 / 2)
        if not 0 < weight[-1] < _HEAVIEST_KG:
            raise InputError(
                f"{source_of(length_weight)}: the oldest fish weigh {weight[-1]:.3g} kg; use cm and kg."
            )
        tables.append(
            pd.DataFrame(
                {"sex": sex, "age": ages, "weight_kg": weight, "maturity": mature * (sex == "female")}
            )
        )
    return pd.concat(tables)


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


def pooled_ages(ages: pd.DataFrame, settings: CatchAtAge, notes: list[Note]) -> pd.DataFrame:
    """Every sex and age up to each series' plus group, adding up to 1 in each year."""
    tables = []
    for series, rows in ages.groupby("series"):
        plus = settings.plus_ages.get(series, settings.oldest_age)
        if rows.age.max() < plus or plus > settings.oldest_age:
            raise InputError(
                f"the ages of '{series}' end at {rows.age.max()} and the model's at {settings.oldest_age}; "
                "add rows of 0 for the older ages, or give its plus group under `model.plus_ages`."
            )
        sexes = ["both"] if "both" in set(rows.sex) else list(SEXES[: settings.sexes])
        if settings.sexes == 1 and "male" in set(rows.sex):
            rows, sexes = rows.assign(sex="both"), ["both"]
            notes.append(Note(f"The model has one sex, so the sexes of '{series}' are added together."))
        cells = pd.MultiIndex.from_product(
            [sorted(set(rows.year)), sexes, range(1, plus + 1)], names=["year", "sex", "age"]
        )
        p = (
            rows.assign(age=rows.age.clip(upper=plus))
            .groupby(list(cells.names))
            .proportion.sum()
            .reindex(cells, fill_value=0)
        )
        table = (p / p.groupby("year").transform("sum")).reset_index()
        tables.append(table.join(rows.groupby("year").sample_size.first(), on="year").assign(series=series))
    return pd.concat(tables)[list(ages.columns)] if tables else ages
