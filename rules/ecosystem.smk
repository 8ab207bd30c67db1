use rule stocktake_step as regress_on_climate with:
    """Recruitment against climate."""
    input:
        build.inputs("regress_on_climate"),  # the entry's `recruitment` and its covariates
    output:
        table=update("results/{stock}/inputs/{run}/ecosystem/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/ecosystem/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/ecosystem/{entry}.records.csv"),
        points=update("results/{stock}/inputs/{run}/ecosystem/{entry}.points.csv"),
        record=update("results/{stock}/inputs/{run}/ecosystem/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/ecosystem/{entry}.regress_on_climate.log",
    wildcard_constraints:
        **build.planned("regress_on_climate"),


use rule stocktake_step as map_distribution with:
    """Extent, occupancy and gridded catch rates."""
    input:
        build.inputs("map_distribution"),  # the entry's `tows`, `seabed`
    output:
        table=update("results/{stock}/inputs/{run}/ecosystem/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/ecosystem/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/ecosystem/{entry}.records.csv"),
        cells=update("results/{stock}/inputs/{run}/ecosystem/{entry}.cells.csv"),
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
