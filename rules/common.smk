# Each step's rule inherits this one, and says what it reads and writes.
#
# build.inputs(rule)   the tables that the stock's config names for the job, and an order that holds its settings
# build.planned(rule)  limits the wildcards to the jobs that the configs ask of this rule
# update(path)         leaves the old file for the job, which keeps it if nothing that it uses has changed
rule stocktake_step:
    """Not a step itself: the command and the usual resources that every step inherits."""
    log:
        "logs/stocktake_step.log",
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    params:
        command=build.command,
    shell:
        "{params.command:q} > {log:q} 2>&1"
