"""Fish whose maturity was judged."""

import pandas as pd

from stocktake.biology.settings import MaturityCodes, MaturityFit, MaturityStages
from stocktake.biology.specimens import decoded
from stocktake.errors import InputError
from stocktake.tables.filters import Sieve
from stocktake.tables.labels import is_one_of
from stocktake.tables.results import Note
from stocktake.tables.schema import Column, source_of

STAGE = Column("maturity_code", "text", may_be_blank=True)
_LATE_STAGES = ("5", "6", "7")


def keep_staged(sieve: Sieve, settings: MaturityFit | MaturityStages) -> None:
    """Of the chosen sex. To lose the other sex, or fish that were not looked at, is no cause for alarm."""
    sex, unstaged = settings.sex, settings.maturity_codes.unstaged
    if not (sieve.records.sex == sex).any():
        fish = "aged fish" if isinstance(settings, MaturityFit) else "fish"
        raise InputError(f"{source_of(sieve.records)}: no {fish} is {sex}; check `sex` and `sex_codes`.")
    codes = sieve.records.maturity_code
    not_examined = codes.isna() | is_one_of(codes, {"0"} & set(unstaged))
    fix = "unsexed fish are often immature, so give them a sex if it can be told, or filter them out"
    is_no_loss = (sieve.records.sex != "unknown") | not_examined | is_one_of(codes, unstaged)
    sieve.keep(sieve.records.sex == sex, f"sex one of {sex}", fix, expected=is_no_loss)

    staged = is_staged(sieve.records, settings.maturity_codes)
    fix = "if its `unstaged` codes are stages, list them as such under `maturity_codes`"
    sieve.keep(staged, "maturity_code not blank", fix, expected=not_examined[staged.index])

    has_late_stages = is_one_of(sieve.records.maturity_code, _LATE_STAGES).any()
    if settings.maturity_codes == MaturityCodes() and not has_late_stages:
        note = Note(
            f"The stages of {source_of(sieve.records)} are read on DFO's scale of seven, where 2 is "
            "immature, but none is above 4; for another scale, set `maturity_codes`."
        )
        sieve.notes.append(note.as_warning("biology_fit"))


def is_staged(fish: pd.DataFrame, codes: MaturityCodes) -> pd.Series:
    return fish.maturity_code.notna() & ~is_one_of(fish.maturity_code, codes.unstaged)


def is_mature(staged: pd.DataFrame, codes: MaturityCodes) -> pd.Series:
    """An unknown code is refused."""
    return decoded(staged, "maturity_code", vars(codes), "maturity_codes") == "mature"
