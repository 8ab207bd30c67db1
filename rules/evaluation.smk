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


rule simulation_test:
    """The stocks' simulation tests, which the default target leaves out."""
    input:
        build.target("simulation_test"),
    localrule: True


rule weigh_runs:
    """Bayes factors and model probabilities."""
    input:
        build.inputs("weigh_runs"),
    output:
        build.outputs("weigh_runs"),
    log:
        build.log("weigh_runs"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule fit_replicate:
    """One replicate of the simulation test: simulated data, and each fit to them."""
    input:
        build.inputs("fit_replicate"),
    output:
        build.outputs("fit_replicate"),
    log:
        build.log("fit_replicate"),
    threads: 1
    resources:
        mem_mb=800,
        runtime=60,
    shell:
        RUN_SCRIPT


rule score_replicates:
    """Bias and coverage over the replicates of the simulation test."""
    input:
        build.inputs("score_replicates"),
    output:
        build.outputs("score_replicates"),
    log:
        build.log("score_replicates"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT
