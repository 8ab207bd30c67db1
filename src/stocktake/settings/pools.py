"""What a pool takes from its members, where any other run would inherit from the reference."""

from collections.abc import Mapping
from typing import Any

from stocktake.advice.settings import Advice
from stocktake.evaluation.settings import Pool
from stocktake.settings.stock import FIT_KEYS, REFERENCE, Run, Stock

# Configs of version 0.1.0 had to give a pool these where the reference has no model of its kind to inherit.
_ONCE_NEEDED_BY_A_POOL = ("model", "priors", "catch", "indices", "effort", "observed_catch")
_TAKEN_TOGETHER: dict[str, list[tuple[str, ...]]] = {
    "reference_points": [("lrp", "usr", "relative_to"), ("three_generations",)],
    "advice": [
        ("years", "horizons"),
        *((key,) for key in Advice.model_fields if key not in ("years", "horizons", "runs")),
    ],
}


def as_its_members(run: Run, written: Mapping[str, Any], runs: Mapping[str, Run]) -> Run:
    """A pool has its representative's data and model. It also has the reference points and projections on
    which its members agree, but for those `written` in its own config."""
    if run.pool is None:
        return run
    taken = {key: getattr(runs[run.pool.representative], key) for key in FIT_KEYS}
    for section, groups in _TAKEN_TOGETHER.items():
        inherited, own_keys = getattr(run, section), written.get(section, {})
        theirs = [getattr(runs[member], section) for member in run.pool.weighted_runs]
        if inherited is None or own_keys is None or None in theirs:
            continue
        agreed: dict[str, Any] = {}
        for keys in groups:
            first, *others = ({key: getattr(settings, key) for key in keys} for settings in theirs)
            if all(other == first for other in others) and first.keys().isdisjoint(own_keys):
                agreed |= first
        taken[section] = inherited.model_copy(update=agreed)
    return run.model_copy(update=taken)


def ignored_pool_keys(stock: Stock) -> dict[str, list[str]]:
    """By pool, the keys that it may set although they change nothing, where no member has that value."""
    ignored = {}
    for name, changes in stock.header.runs.items():
        run = stock.runs[name]
        if run.pool:
            members = [stock.runs[member] for member in run.pool.runs]
            ignored[name] = [
                key
                for key in once_needed_keys(stock, run.pool)
                if changes.get(key) and all(getattr(member, key) != getattr(run, key) for member in members)
            ]
    return ignored


def once_needed_keys(stock: Stock, pool: Pool) -> tuple[str, ...]:
    """The keys that this pool may keep, although it takes their values from its members."""
    inherited, pooled = stock.runs[REFERENCE].model, stock.runs[pool.representative].model
    can_inherit = inherited is not None and pooled is not None and inherited.kind == pooled.kind
    return () if can_inherit else _ONCE_NEEDED_BY_A_POOL
