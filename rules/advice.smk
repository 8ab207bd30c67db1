use rule stocktake_step as summarise_run with:
    """Status and trajectories, from saved draws."""
    input:
        build.inputs("summarise_run", besides=["draws", "checks"]),  # the model's inputs and weights
        draws="results/{stock}/runs/{run}/draws.parquet",
        checks="results/{stock}/runs/{run}/checks.csv",
    output:
        summary=update("results/{stock}/runs/{run}/summary.csv"),
        trajectory=update("results/{stock}/runs/{run}/trajectory.csv"),
        summary_notes=update("results/{stock}/runs/{run}/summary_notes.csv"),
        record=update("results/{stock}/runs/{run}/summary.provenance.json"),
    log:
        "logs/{stock}/runs/{run}.summarise_run.log",
    wildcard_constraints:
        **build.planned("summarise_run"),


use rule stocktake_step as project_run with:
    """Projections and the decision table, from saved draws."""
    input:
        build.inputs("project_run", besides=["draws", "checks"]),  # the model's inputs and weights
        draws="results/{stock}/runs/{run}/draws.parquet",
        checks="results/{stock}/runs/{run}/checks.csv",
    output:
        decision_table=update("results/{stock}/advice/{run}/decision_table.csv"),
        projections=update("results/{stock}/advice/{run}/projections.csv"),
        rule_table=update("results/{stock}/advice/{run}/rule_table.csv"),
        rule_projections=update("results/{stock}/advice/{run}/rule_projections.csv"),
        highest_catches=update("results/{stock}/advice/{run}/highest_catches.csv"),
        breach=update("results/{stock}/advice/{run}/breach.csv"),
        rebuilding=update("results/{stock}/advice/{run}/rebuilding.csv"),
        advice_notes=update("results/{stock}/advice/{run}/advice_notes.csv"),
        record=update("results/{stock}/advice/{run}/advice.provenance.json"),
    log:
        "logs/{stock}/advice/{run}.project_run.log",
    wildcard_constraints:
        **build.planned("project_run"),
