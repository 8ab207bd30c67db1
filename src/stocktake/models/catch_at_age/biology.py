"""The catch-at-age model's fixed schedules and age data, put on its ages and sexes."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from stocktake.biology.ageing_error import as_table
from stocktake.biology.parameters import PARAMETERS, estimates
from stocktake.common.text import year_spans
from stocktake.errors import InputError
from stocktake.models.catch_at_age.fleet_mix import mix_notes
from stocktake.models.catch_at_age.layout import Layout
from stocktake.models.catch_at_age.links import link_warnings
from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.data_edits import DataEdits
from stocktake.models.inputs import ModelInputs
from stocktake.priors.euler_lotka import LIFELONG_AGES, MATURITY, maturity_at, plus_group_warnings
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, Schema, TableReader, source_of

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
    """The inputs with `at_age`, `ageing_error`, and the ages pooled into their plus groups.

    Settings that do not fit the data are refused, and warnings are added to `notes`.
    """
    inputs = replace(
        inputs,
        at_age=at_age(read, settings),
        ageing_error=ageing_error(read, settings),
        ages=pooled_ages(inputs.ages, settings, notes),
    )
    dropped = (*edits.drop_series, *edits.drop_ages)
    layout = Layout(inputs, settings, dropped)  # refuses what does not fit the data
    females, female_M = _lifelong(read, settings).query("sex == 'female'"), layout.table.start.iloc[2]
    mature_weight = (females.weight_kg * females.maturity).to_numpy()
    notes += plus_group_warnings(female_M, mature_weight, settings.oldest_age, "model.oldest_age")
    notes += link_warnings(inputs, settings, dropped)
    notes += mix_notes(layout.years, layout.catch, settings)
    return inputs


def at_age(read: TableReader, settings: CatchAtAge) -> pd.DataFrame:
    """sex, age, weight_kg and maturity, which is 0 for males since only females count as spawners."""
    lifelong = _lifelong(read, settings)
    return lifelong[lifelong.age <= settings.oldest_age]


def _lifelong(read: TableReader, settings: CatchAtAge) -> pd.DataFrame:
    """The same, on past the plus group."""
    ages, A = LIFELONG_AGES.astype(int), settings.oldest_age
    growth, length_weight = read(settings.growth, PARAMETERS), read(settings.length_weight, PARAMETERS)
    mature = maturity_at(LIFELONG_AGES, read(settings.maturity, MATURITY), A)
    tables = []
    for sex in SEXES[: settings.sexes]:
        l_inf, k, t0 = estimates(growth, sex, ("l_inf", "k", "t0"))[0]
        log_a, b = estimates(length_weight, sex, ("log_a", "b"))[0]
        weight = np.exp(log_a) * (l_inf * (1 - np.exp(-k * np.maximum(ages - t0, 0)))) ** b
        if settings.conventions.weight_for_length_spread:
            cv = np.interp(ages, [1, A], estimates(growth, sex, ("first_cv", "last_cv"))[0])
            weight *= np.exp(b * (b - 1) * cv**2 / 2)
        if not 0 < weight[A - 1] < _HEAVIEST_KG:
            raise InputError(
                f"{source_of(length_weight)}: the oldest fish weigh {weight[A - 1]:.3g} kg; use cm and kg."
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
    """Every sex and age that each sample could have held, up to its series' plus group, adding up to 1.

    What was not looked for is not a zero: a sex with no row in a year, and the ages below a series' first.
    """
    tables = []
    for series, rows in ages.groupby("series"):
        plus = settings.plus_ages.get(series, settings.oldest_age)
        if rows.age.max() < plus or plus > settings.oldest_age:
            raise InputError(
                f"the ages of '{series}' end at {rows.age.max()} and the model's at {settings.oldest_age}; "
                "add rows of 0 for the older ages, or give its plus group under `model.plus_ages`."
            )
        if settings.sexes == 1 and "male" in set(rows.sex):
            rows = rows.assign(sex="both")
            notes.append(Note(f"The model has one sex, so the sexes of '{series}' are added together."))
        elif settings.sexes == 2:
            notes += _one_sex_notes(series, rows)
        if (youngest := min(rows.age.min(), plus - 1)) > 1:
            notes.append(
                Note(
                    f"The ages of '{series}' start at {youngest}, so they are fitted among fish of that age "
                    "or older. If younger fish were sampled and none found, add rows of 0."
                )
            )
        samples = rows[["year", "sex"]].drop_duplicates().sort_values(["year", "sex"])
        cells = pd.MultiIndex.from_frame(
            samples.merge(pd.DataFrame({"age": range(youngest, plus + 1)}), "cross")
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


def _one_sex_notes(series: str, rows: pd.DataFrame) -> Iterator[Note]:
    if "both" in set(rows.sex):
        return
    shares = rows.pivot_table("proportion", "year", "sex", "sum").reindex(columns=list(SEXES))
    for sex in SEXES:
        if years := year_spans(shares.index[shares[sex].isna()]):
            yield Note(
                f"The ages of '{series}' have no {sex} rows in {years}, so they are fitted within the other "
                "sex, and say nothing of the sex ratio."
            )
        if years := year_spans(shares.index[shares[sex] == 0]):
            message = Note(
                f"Every {sex} row of '{series}' is 0 in {years}, which the model reads as a catch of the "
                "other sex alone. If these fish were just not aged, remove the rows."
            )
            yield message.as_warning("ages_one_sex", series)
