use rule stocktake_step as tabulate_ageing_error with:
    """Ageing error from readers' ranges."""
    input:
        build.inputs("tabulate_ageing_error"),  # the entry's `specimens`
    output:
        table=update("results/{stock}/inputs/{run}/biology/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/biology/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/biology/{entry}.records.csv"),
        filters=update("results/{stock}/inputs/{run}/biology/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/biology/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/biology/{entry}.tabulate_ageing_error.log",
    wildcard_constraints:
        **build.planned("tabulate_ageing_error"),


use rule stocktake_step as weight_ages with:
    """Proportions at age, by two stages of weighting."""
    input:
        build.inputs("weight_ages"),  # the entry's `specimens`, `strata`
    output:
        table=update("results/{stock}/inputs/{run}/ages/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/ages/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/ages/{entry}.records.csv"),
        strata=update("results/{stock}/inputs/{run}/ages/{entry}.strata.csv"),
        sampling=update("results/{stock}/inputs/{run}/ages/{entry}.sampling.csv"),
        filters=update("results/{stock}/inputs/{run}/ages/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/ages/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/ages/{entry}.weight_ages.log",
    wildcard_constraints:
        **build.planned("weight_ages"),


use rule stocktake_step as read_ages with:
    """Proportions at age from a table."""
    input:
        build.inputs("read_ages"),  # the entry's `file`
    output:
        table=update("results/{stock}/inputs/{run}/ages/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/ages/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/ages/{entry}.records.csv"),
        filters=update("results/{stock}/inputs/{run}/ages/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/ages/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/ages/{entry}.read_ages.log",
    wildcard_constraints:
        **build.planned("read_ages"),
