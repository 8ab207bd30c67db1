rule fit_growth:
    """Von Bertalanffy growth by sex."""
    input:
        build.inputs("fit_growth"),
    output:
        build.outputs("fit_growth"),
    log:
        build.log("fit_growth"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule fit_length_weight:
    """Weight at length by sex."""
    input:
        build.inputs("fit_length_weight"),
    output:
        build.outputs("fit_length_weight"),
    log:
        build.log("fit_length_weight"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule fit_maturity:
    """Maturity at age."""
    input:
        build.inputs("fit_maturity"),
    output:
        build.outputs("fit_maturity"),
    log:
        build.log("fit_maturity"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule estimate_from_longevity:
    """Natural mortality from the oldest age."""
    input:
        build.inputs("estimate_from_longevity"),
    output:
        build.outputs("estimate_from_longevity"),
    log:
        build.log("estimate_from_longevity"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule fit_catch_curve:
    """Total mortality from a catch curve."""
    input:
        build.inputs("fit_catch_curve"),
    output:
        build.outputs("fit_catch_curve"),
    log:
        build.log("fit_catch_curve"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule standardise_mean_weight:
    """Standardised mean weight by year."""
    input:
        build.inputs("standardise_mean_weight"),
    output:
        build.outputs("standardise_mean_weight"),
    log:
        build.log("standardise_mean_weight"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT
