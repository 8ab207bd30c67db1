"""Effort and bycatch of a fleet that kept no catch records, from the catch rates that its fishers recall.

Res. Doc. 2009/055, Appendix C.
"""

import numpy as np
import pandas as pd

from stocktake.catch.series import extended, refuse_gaps, zero_years_note
from stocktake.catch.settings import Interviews, InterviewWeightedEffort, RecalledCatch
from stocktake.common.settings import each_year
from stocktake.common.text import year_spans
from stocktake.errors import InputError, together
from stocktake.tables.labels import respelt
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import YEAR, Column, Schema, TableReader, refuse, source_of

_AREA = Column("area", "text")
EFFORT_BY_AREA = Schema(
    (YEAR, _AREA, Column("effort", values="non_negative", may_be_blank=True)), key=("area", "year")
)
INTERVIEWS = Schema(
    (_AREA, Column("fisher", "text"), Column("fish_per_effort", values="non_negative")),
    key=("area", "fisher"),
)
AREA_TOTALS = Schema((_AREA, Column("effort", values="non_negative")), key=("area",))


def effort_from_interviews(read: TableReader, settings: InterviewWeightedEffort, fleet: str) -> StepResult:
    """`weighted_effort` of the files that the settings name: year, fleet, effort and stand_in."""
    return weighted_effort(*read_interviews(read, settings), settings, fleet)


def catch_from_interviews(read: TableReader, settings: RecalledCatch, fleet: str) -> StepResult:
    """`recalled_catch` of the files that the settings name: fleet, first_year, last_year and catch_t."""
    return recalled_catch(*read_interviews(read, settings), settings, fleet)


def read_interviews(
    read: TableReader, settings: Interviews
) -> tuple[pd.DataFrame, pd.DataFrame, pd.DataFrame | None]:
    """The tables of effort by area, of interviews, and of area totals, or None if there is no such file."""
    effort, interviews, totals = together(
        lambda: read(settings.effort, EFFORT_BY_AREA),
        lambda: read(settings.interviews, INTERVIEWS),
        lambda: read(settings.area_totals, AREA_TOTALS) if settings.area_totals else None,
    )
    return effort, interviews, totals


def trimmed_mean(answers: pd.Series) -> float:
    """The mean without the one lowest and one highest answer; the plain mean of one or two."""
    ordered = np.sort(answers)
    return float(ordered[1:-1].mean() if len(ordered) > 2 else ordered.mean())


def weighted_effort(
    effort: pd.DataFrame,
    interviews: pd.DataFrame,
    area_totals: pd.DataFrame | None,
    settings: InterviewWeightedEffort,
    fleet: str,
) -> StepResult:
    """A fleet's effort: year, fleet, effort and stand_in. The detail `rates` is by area.

    E_y = n sum_a(g_a E_ay) / sum_a(g_a), over the n areas with a recalled rate g above zero (Eq. 7).
    """
    E, rates, notes = _effort_and_rates(effort, interviews, area_totals, settings)
    g = rates.set_index("area")[settings.average]
    weighted = (g > 0).sum() * (E * g).sum(axis=1) / g.sum()
    series, stand_ins = extended(weighted, "effort", settings.extend, f"the effort of '{fleet}'")
    table = series.assign(fleet=fleet)[["year", "fleet", "effort", "stand_in"]]
    return StepResult(table, {"rates": rates}, notes + stand_ins)


def recalled_catch(
    effort: pd.DataFrame,
    interviews: pd.DataFrame,
    area_totals: pd.DataFrame | None,
    settings: RecalledCatch,
    fleet: str,
) -> StepResult:
    """One observation of a fleet: fleet, first_year, last_year, and catch_t in tonnes a year.

    Mean annual catch = fish weight x sum over areas of recalled rate x mean effort (Eq. 8-10).
    """
    E, rates, notes = _effort_and_rates(effort, interviews, area_totals, settings)
    years = list(each_year(settings.years))
    if absent := set(years) - set(E.index):
        raise InputError(f"{source_of(effort)}: there is no effort for {year_spans(absent)}; change `years`.")
    fish = (E.loc[years].mean() * rates.set_index("area")[settings.average]).sum()
    catch_t = settings.share * fish * settings.fish_weight_kg / 1000
    table = pd.DataFrame(
        [{"fleet": fleet, "first_year": years[0], "last_year": years[-1], "catch_t": catch_t}]
    )
    return StepResult(table, {"rates": rates}, notes)


def _effort_and_rates(
    effort: pd.DataFrame, interviews: pd.DataFrame, area_totals: pd.DataFrame | None, settings: Interviews
) -> tuple[pd.DataFrame, pd.DataFrame, list[Note]]:
    """Effort by year and area, and each area's recalled rates."""
    areas, average = effort.area.unique(), settings.average
    interviews = interviews.assign(area=respelt(interviews.area, areas))
    if area_totals is not None:
        area_totals = area_totals.assign(area=respelt(area_totals.area, areas))
    unlisted = "area '{area}' is not in {other}; correct it, or add its effort there."
    _, of_gaps, (filled, of_blanks) = together(
        lambda: refuse(interviews, ~interviews.area.isin(areas), unlisted, other=source_of(effort)),
        lambda: _gap_notes(effort, settings),
        lambda: _fill_blanks(effort, area_totals),
    )
    notes = of_gaps + of_blanks
    E = filled.pivot(index="year", columns="area", values="effort")
    E = E.reindex(range(E.index.min(), E.index.max() + 1)).fillna(0)
    rates = interviews.groupby("area").fish_per_effort.agg(
        answers="size", median="median", trimmed_mean=trimmed_mean
    )
    rates = rates.reindex(E.columns, fill_value=0).reset_index()
    if not rates[average].any():
        raise InputError(f"{source_of(interviews)}: every area's {average} is 0; check the answers.")
    if unasked := list(rates.area[rates.answers == 0]):
        notes.append(
            Note(f"No fisher answered for area {', '.join(unasked)}: the catch rate there is taken as 0.")
        )
    return E, rates, notes


def _gap_notes(effort: pd.DataFrame, settings: Interviews) -> list[Note]:
    if settings.missing_years == "refuse":
        refuse_gaps(effort, "effort")
        short = effort.groupby("area").year.transform("size") < effort.year.nunique()
        problem = "area '{area}' lacks some years; add their rows, or set `missing_years: zero`."
        refuse(effort, short, problem)
    years = set(range(effort.year.min(), effort.year.max() + 1))
    return [
        zero_years_note(f"the effort in area {area}", missing)
        for area, recorded in effort.groupby("area").year
        if (missing := years - set(recorded))
    ]


def _fill_blanks(effort: pd.DataFrame, area_totals: pd.DataFrame | None) -> tuple[pd.DataFrame, list[Note]]:
    blank = effort.effort.isna()
    totals = pd.Series(dtype=float)
    if area_totals is not None:
        refuse(area_totals, area_totals.area.duplicated(), "area '{area}' comes twice; keep one row.")
        totals = area_totals.set_index("area").effort
    refuse(
        effort,
        blank & ~effort.area.isin(totals.index),
        "effort is blank; fill it in, or give the total of area '{area}' in `area_totals`.",
    )
    blanks = effort[blank].groupby("area").size()
    shortfall = (totals - effort.groupby("area").effort.sum()).clip(lower=0)
    each = (shortfall / blanks).dropna()
    notes = [
        Note(
            f"Stand-in for {blanks[area]} blank years of effort in area {area}: "
            f"{value:,.0f} each, from the area's total."
        )
        for area, value in each.items()
    ]
    return effort.assign(effort=effort.effort.fillna(effort.area.map(each))), notes
