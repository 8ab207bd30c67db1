use rule stocktake_step as read_indices with:
    """Abundance indices from a table."""
    input:
        build.inputs("read_indices"),  # the entry's `file`, `errors`
    output:
        table=update("results/{stock}/inputs/{run}/indices/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/indices/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/indices/{entry}.records.csv"),
        filters=update("results/{stock}/inputs/{run}/indices/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/indices/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/indices/{entry}.read_indices.log",
    wildcard_constraints:
        **build.planned("read_indices"),


use rule stocktake_step as estimate_swept_area with:
    """Swept-area biomass with a stratified bootstrap."""
    input:
        build.inputs("estimate_swept_area"),  # the entry's `tows`, `strata`, `catches`, `blocks`
    output:
        table=update("results/{stock}/inputs/{run}/indices/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/indices/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/indices/{entry}.records.csv"),
        strata=update("results/{stock}/inputs/{run}/indices/{entry}.strata.csv"),
        filters=update("results/{stock}/inputs/{run}/indices/{entry}.filters.csv"),
        untrawlable=update("results/{stock}/inputs/{run}/indices/{entry}.untrawlable.csv"),
        tows=update("results/{stock}/inputs/{run}/indices/{entry}.tows.csv"),
        spreads=update("results/{stock}/inputs/{run}/indices/{entry}.spreads.csv"),
        vessels=update("results/{stock}/inputs/{run}/indices/{entry}.vessels.csv"),
        record=update("results/{stock}/inputs/{run}/indices/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/indices/{entry}.estimate_swept_area.log",
    wildcard_constraints:
        **build.planned("estimate_swept_area"),


use rule stocktake_step as average_skates with:
    """Fish per effective skate, with BCa limits."""
    input:
        build.inputs("average_skates"),  # the entry's `sets`
    output:
        table=update("results/{stock}/inputs/{run}/indices/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/indices/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/indices/{entry}.records.csv"),
        filters=update("results/{stock}/inputs/{run}/indices/{entry}.filters.csv"),
        sets=update("results/{stock}/inputs/{run}/indices/{entry}.sets.csv"),
        record=update("results/{stock}/inputs/{run}/indices/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/indices/{entry}.average_skates.log",
    wildcard_constraints:
        **build.planned("average_skates"),


use rule stocktake_step as fit_hook_competition with:
    """A longline index that allows for competition for hooks."""
    input:
        build.inputs("fit_hook_competition"),  # the entry's `sets`
    output:
        table=update("results/{stock}/inputs/{run}/indices/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/indices/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/indices/{entry}.records.csv"),
        effects=update("results/{stock}/inputs/{run}/indices/{entry}.effects.csv"),
        filters=update("results/{stock}/inputs/{run}/indices/{entry}.filters.csv"),
        escape=update("results/{stock}/inputs/{run}/indices/{entry}.escape.csv"),
        sets=update("results/{stock}/inputs/{run}/indices/{entry}.sets.csv"),
        record=update("results/{stock}/inputs/{run}/indices/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/indices/{entry}.fit_hook_competition.log",
    wildcard_constraints:
        **build.planned("fit_hook_competition"),


use rule stocktake_step as average_counts with:
    """Stratified mean counts."""
    input:
        build.inputs("average_counts"),  # the entry's `samples`, `strata`
    output:
        table=update("results/{stock}/inputs/{run}/indices/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/indices/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/indices/{entry}.records.csv"),
        strata=update("results/{stock}/inputs/{run}/indices/{entry}.strata.csv"),
        filters=update("results/{stock}/inputs/{run}/indices/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/indices/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/indices/{entry}.average_counts.log",
    wildcard_constraints:
        **build.planned("average_counts"),


use rule stocktake_step as splice_indices with:
    """Two series joined by their geometric means."""
    input:
        build.inputs("splice_indices"),  # the entry's `main`, `other`
    output:
        table=update("results/{stock}/inputs/{run}/indices/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/indices/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/indices/{entry}.records.csv"),
        record=update("results/{stock}/inputs/{run}/indices/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/indices/{entry}.splice_indices.log",
    wildcard_constraints:
        **build.planned("splice_indices"),
