rule read_catch:
    """Catch from a table."""
    input:
        build.inputs("read_catch"),
    output:
        build.outputs("read_catch"),
    log:
        build.log("read_catch"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule apply_ratio_rules:
    """Catch rebuilt by ratio rules over source tables."""
    input:
        build.inputs("apply_ratio_rules"),
    output:
        build.outputs("apply_ratio_rules"),
    log:
        build.log("apply_ratio_rules"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule read_effort:
    """A fleet's effort from a table."""
    input:
        build.inputs("read_effort"),
    output:
        build.outputs("read_effort"),
    log:
        build.log("read_effort"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule weight_effort:
    """Effort by area, weighted by the catch rates that fishers recall."""
    input:
        build.inputs("weight_effort"),
    output:
        build.outputs("weight_effort"),
    log:
        build.log("weight_effort"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule read_observed_catch:
    """Observations of an effort-driven fleet's catch, from a table."""
    input:
        build.inputs("read_observed_catch"),
    output:
        build.outputs("read_observed_catch"),
    log:
        build.log("read_observed_catch"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule recall_catch:
    """An observation of a fleet's catch, from effort and recalled catch rates."""
    input:
        build.inputs("recall_catch"),
    output:
        build.outputs("recall_catch"),
    log:
        build.log("recall_catch"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule reconstruct_catch:
    """Catch reconstructed from aggregate landings, by gamma and delta."""
    input:
        build.inputs("reconstruct_catch"),
    output:
        build.outputs("reconstruct_catch"),
    log:
        build.log("reconstruct_catch"),
    threads: 1
    resources:
        mem_mb=1000,
        runtime=5,
    shell:
        RUN_SCRIPT


rule fix_predicted_catch:
    """Catch that another run's fit predicted, taken as known."""
    input:
        build.inputs("fix_predicted_catch"),
    output:
        build.outputs("fix_predicted_catch"),
    log:
        build.log("fix_predicted_catch"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule average_ratio_rules:
    """An observation of a fleet's mean catch, by ratio rules."""
    input:
        build.inputs("average_ratio_rules"),
    output:
        build.outputs("average_ratio_rules"),
    log:
        build.log("average_ratio_rules"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT
