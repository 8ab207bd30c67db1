"""The stable code of each kind of warning. docs/reference/warnings.md says what each means."""

from typing import Literal, get_args

WarningCode = Literal[
    # The fit and its gate
    "failed_check",
    "draft_failed_check",
    "mode_search",
    # The model misses its data
    "index_scatter",
    "index_pattern",
    "recent_trend",
    "process_trend",
    "age_misfit",
    "retrospective_bias",
    # The advice rests on something other than data
    "prior_bound",
    "prior_driven",
    "prior_conflict",
    "search_edge",
    "weight_few_years",
    "weight_capped",
    "pareto_k",
    "approximation",
    "pool_conflict",
    # The model's inputs
    "catch_overlap",
    "catch_gap",
    "unused_setting",
    "uninformative_index",
    "old_indices",
    "selectivity_link",
    "fleet_mix",
    "ages_one_sex",
    "plus_group",
    # The records
    "unread_column",
    "repeated_records",
    "mixed_records",
    "unusable_records",
    "zeros_lost",
    "total_among_parts",
    "missing_code",
    "implausible_value",
    "unit_jump",
    "unweighed_catch",
    "similar_labels",
    "coverage_change",
    "records_dropped",
    # Data steps
    "biology_fit",
    "step_unconverged",
    "confounded_term",
    "reconstruction_gap",
    "reported_above_estimate",
    "cpue_scale",
    "cpue_levels",
    "cpue_stepwise",
    "index_year_lost",
    "stratum_unsampled",
    "stratum_one_sample",
    # The project
    "file_name",
    "missing_glyph",
    # Comparison with earlier results
    "not_reproduced",
    "reason_without_size",
    "other",
]
WARNING_CODES: tuple[str, ...] = get_args(WarningCode)
GATE_CODES = ("failed_check", "draft_failed_check")
