rule build_r_prior:
    """The prior for r, from life history."""
    input:
        build.inputs("build_r_prior"),
    output:
        build.outputs("build_r_prior"),
    log:
        build.log("build_r_prior"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule read_q_prior:
    """The prior for catchability, from a table."""
    input:
        build.inputs("read_q_prior"),
    output:
        build.outputs("read_q_prior"),
    log:
        build.log("read_q_prior"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule build_q_prior:
    """The joint prior for survey catchability, from captains' answers."""
    input:
        build.inputs("build_q_prior"),
    output:
        build.outputs("build_q_prior"),
    log:
        build.log("build_q_prior"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT
