use rule stocktake_step as build_r_prior with:
    """The prior for r, from life history."""
    input:
        build.inputs("build_r_prior"),  # the entry's `growth`, `length_weight`, `maturity`
    output:
        table=update("results/{stock}/inputs/{run}/priors/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/priors/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/priors/{entry}.records.csv"),
        densities=update("results/{stock}/inputs/{run}/priors/{entry}.densities.csv"),
        record=update("results/{stock}/inputs/{run}/priors/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/priors/{entry}.build_r_prior.log",
    wildcard_constraints:
        **build.planned("build_r_prior"),


use rule stocktake_step as read_q_prior with:
    """The prior for catchability, from a table."""
    input:
        build.inputs("read_q_prior"),  # the entry's `file`
    output:
        table=update("results/{stock}/inputs/{run}/priors/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/priors/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/priors/{entry}.records.csv"),
        record=update("results/{stock}/inputs/{run}/priors/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/priors/{entry}.read_q_prior.log",
    wildcard_constraints:
        **build.planned("read_q_prior"),


use rule stocktake_step as build_q_prior with:
    """The joint prior for survey catchability, from captains' answers."""
    input:
        build.inputs("build_q_prior"),  # the entry's `answers`, `nets`, `regions`, `catch_ratios`
    output:
        table=update("results/{stock}/inputs/{run}/priors/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/priors/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/priors/{entry}.records.csv"),
        captains=update("results/{stock}/inputs/{run}/priors/{entry}.captains.csv"),
        statistics=update("results/{stock}/inputs/{run}/priors/{entry}.statistics.csv"),
        variants=update("results/{stock}/inputs/{run}/priors/{entry}.variants.csv"),
        densities=update("results/{stock}/inputs/{run}/priors/{entry}.densities.csv"),
        record=update("results/{stock}/inputs/{run}/priors/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/priors/{entry}.build_q_prior.log",
    wildcard_constraints:
        **build.planned("build_q_prior"),
