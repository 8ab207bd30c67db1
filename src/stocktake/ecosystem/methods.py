"""The methods that describe a stock's surroundings."""

from stocktake.common.declarations import Method
from stocktake.ecosystem.settings import Climate, ConcurrentSpecies, SpatialDistribution

METHODS = [
    Method(
        section="ecosystem",
        settings=Climate,
        rule="regress_on_climate",
        function="stocktake.ecosystem.climate:climate_effects",
        details=("points",),
        figures="stocktake.ecosystem.figures:climate",
    ),
    Method(
        section="ecosystem",
        settings=SpatialDistribution,
        rule="map_distribution",
        function="stocktake.ecosystem.distribution:distribution",
        details=("cells", "filters"),
        figures="stocktake.ecosystem.figures:distribution",
    ),
    Method(
        section="ecosystem",
        settings=ConcurrentSpecies,
        rule="rank_concurrent_species",
        function="stocktake.ecosystem.concurrent_species:concurrent_species",
        details=("filters",),
        figures="stocktake.ecosystem.figures:concurrent_species",
    ),
]
