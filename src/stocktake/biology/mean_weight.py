"""Mean weight by year, standardised for what else changed in the sampling (Res. Doc. 2021/039, D.3.1)."""

from functools import partial

import numpy as np
import pandas as pd

from stocktake.biology.groups import NoFit, compared, group_columns
from stocktake.biology.parameter_layouts import parameter_rows
from stocktake.biology.parameters import LINE, estimates
from stocktake.biology.settings import MeanWeight
from stocktake.biology.specimens import read_specimens
from stocktake.biology.too_few import require_fish
from stocktake.biology.weight_units import line_for_cm
from stocktake.cpue.diagnostics import coefficients
from stocktake.cpue.families import Family
from stocktake.cpue.glm import fit_glm
from stocktake.cpue.records import as_levels
from stocktake.errors import InputError, together
from stocktake.surveys.fit_weights import lognormal_limits, with_log_sd
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import Column, TableReader, refuse, source_of


def mean_weight(read: TableReader, settings: MeanWeight, series: str) -> StepResult:
    """Standardised mean weight: year, series, index, cv, lower, upper, log_sd, observed and fish.

    `index` is in kg: the year effects, scaled to the geometric mean of the observed annual means.
    """
    factors = [Column(name, "text", may_be_blank=True) for name in settings.factors]
    measure = "length_cm" if settings.length_weight else "weight_kg"
    sieve, lines = together(
        lambda: read_specimens(
            read, settings.specimens, settings, ["year", measure], [*factors, *group_columns(settings.by)]
        ),
        lambda: parameter_rows(read, settings.length_weight) if settings.length_weight else None,
    )
    fish = sieve.records
    require_fish(len(fish), "mean weight", settings, source_of(fish))
    for name in settings.factors:
        refuse(fish, fish[name].isna(), "{name} is blank; fill it in, or filter it out.", name=name)
    notes = list(sieve.notes)
    if lines is not None:
        fish = fish.assign(weight_kg=_weights_from_lengths(fish, lines, notes))

    result = _standardised(fish, settings)
    table, kept_out = with_log_sd(result.table.assign(series=series).reset_index(), 0)
    notes += result.notes + kept_out
    groups = compared(fish, settings.by, partial(_fit_group, settings), notes)["groups"]
    return StepResult(table, {**result.details, "filters": sieve.table, "groups": groups}, notes)


def _fit_group(settings: MeanWeight, fish: pd.DataFrame) -> StepResult:
    if len(fish) < settings.least_fish:
        raise NoFit(f"has {len(fish)} fish, where `least_fish` is {settings.least_fish}")
    try:
        result = _standardised(fish, settings)
    except InputError:
        raise NoFit("cannot estimate its years and any `factors`") from None
    return StepResult(result.table.reset_index(), notes=result.notes)


def _standardised(fish: pd.DataFrame, settings: MeanWeight) -> StepResult:
    """index, cv, lower, upper, observed and fish, by year."""
    terms = {name: as_levels(fish[name]).array for name in ("year", *settings.factors)}
    model = fit_glm(Family("lognormal"), terms, np.log(fish.weight_kg.to_numpy()))
    notes = [
        Note(
            f"Other terms already account for {term} {level}; "
            "take one of the overlapping terms out of `factors`.",
            "warning",
            "confounded_term",
        )
        for term, level in model.design.aliased
    ]
    effects = coefficients(model)
    years = effects[effects.term == "year"].astype({"level": int}).set_index("level").rename_axis("year")
    observed = fish.groupby("year").weight_kg.mean()
    index, cv = np.exp(years.canonical + np.log(observed).mean()), np.sqrt(np.expm1(years.canonical_se**2))
    columns = {
        "index": index,
        "cv": cv,
        **lognormal_limits(index, cv),
        "observed": observed,
        "fish": years.records,
    }
    return StepResult(pd.DataFrame(columns), {"coefficients": effects}, notes)


def _weights_from_lengths(fish: pd.DataFrame, lines: pd.DataFrame, notes: list[Note]) -> pd.Series:
    weights = []
    for sex, lengths in fish.length_cm.groupby(fish.sex):
        line = estimates(lines, sex.replace("unknown", "both"), LINE)
        notes += line.notes
        log_a, b = line_for_cm(line, lengths.median(), notes)
        weights.append(np.exp(log_a) * lengths**b)
    return pd.concat(weights)
