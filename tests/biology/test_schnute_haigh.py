import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError
from scipy import stats

from stocktake.biology.mortality import catch_curve, longevity_estimates
from stocktake.biology.schnute_haigh import schnute_haigh
from stocktake.biology.settings import CatchCurve, Longevity, SchnuteHaigh
from stocktake.errors import InputError

# Ages 4 to 30+, simulated with Z 0.15, beta_k 0.1, alpha 2, tau 1, and rho 2 and 3.
COUNTS = "11 68 88 126 105 80 104 164 201 111 66 39 36 17 39 50 58 44 15 10 6 11 10 6 7 4 24"
FISH = pd.DataFrame({"age": range(4, 31), "frequency": COUNTS.split()})
DESIGN = {"first_age": 4, "full_age": 9, "plus_age": 30, "oldest_age": 100, "strong_ages": [12, 20]}
# By R's nlminb and optimHess on the full densities, with the logistic-normal in additive log-ratios.
# Z, beta_k, alpha, any spread, tau and each rho; then the SE of Z.
FROM_R = {
    "multinomial": ([0.151967, 0.0557211, 2.15827, 1.02711, 2.3607, 2.6292], 0.0059889),
    "dirichlet": ([0.14947, 0.047693, 2.20711, 2061.31, 0.983956, 2.36904, 2.47212], 0.0051563),
    "logistic_normal": ([0.150518, 0.0505043, 2.13439, 0.105187, 0.993116, 2.35788, 2.51661], 0.0054138),
}


def fit(read, **settings):
    return schnute_haigh(read, SchnuteHaigh(method="schnute_haigh", specimens="fish", **DESIGN | settings))


def test_each_likelihood_agrees_with_r_and_covers_the_truth(reader_of):
    result = fit(reader_of(fish=FISH))
    table, parameters = result.table.set_index("likelihood"), result.details["parameters"]
    for name, (estimates, se) in FROM_R.items():
        assert list(parameters.estimate[parameters.likelihood == name]) == pytest.approx(estimates, rel=1e-3)
        for_6_parameters_of_18_classes = 1 if name == "multinomial" else np.sqrt(17 / 11)
        assert table.se[name] == pytest.approx(se * for_6_parameters_of_18_classes, rel=1e-3)
    assert list(table.classes) == [27, 18, 18]
    assert ((table.lower < 0.15) & (table.upper > 0.15)).all() and not result.notes


def test_the_logistic_normal_with_survival_alone_has_the_limits_of_a_regression(reader_of):
    """With no fish past the last age, the log counts lie about a straight line of slope −Z."""
    fish = pd.DataFrame({"age": range(4, 10), "frequency": [300, 230, 120, 95, 50, 41]})
    design = {"full_age": 4, "plus_age": 9, "oldest_age": 9, "strong_ages": []}
    row = fit(reader_of(fish=fish), **design).table.set_index("likelihood").loc["logistic_normal"]
    line = stats.linregress(fish.age, np.log(fish.frequency))
    assert [row.Z, row.se] == pytest.approx([-line.slope, line.stderr], rel=1e-3)
    assert np.log(row.upper / row.Z) == pytest.approx(stats.t.ppf(0.975, 4) * row.se / row.Z)


def test_with_survival_alone_it_is_chapman_and_robsons_curve(reader_of):
    read = reader_of(fish=pd.DataFrame({"age": 4 + np.random.default_rng(0).geometric(0.15, 2000)}))
    plain = fit(read, first_age=5, full_age=5, plus_age=200, oldest_age=200, strong_ages=[]).table
    classic = catch_curve(read, CatchCurve(method="catch_curve", specimens="fish", first_age=5)).table
    assert plain.Z[0] == pytest.approx(classic.Z[0], rel=1e-3)  # which is corrected for a bias of order 1/n


def test_a_likelihood_with_too_few_classes_is_left_out(reader_of):
    result = fit(reader_of(fish=FISH), least_proportion=0.2)
    assert list(result.table.likelihood) == ["multinomial"]
    assert [note.code for note in result.notes] == ["biology_fit"] * 2


def test_numbers_that_rise_with_age_are_warned_of(reader_of):
    rising = pd.DataFrame({"age": range(4, 31), "frequency": range(10, 37)})
    result = fit(reader_of(fish=rising), oldest_age=30, strong_ages=[])
    assert sum("too uncertain" in note.message for note in result.notes) == 3


def test_ages_that_cannot_be_fitted_are_refused(reader_of):
    with pytest.raises(InputError, match="age 30 is past `oldest_age`"):
        fit(reader_of(fish=FISH), plus_age=25, oldest_age=29)
    with pytest.raises(InputError, match="three ages from 29"):
        fit(reader_of(fish=FISH), full_age=29)
    with pytest.raises(ValidationError, match="below `plus_age`"):
        fit(None, strong_ages=[30])


def test_hoenigs_line_for_fishes_gives_table_2_of_2009_055():
    table = longevity_estimates(None, Longevity(method="longevity", oldest_ages=[46, 52, 57])).table
    assert list(table.hoenig_fish.round(4)) == [0.0901, 0.0796, 0.0725]
    assert list(table.hoenig_fish_corrected.round(3)) == [0.097, 0.086, 0.078]
