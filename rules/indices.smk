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


rule average_skates:
    """Fish per effective skate, with BCa limits."""
    input:
        build.inputs("average_skates"),
    output:
        build.outputs("average_skates"),
    log:
        build.log("average_skates"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule fit_hook_competition:
    """A longline index that allows for competition for hooks."""
    input:
        build.inputs("fit_hook_competition"),
    output:
        build.outputs("fit_hook_competition"),
    log:
        build.log("fit_hook_competition"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule average_counts:
    """Stratified mean counts."""
    input:
        build.inputs("average_counts"),
    output:
        build.outputs("average_counts"),
    log:
        build.log("average_counts"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule splice_indices:
    """Two series joined by their geometric means."""
    input:
        build.inputs("splice_indices"),
    output:
        build.outputs("splice_indices"),
    log:
        build.log("splice_indices"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT
