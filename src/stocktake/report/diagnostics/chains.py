"""How the sampler mixed (Res. Doc. 2018/038, Figs. E.25 to E.27, E.30 and E.31).

Only Markov chains have traces and lags. The particles of a population have no order in time, so all that can
be drawn of them is whether the populations agree.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.common.intervals import Z_95
from stocktake.evaluation.chain_summaries import autocorrelation, running_quantiles, segment_quantiles
from stocktake.exhibits.blocks import Block, Figure, Paragraph
from stocktake.exhibits.drawing import Draw
from stocktake.report.assessment import Assessment
from stocktake.report.diagnostics import chain_plots
from stocktake.report.estimates import grids
from stocktake.report.estimates.run_fit import RunFit

_TRACE_POINTS, _RUNNING_POINTS, _LAGS = 240, 12, 60
_LEVELS = np.array([0.005, 0.025, 0.07, 0.15, 0.25, 0.37, 0.5, 0.63, 0.75, 0.85, 0.93, 0.975, 0.995])
_TRACED_YEARS = 4
_BIOMASS = r"^B_\d+$"
_MOST_FAILED_RUNS = 4


def chain_blocks(assessment: Assessment) -> Iterator[Block]:
    """For the diagnosed run, and for others that fail a check. A draft's short fits are expected to fail."""
    words, diagnosed = assessment.words, assessment.diagnosed_run
    if diagnosed in assessment.fitted_runs:
        yield from _of_run(RunFit(assessment, diagnosed), "")
    others = [name for name in assessment.fitted_runs if name != diagnosed and not assessment.runs[name].pool]
    yield from _of_advice_runs(assessment, others)
    failed = [name for name in others if not assessment.draft and len(_failures(assessment, name))]
    failed.sort(key=lambda name: not assessment.withheld(name))
    for name in failed[:_MOST_FAILED_RUNS]:
        yield from _of_run(RunFit(assessment, name), f"_of_{name}")
    if left_out := failed[_MOST_FAILED_RUNS:]:
        yield Paragraph(words("status.chains_not_drawn", runs=", ".join(left_out)))


def _of_advice_runs(assessment: Assessment, others: list[str]) -> Iterator[Figure]:
    """One trace for each other run that advice comes from, as in Res. Doc. 2021/039, Fig. F.29."""
    advising = set(assessment.settings.advice_runs)
    for name in assessment.settings.advice_runs:
        if pool := assessment.runs[name].pool:
            advising |= set(pool.weighted_runs)
    tables = []
    for fit in (RunFit(assessment, name) for name in others if name in advising):
        if fit.has_ages:
            draws = fit.draws
            current = draws.filter(regex=_BIOMASS).iloc[:, -1].to_frame("B_current")
            tables.append(_traces(_by_chain(current, draws.chain), fit.mode).assign(run=fit.run))
    if tables:
        words, parts = assessment.words, grids.split(pd.concat(tables), "run", str, chain_plots.GRID)
        draw = partial(chain_plots.draw_traces, words)
        yield from grids.paged(words, "member_chains", words("caption.member_chains"), draw, parts)


def _failures(assessment: Assessment, run: str) -> pd.DataFrame:
    checks = assessment.table("checks", run)
    return checks[~checks.passed]


def _of_run(fit: RunFit, suffix: str) -> Iterator[Figure]:
    words, draws, failures = fit.words, fit.draws, _failures(fit.assessment, fit.run)
    biomass = draws.filter(regex=_BIOMASS)
    watched = fit.parameters().assign(B_current=biomass.iloc[:, -1])
    # A check may have failed for a deviation, which is no leading parameter.
    watched = watched.join(draws.filter(sorted(set(failures.quantity.dropna()) - set(watched))))
    chains = _by_chain(watched, draws.chain)
    lead = words("caption.of_failed_run" if len(failures) else "caption.of_run", run=fit.run)
    count = {"chains": draws.chain.nunique(), "draws": words.plain(int((draws.chain == 1).sum()))}

    def figures(name: str, caption: str, draw: Draw, table: pd.DataFrame) -> Iterator[Figure]:
        parts = grids.split(table, "quantity", partial(chain_plots.title, words), chain_plots.GRID)
        return grids.paged(words, name + suffix, f"{lead} {caption}", draw, parts)

    if not fit.has_ages:
        draw = partial(chain_plots.draw_distributions, words, "population")
        table = _distributions(chains, 1).drop(columns="third")
        yield from figures("populations", words("caption.populations", **count), draw, table)
        return

    draw = partial(chain_plots.draw_traces, words)
    yield from figures("chains", words("caption.chains", **count), draw, _traces(chains, fit.mode))
    if not suffix:
        states = pd.concat([_spread_out(biomass), _spread_out(draws.filter(regex=r"^R_\d+$"))], axis=1)
        table = _traces(_by_chain(states, draws.chain), _states_at_mode(fit))
        yield from figures("state_chains", words("caption.state_chains"), draw, table)
    draw = partial(chain_plots.draw_distributions, words, "third")
    yield from figures("chain_thirds", words("caption.chain_thirds"), draw, _distributions(chains, 3))
    draw = partial(chain_plots.draw_lags, words, Z_95 / np.sqrt(len(draws)))
    yield from figures("chain_lags", words("caption.chain_lags"), draw, _lags(chains))


def _spread_out(by_year: pd.DataFrame) -> pd.DataFrame:
    """A few years, evenly spaced, that leave out the first and the last."""
    places = np.linspace(0, by_year.shape[1] - 1, _TRACED_YEARS + 2)[1:-1]
    return by_year.iloc[:, np.unique(places.round().astype(int))]


def _states_at_mode(fit: RunFit) -> pd.Series:
    """By their names in the draws."""
    if not fit.assessment.has("mode_trajectory", fit.run):
        return pd.Series(dtype=float)
    paths = fit.table("mode_trajectory")
    return paths.value.set_axis(paths.quantity + "_" + paths.year.astype(str))


def _by_chain(draws: pd.DataFrame, chain: pd.Series) -> dict[str, Floats]:
    """Each quantity as chains by draws."""
    order = np.argsort(chain.to_numpy(), kind="stable")
    return {name: values.to_numpy()[order].reshape(chain.nunique(), -1) for name, values in draws.items()}


def _traces(chains: dict[str, Floats], mode: pd.Series) -> pd.DataFrame:
    """Thinned. A few rows also have the running quantiles of all the chain's draws so far."""
    tables = []
    for name, values in chains.items():
        count, length = values.shape
        shown = np.unique(np.linspace(1, length, max(_TRACE_POINTS // count, _RUNNING_POINTS)).astype(int))
        with_quantiles = np.unique(np.linspace(1, len(shown) - 1, _RUNNING_POINTS).astype(int))
        quantiles = np.full((3, count, len(shown)), np.nan)
        quantiles[..., with_quantiles] = running_quantiles(values, shown[with_quantiles])
        columns = {
            "quantity": name,
            "chain": np.repeat(np.arange(count) + 1, len(shown)),
            "draw": np.tile(shown, count),
            "value": values[:, shown - 1].ravel(),
            **dict(zip(chain_plots.RUNNING, quantiles.reshape(3, -1), strict=True)),
            "mode": mode.get(name, np.nan),
        }
        tables.append(pd.DataFrame(columns))
    return pd.concat(tables, ignore_index=True)


def _distributions(chains: dict[str, Floats], segments: int) -> pd.DataFrame:
    quantiles = np.array([segment_quantiles(values, segments, _LEVELS) for values in chains.values()])
    keys = [list(chains), np.arange(quantiles.shape[2]) + 1, np.arange(segments) + 1, _LEVELS]
    index = pd.MultiIndex.from_product(keys, names=["quantity", "chain", "third", "probability"])
    return pd.DataFrame({"value": quantiles.transpose(0, 2, 3, 1).ravel()}, index).reset_index()


def _lags(chains: dict[str, Floats]) -> pd.DataFrame:
    """The mean of the chains' own autocorrelations."""
    values = np.array(list(chains.values()))
    lags = min(_LAGS, values.shape[2] - 1)
    # A chain that never moved has no autocorrelation to measure, and is as bad as one of 1.
    means = np.nan_to_num(autocorrelation(values, lags), nan=1).mean(axis=1)
    index = pd.MultiIndex.from_product([list(chains), range(1, lags + 1)], names=["quantity", "lag"])
    return pd.DataFrame({"autocorrelation": means[:, 1:].ravel()}, index).reset_index()
