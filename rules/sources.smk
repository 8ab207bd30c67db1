rule fetch:
    """Public data from the internet, or from the folder STOCKTAKE_MIRROR. No other rule depends on this one."""
    log:
        build.fetch_log,
    localrule: True
    shell:
        "{build.fetch:q} 2> {log:q}"


rule simulate_records:
    """Raw records of a simulated stock, and the truth behind them."""
    input:
        build.inputs("simulate_records"),
    output:
        build.outputs("simulate_records"),
    log:
        build.log("simulate_records"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule read_awatea:
    """One block of an Awatea input file."""
    input:
        build.inputs("read_awatea"),
    output:
        build.outputs("read_awatea"),
    log:
        build.log("read_awatea"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT
