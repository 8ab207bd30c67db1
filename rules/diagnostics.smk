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


rule question_run:
    """Warnings of misfit, of priors that decide the advice, and of searches that end at their limit."""
    input:
        build.inputs("question_run"),
    output:
        build.outputs("question_run"),
    log:
        build.log("question_run"),
    threads: 1
    resources:
        mem_mb=600,
        runtime=5,
    shell:
        RUN_SCRIPT


rule gather_warnings:
    """Every step's warnings in one table."""
    input:
        build.inputs("gather_warnings"),
    output:
        build.outputs("gather_warnings"),
    log:
        build.log("gather_warnings"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT
