"""The method that makes an abundance index from fishers' records."""

from stocktake.common.declarations import Method
from stocktake.cpue.settings import CpueGlm

METHODS = [
    Method(
        section="indices",
        settings=CpueGlm,
        rule="standardise_cpue",
        function="stocktake.cpue.standardise:standardised_cpue",
        details=(
            "filters",
            "selection",
            "coefficients",
            "steps",
            "influence",
            "distribution",
            "residuals",
            "process_error",
            "histogram",
            "observed",
            "parameters",
            "dic",
            "annual",
            "vessels",
        ),
        figures="stocktake.cpue.figures:standardisation",
        random=True,
        slow=True,
        check="stocktake.cpue.standardise:check_records",
    ),
]
