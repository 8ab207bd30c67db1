use rule stocktake_step as read_catch with:
    """Catch from a table."""
    input:
        build.inputs("read_catch"),  # the entry's `file`
    output:
        table=update("results/{stock}/inputs/{run}/catch/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/catch/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/catch/{entry}.records.csv"),
        filters=update("results/{stock}/inputs/{run}/catch/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/catch/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/catch/{entry}.read_catch.log",
    wildcard_constraints:
        **build.planned("read_catch"),


use rule stocktake_step as apply_ratio_rules with:
    """Catch rebuilt by ratio rules over source tables."""
    input:
        build.inputs("apply_ratio_rules"),  # the tables that its rules name
    output:
        table=update("results/{stock}/inputs/{run}/catch/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/catch/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/catch/{entry}.records.csv"),
        parts=update("results/{stock}/inputs/{run}/catch/{entry}.parts.csv"),
        record=update("results/{stock}/inputs/{run}/catch/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/catch/{entry}.apply_ratio_rules.log",
    wildcard_constraints:
        **build.planned("apply_ratio_rules"),


use rule stocktake_step as read_effort with:
    """A fleet's effort from a table."""
    input:
        build.inputs("read_effort"),  # the entry's `file`
    output:
        table=update("results/{stock}/inputs/{run}/effort/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/effort/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/effort/{entry}.records.csv"),
        filters=update("results/{stock}/inputs/{run}/effort/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/effort/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/effort/{entry}.read_effort.log",
    wildcard_constraints:
        **build.planned("read_effort"),


use rule stocktake_step as weight_effort with:
    """Effort by area, weighted by the catch rates that fishers recall."""
    input:
        build.inputs("weight_effort"),  # the entry's `effort`, `interviews`, `area_totals`
    output:
        table=update("results/{stock}/inputs/{run}/effort/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/effort/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/effort/{entry}.records.csv"),
        rates=update("results/{stock}/inputs/{run}/effort/{entry}.rates.csv"),
        record=update("results/{stock}/inputs/{run}/effort/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/effort/{entry}.weight_effort.log",
    wildcard_constraints:
        **build.planned("weight_effort"),


use rule stocktake_step as read_observed_catch with:
    """Observations of an effort-driven fleet's catch, from a table."""
    input:
        build.inputs("read_observed_catch"),  # the entry's `file`
    output:
        table=update("results/{stock}/inputs/{run}/observed_catch/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/observed_catch/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/observed_catch/{entry}.records.csv"),
        filters=update("results/{stock}/inputs/{run}/observed_catch/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/observed_catch/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/observed_catch/{entry}.read_observed_catch.log",
    wildcard_constraints:
        **build.planned("read_observed_catch"),


use rule stocktake_step as recall_catch with:
    """An observation of a fleet's catch, from effort and recalled catch rates."""
    input:
        build.inputs("recall_catch"),  # the entry's `effort`, `interviews`, `area_totals`
    output:
        table=update("results/{stock}/inputs/{run}/observed_catch/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/observed_catch/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/observed_catch/{entry}.records.csv"),
        rates=update("results/{stock}/inputs/{run}/observed_catch/{entry}.rates.csv"),
        record=update("results/{stock}/inputs/{run}/observed_catch/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/observed_catch/{entry}.recall_catch.log",
    wildcard_constraints:
        **build.planned("recall_catch"),


use rule stocktake_step as reconstruct_catch with:
    """Catch reconstructed from aggregate landings, by gamma and delta."""
    input:
        build.inputs("reconstruct_catch"),  # the entry's `history`, `modern`, `observer`, `ratios`
    output:
        table=update("results/{stock}/inputs/{run}/catch/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/catch/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/catch/{entry}.records.csv"),
        parts=update("results/{stock}/inputs/{run}/catch/{entry}.parts.csv"),
        ratios=update("results/{stock}/inputs/{run}/catch/{entry}.ratios.csv"),
        history=update("results/{stock}/inputs/{run}/catch/{entry}.history.csv"),
        shares=update("results/{stock}/inputs/{run}/catch/{entry}.shares.csv"),
        filters=update("results/{stock}/inputs/{run}/catch/{entry}.filters.csv"),
        record=update("results/{stock}/inputs/{run}/catch/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/catch/{entry}.reconstruct_catch.log",
    wildcard_constraints:
        **build.planned("reconstruct_catch"),
    resources:
        mem_mb=1000,
        runtime=5,


use rule stocktake_step as fix_predicted_catch with:
    """Catch that another run's fit predicted, taken as known."""
    input:
        build.inputs("fix_predicted_catch"),  # another run's trajectory.csv
    output:
        table=update("results/{stock}/inputs/{run}/catch/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/catch/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/catch/{entry}.records.csv"),
        record=update("results/{stock}/inputs/{run}/catch/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/catch/{entry}.fix_predicted_catch.log",
    wildcard_constraints:
        **build.planned("fix_predicted_catch"),


use rule stocktake_step as average_ratio_rules with:
    """An observation of a fleet's mean catch, by ratio rules."""
    input:
        build.inputs("average_ratio_rules"),  # the tables that its rules name
    output:
        table=update("results/{stock}/inputs/{run}/observed_catch/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/observed_catch/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/observed_catch/{entry}.records.csv"),
        parts=update("results/{stock}/inputs/{run}/observed_catch/{entry}.parts.csv"),
        record=update("results/{stock}/inputs/{run}/observed_catch/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/observed_catch/{entry}.average_ratio_rules.log",
    wildcard_constraints:
        **build.planned("average_ratio_rules"),


use rule stocktake_step as read_quotas with:
    """Past quotas from a table, for the report alone."""
    input:
        build.inputs("read_quotas"),  # the entry's `file`
    output:
        table=update("results/{stock}/inputs/{run}/quotas/{entry}.csv"),
        notes=update("results/{stock}/inputs/{run}/quotas/{entry}.notes.csv"),
        records=update("results/{stock}/inputs/{run}/quotas/{entry}.records.csv"),
        record=update("results/{stock}/inputs/{run}/quotas/{entry}.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/quotas/{entry}.read_quotas.log",
    wildcard_constraints:
        **build.planned("read_quotas"),
