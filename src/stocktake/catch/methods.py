"""The methods that make catch, effort, observed catch and quotas."""

from stocktake.catch.gamma_delta_settings import GammaDelta
from stocktake.catch.settings import (
    CatchTable,
    EffortTable,
    InterviewWeightedEffort,
    ObservedCatchTable,
    PredictedCatch,
    QuotaTable,
    RatioRules,
    RecalledCatch,
)
from stocktake.common.declarations import Method

METHODS = [
    Method(
        section="catch",
        settings=CatchTable,
        rule="read_catch",
        function="stocktake.catch.recorded:read_catch",
        details=("filters",),
    ),
    Method(
        section="catch",
        settings=RatioRules,
        rule="apply_ratio_rules",
        function="stocktake.catch.ratio_rules:catch_from_ratio_rules",
        details=("parts",),
    ),
    Method(
        section="catch",
        settings=GammaDelta,
        rule="reconstruct_catch",
        function="stocktake.catch.gamma_delta:reconstructed_catch",
        details=("parts", "ratios", "history", "shares", "filters"),
        figures="stocktake.catch.figures:reconstruction",
    ),
    Method(
        section="catch",
        settings=PredictedCatch,
        rule="fix_predicted_catch",
        function="stocktake.catch.from_fit:predicted_catch",
    ),
    Method(
        section="effort",
        settings=EffortTable,
        rule="read_effort",
        function="stocktake.catch.recorded:read_effort",
        details=("filters",),
    ),
    Method(
        section="effort",
        settings=InterviewWeightedEffort,
        rule="weight_effort",
        function="stocktake.catch.interviews:effort_from_interviews",
        details=("rates",),
    ),
    Method(
        section="observed_catch",
        settings=ObservedCatchTable,
        rule="read_observed_catch",
        function="stocktake.catch.recorded:read_observed_catch",
        details=("filters",),
    ),
    Method(
        section="observed_catch",
        settings=RecalledCatch,
        rule="recall_catch",
        function="stocktake.catch.interviews:catch_from_interviews",
        details=("rates",),
    ),
    Method(
        section="observed_catch",
        settings=RatioRules,
        rule="average_ratio_rules",
        function="stocktake.catch.ratio_rules:observation_from_ratio_rules",
        details=("parts",),
    ),
    Method(
        section="quotas",
        settings=QuotaTable,
        rule="read_quotas",
        function="stocktake.catch.quotas:read_quotas",
    ),
]
