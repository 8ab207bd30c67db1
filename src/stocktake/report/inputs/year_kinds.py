"""A word on data whose years start on different days."""

from collections.abc import Iterator

from stocktake.common.data_file import data_files
from stocktake.exhibits.blocks import Paragraph
from stocktake.report.assessment import Assessment
from stocktake.settings.stock import JOINED_BY_YEAR, entries_of
from stocktake.tables.year_starts import first_day


def year_kinds(assessment: Assessment) -> Iterator[Paragraph]:
    """Unless all of the main run's series count their years alike, as far as its settings tell."""
    words, run = assessment.words, assessment.runs[assessment.main_run]
    by_start: dict[str, list[str]] = {}
    for section, entry, settings in entries_of(run):
        if section in JOINED_BY_YEAR:
            starts = {first_day(file.year_starts) for file in data_files(settings) if file.year_starts}
            title = f"{words.label(entry)} ({words(f'data_section.{section}').lower()})"
            for start in sorted(starts) or [""]:
                by_start.setdefault(start, []).append(title)
    if run.model and len(by_start) > 1:
        sentences = [
            words("filter.years_from", day=words.message(start), entries=", ".join(entries))
            for start, entries in by_start.items()
            if start
        ]
        yield Paragraph(" ".join([*sentences, words("filter.years_alike")]))
