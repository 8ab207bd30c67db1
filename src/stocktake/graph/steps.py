"""The files that each rule writes. The rules, the planner and `verify` all take them from here."""

from dataclasses import dataclass, replace

from stocktake.graph.job import RESULTS


@dataclass(frozen=True)
class Step:
    suffixes: dict[str, str]
    """By role: what follows the job's stem in the path."""
    record_suffix: str
    random: bool = False
    simulates: bool = False
    target: str = "all"

    def outputs(self, stem: str) -> dict[str, str]:
        stock = stem.partition("/")[0]
        return {
            role: f"{RESULTS}/{stem}{suffix.format(stock=stock)}" for role, suffix in self.suffixes.items()
        }

    def record(self, stem: str) -> str:
        return f"{RESULTS}/{stem}{self.record_suffix}"


def _entry(*details: str, random: bool = False) -> Step:
    """A data step: <entry>.csv, with <entry>.<detail>.csv beside it."""
    suffixes = {"table": ".csv"} | {name: f".{name}.csv" for name in ("notes", *details)}
    return Step(suffixes, ".provenance.json", random)


def _folder(record: str, *files: str, random: bool = False) -> Step:
    """Files are CSV unless they name another kind."""
    suffixes = {file.partition(".")[0]: f"/{file}" if "." in file else f"/{file}.csv" for file in files}
    return Step(suffixes, f"/{record}.provenance.json", random)


INPUT_TABLES = ("catch", "indices", "effort", "observed_catch", "q_prior", "ages", "at_age", "ageing_error")
_FIT = ("draws.parquet", "checks", "weights", "notes")

STEPS = {
    "simulate_records": replace(
        _entry("history", "modern", "tows", "strata", "logbook", "fish", "quarters", random=True),
        simulates=True,
    ),
    "read_catch": _entry(),
    "reconstruct_catch": _entry("parts", "ratios", "history", "shares", "filters"),
    "apply_ratio_rules": _entry("parts"),
    "read_effort": _entry(),
    "weight_effort": _entry("rates"),
    "read_observed_catch": _entry(),
    "average_ratio_rules": _entry("parts"),
    "recall_catch": _entry("rates"),
    "read_indices": _entry(),
    "estimate_swept_area": _entry("strata", "filters", "untrawlable", random=True),
    "standardise_cpue": _entry(
        *(
            "filters",
            "selection",
            "coefficients",
            "steps",
            "influence",
            "distribution",
            "residuals",
            "process_error",
        ),
        random=True,
    ),
    "average_skates": _entry("filters", random=True),
    "fit_hook_competition": _entry("effects", "filters"),
    "average_counts": _entry("strata", "filters"),
    "splice_indices": _entry(),
    "fit_growth": _entry("observed", "filters"),
    "fit_length_weight": _entry("observed", "filters"),
    "fit_maturity": _entry("parameters", "filters"),
    "estimate_from_longevity": _entry("filters"),
    "fit_catch_curve": _entry("observed", "filters"),
    "standardise_mean_weight": _entry("coefficients", "filters"),
    "tabulate_ageing_error": _entry("filters"),
    "weight_ages": _entry("strata", "filters"),
    "regress_on_climate": _entry("points"),
    "map_distribution": _entry("cells", "filters"),
    "rank_concurrent_species": _entry("filters"),
    "read_ages": _entry(),
    "build_r_prior": _entry(random=True),
    "read_q_prior": _entry(),
    "build_q_prior": _entry("captains", random=True),
    "read_published": Step({"published": ".csv"}, ".provenance.json"),
    "read_awatea": _entry(),
    "fix_predicted_catch": _entry(),
    "assemble_inputs": _folder("assemble", *INPUT_TABLES, "notes"),
    "fit_surplus_production": _folder("fit", *_FIT, "evidence", random=True),
    "fit_delay_difference": _folder("fit", *_FIT, "evidence", random=True),
    "fit_catch_at_age": _folder("fit", *_FIT, "mode", "likelihood", "optima", random=True),
    "share_fit": _folder("fit", "draws.parquet", "checks"),
    "pool_runs": _folder("fit", "draws.parquet", "checks", "members"),
    "summarise_run": _folder("summary", "summary", "trajectory", "summary_notes"),
    "question_run": _folder("question", "doubt_notes"),
    "project_run": _folder(
        *("advice", "decision_table", "projections", "rule_table", "rule_projections"),
        *("highest_catches", "breach", "rebuilding", "advice_notes"),
        random=True,
    ),
    "diagnose_run": _folder(
        "diagnose",
        "verdicts",
        "residuals",
        "prior_sensitivity",
        "age_fits",
        "mean_ages",
        "selectivity",
        "diagnosis_notes",
    ),
    "peel_run": _folder("peel", "peels", "hindcasts", "peel_verdicts", "peel_notes", random=True),
    "profile_run": _folder("profile", "profiles", "profile_verdicts"),
    "weigh_runs": _folder("bayes_factors", "bayes_factors"),
    "fit_replicate": Step({"estimates": ".csv"}, ".provenance.json", True, True, "simulation_test"),
    "score_replicates": replace(_folder("score", "replicates", "performance"), target="simulation_test"),
    "compare_with_truth": _folder("truth", "truth"),
    "compare_with_published": Step(
        {
            "reproduction": "/reproduction.csv",
            "not_built": "/reproduction.not_built.csv",
            "notes": "/reproduction.notes.csv",
        },
        "/reproduction.provenance.json",
    ),
    "gather_warnings": _folder("warnings", "warnings"),
    "write_report": Step(
        {
            "page": "/index.html",
            "figs": "/figs",
            "data": "/data",
            "values": "/values.json",
            "word": "/{stock}.docx",
            "rmd": "/{stock}.Rmd",
        },
        "/report.provenance.json",
    ),
    "write_index": Step({"page": ".html"}, ".provenance.json"),
}
FOLDER_ROLES = ("figs", "data")
NAMED_FOR_STOCK = ("word", "rmd")
"""Snakemake cannot name these from a stem, so only the records keep track of them."""

RULE_OF_METHOD = {
    ("simulation", "operating_model"): "simulate_records",
    ("catch", "gamma_delta"): "reconstruct_catch",
    ("catch", "table"): "read_catch",
    ("catch", "ratio_rules"): "apply_ratio_rules",
    ("effort", "table"): "read_effort",
    ("effort", "interview_weighted"): "weight_effort",
    ("observed_catch", "table"): "read_observed_catch",
    ("observed_catch", "recalled_rates"): "recall_catch",
    ("indices", "table"): "read_indices",
    ("indices", "swept_area"): "estimate_swept_area",
    ("indices", "cpue_glm"): "standardise_cpue",
    ("indices", "effective_skates"): "average_skates",
    ("indices", "hook_competition"): "fit_hook_competition",
    ("indices", "stratified_mean"): "average_counts",
    ("indices", "spliced"): "splice_indices",
    ("biology", "growth"): "fit_growth",
    ("biology", "length_weight"): "fit_length_weight",
    ("biology", "maturity"): "fit_maturity",
    ("biology", "longevity"): "estimate_from_longevity",
    ("biology", "catch_curve"): "fit_catch_curve",
    ("biology", "mean_weight"): "standardise_mean_weight",
    ("biology", "ageing_error"): "tabulate_ageing_error",
    ("ages", "two_stage"): "weight_ages",
    ("ecosystem", "climate"): "regress_on_climate",
    ("ecosystem", "distribution"): "map_distribution",
    ("ecosystem", "concurrent_species"): "rank_concurrent_species",
    ("ages", "table"): "read_ages",
    **{(section, "awatea"): "read_awatea" for section in ("catch", "indices", "ages", "biology")},
    ("observed_catch", "ratio_rules"): "average_ratio_rules",
    ("catch", "from_fit"): "fix_predicted_catch",
    ("priors", "euler_lotka"): "build_r_prior",
    ("priors", "table"): "read_q_prior",
    ("priors", "expert_catchability"): "build_q_prior",
}
INPUT_RULES = {*RULE_OF_METHOD.values(), "read_published", "assemble_inputs"}
"""The rules that can find a fault in users' tables. All of them finish before any fit starts."""
FIT_RULES = ("fit_surplus_production", "fit_delay_difference", "fit_catch_at_age", "fit_replicate")
