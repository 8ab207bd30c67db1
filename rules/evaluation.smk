rule read_published:
    """Published values and their tolerances."""
    input:
        build.inputs("read_published"),
    output:
        build.outputs("read_published"),
    log:
        build.log("read_published"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule compare_with_published:
    """Rebuilt values beside published ones."""
    input:
        build.inputs("compare_with_published"),
    output:
        build.outputs("compare_with_published"),
    log:
        build.log("compare_with_published"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule compare_with_truth:
    """A simulated stock's estimates beside the truth."""
    input:
        build.inputs("compare_with_truth"),
    output:
        build.outputs("compare_with_truth"),
    log:
        build.log("compare_with_truth"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT
