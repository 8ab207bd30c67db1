"""Refusing a fit that has too few fish, with only the remedies that the entry has."""

from stocktake.biology.settings import SpecimenRules
from stocktake.common.data_file import data_files
from stocktake.errors import InputError


def require_fish(count: float, what: str, rules: SpecimenRules, source: str, other_fix: str = "") -> None:
    """Refuse fewer than `least_fish`. `source` is the file that they came from."""
    if count < rules.least_fish:
        raise InputError(
            f"{source}: there are too few fish for {what}: {count:g}, where `least_fish` is "
            f"{rules.least_fish}; {ways_to_more_fish(rules, other_fix)}."
        )


def ways_to_more_fish(rules: SpecimenRules, other_fix: str = "") -> str:
    """As the end of a refusal: 'add fish, or loosen the filters'."""
    fixes = ["add fish"]
    if rules.filters or any(file.filters for file in data_files(rules)):
        fixes.append("loosen the filters")
    if other_fix:
        fixes.append(other_fix)
    return ", or ".join(fixes)
