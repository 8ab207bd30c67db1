rule assemble_inputs:
    """A run's entries put together, and checked against each other."""
    input:
        build.inputs("assemble_inputs"),
    output:
        build.outputs("assemble_inputs"),
    log:
        build.log("assemble_inputs"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule check_inputs_first:
    """Holds back every fit until all inputs have been read and found sound."""
    input:
        build.input_steps,
    output:
        touch(build.inputs_checked),
    localrule: True


rule fit_surplus_production:
    """The surplus production model, fitted by tempered SMC and checked."""
    input:
        build.inputs("fit_surplus_production"),
    output:
        build.outputs("fit_surplus_production"),
    log:
        build.log("fit_surplus_production"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=30,
    shell:
        RUN_SCRIPT


rule share_fit:
    """The reference's fit, for a run that differs only in what follows the fit."""
    input:
        build.inputs("share_fit"),
    output:
        build.outputs("share_fit"),
    log:
        build.log("share_fit"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule fit_delay_difference:
    """The delay-difference model, fitted by tempered SMC and checked."""
    input:
        build.inputs("fit_delay_difference"),
    output:
        build.outputs("fit_delay_difference"),
    log:
        build.log("fit_delay_difference"),
    threads: 1
    resources:
        mem_mb=800,
        runtime=60,
    shell:
        RUN_SCRIPT


rule fit_catch_at_age:
    """The catch-at-age model: its mode and weights, then NUTS and the checks."""
    input:
        build.inputs("fit_catch_at_age"),
    output:
        build.outputs("fit_catch_at_age"),
    log:
        build.log("fit_catch_at_age"),
    threads: 1
    resources:
        mem_mb=1200,
        runtime=60,
    shell:
        RUN_SCRIPT


rule pool_runs:
    """Several runs' draws as one run's."""
    input:
        build.inputs("pool_runs"),
    output:
        build.outputs("pool_runs"),
    log:
        build.log("pool_runs"),
    threads: 1
    resources:
        mem_mb=1200,
        runtime=5,
    shell:
        RUN_SCRIPT
