"""What historical and modern landings share: units, overlapping sources, and landings of unknown area."""

import pandas as pd

from stocktake.catch.gamma_delta_settings import GammaDelta
from stocktake.errors import InputError
from stocktake.tables.filters import is_one_of
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, loose, refuse, source_of

UNKNOWN = "unknown"
AREA = Column("area", "text", may_be_blank=True, aliases=("major", "pmfc_area", "major_stat_area_code"))
ORIGIN = (
    Column("nation", "text", optional=True),
    Column("source", "text", optional=True),
    Column("action", "text", optional=True),
)


def mass_columns(*names: str) -> list[Column]:
    return [loose(f"{name}_{unit}", "amount") for name in names for unit in ("t", "kg")]


def tonnes(records: pd.DataFrame, name: str, required: bool = True) -> pd.Series:
    """The column <name>_t or <name>_kg."""
    present = [column for column in (f"{name}_t", f"{name}_kg") if column in records]
    if len(present) > 1 or (required and not present):
        raise InputError(
            f"{source_of(records)}: there must be one column '{name}_t' or '{name}_kg'; give one."
        )
    if not present:
        return pd.Series(0.0, records.index)
    column = present[0]
    refuse(records, records[column].isna(), "{name} is blank; write 0 if there was none.", name=column)
    return records[column] / (1000 if column.endswith("_kg") else 1)


def with_origin(records: pd.DataFrame, settings: GammaDelta) -> pd.DataFrame:
    """Area, nation, source and action on every row. Sources overlap unless their action is `add`."""
    defaults = {"nation": settings.domestic_nations[0], "source": "all", "action": "max"}
    records = records.assign(**{name: value for name, value in defaults.items() if name not in records})
    action = records.action.str.lower()
    refuse(records, ~action.isin(["max", "add"]), "action is '{action}'; write max or add.")
    area = respelt(records.area, [*settings.areas, *settings.districts])
    nation = respelt(records.nation, settings.domestic_nations)
    nation = nation.mask(nation.isin(settings.domestic_nations), settings.domestic_nations[0])
    unknown = area.isna() | is_one_of(records.area, settings.unknown_areas)
    # Each domestic nation's sources are merged apart, and then added.
    return records.assign(action=action, area=area.mask(unknown, UNKNOWN), flag=records.nation, nation=nation)


def respelt(column: pd.Series, names: list[str]) -> pd.Series:
    """In the config's spelling, where only letter case or leading zeros differ."""
    for name in names:
        column = column.mask(is_one_of(column, [name]), name)
    return column


def by_source(
    records: pd.DataFrame, keys: list[str], amounts: list[str], settings: GammaDelta
) -> pd.DataFrame:
    """Totals of each source, with old districts shared out over today's areas."""
    parts = [records[~records.area.isin(settings.districts)]]
    for district, shares in settings.districts.items():
        rows = records[records.area == district]
        parts += [rows.assign(area=area, **(rows[amounts] * share)) for area, share in shares.items()]
    return pd.concat(parts).groupby([*keys, "flag", "action", "source"], as_index=False)[amounts].sum()


def merged_sources(totals: pd.DataFrame, keys: list[str], amounts: list[str]) -> pd.DataFrame:
    """The largest of the overlapping sources, for each amount apart, plus all the others."""
    overlapping = totals[totals.action == "max"].groupby([*keys, "flag"], as_index=False)[amounts].max()
    return (
        pd.concat([overlapping, totals[totals.action == "add"]]).groupby(keys, as_index=False)[amounts].sum()
    )


def located(
    table: pd.DataFrame, keys: list[str], amounts: list[str], source: str, notes: list[Note]
) -> pd.DataFrame:
    """Landings of unknown area, spread like the located ones that are most like them.

    `keys` are year, area, nation and a gear or fishery. Areas outside the stock take their share too.
    """
    known, unknown = table[table.area != UNKNOWN], table[table.area == UNKNOWN]
    kind = keys[-1]
    parts = [known]
    for _, row in unknown.iterrows():
        for amount in (name for name in amounts if row[name] > 0):
            for alike in (["year", "nation", kind], ["year", kind], ["nation", kind], [kind], []):
                basis = known[(known[alike] == row[alike]).all(axis=1)].groupby("area")[amount].sum()
                if basis.sum() > 0:
                    break
            else:
                raise InputError(
                    f"{source}: no landings have an area to spread the others by; give some one."
                )
            spread = (row[amount] * basis / basis.sum()).reset_index()
            parts.append(spread.assign(**row[["year", "nation", kind]]))
    if total := unknown[amounts].sum().max():
        notes.append(
            Note(f"{total:,.1f} t of unknown area in {source} are spread like the located landings.")
        )
    return pd.concat(parts).groupby(keys, as_index=False)[amounts].sum()
