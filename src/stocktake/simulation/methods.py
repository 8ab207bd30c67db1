"""The method that simulates a stock's raw records."""

from stocktake.common.declarations import Method
from stocktake.simulation.settings import OperatingModel

METHODS = [
    Method(
        section="simulation",
        settings=OperatingModel,
        rule="simulate_records",
        function="stocktake.simulation.operating_model:simulate",
        details=(
            "history",
            "modern",
            "tows",
            "strata",
            "logbook",
            "fish",
            "quarters",
            "seabed",
            "borders",
            "catches",
            "climate",
            "recruits",
        ),
        random=True,
        simulates=True,
        slow=True,
    ),
]
