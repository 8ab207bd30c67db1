"""Catch rebuilt from other tables, as a sum of amounts times ratios."""

import numpy as np
import pandas as pd

from stocktake.catch.series import extended
from stocktake.catch.settings import Allocation, Amounts, RatioRule, RatioRules, RatiosByLevel
from stocktake.common.settings import each_year
from stocktake.common.text import year_spans
from stocktake.errors import InputError, suggestion
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, refuse, source_of

TONNES_PER = {"t": 1.0, "kg": 1e-3, "lb": 0.45359237e-3, "klb": 0.45359237}


def catch_from_ratio_rules(read: TableReader, settings: RatioRules, fleet: str) -> StepResult:
    """The fleet's catch: year, fleet, catch_t and stand_in.

    The detail `parts` gives each rule's landings and discards.
    """
    parts = []
    notes: list[Note] = []
    for name, rule in sorted(settings.rules.items()):
        tonnes = _apply(read, name, rule, notes).rename("catch_t").reset_index().assign(rule=name)
        parts.append(tonnes.assign(kind=rule.kind))
        if rule.discard_rate:
            parts.append(tonnes.assign(kind="discards", catch_t=tonnes.catch_t * rule.discard_rate))
    by_rule = pd.concat(parts).groupby(["year", "rule", "kind"], as_index=False).catch_t.sum()
    total = by_rule.groupby("year").catch_t.sum()
    series, stand_ins = extended(total, "catch_t", settings.extend, f"the catch of '{fleet}'")
    assumed = by_rule.year[by_rule.rule.map(lambda name: settings.rules[name].stand_in)]
    table = series.assign(fleet=fleet, stand_in=series.stand_in | series.year.isin(assumed))[
        ["year", "fleet", "catch_t", "stand_in"]
    ]
    return StepResult(table, {"parts": by_rule}, notes + stand_ins)


def observation_from_ratio_rules(read: TableReader, settings: RatioRules, fleet: str) -> StepResult:
    """One observation of an effort-driven fleet: fleet, first_year, last_year and catch_t.

    The catch is the mean over the years that the rules cover, in tonnes a year.
    """
    result = catch_from_ratio_rules(read, settings, fleet)
    years, mean = result.table.year, result.table.catch_t.mean()
    row = {"fleet": fleet, "first_year": years.min(), "last_year": years.max(), "catch_t": mean}
    return StepResult(pd.DataFrame([row]), result.details, result.notes)


def _apply(read: TableReader, name: str, rule: RatioRule, notes: list[Note]) -> pd.Series:
    by_level = {label: ratio for label, ratio in rule.ratios.items() if isinstance(ratio, RatiosByLevel)}
    levels = {ratio.by for ratio in by_level.values()} - {rule.allocate.by if rule.allocate else None}
    rows = _amounts(read, name, rule, levels, notes)
    if rule.allocate:
        shares = _shares(read, name, rule.allocate, notes)
        rows = pd.concat(
            rows.assign(amount=rows.amount * share, **{rule.allocate.by: level})
            for level, share in shares.items()
        )
    tonnes = rows.amount * TONNES_PER[rule.unit]
    for label, ratio in sorted(rule.ratios.items()):
        if isinstance(ratio, RatiosByLevel):
            refuse(
                rows.assign(level=rows[ratio.by]),
                ~rows[ratio.by].isin(ratio.values),
                "{by} '{level}' has no value in the ratio '{label}' of rule '{name}'; "
                "give it one, or leave it out with `where`.",
                by=ratio.by,
                label=label,
                name=name,
            )
            tonnes = tonnes * rows[ratio.by].map(ratio.values).to_numpy()
        else:
            tonnes = tonnes * ratio
    return tonnes.groupby(rows.year.to_numpy()).sum().rename_axis("year")


def _shares(read: TableReader, name: str, allocation: Allocation, notes: list[Note]) -> pd.Series:
    rows = _amounts(read, name, allocation, {allocation.by}, notes)
    totals = rows.groupby(allocation.by).amount.sum()
    if totals.sum() == 0:
        raise InputError(
            f"{source_of(rows)}: rule '{name}' allocates by amounts that are all 0; choose others."
        )
    return totals / totals.sum()


def _amounts(
    read: TableReader, name: str, wanted: Amounts, levels: set[str], notes: list[Note]
) -> pd.DataFrame:
    """The rows that a rule asks for, with its column as `amount`."""
    labels = sorted(levels | wanted.where.keys() | set(wanted.one_row_per))
    amount = Column(wanted.column, values="non_negative", may_be_blank=True)
    table = read(
        wanted.file, Schema((YEAR, *(Column(label, "text") for label in labels), amount), ("year", *labels))
    )
    rows = table[table.year.between(*wanted.years)].rename(columns={wanted.column: "amount"})
    for label, kept in wanted.where.items():
        if unknown := set(kept) - set(table[label]):
            value = min(unknown)
            raise InputError(
                f"{source_of(table)}: rule '{name}' asks for {label} '{value}', which no row has; "
                f"{suggestion(value, set(table[label]))}"
            )
        rows = rows[rows[label].isin(kept)]
    if wanted.interpolate and len(rows := rows.dropna(subset="amount")):
        annual, span = rows.groupby("year").amount.sum(), np.array(each_year(wanted.years))
        if levels:
            raise InputError(
                f"rule '{name}' cannot interpolate by {', '.join(levels)}; write a rule for each."
            )
        notes.append(Note(f"Rule '{name}' interpolates {wanted.column} from {year_spans(annual.index)}."))
        return pd.DataFrame({"year": span, "amount": np.interp(span, annual.index, annual)})
    if missing := set(each_year(wanted.years)) - set(rows.year):
        raise InputError(
            f"{source_of(table)}: rule '{name}' finds no row for {year_spans(missing)}; "
            "add rows, with 0 if there was no catch, or change the rule's `years`."
        )
    blank = rows.amount.isna()
    if wanted.blank == "refuse":
        problem = "{column} is blank; fill it in, or set `blank: zero` in rule '{name}'."
        refuse(rows, blank, problem, column=wanted.column, name=name)
    elif blank.any():
        years = year_spans(rows.year[blank])
        notes.append(
            Note(f"Rule '{name}' takes {blank.sum()} blank cells of {wanted.column} as zero ({years}).")
        )
    return rows.fillna({"amount": 0.0})
