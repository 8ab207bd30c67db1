rule tabulate_ageing_error:
    """Ageing error from readers' ranges."""
    input:
        build.inputs("tabulate_ageing_error"),
    output:
        build.outputs("tabulate_ageing_error"),
    log:
        build.log("tabulate_ageing_error"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule weight_ages:
    """Proportions at age, by two stages of weighting."""
    input:
        build.inputs("weight_ages"),
    output:
        build.outputs("weight_ages"),
    log:
        build.log("weight_ages"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule read_ages:
    """Proportions at age from a table."""
    input:
        build.inputs("read_ages"),
    output:
        build.outputs("read_ages"),
    log:
        build.log("read_ages"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT
