rule summarise_run:
    """Status and trajectories, from saved draws."""
    input:
        build.inputs("summarise_run"),
    output:
        build.outputs("summarise_run"),
    log:
        build.log("summarise_run"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule project_run:
    """Projections and the decision table, from saved draws."""
    input:
        build.inputs("project_run"),
    output:
        build.outputs("project_run"),
    log:
        build.log("project_run"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT
