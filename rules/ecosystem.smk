use rule stocktake_step as regress_on_climate with:
    """Recruitment against climate."""
    input:
        build.inputs("regress_on_climate"),  # the entry's `recruitment` and its covariates
    output:
        table=update("results/{stock}/inputs/{run}/ecosystem/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/ecosystem/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/ecosystem/{entry}.records.csv"),
        points=update("results/{stock}/inputs/{run}/ecosystem/{entry}.points.csv"),
        densities=update("results/{stock}/inputs/{run}/ecosystem/{entry}.densities.csv"),
        examples=update("results/{stock}/inputs/{run}/ecosystem/{entry}.examples.csv"),
        record=update("results/{stock}/inputs/{run}/ecosystem/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/ecosystem/{entry}.regress_on_climate.log",
    wildcard_constraints:
        **build.planned("regress_on_climate"),


use rule stocktake_step as map_distribution with:
    """Extent, occupancy, depths, localities and gridded catches."""
    input:
        build.inputs("map_distribution"),  # the entry's `tows`, `seabed`, `borders`
    output:
        table=update("results/{stock}/inputs/{run}/ecosystem/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/ecosystem/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/ecosystem/{entry}.records.csv"),
        cells=update("results/{stock}/inputs/{run}/ecosystem/{entry}.cells.csv"),
        occupied=update("results/{stock}/inputs/{run}/ecosystem/{entry}.occupied.csv"),
        depths=update("results/{stock}/inputs/{run}/ecosystem/{entry}.depths.csv"),
        localities=update("results/{stock}/inputs/{run}/ecosystem/{entry}.localities.csv"),
        outlines=update("results/{stock}/inputs/{run}/ecosystem/{entry}.outlines.csv"),
        filters=update("results/{stock}/inputs/{run}/ecosystem/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/ecosystem/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/ecosystem/{entry}.map_distribution.log",
    wildcard_constraints:
        **build.planned("map_distribution"),


use rule stocktake_step as rank_concurrent_species with:
    """What is caught with the species."""
    input:
        build.inputs("rank_concurrent_species"),  # the entry's `catches`
    output:
        table=update("results/{stock}/inputs/{run}/ecosystem/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/ecosystem/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/ecosystem/{entry}.records.csv"),
        filters=update("results/{stock}/inputs/{run}/ecosystem/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/ecosystem/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/ecosystem/{entry}.rank_concurrent_species.log",
    wildcard_constraints:
        **build.planned("rank_concurrent_species"),


use rule stocktake_step as cluster_species with:
    """Groups of tows with a like mix of species."""
    input:
        build.inputs("cluster_species"),  # the entry's `catches`, `seabed`, `borders`
    output:
        table=update("results/{stock}/inputs/{run}/ecosystem/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/ecosystem/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/ecosystem/{entry}.records.csv"),
        mix=update("results/{stock}/inputs/{run}/ecosystem/{entry}.mix.csv"),
        cells=update("results/{stock}/inputs/{run}/ecosystem/{entry}.cells.csv"),
        outlines=update("results/{stock}/inputs/{run}/ecosystem/{entry}.outlines.csv"),
        filters=update("results/{stock}/inputs/{run}/ecosystem/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/ecosystem/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/ecosystem/{entry}.cluster_species.log",
    wildcard_constraints:
        **build.planned("cluster_species"),
