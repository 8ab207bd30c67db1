"""The blocks of an Awatea input file as tidy tables."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from stocktake.awatea.input_file import AwateaFile, parse_awatea
from stocktake.awatea.settings import AwateaBiology, AwateaBlock
from stocktake.biology.age_composition import checked_ages
from stocktake.biology.ageing_error import as_table
from stocktake.catch.recorded import recorded_catch
from stocktake.catch.settings import CatchTable
from stocktake.errors import InputError, suggestion
from stocktake.surveys.recorded import recorded_indices
from stocktake.surveys.settings import IndexTable
from stocktake.tables.results import StepResult

INITIAL = 6
"""The place of the initial value in a prior row."""
SEXES = ("female", "male")


@dataclass(frozen=True)
class Names:
    gears: list[str]
    surveys: list[str]
    cpue: list[str]

    @classmethod
    def of(cls, file: AwateaFile, given: Sequence[str] = ()) -> "Names":
        counts = {
            "gear": file.count("gears"),
            "survey": file.count("surveys"),
            "cpue": file.count("CPUE series"),
        }
        names = list(given) or _from_comments(file, counts)
        if not len(set(names)) == len(names) == sum(counts.values()):
            wanted = "{gear} gears, {survey} surveys and {cpue} CPUE series".format(**counts)
            raise InputError(f"{file.source}: there are {wanted}; give each its own name, in that order.")
        G, V = counts["gear"], counts["survey"]
        return cls(names[:G], names[G : G + V], names[G + V :])


def _from_comments(file: AwateaFile, counts: dict[str, int]) -> list[str]:
    """Comments are spreadsheet leftovers, so they are believed only if there is one for each series."""
    names: list[str] = []
    for kind, count in counts.items():
        slugs = [
            re.sub("[^a-z0-9]+", "_", text.lower()).strip("_") for text in file.commented_names.get(kind, ())
        ]
        slugs = [f"cpue_{slug}" if kind == "cpue" and "cpue" not in slug else slug for slug in slugs]
        sound = len(slugs) == len(set(slugs) - {*names, ""}) == count
        names += slugs if sound else [f"{kind}_{number + 1}" for number in range(count)]
    return names


def catch(file: AwateaFile, names: Names) -> pd.DataFrame:
    years = pd.RangeIndex(file.count("start year"), file.count("end year") + 1, name="year")
    return (
        pd.DataFrame(file["catch"].T, years, names.gears).reset_index().melt("year", None, "fleet", "catch_t")
    )


def _switched_on(
    file: AwateaFile, block: str, switch: str, names: list[str]
) -> tuple[np.ndarray, np.ndarray]:
    """The rows of a block whose likelihood is on, and the name of each."""
    rows = file[block][np.isin(file[block][:, 0], np.flatnonzero(file[switch] == 0) + 1, invert=True)]
    if not np.isin(rows[:, 0], np.arange(len(names)) + 1).all():
        raise InputError(f"{file.source}: the block '{block}' names a series above {len(names)}; correct it.")
    return rows, np.array(names)[rows[:, 0].astype(int) - 1]


def indices(file: AwateaFile, names: Names) -> pd.DataFrame:
    blocks = (("survey indices", "survey likelihood", names.surveys), ("CPUE", "CPUE likelihood", names.cpue))
    tables = [
        pd.DataFrame(
            {"year": rows[:, -3].astype(int), "series": series, "index": rows[:, -2], "cv": rows[:, -1]}
        )
        for rows, series in (_switched_on(file, *block) for block in blocks)
    ]
    return pd.concat(tables, ignore_index=True)


def ages(file: AwateaFile, names: Names) -> pd.DataFrame:
    S = file.count("sexes")
    P = file.count("pooling age")
    tables = []
    for kind, labels in (("fishery", names.gears), ("survey", names.surveys)):
        rows, series = _switched_on(file, f"{kind} ages", f"{kind} age likelihood", labels)
        if (rows[:, 3:5] != (1, P)).any():
            raise InputError(
                f"{file.source}: {kind} ages over part of the age range are not supported; use 1 to {P}."
            )
        by_row = {"year": rows[:, 1].astype(int), "series": series, "sample_size": rows[:, 2]}
        cells = pd.MultiIndex.from_product([SEXES[:S], range(1, P + 1)], names=["sex", "age"]).to_frame(
            index=False
        )
        tables.append(pd.DataFrame(by_row).merge(cells, "cross").assign(proportion=rows[:, 5:].ravel()))
    return pd.concat(tables, ignore_index=True)[["year", "series", "sex", "age", "proportion", "sample_size"]]


def size(file: AwateaFile) -> pd.DataFrame:
    """Awatea's growth runs between its lengths at the first and last ages; this is the same curve."""
    L1, LA, k = (file[name][:, INITIAL] for name in ("length at age 1", "length at the last age", "growth k"))
    l_inf = L1 + (LA - L1) / (1 - np.exp(-k * (file.count("ages") - 1)))
    values = {
        "l_inf": l_inf,
        "k": k,
        "t0": 1 + np.log(1 - L1 / l_inf) / k,
        "first_cv": file["CV of length at age 1"][:, INITIAL],
        "last_cv": file["CV of length at the last age"][:, INITIAL],
        "log_a": np.log(file["length-weight a"]),
        "b": file["length-weight b"],
    }
    return pd.DataFrame({"sex": SEXES[: len(k)], **values}).melt("sex", None, "parameter", "estimate")


def maturity(file: AwateaFile) -> pd.DataFrame:
    return pd.DataFrame({"age": np.arange(file.count("ages")) + 1, "fraction_mature": file["maturity"]})


def ageing_error(file: AwateaFile) -> pd.DataFrame:
    return as_table(file["ageing error"])


def biology_step(file: AwateaFile, settings: AwateaBiology) -> StepResult:
    """The table that `settings.block` names.

    For size: sex, parameter and estimate. For maturity: age and fraction_mature. For ageing_error: true_age,
    read_age and probability.
    """
    return StepResult(
        {"size": size, "maturity": maturity, "ageing_error": ageing_error}[settings.block](file)
    )


def block_step(file: AwateaFile, settings: AwateaBlock, section: str) -> StepResult:
    """The file's catch, indices or ages, as `section` says, checked and laid out as a user's table is."""
    table = {"catch": catch, "indices": indices, "ages": ages}[section](file, Names.of(file, settings.names))
    table.attrs["source"] = file.source
    series = table["fleet" if section == "catch" else "series"]
    if unknown := set(settings.only or ()) - set(series):
        name = min(unknown)
        raise InputError(
            f"{file.source}: `only` names '{name}', which is not switched on; {suggestion(name, set(series))}"
        )
    table = table[series.isin(settings.only or series)]
    if section == "catch":
        return recorded_catch(table, CatchTable(method="table", file=settings.file), "")
    if section == "indices":
        return recorded_indices(table, IndexTable(method="table", file=settings.file))
    return StepResult(checked_ages(table))


def read_block(paths: list[str], settings: AwateaBlock | AwateaBiology, section: str) -> StepResult:
    """The table for one section of a config, from the Awatea file that is the only one of `paths`."""
    (path,) = paths
    file = parse_awatea(Path(path).read_bytes(), path)
    if isinstance(settings, AwateaBiology):
        return biology_step(file, settings)
    return block_step(file, settings, section)
