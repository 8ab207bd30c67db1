"""Figures of what the model estimates and projects."""

import numpy as np
import pandas as pd

from stocktake.priors.distributions import fitted_lognormal, log_density, quantile
from stocktake.report import style
from stocktake.report.assessment import Assessment
from stocktake.report.blocks import Figure
from stocktake.settings.distributions import Continuous, Fixed

_YEARS_BEFORE_PROJECTION = 20


def biomass(assessment: Assessment) -> Figure:
    words, path, medians = assessment.words, assessment.trajectory("B"), assessment.summary().p50
    figure, axes = style.single_panel()
    style.median_and_band(axes, path, words)
    style.shade_zones(axes, medians.LRP, medians.USR, 1.04 * path.p95.max(), words)
    axes.set(xlabel=words("axis.year"), ylabel=words("axis.biomass"), xlim=(path.year.min(), path.year.max()))
    style.year_axis(axes.xaxis)
    style.number_axis(axes.yaxis, words)
    style.legend_above(figure, axes)
    return Figure("biomass", words("caption.biomass"), figure, path.assign(LRP=medians.LRP, USR=medians.USR))


def projections(assessment: Assessment) -> Figure:
    words, medians = assessment.words, assessment.summary().p50
    past = assessment.trajectory("B_over_B_msy").tail(_YEARS_BEFORE_PROJECTION)
    future = assessment.table("projections").query("quantity == 'B_over_B_msy'")
    catches = sorted(set(future.catch_t))
    titles = [words("axis.catch_level", catch=words.plain(catch)) for catch in catches]
    figure, panels = style.panels(titles, columns=4 if len(catches) > 6 else 3, shared=True)
    top = 1.04 * max(future.p95.max(), past.p95.max())
    for catch, axes in zip(catches, panels, strict=True):
        style.median_and_band(axes, pd.concat([past, future[future.catch_t == catch]]), words)
        style.shade_zones(axes, medians.LRP / medians.B_msy, medians.USR / medians.B_msy, top, words)
        axes.axvline(assessment.current_year, color="#555555", lw=0.6)
        axes.set_xlim(past.year.min(), future.year.max())
        style.year_axis(axes.xaxis, 3)
        style.number_axis(axes.yaxis, words)
    figure.supxlabel(words("axis.year"))
    figure.supylabel(words("axis.relative_biomass"))
    style.legend_above(figure, panels[0])
    return Figure("projections", words("caption.projections"), figure, future)


def priors_and_posteriors(assessment: Assessment) -> Figure:
    words, draws, priors = assessment.words, assessment.table("draws"), _priors(assessment)
    names = [name for name in ("K", "r", "initial_depletion") if name in priors]
    names += [name for name in draws if name.startswith(("k_", "q_posterior_"))]
    figure, panels = style.panels([words.quantity(name) for name in names], columns=3, height=1.25)
    tables = []
    for name, axes in zip(names, panels, strict=True):
        limits = list(np.quantile(draws[name], [0.001, 0.999]))
        if prior := priors.get(name):
            limits += list(quantile(prior, np.array([0.02, 0.98])))
        edges = np.geomspace(min(limits), max(limits), 61)
        middles = np.sqrt(edges[:-1] * edges[1:])
        # Densities of the logarithm, so that areas on a logarithmic axis are probabilities.
        posterior = np.histogram(draws[name], edges)[0] / len(draws) / np.diff(np.log(edges))
        density = middles * np.exp(log_density(prior, middles)) if prior else np.nan
        axes.stairs(posterior, edges, fill=True, color=style.BLUE, alpha=0.5, label=words("legend.posterior"))
        if prior:
            axes.plot(middles, density, "--", color=style.INK, lw=1.1, label=words("legend.prior"))
        axes.set(xscale="log", yticks=[], xlim=edges[[0, -1]])
        axes.spines.left.set_visible(False)
        style.log_ticks(axes.xaxis, words, most=4)
        tables.append(
            pd.DataFrame({"quantity": name, "value": middles, "prior": density, "posterior": posterior})
        )
    figure.supylabel(words("axis.density"))
    style.legend_above(figure, panels[0])
    return Figure("priors", words("caption.priors"), figure, pd.concat(tables))


def _priors(assessment: Assessment) -> dict[str, Continuous]:
    priors = {}
    for name in ("K", "r", "initial_depletion"):
        prior = getattr(assessment.runs[assessment.main_run].priors, name)
        if assessment.has(f"priors/{name}"):
            prior = fitted_lognormal(assessment.table(f"priors/{name}").set_index("quantity").loc[name])
        if not isinstance(prior, Fixed):
            priors[name] = prior
    for _, row in assessment.table("model/q_prior").iterrows():
        priors[f"q_posterior_{row.series}"] = fitted_lognormal(row)
    return priors
