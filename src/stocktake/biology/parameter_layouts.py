"""Tables of growth and length-weight parameters, in the layouts that people keep them in."""

import re
from dataclasses import replace

import pandas as pd

from stocktake.common.data_file import DataFile
from stocktake.errors import InputError
from stocktake.tables.filters import Sieve
from stocktake.tables.schema import Column, Schema, TableReader, loose, refuse, source_of
from stocktake.tables.screening.screen import screened, unscreened

# In each, our own spelling comes first.
_NAMES = {
    "l_inf": ("l_inf", "linf", "l∞", "l_infinity", "linfinity", "loo"),
    "l_inf_cm": ("l_inf_cm", "linf_cm", "l∞_cm", "loo_cm"),
    "l_inf_mm": ("l_inf_mm", "linf_mm", "l∞_mm", "loo_mm"),
    "k": ("k", "vbk", "kappa", "k_per_year", "k_yr", "k_1_yr", "k_yr_1", "k_1_y", "k_year_1"),
    "t0": ("t0", "t_0", "t₀", "to", "tzero", "t0_years", "t0_yr", "t0_y"),
    "log_a": ("log_a", "loga", "ln_a", "lna"),
    "a": ("a", "alpha"),
    "b": ("b", "beta"),
    "first_cv": ("first_cv",),
    "last_cv": ("last_cv",),
}
_SEXES = {
    "female": ("female", "females", "f", "femelle", "femelles"),
    "male": ("male", "males", "m", "mâle", "mâles"),
    "both": ("both", "combined", "all", "pooled", "unsexed", "unknown", "u"),
}
_SHARED = (
    Column("sex", "text", optional=True, aliases=("sexe",)),
    loose("length_unit", "text"),
    loose("weight_unit", "text"),
)
_LONG = (
    Column("parameter", "text", aliases=("paramètre", "term"), in_any_case=True),
    Column("estimate", aliases=("value", "valeur")),
    loose("se", "amount", "std_error"),
    loose("trimmed", "text"),
)
PARAMETERS = Schema((*_SHARED, *_LONG), key=("sex", "parameter"), number_pattern="corr_.*")
_ANY_LAYOUT = replace(
    PARAMETERS,
    columns=(
        *_SHARED,
        *(replace(column, optional=True) for column in _LONG),
        *(loose(name, "number", *others) for name, *others in (*_NAMES.values(), *_SEXES.values())),
        *(
            loose(f"{name}_se", "amount", *(f"{s}_se" for s in spellings), *(f"se_{s}" for s in spellings))
            for name, spellings in _NAMES.items()
        ),
    ),
)


def parameter_rows(read: TableReader, file: DataFile) -> pd.DataFrame:
    """A row for each sex and parameter, under our names, with estimate, se and the file's other columns.

    The sex is 'both' where the file gives none.
    """
    try:
        # Asked for first, since its columns single out a sheet of a workbook.
        table = unscreened(read, file, PARAMETERS)
    except InputError:
        table = unscreened(read, file, _ANY_LAYOUT)
    table = screened(Sieve(table)).records
    rows = _stacked(table)
    rows.attrs = table.attrs
    if "sex" not in rows:
        rows["sex"] = "both"
    if "se" not in rows:
        rows["se"] = 0.0
    refuse(
        rows,
        rows.sex.isin(["1", "2"]),
        "sex {sex} is female in some programs and male in others; write female or male.",
    )
    return _under_our_names(rows)


def _stacked(table: pd.DataFrame) -> pd.DataFrame:
    if "parameter" in table and "estimate" in table:
        return table.copy()
    if "parameter" in table:
        parts = [table.assign(sex=sex, estimate=table[sex]) for sex in _SEXES if sex in table]
    else:
        parts = [
            table.assign(parameter=name, estimate=table[name], se=table.get(f"{name}_se", 0.0))
            for name in _NAMES
            if name in table
        ]
    if not parts:
        raise InputError(
            f"{source_of(table)}: no parameters are found; give the columns sex, parameter and estimate, or "
            "a row for each sex with l_inf, k and t0, or with a and b."
        )
    return pd.concat(parts).dropna(subset="estimate").sort_index(kind="stable")


def _under_our_names(rows: pd.DataFrame) -> pd.DataFrame:
    sex = rows.sex.map(lambda text: _ours(text, _SEXES))
    name = rows.parameter.map(lambda text: _ours(text, _NAMES))
    respellings = (sex != rows.sex.str.lower()).astype(int) + (name != rows.parameter)
    rows = rows.assign(sex=sex, parameter=name, respellings=respellings)
    # Beside k, a K is something else, such as a carrying capacity.
    fewest = rows.groupby(["sex", "parameter"]).respellings.transform("min")
    rows = rows[(rows.respellings == fewest).to_numpy() & rows.parameter.isin(_NAMES).to_numpy()]
    repeated = rows.duplicated(["sex", "parameter"]).to_numpy()
    refuse(rows, repeated, "this repeats the {parameter} of sex '{sex}'; keep one.")
    correlations = {c: f"corr_{_ours(c.removeprefix('corr_'), _NAMES)}" for c in rows.filter(regex="^corr_")}
    return rows.drop(columns="respellings").rename(columns=correlations)


def _ours(text: str, spellings: dict[str, tuple[str, ...]]) -> str:
    """The name that has this spelling, whatever its case and punctuation; or else the text itself."""
    return next((name for name, known in spellings.items() if _bare(text) in map(_bare, known)), text)


def _bare(text: str) -> str:
    return re.sub(r"[^\w∞]|_", "", text.casefold())
