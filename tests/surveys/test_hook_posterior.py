"""The posterior of hook competition, and escape by year and depth."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from stocktake.errors import InputError
from stocktake.surveys.hook_competition import hook_competition_index
from stocktake.surveys.hook_model import HookModel
from stocktake.surveys.hook_posterior import RatePrior
from stocktake.surveys.longline_settings import HookCompetition

HEADER = "year,soak_min,baited,target,other,empty"
BY_CELL = {"escape": "by_year_and_depth", "depth_edges_m": [70, 150]}


def hooks(read, **settings):
    settings = HookCompetition(**{"method": "hook_competition", "sets": "sets"} | settings)
    return hook_competition_index(read, settings, "a", np.random.default_rng(0))


def north(read_mirror, last_year, **settings):
    file = {"path": "longline/hbll_quillback_hook_counts.csv", "columns": {"target": "n_quillback"}}
    filters = [{"column": "survey", "one_of": ["HBLL OUT N"]}, {"column": "year", "at_most": last_year}]
    return hooks(read_mirror, sets=file, filters=filters, blank_soak="annual_mean", **settings)


@pytest.mark.parametrize("targets_escape", [False, True])
def test_the_gradient_is_the_slope_of_the_multinomial(targets_escape):
    rng, n = np.random.default_rng(0), 30
    recorded, design = rng.random(n) < 0.7, rng.random((n, 2))
    counts = rng.integers(0, 50, (n, 4)) * np.column_stack([np.ones((n, 3)), recorded])
    model = HookModel(
        counts, recorded, rng.uniform(1, 2, n), design, targets_escape, (2, 3), np.arange(n) % 3
    )
    theta = rng.normal(-0.5, 0.5, 7)
    slopes = [
        (model.log_posterior(theta + h) - model.log_posterior(theta - h)) / 2e-6 for h in 1e-6 * np.eye(7)
    ]
    assert model.log_posterior_and_gradient(theta)[1] == pytest.approx(slopes, rel=1e-5)


@pytest.mark.parametrize("form", ["gamma", "normal"])
def test_the_priors_are_the_documents(form):
    def printed(x):  # two years and a depth effect, for each of T and O
        if form == "gamma":
            return (stats.gamma(0.01, scale=100).logpdf(np.exp(x)) + x).sum()
        return stats.norm(0, 1000).logpdf([x[:, 0], x[:, 1] - x[:, 0], x[:, 2]]).sum()

    prior, (x, y) = RatePrior(form, years=2), np.random.default_rng(0).normal(0, 2, (2, 2, 3))
    assert prior.log_density(x)[0] - prior.log_density(y)[0] == pytest.approx(printed(x) - printed(y))
    slope = (printed(x + 1e-4 * y) - printed(x - 1e-4 * y)) / 2e-4
    assert (prior.log_density(x)[1] * y).sum() == pytest.approx(slope, rel=1e-3)


def test_a_skewed_posterior_matches_quadrature(reader_of):
    """With three fish, the posterior is far from normal. The grid is on the rates, not on their logs."""
    files = reader_of(sets=f"{HEADER}\n2000,100,25,1,8,4\n2000,100,15,2,12,6\n")
    result = hooks(files, posterior=True, empty_hooks="all_species")
    T, others = np.meshgrid(np.arange(0.5, 800) * 1e-5, np.arange(0.5, 800) * 2e-5)
    baited = np.exp(-100 * (T + others))
    density = baited**40 * (1 - baited) ** 33 * T**3 * others**20 / (T + others) ** 23
    density *= stats.gamma(0.01, scale=100).pdf(T) * stats.gamma(0.01, scale=100).pdf(others)
    mean = np.average(T, weights=density)
    sd = np.sqrt(np.average((T - mean) ** 2, weights=density))
    row, escape = result.table.iloc[0], result.details["escape"].iloc[0]
    assert row["index"] == pytest.approx(mean, abs=4 * sd / np.sqrt(1000))  # at 1,000 effective draws
    assert row.sd == pytest.approx(sd, rel=0.1)
    p = stats.beta(10.5, 23.5)
    assert [escape.estimate, escape.lower, escape.upper] == pytest.approx(
        [p.mean(), *p.ppf([0.025, 0.975])], abs=0.02
    )
    assert result.notes == []


def test_real_hooks_give_the_printed_means_and_sds(read_mirror):
    """Table E12 of Res. Doc. 2011/135. Today's records differ from the document's by a few sets."""
    result = north(read_mirror, 2010, posterior=True, soak="annual_mean")
    table, escape = result.table, result.details["escape"].iloc[0]
    assert list(table["index"]) == pytest.approx([2.70e-4, 3.18e-4, 3.38e-4], rel=0.04)
    assert list(table.other_rate) == pytest.approx([7.12e-3, 5.96e-3, 5.53e-3], rel=0.04)
    assert list(table.sd) == pytest.approx([5.95e-6, 6.53e-6, 6.69e-6], rel=0.08)
    assert list(table.other_sd) == pytest.approx([3.12e-5, 2.90e-5, 2.83e-5], rel=0.08)
    assert escape.estimate == pytest.approx(0.497, abs=0.001)
    assert escape.se == pytest.approx(1.35e-3, rel=0.08)
    codes = [note.code for note in result.notes]
    assert "approximation" in codes and "step_unconverged" not in codes


def test_escape_in_each_cell_is_its_share_of_empty_hooks_and_leaves_the_index_alone(read_mirror, mirror):
    sets = pd.read_csv(mirror / "longline/hbll_quillback_hook_counts.csv").query("survey == 'HBLL OUT N'")
    cells = sets.groupby(["year", pd.cut(sets.depth_m, [0, 70, 150, 1000])], observed=True)
    empty, other = cells.n_empty.sum().to_numpy(), cells.n_other_species.sum().to_numpy()
    by_cell, constant = north(read_mirror, 2019, **BY_CELL), north(read_mirror, 2019, depth_edges_m=[70, 150])
    assert np.allclose(by_cell.details["escape"].estimate, (empty + 1) / (empty + other + 2))
    assert list(by_cell.details["escape"].sets) == list(cells.size())
    assert np.allclose(by_cell.table[["index", "cv"]], constant.table[["index", "cv"]], rtol=1e-6, atol=0)


def test_each_cells_posterior_is_its_beta(reader_of):
    rows = "2000,100,50,5,10,2,30\n2000,100,50,9,4,12,100\n2001,100,40,7,20,0,30\n2002,100,40,0,20,9,30\n"
    files = reader_of(sets=f"{HEADER},depth_m\n{rows}")
    settings = {"escape": "by_year_and_depth", "depth_edges_m": [70]}
    result = hooks(files, posterior={"rate_prior": "normal"}, **settings)
    escape, exact = result.details["escape"], stats.beta([3, 13, 1], [11, 5, 21])
    assert escape[["year", "depth_min_m"]].to_numpy().tolist() == [[2000, 0], [2000, 70], [2001, 0]]
    assert (np.abs(escape.estimate - exact.mean()) < 4 * exact.std() / np.sqrt(1000)).all()
    assert np.allclose(escape.se, exact.std(), rtol=0.1)
    assert result.table["index"].iloc[-1] == 0 and np.isnan(result.table.log_sd.iloc[-1])


def test_a_cell_with_no_record_of_empty_hooks_needs_a_prior(reader_of):
    files = reader_of(sets=f"{HEADER},hooks\n2000,100,50,5,10,2,67\n2001,100,,5,10,,67\n")
    with pytest.raises(InputError, match="in a depth band of 2001, no set has both"):
        hooks(files, escape="by_year_and_depth")
