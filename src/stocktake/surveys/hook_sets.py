"""The sets of a longline survey, made ready for the hook-competition model."""

import numpy as np
import pandas as pd

from stocktake.common.text import year_spans
from stocktake.errors import InputError, suggestion, together
from stocktake.surveys.longline_sets import sift_sets
from stocktake.surveys.longline_settings import HookCompetition
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note
from stocktake.tables.schema import DEPTHS_M, YEAR, Column, Schema, TableReader, loose, refuse, source_of

SETS = Schema(
    (
        YEAR,
        Column(
            "soak_min",
            values="non_negative",
            may_be_blank=True,
            aliases=("soaktime",),
            plausible=(5, 7200),
            jump=8,
        ),
        Column("target", "integer", "non_negative", aliases=("count_target_species",)),
        Column("other", "integer", "non_negative", aliases=("n_other_species", "count_non_target_species")),
        loose("baited", "amount", "n_baited", "count_bait_only"),
        loose("empty", "amount", "n_empty", "count_empty_hooks"),
        loose("hooks", "amount", "hook_count", "lglsp_hook_count"),
        loose("depth_m", "amount", plausible=DEPTHS_M),
        loose("hook_type", "text"),
    ),
    rows="events",
    needs_zeros=True,
    covers_places=True,
)


def prepared_sets(read: TableReader, settings: HookCompetition) -> tuple[Sieve, pd.DataFrame, pd.DataFrame]:
    """All that comes before the fit: the sieve of sets, those of the years with a catch, and their design."""
    sieve = sift_sets(read, settings.sets, SETS, settings.filters)
    sets = sieve.records.reindex(columns=[column.name for column in SETS.columns])
    sets = sets.assign(**sieve.records[["map_latitude", "map_longitude"]])
    sets, soak_min = together(
        lambda: _with_outcomes(sets, settings), lambda: _soak(sets, settings, sieve.notes)
    )
    sieve.records = sets = sets.assign(soak_min=soak_min)
    totals = sets.groupby("year")[["target", "baited"]].sum()
    if saturated := year_spans(totals.index[totals.baited == 0]):
        raise InputError(
            f"{source_of(sets)}: no hook kept its bait in {saturated}, so rates have no bound; filter it out."
        )
    sets = sets[sets.year.isin(totals.index[totals.target > 0])]
    if sets.empty:
        raise InputError(f"{source_of(sets)}: the target was never caught; check that column.")
    sets = sets.assign(depth_band=np.searchsorted(sorted(settings.depth_edges_m), sets.depth_m.fillna(0)))
    design = _design(sets, settings)
    return sieve, sets.assign(escape_cell=_escape_cells(sets, settings)), design


def _with_outcomes(sets: pd.DataFrame, settings: HookCompetition) -> pd.DataFrame:
    recorded = sets.baited.notna() & sets["empty"].notna()
    fishless = sets.hooks - sets.target - sets.other
    problem = "baited or empty is blank, so hooks must give their number, no fewer than the fish; correct it."
    refuse(sets, ~recorded & ~(fishless >= 0), problem)
    if not recorded.any() and settings.escape_prior is None:
        raise InputError(
            f"{source_of(sets)}: no set has both baited and empty hooks; add them, or set `escape_prior`."
        )
    return sets.assign(
        recorded=recorded,
        baited=sets.baited.where(recorded, fishless),
        empty=sets["empty"].where(recorded, 0),
    )


def _soak(sets: pd.DataFrame, settings: HookCompetition, notes: list[Note]) -> pd.Series:
    soak = sets.soak_min.replace(0, np.nan)
    mean = soak.groupby(sets.year).transform("mean")
    filled = soak.fillna(mean) if settings.blank_soak == "annual_mean" else soak
    refuse(sets, filled.isna(), "soak_min is blank or 0; fill it in, or set `blank_soak: annual_mean`.")
    if soak.isna().any():
        years = year_spans(sets.year[soak.isna()])
        notes.append(Note(f"Sets in {years} that take their year's mean soak time: {soak.isna().sum()}."))
    return mean if settings.soak == "annual_mean" else filled


def _design(sets: pd.DataFrame, settings: HookCompetition) -> pd.DataFrame:
    columns = {("year", str(year)): sets.year == year for year in sorted(set(sets.year))}
    if edges := sorted(settings.depth_edges_m):
        refuse(
            sets, sets.depth_m.isna(), "depth_m is needed for `depth_edges_m`; fill it in, or filter it out."
        )
        columns |= {
            ("depth", f">{edge:g}"): sets.depth_band == number for number, edge in enumerate(edges, start=1)
        }
    types = set(sets.hook_type.dropna())
    if len(types) > 1 or settings.standard_hook:
        refuse(sets, sets.hook_type.isna(), "hook_type is blank; fill it in.")
        if settings.standard_hook not in types:
            fix = suggestion(settings.standard_hook or "", types)
            raise InputError(
                f"{source_of(sets)}: `standard_hook` must name one of the hook types here; {fix}"
            )
        columns |= {
            ("hook_type", name): sets.hook_type == name for name in sorted(types - {settings.standard_hook})
        }
    design = pd.DataFrame(columns, sets.index).rename_axis(columns=["term", "level"])
    for count, (term, level) in enumerate(design, start=1):
        if term != "year" and np.linalg.matrix_rank(design.iloc[:, :count].to_numpy(float)) < count:
            raise InputError(
                f"{source_of(sets)}: {term} {level} shares no year with the standard, so its effect is "
                f"unknown; "
                "add sets that compare them, or leave it out."
            )
    return design


def _escape_cells(sets: pd.DataFrame, settings: HookCompetition) -> pd.Series:
    """The number of each set's probability of escape."""
    if settings.escape == "constant":
        return pd.Series(0, sets.index)
    cell = sets.groupby(["year", "depth_band"]).ngroup()
    unknown = ~sets.recorded.groupby(cell).transform("any")
    if unknown.any() and settings.escape_prior is None:
        raise InputError(
            f"{source_of(sets)}: in a depth band of {year_spans(sets.year[unknown])}, no set has both "
            "baited and empty hooks; add them, or set `escape_prior`, or `escape: constant`."
        )
    return cell
