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
        table="results/{stock}/inputs/{run}/simulation/{entry}.csv",
        notes="results/{stock}/inputs/{run}/simulation/{entry}.notes.csv",
        history="results/{stock}/inputs/{run}/simulation/{entry}.history.csv",
        modern="results/{stock}/inputs/{run}/simulation/{entry}.modern.csv",
        tows="results/{stock}/inputs/{run}/simulation/{entry}.tows.csv",
        strata="results/{stock}/inputs/{run}/simulation/{entry}.strata.csv",
        logbook="results/{stock}/inputs/{run}/simulation/{entry}.logbook.csv",
        fish="results/{stock}/inputs/{run}/simulation/{entry}.fish.csv",
        quarters="results/{stock}/inputs/{run}/simulation/{entry}.quarters.csv",
        record="results/{stock}/inputs/{run}/simulation/{entry}.provenance.json",
    log:
        "logs/{stock}/inputs/{run}/simulation/{entry}.simulate_records.log",
    wildcard_constraints:
        **build.planned("simulate_records"),


use rule stocktake_step as read_awatea with:
    """One block of an Awatea input file."""
    input:
        build.inputs("read_awatea"),  # the entry's `file`
    output:
        table="results/{stock}/inputs/{run}/{section}/{entry}.csv",
        notes="results/{stock}/inputs/{run}/{section}/{entry}.notes.csv",
        record="results/{stock}/inputs/{run}/{section}/{entry}.provenance.json",
    log:
        "logs/{stock}/inputs/{run}/{section}/{entry}.read_awatea.log",
    wildcard_constraints:
        **build.planned("read_awatea"),
