"""Catch rebuilt from other tables, as a sum of amounts times ratios."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import combinations

import pandas as pd

from stocktake.catch.rule_amounts import Taken, taken_amounts
from stocktake.catch.series import extended
from stocktake.catch.settings import RatioRule, RatioRules, RatiosByLevel
from stocktake.common.text import year_spans
from stocktake.errors import InputError, together
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import TableReader, refuse, source_of
from stocktake.tables.units import POUND_KG, mentioned_unit, stated_unit

TONNES_PER = {"t": 1.0, "kg": 1e-3, "lb": float(POUND_KG / 1000), "klb": float(POUND_KG)}


@dataclass(frozen=True)
class _Applied:
    tonnes: pd.Series
    """By year."""
    column: tuple[str | None, ...]
    """Its file, its sheet or object, and its header."""
    rows: set[tuple[float, int]]
    """The number and year of each row that gave catch."""
    notes: list[Note]


def catch_from_ratio_rules(read: TableReader, settings: RatioRules, fleet: str) -> StepResult:
    """The fleet's catch: year, fleet, catch_t and stand_in.

    The detail `parts` gives each rule's landings and discards.
    """
    rules, spellings = dict(sorted(settings.rules.items())), _spellings(settings)
    results = together(*(partial(_apply, read, name, rule, spellings) for name, rule in rules.items()))
    applied: dict[str, _Applied] = dict(zip(rules, results, strict=True))
    notes = [note for result in results for note in result.notes] + list(_overlaps(applied, settings))
    parts = []
    for name, rule in rules.items():
        tonnes = applied[name].tonnes.rename("catch_t").reset_index().assign(rule=name)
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


def _spellings(settings: RatioRules) -> dict[str, list[str]]:
    """By column, the labels that any rule names. Two that the config tells apart stay apart."""
    spellings: dict[str, list[str]] = {}
    for rule in settings.rules.values():
        named = [*rule.where.items(), *(rule.allocate.where.items() if rule.allocate else ())]
        named += [(r.by, list(r.values)) for r in rule.ratios.values() if isinstance(r, RatiosByLevel)]
        for column, labels in named:
            spellings.setdefault(column, []).extend(labels)
    return spellings


def _apply(read: TableReader, name: str, rule: RatioRule, spellings: Mapping[str, list[str]]) -> _Applied:
    levels = {ratio.by for ratio in rule.ratios.values() if isinstance(ratio, RatiosByLevel)}
    if allocation := rule.allocate:
        taken, basis = together(
            lambda: taken_amounts(read, name, rule, levels - {allocation.by}, spellings),
            lambda: taken_amounts(read, name, allocation, {allocation.by}, spellings),
        )
        rows, notes = _allocated(taken, basis, allocation.by, name), taken.notes + basis.notes
    else:
        taken = taken_amounts(read, name, rule, levels, spellings)
        rows, notes = taken.rows, taken.notes
    tonnes, notes = _times_ratios(rows, name, rule), notes + _unit_doubts(name, rule)
    annual = tonnes.groupby(rows.year.to_numpy()).sum()
    annual = annual.reindex([*annual.index, *taken.zero_years], fill_value=0.0).rename_axis("year")
    file, caught = rule.file, rows.year[tonnes.to_numpy() > 0]
    column = (source_of(taken.rows), file.sheet, file.object, file.columns.get(rule.column, rule.column))
    return _Applied(annual, column, set(caught.items()), notes)


def _unit_doubts(name: str, rule: RatioRule) -> list[Note]:
    """Only a warning, since one of the rule's ratios may do the converting."""
    header = (
        rule.column if rule.column in rule.file.units else rule.file.columns.get(rule.column, rule.column)
    )
    stated = stated_unit(header, "catch_t") or mentioned_unit(header, "catch_t")
    if stated is None or stated_unit(f"({stated})", "catch_t") == rule.unit:
        return []
    note = Note(
        f"Rule '{name}' reads '{header}' in {rule.unit}, but that header says {stated}; set its `unit`."
    )
    return [note.as_warning("unit_jump")]


def _times_ratios(rows: pd.DataFrame, name: str, rule: RatioRule) -> pd.Series:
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
    return tonnes


def _allocated(taken: Taken, basis: Taken, by: str, name: str) -> pd.DataFrame:
    totals = basis.rows.groupby(by).amount.sum()
    if totals.sum() == 0:
        raise InputError(
            f"{source_of(basis.rows)}: rule '{name}' allocates by amounts that are all 0; choose others."
        )
    return pd.concat(
        taken.rows.assign(amount=taken.rows.amount * share, **{by: level})
        for level, share in (totals / totals.sum()).items()
    )


def _overlaps(applied: Mapping[str, _Applied], settings: RatioRules) -> Iterator[Note]:
    """Landings and discards may well come from the same rows. Two lots of either are suspect."""
    for (one, ours), (other, theirs) in combinations(applied.items(), 2):
        is_meant = any({one, other} <= set(group) for group in settings.add_rules)
        same_kind = settings.rules[one].kind == settings.rules[other].kind
        if is_meant or not same_kind or ours.column != theirs.column:
            continue
        if years := {year for _, year in ours.rows & theirs.rows}:
            message = Note(
                f"Rules '{one}' and '{other}' take the same rows of {ours.column[0]} in {year_spans(years)}, "
                "and they are added up. Part their `years` or `where`; or if it is meant, list them under "
                "`add_rules`."
            )
            yield message.as_warning("catch_overlap")
