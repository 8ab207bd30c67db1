use rule stocktake_step as describe_fish with:
    """Ages or lengths as sampled, by year, sex and group."""
    input:
        build.inputs("describe_fish"),  # the entry's `specimens`
    output:
        table=update("results/{stock}/inputs/{run}/biology/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/biology/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/biology/{entry}.records.csv"),
        years=update("results/{stock}/inputs/{run}/biology/{entry}.years.csv"),
        frequencies=update("results/{stock}/inputs/{run}/biology/{entry}.frequencies.csv"),
        filters=update("results/{stock}/inputs/{run}/biology/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/biology/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/biology/{entry}.describe_fish.log",
    wildcard_constraints:
        **build.planned("describe_fish"),


use rule stocktake_step as fit_growth with:
    """Von Bertalanffy growth by sex."""
    input:
        build.inputs("fit_growth"),  # the entry's `specimens`
    output:
        table=update("results/{stock}/inputs/{run}/biology/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/biology/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/biology/{entry}.records.csv"),
        observed=update("results/{stock}/inputs/{run}/biology/{entry}.observed.csv"),
        groups=update("results/{stock}/inputs/{run}/biology/{entry}.groups.csv"),
        group_curves=update("results/{stock}/inputs/{run}/biology/{entry}.group_curves.csv"),
        filters=update("results/{stock}/inputs/{run}/biology/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/biology/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/biology/{entry}.fit_growth.log",
    wildcard_constraints:
        **build.planned("fit_growth"),


use rule stocktake_step as fit_length_weight with:
    """Weight at length by sex."""
    input:
        build.inputs("fit_length_weight"),  # the entry's `specimens`
    output:
        table=update("results/{stock}/inputs/{run}/biology/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/biology/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/biology/{entry}.records.csv"),
        observed=update("results/{stock}/inputs/{run}/biology/{entry}.observed.csv"),
        groups=update("results/{stock}/inputs/{run}/biology/{entry}.groups.csv"),
        group_curves=update("results/{stock}/inputs/{run}/biology/{entry}.group_curves.csv"),
        filters=update("results/{stock}/inputs/{run}/biology/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/biology/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/biology/{entry}.fit_length_weight.log",
    wildcard_constraints:
        **build.planned("fit_length_weight"),


use rule stocktake_step as fit_maturity with:
    """Maturity at age."""
    input:
        build.inputs("fit_maturity"),  # the entry's `specimens`, `proportions`
    output:
        table=update("results/{stock}/inputs/{run}/biology/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/biology/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/biology/{entry}.records.csv"),
        parameters=update("results/{stock}/inputs/{run}/biology/{entry}.parameters.csv"),
        groups=update("results/{stock}/inputs/{run}/biology/{entry}.groups.csv"),
        group_curves=update("results/{stock}/inputs/{run}/biology/{entry}.group_curves.csv"),
        filters=update("results/{stock}/inputs/{run}/biology/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/biology/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/biology/{entry}.fit_maturity.log",
    wildcard_constraints:
        **build.planned("fit_maturity"),


use rule stocktake_step as tabulate_maturity_stages with:
    """Stages of maturity by month."""
    input:
        build.inputs("tabulate_maturity_stages"),  # the entry's `specimens`, `catch`
    output:
        table=update("results/{stock}/inputs/{run}/biology/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/biology/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/biology/{entry}.records.csv"),
        filters=update("results/{stock}/inputs/{run}/biology/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/biology/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/biology/{entry}.tabulate_maturity_stages.log",
    wildcard_constraints:
        **build.planned("tabulate_maturity_stages"),


use rule stocktake_step as estimate_from_longevity with:
    """Natural mortality from the oldest age."""
    input:
        build.inputs("estimate_from_longevity"),  # the entry's `specimens`
    output:
        table=update("results/{stock}/inputs/{run}/biology/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/biology/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/biology/{entry}.records.csv"),
        filters=update("results/{stock}/inputs/{run}/biology/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/biology/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/biology/{entry}.estimate_from_longevity.log",
    wildcard_constraints:
        **build.planned("estimate_from_longevity"),


use rule stocktake_step as fit_catch_curve with:
    """Total mortality from a catch curve."""
    input:
        build.inputs("fit_catch_curve"),  # the entry's `specimens`
    output:
        table=update("results/{stock}/inputs/{run}/biology/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/biology/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/biology/{entry}.records.csv"),
        observed=update("results/{stock}/inputs/{run}/biology/{entry}.observed.csv"),
        filters=update("results/{stock}/inputs/{run}/biology/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/biology/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/biology/{entry}.fit_catch_curve.log",
    wildcard_constraints:
        **build.planned("fit_catch_curve"),


use rule stocktake_step as fit_schnute_haigh with:
    """Total mortality from Schnute and Haigh's catch curve."""
    input:
        build.inputs("fit_schnute_haigh"),  # the entry's `specimens`
    output:
        table=update("results/{stock}/inputs/{run}/biology/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/biology/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/biology/{entry}.records.csv"),
        parameters=update("results/{stock}/inputs/{run}/biology/{entry}.parameters.csv"),
        observed=update("results/{stock}/inputs/{run}/biology/{entry}.observed.csv"),
        filters=update("results/{stock}/inputs/{run}/biology/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/biology/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/biology/{entry}.fit_schnute_haigh.log",
    wildcard_constraints:
        **build.planned("fit_schnute_haigh"),


use rule stocktake_step as standardise_mean_weight with:
    """Standardised mean weight by year."""
    input:
        build.inputs("standardise_mean_weight"),  # the entry's `specimens`, `length_weight`
    output:
        table=update("results/{stock}/inputs/{run}/biology/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/biology/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/biology/{entry}.records.csv"),
        coefficients=update("results/{stock}/inputs/{run}/biology/{entry}.coefficients.csv"),
        groups=update("results/{stock}/inputs/{run}/biology/{entry}.groups.csv"),
        filters=update("results/{stock}/inputs/{run}/biology/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/biology/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/biology/{entry}.standardise_mean_weight.log",
    wildcard_constraints:
        **build.planned("standardise_mean_weight"),
