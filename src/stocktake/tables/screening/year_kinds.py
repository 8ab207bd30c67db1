"""Doubts about fishing years: one that the records cover only in part, and files that count years unalike."""

from collections.abc import Sequence

from stocktake.tables.account import Account
from stocktake.tables.results import Note
from stocktake.tables.screening.view import Screening
from stocktake.tables.year_starts import first_day


def judge_part_years(screening: Screening) -> None:
    """Records of whole calendar years leave only a part of the first fishing year, and of the last."""
    after_new_year, records = screening.account.after_new_year, screening.records
    if after_new_year is None:
        return
    after_new_year = after_new_year[after_new_year.index.isin(records.index)]
    share_after = after_new_year.groupby(records.year.loc[after_new_year.index]).mean()
    inner = share_after.iloc[1:-1]
    if share_after.empty or 2 * inner.between(0, 1, inclusive="neither").sum() < len(inner):
        return  # the fishing of most years lies on one side of New Year
    if share_after.nunique() == 1:
        return
    first, last = share_after.index[0], share_after.index[-1]
    if share_after[first] == 1:
        note = Note(
            f"The fishing year {first:.0f} of {screening.source} has records only from January on; if the "
            "rest are missing, add them or filter the year out."
        )
        screening.warn("coverage_change", note)
    if share_after[last] == 0:
        note = Note(
            f"The fishing year {last:.0f} of {screening.source} has no records after December; if they are "
            "missing, add them or filter the year out."
        )
        screening.warn("coverage_change", note)


def year_kind_notes(accounts: Sequence[Account]) -> list[Note]:
    """Of the files of one step, which it joins or adds up by year."""
    dated = [account for account in accounts if "year" in account.headers]
    leader = next((account for account in dated if account.file.year_starts), None)
    if leader is None or leader.file.year_starts is None:
        return []
    notes, start = [], first_day(leader.file.year_starts)
    for other in dated:
        if _kind(other) == _kind(leader):
            continue
        if other.file.year_starts or other.has_calendar_years:
            note = Note(
                f"{leader.source} has fishing years from {start}, but {other.source} counts its years "
                "another way; give both the same `year_starts` and `fishing_year`."
            )
            notes.append(note.as_warning("mixed_records"))
        else:
            notes.append(Note(f"The years of {other.source} are taken to start on {start} too."))
    return notes


def _kind(account: Account) -> tuple[object, bool]:
    return account.file.year_starts, account.file.fishing_year == "last"
