"""The parameters and derived quantities of every run, side by side."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from stocktake.exhibits.blocks import Cell, Figure, Table
from stocktake.exhibits.selections import in_parts
from stocktake.exhibits.words import MISSING, Wording
from stocktake.report.advice.intervals import MOST_ROWS, draw_intervals
from stocktake.report.advice.results import with_unlike_biomass
from stocktake.report.assessment import Assessment

_LEADING = ["K", "R0", "r", "h", "steepness", "M", "M_female", "M_male", "initial_depletion", "shape"]
_KINDS = ["process_variance", "index_variance_", "q_", "k_", "mu_", "delta_", "log_vL_", "log_vR_"]
"""How the names of the other parameters start. Most end in that of a series or fleet."""
_DERIVED = [
    "B0",
    "V0",
    "B_current",
    "V_current",
    "B_current_over_B0",
    "V_current_over_V0",
    "MSY",
    "B_msy",
    "B_msy_over_B0",
    "V_msy",
    "LRP",
    "USR",
    "B_current_over_B_msy",
    "F_msy",
    "F_current",
    "u_max",
    "F_current_over_F_msy",
    "replacement_yield",
    "catch_over_replacement_yield",
]
STATUS = ["B_current", "B_current_over_B_msy", "F_current_over_F_msy"]
_SCALE = ["B0", "B_msy", "MSY", "B_current_over_B0"]
_QUANTILES = ["p05", "p50", "p95"]
_MOST_COLUMNS, _MOST_PANELS = 7, 4


def estimates_of_runs(assessment: Assessment) -> pd.DataFrame:
    """Columns: run, quantity, the statistics of the draws, and whether the run's advice is withheld.

    The biomass models' K is their B0, and their q is that of the posterior. The plain q in their summary is
    only the best fit to each draw, which leaves out q's prior and its own uncertainty.
    """
    summaries = {}
    for run in assessment.fitted_runs:
        summary = assessment.summary(run).drop(columns="converged", errors="ignore")
        if "B0" not in summary.index:
            unfished = summary.loc[["B_0", "B_current_over_K"]].set_axis(["B0", "B_current_over_B0"])
            summary = pd.concat([summary, unfished])
            summary = summary[~summary.index.str.match("q_(?!posterior_)")]
            summary.index = summary.index.str.replace("^q_posterior_", "q_", regex=True)
        summaries[run] = summary.assign(withheld=assessment.withheld(run))
    return pd.concat(summaries, names=["run", "quantity"]).reset_index()


def _parameters(estimates: pd.DataFrame) -> list[str]:
    """The leading ones, and then the others kind by kind. One fixed at the same value in every run is not."""
    span = estimates.groupby("quantity").agg(low=("p05", "min"), high=("p95", "max"))
    names = list(span.index[span.high > span.low])
    leading = [name for name in _LEADING if name in names]
    return [*leading, *(name for kind in _KINDS for name in _of_kind(kind, names))]


def _of_kind(kind: str, names: list[str]) -> list[str]:
    return [name for name in names if name.startswith(kind)]


def status_figures(assessment: Assessment, estimates: pd.DataFrame) -> Iterator[Figure]:
    return _figures(assessment, "runs_compared", estimates, STATUS)


def scale_figures(assessment: Assessment, estimates: pd.DataFrame) -> Iterator[Figure]:
    return _figures(assessment, "runs_reference_points", estimates[~estimates.withheld], _SCALE)


def parameter_figures(assessment: Assessment, estimates: pd.DataFrame) -> Iterator[Figure]:
    """Of those that at least two runs have: the leading ones, and then a few of the series and fleets."""
    runs_with = estimates.quantity.value_counts()
    shared = [name for name in _parameters(estimates) if runs_with[name] > 1]
    leading = [name for name in shared if name in _LEADING]
    commonest = sorted(shared, key=lambda name: -runs_with[name])
    of_series = [name for kind in ("q_", "mu_", "k_") for name in _of_kind(kind, commonest)[:2]]
    yield from _figures(assessment, "runs_parameters", estimates, leading[:_MOST_PANELS])
    yield from _figures(assessment, "runs_series_parameters", estimates, of_series[:_MOST_PANELS])


def _figures(
    assessment: Assessment, name: str, estimates: pd.DataFrame, quantities: list[str]
) -> Iterator[Figure]:
    words, main = assessment.words, assessment.main_run
    estimates = estimates[estimates.quantity.isin(quantities)].dropna(subset=_QUANTILES)
    main_medians = estimates[estimates.run == main].set_index("quantity").p50
    for part, runs in in_parts(name, list(estimates.run.unique()), MOST_ROWS).items():
        data = estimates[estimates.run.isin(runs)][["run", "quantity", *_QUANTILES, "withheld"]]
        titles = {
            quantity: words.quantity(quantity) for quantity in quantities if quantity in {*data.quantity}
        }
        caption = f"{words(f'caption.{name}')} {words('caption.runs_figure')}"
        if len(main_medians):
            caption += " " + words("caption.main_run_line", run=main)
        if "B_current" in titles or "B0" in titles:
            caption = with_unlike_biomass(assessment, runs, caption)
        if data.withheld.any():
            caption += " " + words("caption.failed_run_key")
        yield Figure(part, caption, partial(draw_intervals, words, runs, titles, data, main_medians), data)


def interval_cells(words: Wording, rows: pd.DataFrame, quantities: list[str]) -> list[str]:
    """Each quantity's median, with its 90% interval. `rows` are one run's."""
    cells = []
    for p05, p50, p95 in rows.set_index("quantity").reindex(quantities)[_QUANTILES].to_numpy():
        median, low, high = (words.number(value, 2) for value in (p50, p05, p95))
        cells.append(MISSING if pd.isna(p50) else f"{median} ({low}–{high})")
    return cells


def scale_table(assessment: Assessment, estimates: pd.DataFrame) -> Table:
    """Runs down, with medians and intervals."""
    words, quantities = assessment.words, [*_SCALE, "replacement_yield"]
    data = estimates[~estimates.withheld & estimates.quantity.isin(quantities)].drop(columns="withheld")
    rows: list[list[Cell | str]] = [
        [run, *interval_cells(words, own, quantities)] for run, own in data.groupby("run", sort=False)
    ]
    headings = [words("heading.run"), *map(words.quantity, quantities)]
    caption = with_unlike_biomass(assessment, data.run.unique(), words("caption.runs_intervals"))
    return Table("runs_intervals", caption, headings, rows, data, folded=True)


def median_tables(assessment: Assessment, estimates: pd.DataFrame) -> Iterator[Table]:
    """Quantities down and runs across. A run whose advice is withheld shows only its parameters."""
    words, parameters = assessment.words, _parameters(estimates)
    derived = _DERIVED
    if set(estimates.run[estimates.quantity == "u_msy"]) == set(estimates.run):
        derived = [name.replace("F_", "u_") for name in _DERIVED]
    is_derived = estimates.quantity.isin(derived) & ~estimates.withheld
    estimates = estimates[estimates.quantity.isin(parameters) | is_derived]
    for name, runs in in_parts("runs_medians", list(estimates.run.unique()), _MOST_COLUMNS).items():
        data = estimates[estimates.run.isin(runs)]
        medians = data.pivot(index="quantity", columns="run", values="p50")
        medians = medians.reindex(index=[*parameters, *derived], columns=runs).dropna(how="all")
        rows: list[list[Cell | str]] = []
        for quantity, *values in medians.itertuples():
            digits = 5 if quantity in parameters else 3
            rows.append([words.quantity(quantity), *(words.number(value, digits) for value in values)])
        withheld = set(data.run[data.withheld])
        headings = [run + words("verdict.no_advice") if run in withheld else run for run in runs]
        caption = words("caption.runs_medians", first=runs[0], last=runs[-1])
        yield Table(
            name,
            with_unlike_biomass(assessment, runs, caption),
            [words("heading.quantity"), *headings],
            rows,
            data,
            folded=True,
            group_starts=frozenset({int(medians.index.isin(parameters).sum())}),
        )
