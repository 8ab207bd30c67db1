"""What several exhibits of advice read from a run's results."""

from collections.abc import Iterable

import pandas as pd

from stocktake.report.assessment import Assessment


def has_advice(assessment: Assessment, run: str) -> bool:
    return assessment.has_status(run) and assessment.has("decision_table", run)


def horizon_years(assessment: Assessment, run: str) -> list[int]:
    """The years of a projection that the report tabulates."""
    advice = assessment.runs[run].advice
    assert advice is not None
    current_year = int(assessment.table("decision_table", run).year.min())
    horizons = advice.horizons or (min(5, advice.years), advice.years)
    return sorted({current_year + horizon for horizon in horizons})


def rate_name(assessment: Assessment, run: str) -> str:
    """What the run's tables call its harvest rate."""
    return "u" if "u_msy" in assessment.summary(run).index else "F"


def total_catch(assessment: Assessment, run: str) -> pd.Series:
    """In tonnes by year: the median, where a model predicts some of the catch."""
    predicted = assessment.trajectory("catch", run)
    if len(predicted):
        return predicted.set_index("year").p50
    return assessment.table("model/catch", run).groupby("year").catch_t.sum()


def with_unlike_biomass(assessment: Assessment, runs: Iterable[str], caption: str) -> str:
    """The caption of a comparison, with a caution if the runs' models mean different things by biomass."""
    counts_spawners = {getattr(assessment.runs[run].model, "kind", "") == "catch_at_age" for run in runs}
    return f"{caption} {assessment.words('caption.unlike_biomass')}" if len(counts_spawners) > 1 else caption


def points_over_b_msy(assessment: Assessment) -> tuple[float, float]:
    """The main run's median LRP and USR, over its median B_msy."""
    medians = assessment.summary().p50
    return float(medians.LRP / medians.B_msy), float(medians.USR / medians.B_msy)
