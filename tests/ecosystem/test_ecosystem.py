import numpy as np
import pandas as pd
import pytest
from projects import CONFIG

from stocktake.common.data_file import DataFile
from stocktake.ecosystem.climate import RECRUITMENT, climate_effects
from stocktake.ecosystem.concurrent_species import concurrent_species
from stocktake.ecosystem.distribution import distribution
from stocktake.ecosystem.settings import Climate, ConcurrentSpecies, SpatialDistribution
from stocktake.errors import InputError


def test_the_six_climate_slopes_match_r(read_mirror, mirror):
    answer = pd.read_csv(mirror / "climate/expected_climate_effects.csv")
    covariates = {name: {"file": "climate/monthly_indices.csv", "series": name} for name in answer["index"]}
    covariates["ALPI"] = {"file": "climate/alpi_annual.csv"}
    settings = Climate(
        method="climate",
        recruitment="climate/pop_recruitment_mcmc.csv",
        covariates=covariates,
        years=[1950, 2010],
    )
    table = climate_effects(read_mirror, settings).table
    expected = answer[["n_years", "beta_mean", "beta_q05", "beta_q50", "beta_q95"]]
    assert len(table) == 6 and np.allclose(table[["years", "mean", "p05", "p50", "p95"]], expected, atol=1e-4)


def test_classes_and_correlated_covariates(reader_of):
    years, eddy = np.arange(1990, 2010), np.tile([1, 2, 8, 9], 5)
    files = reader_of(
        draws=pd.DataFrame([np.exp(2 * (eddy > 5))], columns=[f"R_{year + 1}" for year in years]),
        eddy=pd.DataFrame({"year": years, "value": eddy}),
    )
    settings = {"method": "climate", "recruitment": "draws", "years": [1900, 2100]}
    table = climate_effects(files, Climate(**settings, covariates={"a": {"file": "eddy", "cuts": [5]}})).table
    assert table.p50.item() == pytest.approx(2)
    with pytest.raises(InputError, match="a and b are correlated"):
        climate_effects(
            files, Climate(**settings, covariates={n: {"file": "eddy"} for n in "ab"}, models=[["a", "b"]])
        )


def test_a_planted_climate_effect_and_its_histogram(simulated, read_simulated, exhibits):
    covariates = {name: {"file": "records.climate", "series": name} for name in ("linked", "unlinked")}
    settings = Climate(
        method="climate", recruitment="records.recruits", covariates=covariates, years=[1965, 2024]
    )
    result = climate_effects(read_simulated, settings)
    linked, unlinked = result.table.itertuples()
    assert linked.p05 > 0 and unlinked.p05 < 0 < unlinked.p95
    bars = result.details["densities"].query("term == 'linked'")
    mass = bars.density * bars.value.diff().mean()
    assert mass.sum() == pytest.approx(0.998) and np.average(bars.value, weights=mass) == pytest.approx(
        linked.mean
    )
    drawn = exhibits(settings, result)["series"].data
    assert len(drawn.merge(simulated.details["climate"].rename(columns={"series": "covariate"}))) == 120


TOWS = pd.DataFrame(
    [(50, -130, "a"), (50, -129, "a"), (51, -130, "a"), *((51, -129, vessel) for vessel in "abc")],
    columns=["lat", "lon", "vessel"],
).assign(catch_kg=10, hours=2, depth_m=100)


def test_areas_match_the_sphere_and_cells_keep_their_privacy(reader_of):
    sea = "lat,lon,depth_m,area_km2\n50.5,-129.5,100,7\n50.6,-129.5,900,1\n55,-129.5,100,20\n"
    settings = SpatialDistribution(method="distribution", tows="tows", seabed="sea")
    result = distribution(reader_of(tows=TOWS, sea=sea), settings)
    values = result.table.set_index("quantity").value
    box = 6371**2 * np.radians(1) * (np.sin(np.radians(51)) - np.sin(np.radians(50)))
    assert values.hull_km2 == pytest.approx(box, rel=1e-3)
    assert list(values[["area_of_occupancy_km2", "extent_of_occurrence_km2", "habitat_km2"]]) == [16, 8, 27]
    assert result.details["cells"][["kg_per_hour", "vessels"]].to_numpy().tolist() == [[5, 3]]
    with pytest.raises(InputError, match="check its signs"):
        distribution(reader_of(tows=TOWS.assign(lon=[130, *TOWS.lon[1:]]), sea=sea), settings)


CATCHES = "tow,species,catch_kg\n1,ours,100\n1,sole,300\n2,sole,900\n3,ours,100\n3,cod,500\n"


def test_concurrent_species_come_from_tows_with_ours(reader_of):
    settings = ConcurrentSpecies(method="concurrent_species", catches="a", species="ours", top=2)
    table = concurrent_species(reader_of(a=CATCHES), settings).table
    assert dict(zip(table.species, table.share, strict=True)) == pytest.approx({"cod": 0.5, "sole": 0.3})


def test_a_stock_without_a_model_reports_its_summaries(project):
    project.write("data/tiny/tows.csv", TOWS.to_csv(index=False))
    project.write("data/tiny/catches.csv", CATCHES)
    project.write(
        CONFIG,
        "name: Tiny\necosystem:\n  where: {method: distribution, tows: tows.csv}\n"
        "  with: {method: concurrent_species, catches: catches.csv, species: ours}\n"
        "  mix: {method: species_clusters, catches: catches.csv, species: ours, clusters: 2}\n",
    )
    assert project.build_in_process(report=True) is None
    assert "fewer than 3 vessels are hidden" in project.read("results/tiny/report/en/index.html")


def test_draws_with_decimal_commas_keep_their_headers(reader_of):
    draws = reader_of(draws="r 1991;X1992\n3549,3;3187,5\n1145,2;2081,8\n")(
        DataFile(path="draws"), RECRUITMENT
    )
    assert draws.sort_index().to_dict("list") == {"r 1991": [3549.3, 1145.2], "X1992": [3187.5, 2081.8]}
