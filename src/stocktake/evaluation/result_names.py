"""The names that a run's results can have, as far as its config shows before anything is built."""

from fnmatch import fnmatchcase

from stocktake.advice.settings import risk_criteria
from stocktake.common.settings import Settings

_OF_EVERY_FIT = """
    B_0 B_msy MSY F_msy B_current F_current catch_current replacement_yield B_current_over_B_msy
    F_current_over_F_msy LRP USR p_above_lrp p_above_usr p_critical p_cautious p_healthy
    p_kobe_green p_kobe_orange p_kobe_yellow p_kobe_red B_over_B_0 p_below_F_msy
    B B_over_B_msy F_over_F_msy process_deviate q_* index_* weight_*
"""
_OF_BIOMASS_MODELS = """
    K initial_depletion B_initial B_current_over_K B_current_over_B_initial catch_over_MSY
    catch_over_replacement_yield p_no_replacement_yield last_catch_over_B_current_over_F_msy
    last_catch_over_current_replacement_yield catch F k_* catch_*
"""
_OF_MODEL = {
    "surplus_production": f"{_OF_BIOMASS_MODELS} r shape process_variance",
    "delay_difference": f"{_OF_BIOMASS_MODELS} steepness R mean_weight biomass_change_plus_last_catch",
    "catch_at_age": """
        R0 h M M_female M_male B0 V0 u_msy V_msy V_current u_current u_max u_mean_last5 R_mean
        B_current_over_B0 B_msy_over_B0 V_current_over_V0 V_msy_over_V0 u_current_over_u_msy V u R
        V_over_V_0 mu_* delta_* log_vL_* log_vR_* log_q_* dev_* likelihood_*
    """,
}
_OF_DECLINE = "decline p_decline_30 p_decline_50 p_decline_70 B_remaining B_over_earlier_median"
_OF_PROJECTIONS = "B B_over_B_msy B_over_B_0 F_over_F_msy shortfall"
STATISTICS_OF_DRAWS = ("mean", "sd", "p05", "p10", "p50", "p90", "p95", "ess", "mpd")


class ResultNames(Settings):
    """Of one run. A * stands for a name that only the data give, such as that of a series."""

    of_fit: list[str]
    of_projections: list[str]
    """Those that take a catch_t."""
    of_data: list[str]
    catches_t: list[float]


def names_of_fit(kind: str, has_decline: bool) -> list[str]:
    """Any name, for a kind of model that is not listed here."""
    return f"{_OF_EVERY_FIT} {_OF_MODEL.get(kind, '*')} {_OF_DECLINE if has_decline else ''}".split()


def names_of_projections(kind: str) -> list[str]:
    rate = "u" if kind == "catch_at_age" else "F"
    return [*risk_criteria(rate), f"{rate}>{rate}_msy", rate, *_OF_PROJECTIONS.split()]


def names_of_entry(section: str, entry: str) -> list[str]:
    names = {
        "catch": ["recorded_catch", f"recorded_catch_{entry}"],
        "effort": [f"effort_{entry}"],
        "observed_catch": [f"observed_catch_{entry}"],
        "indices": ["observed_index_*"],
        "biology": [f"{entry}_*"],
        "priors": ["prior_*"],
    }
    return names.get(section, [])


def is_among(name: str, patterns: list[str]) -> bool:
    """In any letter case."""
    return any(fnmatchcase(name.casefold(), pattern.casefold()) for pattern in patterns)
