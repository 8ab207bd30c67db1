import numpy as np
import pandas as pd
import pytest
from scipy.sparse import csr_array

from stocktake.ecosystem.medoids import clara, distances, pam
from stocktake.ecosystem.settings import SpeciesClusters
from stocktake.ecosystem.species_clusters import species_clusters
from stocktake.errors import InputError


def mixes(count):
    """Shares of five species, with no clear groups and no random numbers."""
    weights = (np.arange(1, count + 1)[:, None] ** 2 * np.sqrt([2, 3, 5, 7, 11]) % 1) ** 4
    return weights / weights.sum(axis=1, keepdims=True)


def test_pam_finds_the_medoids_of_r():
    """cluster 2.1.4: sort(pam(x, 6)$id.med) - 1."""
    assert sorted(pam(mixes(200), 6)) == [6, 88, 92, 154, 159, 184]


def test_clara_does_as_well_as_r():
    """The mean distances of cluster 2.1.4: pam on all 3,000, and the worst of 20 runs of clara with as many
    samples of the same size."""
    points = csr_array(mixes(3000))
    mean = distances(points, clara(points, 6, np.random.default_rng(0))).min(axis=1).mean()
    assert 0.2826626 <= mean <= 0.2892283


def clustered(read, **settings):
    settings = SpeciesClusters(
        **{"method": "species_clusters", "catches": "catches", "species": "stock"} | settings
    )
    return settings, species_clusters(read, settings, np.random.default_rng(0))


def test_planted_assemblages_are_found_at_their_depths(simulated, simulated_settings, reader_of):
    catches = simulated.details["catches"]
    others = catches[catches.species != "stock"]
    _, result = clustered(reader_of(catches=others), species="perch", clusters=3, usual_depths_only=False)
    assert not [note for note in result.notes if note.level == "warning"]
    truth = others.groupby("tow").first().groupby("assemblage").depth_m.agg(["size", "median"])[::-1]
    assert np.allclose(result.table[["tows", "depth_p50_m"]], truth, rtol=0.03)
    planted = simulated_settings.simulation["records"].grounds.assemblages[::-1]
    for (_, found), assemblage in zip(result.details["mix"].groupby("cluster"), planted, strict=True):
        shares = pd.Series(assemblage.shares) / sum(assemblage.shares.values())
        assert np.allclose(found.set_index("species").share[shares.index], shares, atol=0.02)


TOWS = pd.DataFrame(
    {
        "tow": range(1, 8),
        "lat": [50.01] * 3 + [50.51] * 3 + [51.01],
        "lon": -131.01,
        "vessel": list("uvwuvwu"),
        "depth_m": [100, 100, 150, 200, 300, 300, 900],
        "stock": [90, 80, 1, 0, 10, 20, 0],
        "sole": [10, 20, 9, 50, 90, 80, 70],
        "hake": [5000, 0, 4000, 0, 3000, 0, 0],
    }
)
CATCHES = TOWS.melt(list(TOWS)[:5], var_name="species", value_name="catch_kg")


@pytest.mark.parametrize(
    ("unit", "tows", "shares", "mapped"),
    [("tow", [2, 4], [0.85, 0.1], [2]), ("cell", [3, 3], [171 / 210, 30 / 250], [1, 2])],
)
def test_tows_or_cells_within_the_usual_depths(reader_of, exhibits, unit, tows, shares, mapped):
    """As tows, the first cluster is that of two vessels, and so is private."""
    settings, result = clustered(reader_of(catches=CATCHES), clusters=2, leave_out=["hake"], unit=unit)
    assert list(result.table.tows) == tows and list(result.table.stock_share) == pytest.approx(shares)
    assert list(result.details["cells"].cluster) == mapped
    assert list(result.table.dropna(subset=["catch_t", "depth_p50_m"], how="all").cluster) == mapped
    assert list(exhibits(settings, result)) == ["clusters", "map", "depths"]


def test_a_cell_with_few_vessels_is_hidden(reader_of):
    _, result = clustered(reader_of(catches=CATCHES), clusters=2, usual_depths_only=False)
    assert result.table.tows.sum() == 7 and result.details["cells"].latitude.max() < 51


def test_catches_alone_give_a_table(reader_of, exhibits):
    settings, result = clustered(reader_of(catches=CATCHES[["tow", "species", "catch_kg"]]), clusters=2)
    assert list(exhibits(settings, result)) == ["clusters"] and len(result.notes) == 2


@pytest.mark.parametrize(
    ("catches", "settings", "message"),
    [
        (CATCHES, {"clusters": 12}, "lower `clusters`"),
        (CATCHES, {"leave_out": ["haek"]}, "hake"),
        (CATCHES.assign(depth_m=100 + CATCHES.index), {}, "another depth_m"),
        (CATCHES.assign(lon=CATCHES.lon.where(CATCHES.tow != 2, 131)), {}, "check its signs"),
        (CATCHES.drop(columns="lat"), {"unit": "cell"}, "latitude and longitude"),
    ],
)
def test_refusals(reader_of, catches, settings, message):
    with pytest.raises(InputError, match=message):
        clustered(reader_of(catches=catches), **settings)
