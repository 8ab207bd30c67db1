"""Stock status and what it means for catch, in sentences."""

from collections.abc import Iterator

from stocktake.exhibits.blocks import Block, Paragraph
from stocktake.report.advice.figures import biomass as biomass_figure
from stocktake.report.assessment import Assessment


def status_blocks(assessment: Assessment) -> Iterator[Block]:
    if not assessment.has_status():
        return
    words, run = assessment.words, assessment.runs[assessment.main_run]
    shown = words("status.shown_run", run=assessment.main_run, description=words.text(run.description))
    yield Paragraph(shown.strip())
    if run.reference_points.three_generations:
        yield Paragraph(_decline(assessment, run.reference_points.three_generations))
    yield biomass_figure(assessment)


def headline(assessment: Assessment) -> str:
    words, quote, summary = assessment.words, assessment.quote, assessment.summary()
    points = assessment.runs[assessment.main_run].reference_points
    numbers = {
        f"{name}_{statistic}": quote(
            f"{quantity}_{statistic}", summary.loc[quantity, statistic], lambda x: words.number(x, 2), unit
        )
        for name, quantity, unit in (("B", "B_current", "t"), ("ratio", "B_current_over_B_msy", ""))
        for statistic in ("p50", "p05", "p95")
    }
    numbers |= {name: quote(f"{name}_share", getattr(points, name), words.plain) for name in ("lrp", "usr")}
    year = quote("current_year", assessment.current_year, str)
    base, biomass = words(f"base.{points.relative_to}"), words(f"base.{assessment.biomass}")
    return words("status.headline", year=year, biomass=biomass, base=base, **numbers)


def _decline(assessment: Assessment, three_generations: int) -> str:
    words, quote, summary = assessment.words, assessment.quote, assessment.summary()
    values = {
        f"p{share}": quote(f"p_decline_{share}", summary["mean"][f"p_decline_{share}"], words.probability)
        for share in (30, 50, 70)
    }
    decline = quote("decline_percent", 100 * summary.p50["decline"], lambda x: words.plain(round(x)), "%")
    years = quote("three_generations", three_generations, str, "years")
    return words("status.decline", years=years, decline=decline, **values)


def highest_catches(assessment: Assessment) -> Iterator[str]:
    words, quote = assessment.words, assessment.quote
    for number, row in enumerate(assessment.table("highest_catches").itertuples(), start=1):
        key = f"highest_catch_{number}"
        values = {
            "probability": quote(f"{key}_probability", row.probability, words.plain),
            "year": quote(f"{key}_year", row.year, str),
        }
        if row.outcome == "found":  # rounded down, so that the figure quoted still meets the risk
            values["catch"] = quote(
                key, row.catch_t, lambda t: words.plain(t // 1 if t > 10 else t * 100 // 1 / 100), "t"
            )
        yield words(f"status.catch_{row.outcome}", criterion=words.criterion(row.criterion), **values)


def rebuilding(assessment: Assessment) -> Iterator[str]:
    words, quote, breach = assessment.words, assessment.quote, assessment.table("breach")
    below = {
        row.test: quote(f"p_below_lrp_{row.test}", row.probability, words.probability)
        for row in breach.itertuples()
    }
    yield words("status.breached" if breach.breached.any() else "status.not_breached", **below)
    unfished = assessment.table("rebuilding").iloc[0]
    values = {
        "probability": quote("rebuilding_probability", unfished.probability, words.plain),
        "searched": quote("rebuilding_searched_years", unfished.searched_years, str, "years"),
    }
    if unfished.outcome == "reached":
        values |= {
            "year": quote("rebuilt_year", int(unfished.year), str),
            "years": quote("t_min", int(unfished.years), str, "years"),
        }
    yield words(f"status.rebuilding_{unfished.outcome}", target=words(f"base.{unfished.target}"), **values)
