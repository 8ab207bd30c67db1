"""The methods that describe a stock's surroundings."""

from stocktake.common.declarations import Method
from stocktake.ecosystem.settings import Climate, ConcurrentSpecies, SpatialDistribution, SpeciesClusters

METHODS = [
    Method(
        section="ecosystem",
        settings=Climate,
        rule="regress_on_climate",
        function="stocktake.ecosystem.climate:climate_effects",
        details=("points", "densities", "examples"),
        figures="stocktake.ecosystem.climate_figures:climate",
    ),
    Method(
        section="ecosystem",
        settings=SpatialDistribution,
        rule="map_distribution",
        function="stocktake.ecosystem.distribution:distribution",
        details=("cells", "occupied", "depths", "localities", "outlines", "filters"),
        figures="stocktake.ecosystem.distribution_figures:distribution",
    ),
    Method(
        section="ecosystem",
        settings=ConcurrentSpecies,
        rule="rank_concurrent_species",
        function="stocktake.ecosystem.concurrent_species:concurrent_species",
        details=("filters",),
        figures="stocktake.ecosystem.species_figures:concurrent_species",
    ),
    Method(
        section="ecosystem",
        settings=SpeciesClusters,
        rule="cluster_species",
        function="stocktake.ecosystem.species_clusters:species_clusters",
        details=("mix", "cells", "outlines", "filters"),
        figures="stocktake.ecosystem.species_figures:species_clusters",
        random=True,
    ),
]
