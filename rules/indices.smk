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
