use rule stocktake_step as standardise_cpue with:
    """Catch rates standardised by generalised linear models."""
    input:
        build.inputs("standardise_cpue"),  # the entry's `records`
    output:
        table=update("results/{stock}/inputs/{run}/indices/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/indices/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/indices/{entry}.records.csv"),
        filters=update("results/{stock}/inputs/{run}/indices/{entry}.filters.csv"),
        selection=update("results/{stock}/inputs/{run}/indices/{entry}.selection.csv"),
        coefficients=update("results/{stock}/inputs/{run}/indices/{entry}.coefficients.csv"),
        steps=update("results/{stock}/inputs/{run}/indices/{entry}.steps.csv"),
        influence=update("results/{stock}/inputs/{run}/indices/{entry}.influence.csv"),
        distribution=update("results/{stock}/inputs/{run}/indices/{entry}.distribution.csv"),
        residuals=update("results/{stock}/inputs/{run}/indices/{entry}.residuals.csv"),
        process_error=update("results/{stock}/inputs/{run}/indices/{entry}.process_error.csv"),
        histogram=update("results/{stock}/inputs/{run}/indices/{entry}.histogram.csv"),
        observed=update("results/{stock}/inputs/{run}/indices/{entry}.observed.csv"),
        parameters=update("results/{stock}/inputs/{run}/indices/{entry}.parameters.csv"),
        dic=update("results/{stock}/inputs/{run}/indices/{entry}.dic.csv"),
        annual=update("results/{stock}/inputs/{run}/indices/{entry}.annual.csv"),
        vessels=update("results/{stock}/inputs/{run}/indices/{entry}.vessels.csv"),
        record=update("results/{stock}/inputs/{run}/indices/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/indices/{entry}.standardise_cpue.log",
    wildcard_constraints:
        **build.planned("standardise_cpue"),
    resources:
        mem_mb=1500,
        runtime=20,
