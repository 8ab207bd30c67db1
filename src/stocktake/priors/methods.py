"""The methods that build a prior."""

from stocktake.common.declarations import Method
from stocktake.priors.settings import CatchabilityTable, EulerLotka, ExpertCatchability

METHODS = [
    Method(
        section="priors",
        settings=EulerLotka,
        rule="build_r_prior",
        function="stocktake.priors.euler_lotka:r_prior",
        details=("densities",),
        figures="stocktake.priors.growth_rate_figures:r_prior",
        random=True,
        slow=True,
    ),
    Method(
        section="priors",
        settings=CatchabilityTable,
        rule="read_q_prior",
        function="stocktake.priors.catchability:read_catchability",
    ),
    Method(
        section="priors",
        settings=ExpertCatchability,
        rule="build_q_prior",
        function="stocktake.priors.expert_catchability:prior_from_answers",
        details=("captains", "statistics", "variants", "densities"),
        figures="stocktake.priors.catchability_figures:expert_prior",
        random=True,
        slow=True,
    ),
]
