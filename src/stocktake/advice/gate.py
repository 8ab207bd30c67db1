"""What a fit's failed checks mean for its advice."""

import pandas as pd

from stocktake.common.text import significant
from stocktake.tables.results import Note

Accepted = bool | list[str]
"""The checks that a run's config accepts the failure of: none, all, or those listed."""

_CHAINS_DISAGREE = 1.1


def is_withheld(checks: pd.DataFrame, accepted: Accepted, draft: bool) -> bool:
    failed = checks.check[~checks.passed]
    return not draft and not all(_is_accepted(check, accepted) for check in failed)


def _is_accepted(check: str, accepted: Accepted) -> bool:
    return accepted if isinstance(accepted, bool) else check in accepted


def gate_warnings(checks: pd.DataFrame, accepted: Accepted, draft: bool) -> list[Note]:
    """One for each failed check; of a pool, for the first member that failed it."""
    notes = []
    for row in checks[~checks.passed].drop_duplicates("check").itertuples():
        value = significant(row.value, 4 if row.check == "r_hat" else 3)
        limit = significant(row.threshold, 4)
        if draft and row.check == "r_hat" and not row.value <= _CHAINS_DISAGREE:
            message = Note(
                f"This draft failed the check r_hat ({value}, against {limit}) by far: its chains disagree, "
                "so its status may be wrong, and not merely rough. Build without draft=true."
            )
        elif draft and row.check.startswith(("prior_bound", "catch_shortfall")):
            message = Note(
                f"This draft failed the check {row.check} ({value}, against {limit}), and so may the full "
                f"fit. {row.advice}"
            )
        elif draft:
            message = Note(
                f"This draft failed the check {row.check} ({value}, against {limit}). Build without "
                "draft=true before relying on it."
            )
        elif is_withheld(checks, accepted, draft):
            message = Note(
                f"The fit failed the check {row.check} ({value}, against {limit}) even with more effort, and "
                f"gives no advice. Its results are shown only to help find the cause. {row.advice}"
            )
        elif accepted is True:
            message = Note(
                f"The fit failed the check {row.check} ({value}, against {limit}). Its config accepts the "
                f"failure of any check; list those that its reason covers under `accepted_checks`. "
                f"{row.advice}"
            )
        else:
            message = Note(
                f"The fit failed the check {row.check} ({value}, against {limit}), and its config accepts "
                f"that. {row.advice}"
            )
        notes.append(message.as_warning("draft_failed_check" if draft else "failed_check", row.check))
    return notes
