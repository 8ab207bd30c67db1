rule diagnose_run:
    """Residuals, predictive checks and prior sensitivity, from saved draws."""
    input:
        build.inputs("diagnose_run"),
    output:
        build.outputs("diagnose_run"),
    log:
        build.log("diagnose_run"),
    threads: 1
    resources:
        mem_mb=1000,
        runtime=5,
    shell:
        RUN_SCRIPT


rule peel_run:
    """Retrospective peels and hindcasts."""
    input:
        build.inputs("peel_run"),
    output:
        build.outputs("peel_run"),
    log:
        build.log("peel_run"),
    threads: 1
    resources:
        mem_mb=800,
        runtime=60,
    shell:
        RUN_SCRIPT


rule profile_run:
    """Likelihood profiles by component."""
    input:
        build.inputs("profile_run"),
    output:
        build.outputs("profile_run"),
    log:
        build.log("profile_run"),
    threads: 1
    resources:
        mem_mb=800,
        runtime=20,
    shell:
        RUN_SCRIPT
