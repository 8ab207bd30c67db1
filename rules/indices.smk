rule read_indices:
    """Abundance indices from a table."""
    input:
        build.inputs("read_indices"),
    output:
        build.outputs("read_indices"),
    log:
        build.log("read_indices"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT


rule estimate_swept_area:
    """Swept-area biomass with a stratified bootstrap."""
    input:
        build.inputs("estimate_swept_area"),
    output:
        build.outputs("estimate_swept_area"),
    log:
        build.log("estimate_swept_area"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule standardise_cpue:
    """Catch rates standardised by generalised linear models."""
    input:
        build.inputs("standardise_cpue"),
    output:
        build.outputs("standardise_cpue"),
    log:
        build.log("standardise_cpue"),
    threads: 1
    resources:
        mem_mb=1500,
        runtime=20,
    shell:
        RUN_SCRIPT
