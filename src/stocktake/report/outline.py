"""What a report says, and in what order: status, advice and warnings first, then the evidence."""

from collections.abc import Iterator

from stocktake.evaluation.reproduction import unexplained
from stocktake.report import advice_tables, data_figures, model_figures, review_tables
from stocktake.report.assessment import Assessment
from stocktake.report.beside_print import beside_print
from stocktake.report.blocks import Block, Bullets, Paragraph, Section, ZoneCards
from stocktake.report.methods.by_method import method_blocks
from stocktake.report.step_graph import step_graph
from stocktake.report.truth import truth_blocks
from stocktake.settings.stock import REFERENCE


def sections(assessment: Assessment) -> list[Section]:
    writers = {
        "status": _status,
        "advice": _advice,
        "data": _data,
        "fit": _fit,
        "truth": truth_blocks,
        "methods": method_blocks,
        "runs": _other_runs,
        "checks": _checks,
        "reproduction": _reproduction,
        "audit": _audit,
    }
    return [Section(key, blocks) for key, writer in writers.items() if (blocks := list(writer(assessment)))]


def _warnings(assessment: Assessment) -> Iterator[str]:
    words = assessment.words
    for run in assessment.fitted_runs if not assessment.draft else ():
        if failed := [
            review_tables.check_name(words, check) for check in assessment.failed_checks(run).check
        ]:
            reason = assessment.runs[run].accept_unconverged
            yield words(
                "status.accepted" if reason else "status.withheld",
                run=run,
                checks="; ".join(failed),
                reason=reason,
            )
    yield from assessment.notes().query("level == 'warning'").message
    if assessment.has("reproduction", REFERENCE) and (
        count := len(unexplained(assessment.table("reproduction", REFERENCE)))
    ):
        yield words("status.unexplained", count=count)


def _status(assessment: Assessment) -> Iterator[Block]:
    words, run = assessment.words, assessment.runs[assessment.main_run]
    yield from (Paragraph(warning, warning=True) for warning in _warnings(assessment))
    if waiting := assessment.settings.awaiting_fetch:
        yield Paragraph(words("status.awaiting_fetch", runs=", ".join(waiting)))
    if run.model is None:
        if assessment.main_run not in waiting:
            yield Paragraph(words("status.no_model"))
        return
    if assessment.withheld(assessment.main_run):
        return
    summary, points = assessment.summary(), run.reference_points
    above_lrp, above_usr = summary["mean"][["p_above_lrp", "p_above_usr"]]
    zones = {"critical": 1 - above_lrp, "cautious": above_lrp - above_usr, "healthy": above_usr}
    yield ZoneCards(
        [
            (zone, words.probability(p), words("status.zone_probability", zone=words(f"zone.{zone}")))
            for zone, p in zones.items()
        ]
    )
    numbers = {
        f"{name}{suffix}": words.number(summary.loc[quantity, statistic], digits=2)
        for name, quantity in (("biomass", "B_current"), ("ratio", "B_current_over_B_msy"))
        for suffix, statistic in (("", "p50"), ("_low", "p05"), ("_high", "p95"))
    }
    levels = {
        "lrp": words.plain(points.lrp),
        "usr": words.plain(points.usr),
        "base": words(f"base.{points.relative_to}"),
    }
    yield Paragraph(words("status.headline", year=assessment.current_year, **numbers, **levels))
    yield Paragraph(
        words("status.shown_run", run=assessment.main_run, description=words.text(run.description))
    )
    yield model_figures.biomass(assessment)


def _advice(assessment: Assessment) -> Iterator[Block]:
    if assessment.has("decision_table") and not assessment.withheld(assessment.main_run):
        yield advice_tables.decision_table(assessment, assessment.main_run)
        yield model_figures.projections(assessment)


def _data(assessment: Assessment) -> Iterator[Block]:
    run = assessment.runs[assessment.main_run]
    if run.catch:
        yield data_figures.catch_by_fleet(assessment)
    if run.model is None and any(len(table) for table in assessment.entries("indices").values()):
        yield data_figures.indices(assessment, fitted=False)
    notes = assessment.notes().query("level == 'note'")
    if len(notes):
        items = [
            note.message if note.run == REFERENCE else f"{note.run}: {note.message}"
            for note in notes.itertuples()
        ]
        yield Bullets(assessment.words("heading.notes"), items)


def _fit(assessment: Assessment) -> Iterator[Block]:
    if assessment.main_run in assessment.fitted_runs:
        yield data_figures.indices(assessment, fitted=True)
        yield model_figures.priors_and_posteriors(assessment)
        yield advice_tables.summary_table(assessment)


def _other_runs(assessment: Assessment) -> Iterator[Block]:
    others = [run for run in assessment.fitted_runs if run != assessment.main_run]
    if others:
        yield advice_tables.runs_table(assessment)
    for run in others:
        if description := assessment.words.text(assessment.runs[run].description):
            yield Paragraph(description, title=run)
    for run in others:
        if assessment.has("decision_table", run) and not assessment.withheld(run):
            yield advice_tables.decision_table(assessment, run)


def _checks(assessment: Assessment) -> Iterator[Block]:
    if assessment.fitted_runs:
        yield review_tables.checks_table(assessment)


def _reproduction(assessment: Assessment) -> Iterator[Block]:
    if assessment.has("reproduction", REFERENCE) and len(assessment.table("reproduction", REFERENCE)):
        yield from beside_print(assessment)
        yield from review_tables.reproduction_tables(
            assessment.words, assessment.table("reproduction", REFERENCE)
        )


def _audit(assessment: Assessment) -> Iterator[Block]:
    yield step_graph(assessment)
    yield from review_tables.audit_tables(assessment)
