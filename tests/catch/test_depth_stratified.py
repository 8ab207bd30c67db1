"""A reconstruction's ratios as means over cells of year and depth."""

import pytest

from stocktake.catch.gamma_delta import reconstructed_catch
from stocktake.catch.gamma_delta_settings import GammaDelta

HISTORY = "year,area,gear,nation,source,action,catch_t\n1992,A,trawl,CA,slips,max,1000\n"
MODERN = """year,area,fishery,depth_m,landed_t,discarded_t,rockfish_t
1993,A,trawl,20,10,1,100
1993,A,trawl,99,30,3,100
1993,A,trawl,100,80,32,100
1994,A,trawl,150,20,4,200
"""


@pytest.mark.parametrize(
    ("stratified", "mean", "gamma", "delta"),
    [
        # The cells have 2, 1 and 1 records, gammas of 0.2, 0.8 and 0.1, and deltas of 0.1, 0.4 and 0.2.
        (True, "arithmetic", (2 * 0.2 + 0.8 + 0.1) / 4, (2 * 0.1 + 0.4 + 0.2) / 4),
        (True, "geometric", (0.2**2 * 0.8 * 0.1) ** 0.25, (0.1**2 * 0.4 * 0.2) ** 0.25),
        (False, "arithmetic", (0.4 + 0.1) / 2, (0.3 + 0.2) / 2),
    ],
)
def test_depth_stratified_weights_each_cell_by_its_records(reader_of, stratified, mean, gamma, delta):
    settings = GammaDelta(
        method="gamma_delta",
        history="old",
        modern="new",
        areas=["A"],
        fisheries={"trawl": {"gear": "trawl", "first_trusted_year": 1993, "discard_years": 1992}},
        gamma_years=[1993, 1994],
        delta_years=[1993, 1994],
        mean=mean,
        depth_stratified=stratified,
    )
    result = reconstructed_catch(reader_of(old=HISTORY, new=MODERN), settings)
    assert list(result.details["ratios"].iloc[0][["gamma", "delta"]]) == pytest.approx([gamma, delta])
    assert result.table.query("year == 1992").catch_t.sum() == pytest.approx(1000 * gamma * (1 + delta))
