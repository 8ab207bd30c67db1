rule fetch:
    """Public data from the internet, or from the folder STOCKTAKE_MIRROR. No other rule depends on this one."""
    log:
        "logs/fetch.log",
    localrule: True
    params:
        command=build.fetch,
    shell:
        "{params.command:q} 2> {log:q}"


use rule stocktake_step as simulate_records with:
    """Raw records of a simulated stock, and the truth behind them."""
    input:
        build.inputs("simulate_records"),  # no table
    output:
        table=update("results/{stock}/inputs/{run}/simulation/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/simulation/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/simulation/{entry}.records.csv"),
        history=update("results/{stock}/inputs/{run}/simulation/{entry}.history.csv"),
        modern=update("results/{stock}/inputs/{run}/simulation/{entry}.modern.csv"),
        tows=update("results/{stock}/inputs/{run}/simulation/{entry}.tows.csv"),
        strata=update("results/{stock}/inputs/{run}/simulation/{entry}.strata.csv"),
        logbook=update("results/{stock}/inputs/{run}/simulation/{entry}.logbook.csv"),
        fish=update("results/{stock}/inputs/{run}/simulation/{entry}.fish.csv"),
        quarters=update("results/{stock}/inputs/{run}/simulation/{entry}.quarters.csv"),
        seabed=update("results/{stock}/inputs/{run}/simulation/{entry}.seabed.csv"),
        borders=update("results/{stock}/inputs/{run}/simulation/{entry}.borders.csv"),
        catches=update("results/{stock}/inputs/{run}/simulation/{entry}.catches.csv"),
        climate=update("results/{stock}/inputs/{run}/simulation/{entry}.climate.csv"),
        recruits=update("results/{stock}/inputs/{run}/simulation/{entry}.recruits.csv"),
        record=update("results/{stock}/inputs/{run}/simulation/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/simulation/{entry}.simulate_records.log",
    wildcard_constraints:
        **build.planned("simulate_records"),


use rule stocktake_step as read_awatea with:
    """One block of an Awatea input file."""
    input:
        build.inputs("read_awatea"),  # the entry's `file`
    output:
        table=update("results/{stock}/inputs/{run}/{section}/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/{section}/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/{section}/{entry}.records.csv"),
        record=update("results/{stock}/inputs/{run}/{section}/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/{section}/{entry}.read_awatea.log",
    wildcard_constraints:
        **build.planned("read_awatea"),
