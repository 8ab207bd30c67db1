"""Priors beside their posteriors."""

import numpy as np
import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.models.catch_at_age.layout import Layout
from stocktake.models.inputs import ModelInputs
from stocktake.priors.distribution_settings import Continuous
from stocktake.priors.distributions import fitted_lognormal, log_density, quantile
from stocktake.report.assessment import Assessment


def priors_and_posteriors(assessment: Assessment) -> Figure:
    """For a biomass model: each parameter's posterior, and its prior if known, on a logarithmic axis."""
    words = assessment.words
    draws = assessment.table("draws", assessment.diagnosed_run)
    priors = _priors(assessment)
    names = [name for name in priors if name in draws and not name.startswith("q_")]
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
    run = assessment.diagnosed_run
    for name, prior in assessment.runs[run].priors:
        if name == "r" and assessment.has("priors/r", run):
            prior = fitted_lognormal(assessment.table("priors/r", run).set_index("quantity").loc[name])
        if isinstance(prior, Continuous):
            priors[name] = prior
    for _, row in assessment.table("model/q_prior", run).iterrows():
        priors[f"q_posterior_{row.series}"] = fitted_lognormal(row)
    return priors


def age_priors_and_posteriors(assessment: Assessment) -> Figure:
    """For catch-at-age: the prior and posterior of each estimated parameter but the recruitment deviates."""
    words, run = assessment.words, assessment.diagnosed_run
    draws, model = assessment.table("draws", run), assessment.runs[run].model
    assert model is not None and model.kind == "catch_at_age"
    layout = Layout(ModelInputs.read(lambda name: assessment.table(f"model/{name}", run)), model)
    free = layout.table.query("phase > 0 and kind != 'dev'")
    figure, panels = style.panels([words.quantity(name) for name in free.index], columns=3, height=1.05)
    tables = []
    for row, axes in zip(free.itertuples(), panels, strict=True):
        low, high = np.quantile(draws[row.Index], [0.001, 0.999])
        edges = np.linspace(
            max(1.3 * low - 0.3 * high, row.lower), min(1.3 * high - 0.3 * low, row.upper), 51
        )
        middles = (edges[:-1] + edges[1:]) / 2
        posterior = np.histogram(draws[row.Index], edges, density=True)[0]
        prior = np.exp(layout.log_prior(row.Index, middles)) if row.prior else np.nan * middles
        axes.stairs(posterior, edges, fill=True, color=style.BLUE, alpha=0.5, label=words("legend.posterior"))
        axes.plot(middles, prior, "--", color=style.INK, lw=1.1, label=words("legend.prior"))
        axes.set(yticks=[], xlim=edges[[0, -1]])
        axes.spines.left.set_visible(False)
        axes.locator_params("x", nbins=3)
        tables.append(
            pd.DataFrame({"quantity": row.Index, "value": middles, "prior": prior, "posterior": posterior})
        )
    figure.supylabel(words("axis.density"))
    style.legend_above(figure, panels[0])
    return Figure("priors", words("caption.age_priors", run=run), figure, pd.concat(tables))
