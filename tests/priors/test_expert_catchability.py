import numpy as np
import pytest
from scipy import stats

from stocktake.errors import InputError
from stocktake.priors import expert_catchability as expert
from stocktake.priors.catchability import CATCHABILITY, recorded_catchability
from stocktake.priors.settings import ExpertCatchability


def test_triangular_quantiles_match_scipy():
    u = np.linspace(0, 1, 11)
    assert expert.draw_triangular(1, 3, 10, u) == pytest.approx(stats.triang(2 / 9, 1, 9).ppf(u))


def test_certain_answers_multiply_out_and_leave_only_the_nets_uncertainty(read):
    answers = "captain,factor,net,minimum,best,maximum\n" + "".join(
        f"1,{question},{p},{p},{p}\n"
        for question, p in {
            "near_bottom,all": 0.2,
            "dive,all": 0.5,
            "herded,all": 0.5,
            "retained,n": 0.9,
        }.items()
    )
    tables = (
        read(answers, expert.ANSWERS),
        read("net,share_between_wings,share_dead_zone,uncertainty_log_sd\nn,0.2,0.1,0.3\n", expert.NETS),
        read(
            "region,net,biomass,log_se,trawlable_fraction,spread_ratio\na,n,1,0,0.5,1\nb,,3,0,1,\n",
            expert.REGIONS,
        ),
    )
    density = {"minimum": 3, "mode": 3, "maximum": 3}
    settings = ExpertCatchability(
        method="expert_catchability", answers="a", nets="n", regions="r", untrawlable_density=density
    )
    prior = expert.catchability_prior(*tables, None, settings, np.random.default_rng(0)).table
    vertical, horizontal, g = 0.2 + 0.8 * 0.5, 0.2 + 0.8 * 0.5, 0.5 + 3 * 0.5
    share = g / (g + 3)
    assert prior.mean_log.item() == pytest.approx(np.log(vertical * horizontal * 0.9 * share / g), abs=0.002)
    assert prior.sd_log.item() == pytest.approx(0.3, abs=0.002)


def test_impossible_correlations_are_refused(read):
    table = read("series,mean_log,sd_log,corr_a,corr_b\na,0,1,1,1.2\nb,0,1,1.2,1\n", CATCHABILITY)
    with pytest.raises(InputError, match="not a correlation matrix"):
        recorded_catchability(table)
