"""What historical and modern landings share: units, overlapping sources, and landings of unknown area."""

import pandas as pd

from stocktake.catch.gamma_delta_settings import GammaDelta
from stocktake.common.data_file import DataFile
from stocktake.common.filters import Filter
from stocktake.errors import InputError
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import is_one_of, respelt
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, Schema, TableReader, loose, refuse, source_of
from stocktake.tables.screening.screen import screened, unscreened

UNKNOWN = "unknown"
AREA = Column("area", "text", may_be_blank=True, aliases=("major", "pmfc_area", "major_stat_area_code"))
ORIGIN = (
    Column("nation", "text", optional=True),
    Column("source", "text", optional=True),
    Column("action", "text", optional=True),
)


def mass_columns(*names: str) -> list[Column]:
    return [
        loose(f"{name}_{unit}", "amount", counted_in=(f"{name}_pcs", f"{name}_pieces", f"{name}_count"))
        for name in names
        for unit in ("t", "kg")
    ]


def sifted(read: TableReader, file: DataFile, schema: Schema, filters: list[Filter], mass: str) -> Sieve:
    """Records that are filtered and screened, with the tonnes of `mass` totalled beside the counts."""
    records = unscreened(read, file, schema, filters)
    return screened(Sieve(records.assign(tonnes=_in_tonnes(records, mass)), "tonnes"), filters)


def tonnes(records: pd.DataFrame, name: str, required: bool = True) -> pd.Series:
    """The column <name>_t or <name>_kg."""
    present = _mass_columns_in(records, name)
    if not (present or required):
        return pd.Series(0.0, records.index)
    amounts = _in_tonnes(records, name)
    refuse(records, amounts.isna(), "{name} is blank; write 0 if there was none.", name=present[0])
    return amounts


def _mass_columns_in(records: pd.DataFrame, name: str) -> list[str]:
    return [column for column in (f"{name}_t", f"{name}_kg") if column in records]


def _in_tonnes(records: pd.DataFrame, name: str) -> pd.Series:
    present = _mass_columns_in(records, name)
    if len(present) != 1:
        raise InputError(
            f"{source_of(records)}: there must be one column '{name}_t' or '{name}_kg'; give one."
        )
    return records[present[0]] / (1000 if present[0].endswith("_kg") else 1)


def with_origin(records: pd.DataFrame, settings: GammaDelta) -> pd.DataFrame:
    """Area, nation, source and action on every row. Sources overlap unless their action is `add`."""
    defaults = {"nation": settings.domestic_nations[0], "source": "all", "action": "max"}
    records = records.assign(**{name: value for name, value in defaults.items() if name not in records})
    action = records.action.str.lower()
    refuse(records, ~action.isin(["max", "add"]), "action is '{action}'; write max or add.")
    flag = respelt(records.nation, settings.domestic_nations)
    # Each domestic nation's sources are merged apart, and then added.
    nation = flag.mask(flag.isin(settings.domestic_nations), settings.domestic_nations[0])
    return records.assign(action=action, area=areas_of(records, settings), flag=flag, nation=nation)


def areas_of(records: pd.DataFrame, settings: GammaDelta) -> pd.Series:
    """In the config's spelling, or UNKNOWN."""
    unknown = records.area.isna() | is_one_of(records.area, settings.unknown_areas)
    return respelt(records.area, [*settings.areas, *settings.districts]).mask(unknown, UNKNOWN)


def inside_stock(merged: pd.DataFrame, amount: str, settings: GammaDelta, notes: list[Note]) -> pd.DataFrame:
    inside = merged.area.isin(settings.areas)
    if outside := merged[amount][~inside].sum():
        areas = ", ".join(sorted(set(merged.area[~inside])))
        notes.append(
            Note(f"{outside:,.1f} t landed in area {areas} lie outside the stock, and are left out.")
        )
    return merged[inside]


def count_unused(sieve: Sieve, unused: pd.Series, rule: str) -> None:
    """Enter them in the file's tallies. Unlike a filter, this may leave none: another file may suffice."""
    if unused.any():
        sieve.records = sieve.records[~unused]
        sieve.account.tallies.append({"rule": rule, "removed": int(unused.sum()), "left": len(sieve.records)})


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
