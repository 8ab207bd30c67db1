"""The methods that make biological parameters and proportions at age."""

from stocktake.biology.settings import (
    AgeingError,
    AgeTable,
    CatchCurve,
    GrowthFit,
    LengthWeightFit,
    Longevity,
    MaturityFit,
    MeanWeight,
    TwoStageAges,
)
from stocktake.common.declarations import Method

METHODS = [
    Method(
        section="biology",
        settings=GrowthFit,
        rule="fit_growth",
        function="stocktake.biology.size:growth",
        details=("observed", "filters"),
        figures="stocktake.biology.figures:size",
    ),
    Method(
        section="biology",
        settings=LengthWeightFit,
        rule="fit_length_weight",
        function="stocktake.biology.size:length_weight",
        details=("observed", "filters"),
        figures="stocktake.biology.figures:size",
    ),
    Method(
        section="biology",
        settings=MaturityFit,
        rule="fit_maturity",
        function="stocktake.biology.maturity:maturity",
        details=("parameters", "filters"),
        figures="stocktake.biology.figures:maturity",
    ),
    Method(
        section="biology",
        settings=Longevity,
        rule="estimate_from_longevity",
        function="stocktake.biology.mortality:longevity_estimates",
        details=("filters",),
        figures="stocktake.biology.figures:longevity",
    ),
    Method(
        section="biology",
        settings=CatchCurve,
        rule="fit_catch_curve",
        function="stocktake.biology.mortality:catch_curve",
        details=("observed", "filters"),
        figures="stocktake.biology.figures:catch_curve",
    ),
    Method(
        section="biology",
        settings=AgeingError,
        rule="tabulate_ageing_error",
        function="stocktake.biology.ageing_error:ageing_error",
        details=("filters",),
        figures="stocktake.biology.figures:ageing_error",
    ),
    Method(
        section="biology",
        settings=MeanWeight,
        rule="standardise_mean_weight",
        function="stocktake.biology.mean_weight:mean_weight",
        details=("coefficients", "filters"),
        figures="stocktake.biology.figures:mean_weight",
    ),
    Method(
        section="ages",
        settings=AgeTable,
        rule="read_ages",
        function="stocktake.biology.age_tables:read_ages",
        details=("filters",),
    ),
    Method(
        section="ages",
        settings=TwoStageAges,
        rule="weight_ages",
        function="stocktake.biology.age_composition:two_stage_ages",
        details=("strata", "filters"),
        figures="stocktake.biology.figures:ages",
    ),
]
