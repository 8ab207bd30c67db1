rule write_report:
    """A stock's report: one page, with its figures and tables beside it."""
    input:
        build.inputs("write_report"),
    output:
        build.outputs("write_report"),
    log:
        build.log("write_report"),
    threads: 1
    resources:
        mem_mb=600,
        runtime=5,
    shell:
        RUN_SCRIPT


rule write_index:
    """The page that links every stock's report."""
    input:
        build.inputs("write_index"),
    output:
        build.outputs("write_index"),
    log:
        build.log("write_index"),
    threads: 1
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        RUN_SCRIPT
