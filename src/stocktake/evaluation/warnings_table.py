"""warnings.csv: every warning that bears on each run of a stock."""

from collections.abc import Callable, Iterator, Sequence

import pandas as pd

from stocktake.common.warning_codes import GATE_CODES
from stocktake.evaluation.warning_settings import RunNotes
from stocktake.tables.fishing_years import ASSUMED_FIRST_YEAR
from stocktake.tables.results import Note

_FOUND = ["code", "step", "subject", "message"]
COLUMNS = ["code", "run", "step", "subject", "message", "accepted", "reason", "reason_fr"]


def warnings_table(
    runs: list[RunNotes], read_notes: Callable[[str], pd.DataFrame], of_stock: Sequence[Note] = ()
) -> pd.DataFrame:
    """A step that runs share gives a row for each, so that one run's rows are all that touch its advice.

    `of_stock` are further warnings that belong to no run.
    """
    own = {run.run: pd.DataFrame(_own_warnings(run, read_notes), columns=_FOUND) for run in runs}
    raised = {f"{row.code}/{row.subject}" for table in own.values() for row in table.itertuples()}
    rows = []
    for run in runs:
        found = [*own[run.run].itertuples(index=False), *_of_members(run.members, own)]
        if not run.run:
            found += _accepted_in_vain(runs, raised)
        if not run.run:
            found += [(note.code, "gather_warnings", note.subject, note.message) for note in of_stock]
        for code, step, subject, message in dict.fromkeys(map(tuple, found)):
            reason = run.accepted.get(f"{code}/{subject}") or run.accepted.get(code)
            reasons = (reason.en, reason.fr) if reason else (None, None)
            rows.append((code, run.run, step, subject, message, reason is not None, *reasons))
    return pd.DataFrame(rows, columns=COLUMNS)


def _own_warnings(run: RunNotes, read_notes: Callable[[str], pd.DataFrame]) -> Iterator[tuple[str, ...]]:
    for source in run.sources:
        notes = read_notes(source.path).astype(object).fillna({"code": "other", "subject": source.entry})
        for note in notes[notes.level == "warning"].itertuples():
            yield note.code, source.step, note.subject, note.message
        if run.named_for_last_year and (notes.subject == ASSUMED_FIRST_YEAR).any():
            year_apart = Note(
                f"Here a fishing year such as 1996/97 is taken as 1996, but in {run.named_for_last_year} as "
                "1997, so the two may be a year apart. Give this file `fishing_year: last`, or `first`."
            )
            yield "mixed_records", source.step, source.entry, year_apart.message
    for key in run.ignored_keys:
        ignored = Note(
            f"A pool only joins its runs' draws, so its `{key}` changes nothing. Set that in those runs, "
            "and remove it from the pool."
        )
        yield "unused_setting", "gather_warnings", key, ignored.message
    for setting, value in run.doubtful_shares.items():
        yield "implausible_value", "gather_warnings", setting, percentage_note(setting, value).message
    for names in run.unportable_names:
        yield "file_name", "gather_warnings", names[0], unportable_note(names).message


def percentage_note(setting: str, value: float) -> Note:
    return Note(
        f"`{setting}` is {value:g}, which looks like a percentage. If {value:g}% is meant, write "
        f"{value / 100:g}."
    )


def _accepted_in_vain(runs: list[RunNotes], raised: set[str]) -> Iterator[tuple[str, ...]]:
    """Each accepted code/subject that no run raises. A bare code cannot be misspelt unnoticed."""
    if any(run.is_cut_short for run in runs):
        return
    for key in dict.fromkeys(key for run in runs for key in run.accepted):
        code, _, subject = key.partition("/")
        if not subject or code in GATE_CODES or key in raised:
            continue
        if alike := ", ".join(sorted(other for other in raised if other.startswith(f"{code}/"))):
            note = Note(f"`accept_warnings` has {key}, which matches no warning. Its code has {alike}.")
        else:
            note = Note(f"`accept_warnings` has {key}, which matches no warning. Remove it.")
        yield "unused_setting", "gather_warnings", "accept_warnings", note.message


def unportable_note(names: list[str]) -> Note:
    """For names that differ only in case, or for one that Windows reserves."""
    if len(names) == 1:
        return Note(
            f"Windows keeps the name of {names[0]} for a device, so these results can be neither built nor "
            "unpacked there. Choose another name."
        )
    return Note(
        f"The names {', '.join(names)} differ only in case, so on Windows and macOS their results would be "
        "one file. Rename all but one."
    )


def _of_members(members: list[str], own: dict[str, pd.DataFrame]) -> Iterator[tuple[str, ...]]:
    """Each kind of warning once, in the words of the first member that has it."""
    if not members:
        return
    found = pd.concat(own[member].assign(member=member) for member in members)
    # The pool has its own checks and its own advice.
    found = found[~found.code.isin(GATE_CODES) & (found.step != "project_run")]
    for _, alike in found.groupby(["code", "step", "subject"], sort=False):
        first, count = alike.member.iloc[0], alike.member.nunique()
        for row in alike[alike.member == first].itertuples():
            message = row.message
            if (alike.message == message).sum() < len(members):
                message = Note(
                    f"In {count} of the {len(members)} pooled runs, such as {first}: {message}"
                ).message
            yield row.code, row.step, row.subject, message
