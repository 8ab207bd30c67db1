"""The first screen of a report, for a manager: status, the advice, and the titles of the warnings."""

from collections.abc import Iterator

from stocktake.common.data_file import data_files
from stocktake.exhibits.blocks import Block, Bullets, Cell, Paragraph, Table, ZoneCards
from stocktake.exhibits.selections import evenly
from stocktake.report import status, warnings
from stocktake.report.advice.results import has_advice, horizon_years
from stocktake.report.advice.tables import probability_cells
from stocktake.report.assessment import Assessment
from stocktake.tables.year_starts import first_day

_MOST_CATCHES = 8
_CRITERIA = ["B>LRP", "B>USR", "B>B_current"]


def summary_blocks(assessment: Assessment) -> Iterator[Block]:
    words, run = assessment.words, assessment.main_run
    waiting = assessment.settings.awaiting_fetch
    if assessment.has_status():
        yield _zones(assessment)
        yield Paragraph(" ".join([status.headline(assessment), *_fishing_year(assessment)]))
    elif run in assessment.fitted_runs:
        yield Paragraph(words("status.withheld", run=run), warning=True)
    elif run not in waiting:
        yield Paragraph(words("status.no_model"))
    if waiting:
        yield Paragraph(words("status.awaiting_fetch", runs=", ".join(waiting)))
    yield from warnings.in_brief(assessment)
    if has_advice(assessment, run):
        yield _advice_in_brief(assessment)
        breach = (
            "status.lrp_breached" if assessment.table("breach").breached.any() else "status.lrp_not_breached"
        )
        yield Bullets("", [*status.highest_catches(assessment), words(breach)])


def _zones(assessment: Assessment) -> ZoneCards:
    words, means = assessment.words, assessment.summary()["mean"]
    cards = []
    for zone in ("critical", "cautious", "healthy"):
        probability = assessment.quote(f"p_{zone}", means[f"p_{zone}"], words.probability)
        cards.append((zone, probability, words(f"status.in_{zone}")))
    return ZoneCards(cards, [words("page.item", name=meaning, text=text) for _, text, meaning in cards])


def _fishing_year(assessment: Assessment) -> Iterator[str]:
    """What the current year's number means, if the catch is said to be by fishing year."""
    words, run, year = assessment.words, assessment.runs[assessment.diagnosed_run], assessment.current_year
    kinds = {
        (file.year_starts, file.fishing_year == "last")
        for file in data_files(run.catch)
        if file.year_starts or file.fishing_year
    }
    if len(kinds) > 1:
        yield words("status.years_differ")
    elif kinds:
        ((start, is_named_for_end),) = kinds
        first = year - 1 if is_named_for_end else year
        if start:
            yield words("status.year_starts", year=year, day=words.message(first_day(start)), first=first)
        else:
            yield words("status.year_spans", year=year, first=first, last=first + 1)


def _advice_in_brief(assessment: Assessment) -> Table:
    """The decision table's leading criteria at its first horizon, with an even selection of its catches."""
    words, cells = assessment.words, assessment.table("decision_table")
    year = horizon_years(assessment, assessment.main_run)[0]
    wide = cells[cells.year == year].pivot(index="criterion", columns="catch_t", values="probability")
    shown = wide[evenly(list(wide.columns), _MOST_CATCHES)]
    is_short = (shown.loc["catch_met"] < 0.995).any()
    data = shown.loc[[*_CRITERIA, "catch_met"] if is_short else _CRITERIA]
    rows: list[list[Cell | str]] = [
        [words(f"in_brief.{criterion}"), *probability_cells(words, row)] for criterion, row in data.iterrows()
    ]
    headings = [words("heading.annual_catch"), *map(words.plain, data.columns)]
    caption = words("caption.advice_in_brief", year=year, run=assessment.main_run)
    return Table(
        "advice_in_brief",
        caption,
        headings,
        rows,
        data.stack().reset_index(name="probability").assign(year=year),
    )
