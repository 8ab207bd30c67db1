"""The blocks of an Awatea input file as tidy tables."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from stocktake.awatea.input_file import AwateaFile, read_awatea
from stocktake.awatea.rows import age_rows, index_rows, refuse_values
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
    refuse_values(file, "catch", file["catch"] < 0, "a catch is negative; correct it")
    years = pd.RangeIndex(file.count("start year"), file.count("end year") + 1, name="year")
    return (
        pd.DataFrame(file["catch"].T, years, names.gears).reset_index().melt("year", None, "fleet", "catch_t")
    )


def _series_of(rows: np.ndarray, names: list[str]) -> np.ndarray:
    return np.array(names)[rows[:, 0].astype(int) - 1]


def indices(file: AwateaFile, names: Names) -> pd.DataFrame:
    tables = []
    for block, labels in (("survey indices", names.surveys), ("CPUE", names.cpue)):
        rows = index_rows(file, block)
        year, index, cv = rows[:, -3:].T
        series = _series_of(rows, labels)
        tables.append(pd.DataFrame({"year": year.astype(int), "series": series, "index": index, "cv": cv}))
    return pd.concat(tables, ignore_index=True)


def ages(file: AwateaFile, names: Names) -> pd.DataFrame:
    """Only those within each row's range, since the model fits a series among the ages that it has."""
    sexes, every_age = SEXES[: file.count("sexes")], range(1, file.count("pooling age") + 1)
    cells = pd.MultiIndex.from_product([sexes, every_age], names=["sex", "age"]).to_frame(index=False)
    tables = []
    for block, labels in (("fishery ages", names.gears), ("survey ages", names.surveys)):
        rows = age_rows(file, block)
        samples = pd.DataFrame(rows[:, 2:5], columns=["sample_size", "youngest", "oldest"]).assign(
            year=rows[:, 1].astype(int), series=_series_of(rows, labels)
        )
        table = samples.merge(cells, "cross").assign(proportion=rows[:, 5:].ravel())
        tables.append(table[table.age.between(table.youngest, table.oldest)])
    return pd.concat(tables, ignore_index=True)[["year", "series", "sex", "age", "proportion", "sample_size"]]


def size(file: AwateaFile) -> pd.DataFrame:
    """Awatea's growth runs between its lengths at the first and last ages; this is the same curve."""
    L1, LA, k = (file[name][:, INITIAL] for name in ("length at age 1", "length at the last age", "growth k"))
    refuse_values(file, "growth k", k <= 0, "k is not above 0; correct it")
    does_not_grow = (L1 < 0) | (LA <= L1)
    refuse_values(file, "length at the last age", does_not_grow, "fish do not grow from age 1; correct it")
    refuse_values(file, "length-weight a", file["length-weight a"] <= 0, "a is not above 0; correct it")
    with np.errstate(all="ignore"):
        l_inf = L1 + (LA - L1) / (1 - np.exp(-k * (file.count("ages") - 1)))
        t0 = 1 + np.log(1 - L1 / l_inf) / k
    refuse_values(file, "growth k", ~(np.isfinite(l_inf) & np.isfinite(t0)), "k gives no curve; correct it")
    values = {
        "l_inf": l_inf,
        "k": k,
        "t0": t0,
        "first_cv": file["CV of length at age 1"][:, INITIAL],
        "last_cv": file["CV of length at the last age"][:, INITIAL],
        "log_a": np.log(file["length-weight a"]),
        "b": file["length-weight b"],
    }
    return pd.DataFrame({"sex": SEXES[: len(k)], **values}).melt("sex", None, "parameter", "estimate")


def _refuse_non_proportions(file: AwateaFile, block: str) -> None:
    outside = (file[block] < 0) | (file[block] > 1)
    refuse_values(file, block, outside, "a proportion is not between 0 and 1; correct it")


def maturity(file: AwateaFile) -> pd.DataFrame:
    _refuse_non_proportions(file, "maturity")
    return pd.DataFrame({"age": np.arange(file.count("ages")) + 1, "fraction_mature": file["maturity"]})


def ageing_error(file: AwateaFile) -> pd.DataFrame:
    _refuse_non_proportions(file, "ageing error")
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
    file = read_awatea(Path(path))
    if isinstance(settings, AwateaBiology):
        return biology_step(file, settings)
    return block_step(file, settings, section)
