use rule stocktake_step as diagnose_run with:
    """Residuals, predictive checks and prior sensitivity, from saved draws."""
    input:
        build.inputs("diagnose_run", besides=["draws"]),  # the model's inputs and weights
        draws="results/{stock}/runs/{run}/draws.parquet",
    output:
        verdicts=update("results/{stock}/diagnostics/{run}/verdicts.csv"),
        residuals=update("results/{stock}/diagnostics/{run}/residuals.csv"),
        prior_sensitivity=update("results/{stock}/diagnostics/{run}/prior_sensitivity.csv"),
        age_fits=update("results/{stock}/diagnostics/{run}/age_fits.csv"),
        mean_ages=update("results/{stock}/diagnostics/{run}/mean_ages.csv"),
        selectivity=update("results/{stock}/diagnostics/{run}/selectivity.csv"),
        diagnosis_notes=update("results/{stock}/diagnostics/{run}/diagnosis_notes.csv"),
        record=update("results/{stock}/diagnostics/{run}/diagnose.provenance.json"),
    log:
        "logs/{stock}/diagnostics/{run}.diagnose_run.log",
    wildcard_constraints:
        **build.planned("diagnose_run"),
    resources:
        mem_mb=1000,
        runtime=5,


use rule stocktake_step as peel_run with:
    """Retrospective peels and hindcasts."""
    input:
        build.inputs("peel_run", besides=["draws"]),  # the model's inputs and weights, and any mode
        draws="results/{stock}/runs/{run}/draws.parquet",
    output:
        peels=update("results/{stock}/diagnostics/{run}/peels.csv"),
        hindcasts=update("results/{stock}/diagnostics/{run}/hindcasts.csv"),
        peel_verdicts=update("results/{stock}/diagnostics/{run}/peel_verdicts.csv"),
        peel_notes=update("results/{stock}/diagnostics/{run}/peel_notes.csv"),
        record=update("results/{stock}/diagnostics/{run}/peel.provenance.json"),
    log:
        "logs/{stock}/diagnostics/{run}.peel_run.log",
    wildcard_constraints:
        **build.planned("peel_run"),
    resources:
        mem_mb=800,
        runtime=60,


use rule stocktake_step as profile_run with:
    """Likelihood profiles by component."""
    input:
        build.inputs("profile_run", besides=["draws"]),  # the model's inputs, weights and mode
        draws="results/{stock}/runs/{run}/draws.parquet",
    output:
        profiles=update("results/{stock}/diagnostics/{run}/profiles.csv"),
        profile_verdicts=update("results/{stock}/diagnostics/{run}/profile_verdicts.csv"),
        record=update("results/{stock}/diagnostics/{run}/profile.provenance.json"),
    log:
        "logs/{stock}/diagnostics/{run}.profile_run.log",
    wildcard_constraints:
        **build.planned("profile_run"),
    resources:
        mem_mb=800,
        runtime=20,


use rule stocktake_step as question_run with:
    """Warnings of misfit, of priors that decide the advice, and of searches that end at their limit."""
    input:
        build.inputs("question_run", besides=["draws"]),  # the model's inputs and weights
        draws="results/{stock}/runs/{run}/draws.parquet",
    output:
        doubt_notes=update("results/{stock}/runs/{run}/doubt_notes.csv"),
        record=update("results/{stock}/runs/{run}/question.provenance.json"),
    log:
        "logs/{stock}/runs/{run}.question_run.log",
    wildcard_constraints:
        **build.planned("question_run"),
    resources:
        mem_mb=600,
        runtime=5,


use rule stocktake_step as gather_warnings with:
    """Every step's warnings in one table."""
    input:
        build.inputs("gather_warnings"),  # every step's notes, and the tables whose names are drawn
    output:
        warnings=update("results/{stock}/warnings.csv"),
        record=update("results/{stock}/warnings.provenance.json"),
    log:
        "logs/{stock}.gather_warnings.log",
    wildcard_constraints:
        **build.planned("gather_warnings"),
