"""The methods that make abundance indices from surveys."""

from stocktake.common.declarations import Method
from stocktake.surveys.longline_settings import EffectiveSkates, HookCompetition, Spliced, StratifiedMean
from stocktake.surveys.settings import IndexTable, SweptArea

METHODS = [
    Method(
        section="indices",
        settings=IndexTable,
        rule="read_indices",
        function="stocktake.surveys.recorded:read_indices",
        details=("filters",),
        figures="stocktake.surveys.trend_figures:trends",
    ),
    Method(
        section="indices",
        settings=SweptArea,
        rule="estimate_swept_area",
        function="stocktake.surveys.swept_area:swept_area_index",
        details=("strata", "filters", "untrawlable", "tows", "spreads", "vessels"),
        figures="stocktake.surveys.swept_area_figures:swept_area",
        random=True,
    ),
    Method(
        section="indices",
        settings=EffectiveSkates,
        rule="average_skates",
        function="stocktake.surveys.effective_skates:effective_skate_index",
        details=("filters", "sets"),
        figures="stocktake.surveys.longline_figures:effective_skates",
        random=True,
    ),
    Method(
        section="indices",
        settings=HookCompetition,
        rule="fit_hook_competition",
        function="stocktake.surveys.hook_competition:hook_competition_index",
        details=("effects", "filters", "escape", "sets"),
        figures="stocktake.surveys.longline_figures:hook_competition",
        random=True,
        slow=True,
        check="stocktake.surveys.hook_competition:check_sets",
    ),
    Method(
        section="indices",
        settings=StratifiedMean,
        rule="average_counts",
        function="stocktake.surveys.stratified_mean:stratified_mean_index",
        details=("strata", "filters"),
        figures="stocktake.surveys.series_figures:series_and_trend",
    ),
    Method(
        section="indices",
        settings=Spliced,
        rule="splice_indices",
        function="stocktake.surveys.splicing:spliced_index",
        figures="stocktake.surveys.series_figures:series_and_trend",
    ),
]
