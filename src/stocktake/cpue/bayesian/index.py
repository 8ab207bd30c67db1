"""A CPUE index from the posteriors of its parts, with models ranked by DIC (Res. Doc. 2011/135, App. E)."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from stocktake.common import progress
from stocktake.common.arrays import Floats
from stocktake.cpue.bayesian.sampled_part import SampledPart, sample_part
from stocktake.cpue.bayesian.shrinkage import shrinkage_warnings
from stocktake.cpue.design import Terms
from stocktake.cpue.limits import FittedIndex, estimable_logs, widened
from stocktake.cpue.parts import part_as_given
from stocktake.cpue.random_terms import varying_random_terms
from stocktake.cpue.settings import CpueGlm, CpuePosterior
from stocktake.cpue.tweedie import power_warnings
from stocktake.tables.results import Note


@dataclass(frozen=True)
class _Candidate:
    factors: list[str]
    parts: list[SampledPart]
    notes: list[Note]

    def dic_rows(self) -> list[dict[str, object]]:
        model = {"step": len(self.factors), "term": ["year", *self.factors][-1]}
        return [{"part": part.part.name, **model, **part.deviances()} for part in self.parts]


def posterior_index(
    names: tuple[str, ...],
    terms: Terms,
    records: pd.DataFrame,
    settings: CpueGlm,
    posterior: CpuePosterior,
    rng: np.random.Generator,
    notes: list[Note],
) -> FittedIndex:
    """The index of the parts with these `names`."""
    power = None if settings.tweedie_power == "estimate" else settings.tweedie_power

    def sampled(size: int) -> _Candidate:
        factors, left_out = settings.factors[:size], settings.factors[size:]
        own_terms = {name: term for name, term in terms.items() if name not in left_out}
        candidate = _Candidate(factors, [], [])
        for name in names:
            progress.stage(f"{name.replace('_', ' ')} model with {', '.join(own_terms)}")
            part = part_as_given(name, own_terms, records.rate.to_numpy(), settings, candidate.notes)
            used = records[part.rows][part.model.used]
            random = varying_random_terms(used, posterior, name, candidate.notes)
            candidate.parts.append(sample_part(part, random, power, posterior.draws, rng))
        return candidate

    most = len(settings.factors)
    candidates = [sampled(size) for size in range(0 if posterior.choose_by_dic else most, most + 1)]
    dic = pd.DataFrame(row for candidate in candidates for row in candidate.dic_rows())
    chosen = candidates[dic.groupby("step").dic.sum().argmin()]
    indices = {len(candidate.factors): _index(candidate.parts, candidate.notes) for candidate in candidates}
    table, size = indices[len(chosen.factors)], len(chosen.factors)

    notes += chosen.notes + _unlike_first_levels(chosen.parts)
    with_year = {term for term, factors in posterior.random_factors.items() if "year" in factors}
    for part in chosen.parts:
        notes += shrinkage_warnings(part, with_year)
    if posterior.choose_by_dic:
        doubts = [note for other in candidates for note in other.notes if note.code == "step_unconverged"]
        notes += [note for note in doubts[:1] if note not in notes]  # a DIC is only as good as its chains
        if left_out := ", ".join(settings.factors[size:]):
            notes.append(Note(f"DIC leaves out {left_out}. The limits and CV allow for the shift."))
        shift = np.log(indices[most]["index"].reindex(table.index) / table["index"])
        table = widened(table, shift - shift.mean())
    by_part = {part.part.name: part.details(rng) for part in chosen.parts}
    return FittedIndex(table, by_part, dic.assign(chosen=dic.step == size))


def _unlike_first_levels(parts: list[SampledPart]) -> list[Note]:
    """A part that sets a factor's first level aside starts from the next."""
    levels = pd.DataFrame([part.part.model.first_levels for part in parts])
    if terms := ", ".join(levels.columns[levels.nunique() > 1]):
        return [Note(f"The parts start from different levels of {terms}, so the unscaled index mixes them.")]
    return []


def _centred(logs: Floats) -> Floats:
    return logs - logs.mean(axis=1, keepdims=True)


def _index(parts: list[SampledPart], notes: list[Note]) -> pd.DataFrame:
    """Each draw is scaled to a geometric mean of 1, as each bootstrap replicate is.

    So the CV leaves out the doubt about the level that all years share, which a fit's catchability absorbs.
    """
    years = estimable_logs([part.part for part in parts]).index
    logs = {part.part.name: _centred(part.part.log_indices(part.beta)[years].to_numpy()) for part in parts}
    combined = np.sum(list(logs.values()), axis=0)
    se = combined.std(axis=0, ddof=1)
    lower, upper = np.exp(np.quantile(combined, [0.025, 0.975], axis=0))
    table = pd.DataFrame({"index": np.exp(combined.mean(axis=0))}, years)
    for name, draws in logs.items():
        table[name], table[f"{name}_se_log"] = np.exp(draws.mean(axis=0)), draws.std(axis=0, ddof=1)

    at_first_levels = np.exp(
        sum(replace(part.part, scale="first_level").log_indices(part.beta)[years] for part in parts)
    )
    for part in parts:
        name = part.part.name
        watched = {f"{name} {year}": draws for year, draws in zip(years, logs[name].T, strict=True)}
        watched |= {" ".join([name, *filter(None, key)]): draws for key, draws in part.parameters.items()}
        notes += part.sample.warnings(watched)
        if ("power", "") in part.parameters:
            notes += power_warnings(part.parameters["power", ""].mean())
    return table.assign(
        cv=np.sqrt(np.expm1(se**2)),
        lower=lower,
        upper=upper,
        se_log=se,
        first_level_mean=at_first_levels.mean(),
        first_level_sd=at_first_levels.std(),
    )
