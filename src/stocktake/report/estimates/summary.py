"""The tables of a run's estimates."""

import pandas as pd

from stocktake.exhibits.blocks import Cell, Table
from stocktake.report.assessment import Assessment
from stocktake.report.estimates.run_fit import mode_of

_SUMMARY = (
    "B_current",
    "B_current_over_B_msy",
    "B_current_over_K",
    "B_current_over_B0",
    "catch_current",
    "u_current",
    "u_current_over_u_msy",
    "F_current_over_F_msy",
    "replacement_yield",
    "LRP",
    "USR",
    "B_msy",
    "MSY",
    "u_msy",
    "F_msy",
    "K",
    "B0",
    "R0",
    "r",
    "steepness",
    "h",
    "M",
    "M_female",
    "M_male",
)

# Patterns of names, in the order of Res. Doc. 2018/038, Tables E.4 and E.5.
_PARAMETERS = (
    "R0|K|r|steepness|h|M|M_female|M_male|initial_depletion|shape|process_variance",
    *(f"{prefix}_.+" for prefix in ("k", "index_variance", "mu", "delta", "log_vL", "log_vR")),
)
_OF_HISTORY = (
    *("B0", "V0", "B_initial", "B_current", "V_current", "B_current_over_(B0|K|B_initial)"),
    *("V_current_over_V0", "[uF]_current", "u_max", "R_mean", "catch_current(_.+)?", "replacement_yield"),
    "catch_over_replacement_yield",
)
_OF_MSY = (
    *("MSY", "B_msy", "LRP", "USR", "B_current_over_B_msy", "B_msy_over_B0", "V_msy", "V_msy_over_V0"),
    *("[uF]_msy", "[uF]_current_over_[uF]_msy", "catch_over_MSY"),
)
_ON_NO_RATIO_SCALE = ("delta_", "log_")


def summary_table(assessment: Assessment) -> Table:
    words, summary = assessment.words, assessment.summary()
    names = [name for name in _SUMMARY if name in _without_aliases(summary).index]
    data = summary.loc[names].reset_index()
    return Table(
        "summary",
        words("caption.summary", year=assessment.current_year),
        [words(f"heading.{key}") for key in ("quantity", "median", "p05", "p95")],
        [
            [words.quantity(row.quantity), *map(words.number, (row.p50, row.p05, row.p95))]
            for row in data.itertuples()
        ],
        data,
    )


def posterior_table(assessment: Assessment) -> Table:
    """Every parameter that is estimated but the deviations, then what follows from them."""
    words, summary = assessment.words, _without_aliases(assessment.summary())
    # A biomass model's plain q is only the best fit to each draw, and leaves out q's own uncertainty.
    catchabilities = "q_.+" if assessment.biomass == "spawning_biomass" else "q_posterior_.+"
    parameters = _matching(summary[summary.p05 < summary.p95], (*_PARAMETERS, catchabilities))
    of_history, of_msy = _matching(summary, _OF_HISTORY), _matching(summary, _OF_MSY)
    data = summary.loc[[*parameters, *of_history, *of_msy]].reset_index()
    data["sd"] = data.sd.mask(data.sd < 1e-9 * data["mean"].abs(), 0)  # rounding error in a constant
    has_cv = (data["mean"] > 0) & ~data.quantity.str.startswith(_ON_NO_RATIO_SCALE)
    data["cv"] = (data.sd / data["mean"]).where(has_cv)
    data["mode"] = data.quantity.map(mode_of(assessment, assessment.main_run))
    headings = {"mean": "posterior_mean", "sd": "posterior_sd", "cv": "cv", "p05": "p05", "p50": "median"}
    headings |= {"p95": "p95", "mode": "joint_mode"} if data["mode"].notna().any() else {"p95": "p95"}
    rows: list[list[Cell | str]] = []
    for row in data.to_dict("records"):
        digits = dict.fromkeys(headings, 5 if row["quantity"] in parameters else 3) | {"sd": 3, "cv": 2}
        rows.append(
            [words.quantity(row["quantity"]), *(words.number(row[key], digits[key]) for key in headings)]
        )
    return Table(
        "posterior",
        words("caption.posterior_table", run=assessment.main_run, year=assessment.current_year),
        [words(f"heading.{key}") for key in ("quantity", *headings.values())],
        rows,
        data,
        folded=True,
        group_starts=frozenset([len(parameters), len(parameters) + len(of_history)]),
    )


def _without_aliases(summary: pd.DataFrame) -> pd.DataFrame:
    """The catch-at-age model gives its harvest rates under the other models' names too."""
    return summary[~summary.index.str.startswith("F_")] if "u_msy" in summary.index else summary


def _matching(summary: pd.DataFrame, patterns: tuple[str, ...]) -> list[str]:
    return [name for pattern in patterns for name in summary.index[summary.index.str.fullmatch(pattern)]]
