use rule stocktake_step as assemble_inputs with:
    """A run's entries put together, and checked against each other."""
    input:
        build.inputs("assemble_inputs"),  # the run's entries, or the reference's where it shares them
    output:
        catch=update("results/{stock}/inputs/{run}/model/catch.csv"),
        indices=update("results/{stock}/inputs/{run}/model/indices.csv"),
        effort=update("results/{stock}/inputs/{run}/model/effort.csv"),
        observed_catch=update("results/{stock}/inputs/{run}/model/observed_catch.csv"),
        q_prior=update("results/{stock}/inputs/{run}/model/q_prior.csv"),
        ages=update("results/{stock}/inputs/{run}/model/ages.csv"),
        at_age=update("results/{stock}/inputs/{run}/model/at_age.csv"),
        ageing_error=update("results/{stock}/inputs/{run}/model/ageing_error.csv"),
        notes=update("results/{stock}/inputs/{run}/model/notes.csv"),
        record=update("results/{stock}/inputs/{run}/model/assemble.provenance.json"),
    log:
        "logs/{stock}/inputs/{run}/model.assemble_inputs.log",
    wildcard_constraints:
        **build.planned("assemble_inputs"),


rule check_inputs_first:
    """Holds back every fit until all inputs have been read and found sound."""
    input:
        build.unchecked_inputs,
    output:
        touch(build.flags_of_due_fits),
    localrule: True


rule modes:
    """The modes that the default target leaves out: those that nothing shows or reads."""
    input:
        build.target("modes"),


use rule stocktake_step as find_biomass_mode with:
    """A biomass model's posterior mode, with no sampling."""
    input:
        build.inputs("find_biomass_mode"),  # the model's inputs, and any prior for r
    output:
        mode=update("results/{stock}/runs/{run}/mode.csv"),
        mode_trajectory=update("results/{stock}/runs/{run}/mode_trajectory.csv"),
        mode_notes=update("results/{stock}/runs/{run}/mode_notes.csv"),
        record=update("results/{stock}/runs/{run}/mode.provenance.json"),
    log:
        "logs/{stock}/runs/{run}.find_biomass_mode.log",
    wildcard_constraints:
        **build.planned("find_biomass_mode"),
    resources:
        mem_mb=500,
        runtime=10,


use rule stocktake_step as find_age_mode with:
    """The catch-at-age model's mode and its rounds of reweighting, with no sampling."""
    input:
        build.inputs("find_age_mode"),  # the model's inputs
    output:
        mode=update("results/{stock}/runs/{run}/mode.csv"),
        mode_trajectory=update("results/{stock}/runs/{run}/mode_trajectory.csv"),
        mode_notes=update("results/{stock}/runs/{run}/mode_notes.csv"),
        likelihood=update("results/{stock}/runs/{run}/likelihood.csv"),
        reweighting=update("results/{stock}/runs/{run}/reweighting.csv"),
        start=update("results/{stock}/runs/{run}/start.parquet"),
        record=update("results/{stock}/runs/{run}/mode.provenance.json"),
    log:
        "logs/{stock}/runs/{run}.find_age_mode.log",
    wildcard_constraints:
        **build.planned("find_age_mode"),
    resources:
        mem_mb=800,
        runtime=10,


use rule stocktake_step as fit_surplus_production with:
    """The surplus production model, fitted by tempered SMC and checked."""
    input:
        build.inputs("fit_surplus_production"),  # the model's inputs, and any prior for r
    output:
        draws=update("results/{stock}/runs/{run}/draws.parquet"),
        checks=update("results/{stock}/runs/{run}/checks.csv"),
        weights=update("results/{stock}/runs/{run}/weights.csv"),
        notes=update("results/{stock}/runs/{run}/notes.csv"),
        evidence=update("results/{stock}/runs/{run}/evidence.csv"),
        reweighting=update("results/{stock}/runs/{run}/reweighting.csv"),
        record=update("results/{stock}/runs/{run}/fit.provenance.json"),
    log:
        "logs/{stock}/runs/{run}.fit_surplus_production.log",
    wildcard_constraints:
        **build.planned("fit_surplus_production"),
    resources:
        mem_mb=500,
        runtime=30,


use rule stocktake_step as fit_delay_difference with:
    """The delay-difference model, fitted by tempered SMC and checked."""
    input:
        build.inputs("fit_delay_difference"),  # the model's inputs
    output:
        draws=update("results/{stock}/runs/{run}/draws.parquet"),
        checks=update("results/{stock}/runs/{run}/checks.csv"),
        weights=update("results/{stock}/runs/{run}/weights.csv"),
        notes=update("results/{stock}/runs/{run}/notes.csv"),
        evidence=update("results/{stock}/runs/{run}/evidence.csv"),
        reweighting=update("results/{stock}/runs/{run}/reweighting.csv"),
        record=update("results/{stock}/runs/{run}/fit.provenance.json"),
    log:
        "logs/{stock}/runs/{run}.fit_delay_difference.log",
    wildcard_constraints:
        **build.planned("fit_delay_difference"),
    resources:
        mem_mb=800,
        runtime=60,


use rule stocktake_step as fit_catch_at_age with:
    """The catch-at-age model: restarts from its mode, then NUTS and the checks."""
    input:
        build.inputs("fit_catch_at_age", besides=["start"]),  # the model's inputs
        start="results/{stock}/runs/{run}/start.parquet",
    output:
        draws=update("results/{stock}/runs/{run}/draws.parquet"),
        checks=update("results/{stock}/runs/{run}/checks.csv"),
        weights=update("results/{stock}/runs/{run}/weights.csv"),
        notes=update("results/{stock}/runs/{run}/notes.csv"),
        optima=update("results/{stock}/runs/{run}/optima.csv"),
        record=update("results/{stock}/runs/{run}/fit.provenance.json"),
    log:
        "logs/{stock}/runs/{run}.fit_catch_at_age.log",
    wildcard_constraints:
        **build.planned("fit_catch_at_age"),
    resources:
        mem_mb=1200,
        runtime=60,


use rule stocktake_step as share_fit with:
    """The reference's fit, for a run that differs only in what follows the fit."""
    input:
        build.inputs("share_fit", besides=["draws", "checks"]),
        draws="results/{stock}/runs/reference/draws.parquet",
        checks="results/{stock}/runs/reference/checks.csv",
    output:
        draws=update("results/{stock}/runs/{run}/draws.parquet"),
        checks=update("results/{stock}/runs/{run}/checks.csv"),
        record=update("results/{stock}/runs/{run}/fit.provenance.json"),
    log:
        "logs/{stock}/runs/{run}.share_fit.log",
    wildcard_constraints:
        **build.planned("share_fit"),


use rule stocktake_step as pool_runs with:
    """Several runs' draws as one run's."""
    input:
        build.inputs("pool_runs"),  # each member's model inputs, draws and checks
    output:
        draws=update("results/{stock}/runs/{run}/draws.parquet"),
        checks=update("results/{stock}/runs/{run}/checks.csv"),
        members=update("results/{stock}/runs/{run}/members.csv"),
        record=update("results/{stock}/runs/{run}/fit.provenance.json"),
    log:
        "logs/{stock}/runs/{run}.pool_runs.log",
    wildcard_constraints:
        **build.planned("pool_runs"),
    resources:
        mem_mb=1200,
        runtime=5,
