"""Fish parted by region, source or period, and one fit made of each group."""

from collections.abc import Callable
from dataclasses import replace

import pandas as pd

from stocktake.biology.group_settings import FishGroups
from stocktake.errors import InputError
from stocktake.tables.labels import is_one_of, label_keys
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import Column, loose, source_of

_MOST_GROUPS = 12


class NoFit(Exception):
    """Why some fish give no curve."""


def group_columns(by: FishGroups | None) -> list[Column]:
    """What the specimens need for these groups."""
    if by is None:
        return []
    if by.column == "year":
        return [replace(loose("year", "year", "survey_year"), optional=False)]
    return [Column(by.column, "text", may_be_blank=True)]


def fish_groups(fish: pd.DataFrame, by: FishGroups | None, notes: list[Note]) -> dict[str, pd.DataFrame]:
    """The fish of each group that has any, by its name. Without `by`, all are one group with no name."""
    if by is None:
        return {"": fish}
    source, members = source_of(fish), memberships(fish, by)
    if empty := [name for name, is_member in members.items() if not is_member.any()]:
        notes.append(Note(f"No fish of {source} is in the group {', '.join(empty)}."))
    groups = {name: fish[is_member] for name, is_member in members.items() if is_member.any()}
    if not groups:
        raise InputError(f"{source}: no fish is in any group of `by`; check it against {by.column}.")
    if len(groups) > _MOST_GROUPS:
        raise InputError(
            f"{source}: `by` makes {len(groups)} groups, and at most {_MOST_GROUPS} can be compared; join "
            "them with `levels` or `periods`."
        )
    if outside := len(fish) - sum(map(len, groups.values())):
        notes.append(Note(f"The comparison leaves out {outside:,} fish of {source}, for being in no group."))
    return groups


def memberships(records: pd.DataFrame, by: FishGroups) -> dict[str, pd.Series]:
    """For each group in order, whether each record is in it."""
    column = records[by.column]
    if by.periods:
        return {_period_name(*period): column.between(*period).fillna(False) for period in sorted(by.periods)}
    if by.column == "sex":
        return {sex: column == sex for sex in ("female", "male")}
    labels = column.astype("str").str.removesuffix(".0").where(column.notna())
    if not by.levels:
        keys = label_keys(labels)
        names = labels.groupby(keys).first()
        in_order = pd.to_numeric(names, errors="coerce").sort_values(kind="stable").index
        return {names[key]: keys == key for key in in_order}
    members = {name: is_one_of(labels, values) for name, values in sorted(by.levels.items())}
    in_several = pd.DataFrame(members).sum(axis=1) > 1
    if in_several.any():
        raise InputError(
            f"{source_of(records)}: {by.column} {labels[in_several].iloc[0]} is in two of the `levels` of "
            "`by`; keep it in one."
        )
    return members


def _period_name(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}-{last}"


def compared(
    fish: pd.DataFrame, by: FishGroups | None, fit: Callable[[pd.DataFrame], StepResult], notes: list[Note]
) -> dict[str, pd.DataFrame]:
    """The details `groups` and `group_curves`: the table of each group's fit, and any detail `curve`.

    Nothing rests on a group's fit, so doubts of it are only notes. A sampler's failure stays a warning.
    """
    tables, curves = [], []
    for name, members in fish_groups(fish, by, notes).items() if by else ():
        try:
            result = fit(members)
        except NoFit as cause:
            notes.append(Note(f"The fit of the group '{name}' {cause}, so the comparison leaves it out."))
            continue
        tables.append(in_group(name, result.table))
        if "curve" in result.details:
            curves.append(in_group(name, result.details["curve"]))
        for doubt in result.notes:
            note = Note(f"Of the group '{name}': {doubt.message}")
            notes.append(note.as_warning("step_unconverged") if doubt.code == "step_unconverged" else note)
    nothing = [pd.DataFrame(columns=["group"])]
    return {"groups": pd.concat(tables or nothing), "group_curves": pd.concat(curves or nothing)}


def in_group(name: str, table: pd.DataFrame) -> pd.DataFrame:
    """With the first column `group`."""
    return table.assign(group=name)[["group", *table]]
