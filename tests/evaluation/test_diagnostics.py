"""Each diagnostic on a case whose answer is known."""

from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from projects import CONFIG
from scipy import stats

from stocktake.evaluation.bayes_factors import bayes_factors
from stocktake.evaluation.prior_sensitivity import power_scaling
from stocktake.evaluation.profiles import conflicts, profile
from stocktake.evaluation.residuals import age_residuals, predictive_p, runs_test
from stocktake.evaluation.retrospective import mase, mohns_rho


@pytest.mark.parametrize("signs", ["++++----", "++--++--", "+-+-+-+-", "+++-++--"])
def test_the_runs_test_counts_the_orders_with_as_few_runs(signs):
    def runs(order):
        return np.count_nonzero(np.diff(order))

    seen = np.array([1.0 if sign == "+" else -1 for sign in signs])
    orders = [np.isin(range(8), places) for places in combinations(range(8), signs.count("+"))]
    assert runs_test(seen) == pytest.approx(np.mean([runs(order) <= runs(seen) for order in orders]))


def test_the_predictive_check_sees_too_much_and_too_little_scatter():
    z = stats.norm.ppf((np.arange(30) + 0.5) / 30)[None]
    assert predictive_p(2 * z) < 0.025 < predictive_p(z) < 0.975 < predictive_p(z / 2)


def test_age_residuals_are_pearsons_and_a_shifted_mean_age_is_a_concern():
    ages = pd.DataFrame(
        [(year, "s", "female", age, p, 100) for year in range(2000, 2008) for age, p in ((1, 0.3), (2, 0.7))],
        columns=["year", "series", "sex", "age", "proportion", "sample_size"],
    )
    cells, means, verdicts = age_residuals(ages, np.full(16, 0.5))
    assert list(cells.residual[:2]) == pytest.approx([-4, 4])
    assert means.loc[0, ["observed", "expected", "se"]].tolist() == pytest.approx([1.7, 1.5, 0.05])
    assert [verdict.verdict for verdict in verdicts] == ["concern"] * 2


def test_mohns_rho_and_mase_by_hand():
    full = [(2003, year, 100) for year in (2001, 2002, 2003)]
    peels = pd.DataFrame(
        [*full, (2002, 2002, 110), (2002, 2003, 500), (2001, 2001, 130)], columns=["last_year", "year", "B"]
    )
    assert mohns_rho(peels) == pytest.approx(0.2)
    assert mase(pd.DataFrame({"index": [8, 8], "predicted": [4, 16], "naive": [2, 32]})) == pytest.approx(0.5)


def test_power_scaling_matches_the_conjugate_normal():
    """Prior N(0, 1) to the power a, and one observation of 4 with SD 1, give the mean 4 / (1 + a)."""
    x = stats.norm.ppf((np.arange(20_000) + 0.5) / 20_000, 2, np.sqrt(0.5))
    table, verdicts = power_scaling(x, {"tight": -(x**2) / 2, "vague": -((x / 100) ** 2) / 2})
    assert table["shift"][0] == pytest.approx(-np.log(2) / np.sqrt(0.5), rel=0.01)
    assert table.widening[0] == pytest.approx(-np.log(2) / 4, rel=0.02)
    assert [verdict.verdict for verdict in verdicts] == ["concern", "sound"]


class TwoSeries:
    """One says that x is -3 and the other +3; y follows x."""

    parameters = pd.DataFrame(
        {"phase": 1, "lower": -20.0, "upper": 20.0, "start": 0.0, "kind": "mu"}, ["x", "y"]
    )

    def components(self, values):
        x, y = values
        parts = {"low": (x + 3) ** 2 / 2, "high": (x - 3) ** 2 / 2 + (y - x) ** 2, "harvest_penalty": 0}
        return pd.Series(parts | {"total": sum(parts.values())})

    def objective(self, values):
        x, y = values
        return self.components(values).total, np.array([2 * x - 2 * (y - x), 2 * (y - x)])


def test_a_profile_optimises_the_rest_and_shows_a_conflict():
    table = profile(TwoSeries(), np.zeros(2), "x", pd.DataFrame({"x": [-3, -3, 3, 3]}))
    total = table.query("component == 'total'")
    assert total.change.to_numpy() == pytest.approx(total.value.to_numpy(float) ** 2, abs=1e-6)
    assert [(v.value, v.verdict) for v in conflicts(table)] == [(pytest.approx(4.5), "concern")]


def test_peels_find_an_index_that_has_been_falling_away_from_the_model(project):
    indices = pd.read_csv(project.root / "data/tiny/indices.csv")
    indices["index"] *= 0.6 ** (indices.year - 2009).clip(lower=0)
    project.write("data/tiny/indices.csv", indices.to_csv(index=False))
    project.edit(CONFIG, "peels: 0", "peels: 3")
    assert project.build_in_process(draft=True) is None
    assert set(project.table("tiny/diagnostics/reference/peels.csv").last_year) == {2009, 2010, 2011, 2012}
    verdicts = project.table("tiny/diagnostics/reference/peel_verdicts.csv").set_index("diagnostic")
    assert verdicts.value["mohns_rho"] > 0.2
    assert list(verdicts.verdict) == ["concern"] * 2


def test_bayes_factors_and_their_errors():
    table = bayes_factors(
        {
            run: pd.DataFrame({"log_evidence": [z], "se": [se]})
            for run, z, se in (("a", 0, 0.03), ("b", np.log(3), 0.04))
        }
    )
    assert table.iloc[1, 2:].tolist() == pytest.approx([3, 0.05, 0.75, 0.75 * 0.25 * 0.05])


def test_runs_with_different_data_are_not_compared(project):
    project.append(
        CONFIG, "runs: {cut: {data: {last_index_year: 2010}}}\nbayes_factors: {years: [reference, cut]}\n"
    )
    assert "runs reference and cut have different indices" in project.build_in_process(draft=True)
