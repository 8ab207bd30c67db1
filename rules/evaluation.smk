use rule stocktake_step as weigh_runs with:
    """Bayes factors and model probabilities."""
    input:
        build.inputs("weigh_runs"),  # each run's model inputs, evidence and checks
    output:
        bayes_factors=update("results/{stock}/bayes_factors.csv"),
        record=update("results/{stock}/bayes_factors.provenance.json"),
    log:
        "logs/{stock}.weigh_runs.log",
    wildcard_constraints:
        **build.planned("weigh_runs"),


use rule stocktake_step as read_published with:
    """Published values and their tolerances."""
    input:
        build.inputs("read_published"),  # the stock's published.csv
    output:
        published=update("results/{stock}/inputs/published.csv"),
        record=update("results/{stock}/inputs/published.provenance.json"),
    log:
        "logs/{stock}/inputs/published.read_published.log",
    wildcard_constraints:
        **build.planned("read_published"),


use rule stocktake_step as compare_with_published with:
    """Rebuilt values beside published ones."""
    input:
        # every run's entries, status and advice
        build.inputs("compare_with_published", besides=["published"]),
        published="results/{stock}/inputs/published.csv",
    output:
        reproduction=update("results/{stock}/reproduction.csv"),
        not_built=update("results/{stock}/reproduction.not_built.csv"),
        notes=update("results/{stock}/reproduction.notes.csv"),
        record=update("results/{stock}/reproduction.provenance.json"),
    log:
        "logs/{stock}.compare_with_published.log",
    wildcard_constraints:
        **build.planned("compare_with_published"),


use rule stocktake_step as compare_with_truth with:
    """A simulated stock's estimates beside the truth."""
    input:
        build.inputs("compare_with_truth"),  # the simulated truth, and the run's estimates
    output:
        truth=update("results/{stock}/runs/{run}/truth.csv"),
        record=update("results/{stock}/runs/{run}/truth.provenance.json"),
    log:
        "logs/{stock}/runs/{run}.compare_with_truth.log",
    wildcard_constraints:
        **build.planned("compare_with_truth"),


rule simulation_test:
    """The stocks' simulation tests, which the default target leaves out."""
    input:
        build.target("simulation_test"),


use rule stocktake_step as fit_replicate with:
    """One replicate of the simulation test: simulated data, and each fit to them."""
    input:
        build.inputs("fit_replicate"),  # the model inputs of the runs that it tests
    output:
        estimates=update("results/{stock}/simulation_test/{replicate}.csv"),
        record=update("results/{stock}/simulation_test/{replicate}.provenance.json"),
    log:
        "logs/{stock}/simulation_test/{replicate}.fit_replicate.log",
    wildcard_constraints:
        **build.planned("fit_replicate"),
    resources:
        mem_mb=800,
        runtime=60,


use rule stocktake_step as score_replicates with:
    """Bias and coverage over the replicates of the simulation test."""
    input:
        build.inputs("score_replicates"),  # every replicate's estimates
    output:
        replicates=update("results/{stock}/simulation_test/replicates.csv"),
        performance=update("results/{stock}/simulation_test/performance.csv"),
        record=update("results/{stock}/simulation_test/score.provenance.json"),
    log:
        "logs/{stock}/simulation_test.score_replicates.log",
    wildcard_constraints:
        **build.planned("score_replicates"),
