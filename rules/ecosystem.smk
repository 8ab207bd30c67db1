rule regress_on_climate:
    """Recruitment against climate."""
    input:
        build.inputs("regress_on_climate"),
    output:
        build.outputs("regress_on_climate"),
    log:
        build.log("regress_on_climate"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule map_distribution:
    """Extent, occupancy and gridded catch rates."""
    input:
        build.inputs("map_distribution"),
    output:
        build.outputs("map_distribution"),
    log:
        build.log("map_distribution"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT


rule rank_concurrent_species:
    """What is caught with the species."""
    input:
        build.inputs("rank_concurrent_species"),
    output:
        build.outputs("rank_concurrent_species"),
    log:
        build.log("rank_concurrent_species"),
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        RUN_SCRIPT
