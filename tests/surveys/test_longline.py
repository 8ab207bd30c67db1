import numpy as np
import pandas as pd
import pytest

from stocktake.errors import InputError
from stocktake.surveys.effective_skates import effective_skate_index
from stocktake.surveys.hook_competition import hook_competition_index
from stocktake.surveys.longline_settings import EffectiveSkates, HookCompetition, Spliced, StratifiedMean
from stocktake.surveys.splicing import spliced_index
from stocktake.surveys.stratified_mean import stratified_mean_index


def skates(read, **settings):
    settings = EffectiveSkates(method="effective_skates", **settings)
    return effective_skate_index(read, settings, "a", np.random.default_rng(0)).table


def test_skates_shrink_with_the_hooks_that_count(reader_of):
    sets = (
        "year,count,effective_skates,hooks,counted_hooks\n2000,4,2,100,100\n2000,4,2,100,50\n2000,,2,100,1\n"
    )
    assert skates(reader_of(sets=sets), sets="sets")["index"].item() == 3


def test_all_57_iphc_series_years_match_r(read_mirror, mirror):
    expected = pd.read_csv(mirror / "longline/expected_iphc_series.csv")
    assert len(expected) == 57
    for series, answer in expected.groupby("series"):
        columns = {"count": "N_it20", "effective_skates": "E_it20"} if series in "AD" else {}
        filters = [
            {"column": "used_in_document", "one_of": ["Y"]},
            {"column": "year", "one_of": list(answer.year)},
        ]
        filters += [{"column": "lat", "above": 50.6}] * (series in "AB")
        table = skates(
            read_mirror,
            sets={"path": "longline/iphc_yelloweye_sets.csv", "columns": columns},
            filters=filters,
        )
        assert np.allclose(
            table[["sets", "share_of_zeros", "index"]], answer[["n_sets", "prop_zero", "mean"]]
        )
        assert np.allclose(
            table[["cv", "lower", "upper"]], answer[["boot_cv", "bca_lower", "bca_upper"]], rtol=0.05
        )


def test_splicing_scales_by_geometric_means(reader_of):
    files = reader_of(
        a="year,index,cv\n2001,2,0.1\n2002,8,0.1\n", b="year,index,cv\n2000,5,0.3\n2001,1,0.2\n2002,1,0.2\n"
    )
    table = spliced_index(files, Spliced(method="spliced", main="a", other="b"), "ab").table
    assert np.allclose(table[["index", "cv"]], [[20, 0.3], [2, 0.1], [8, 0.1]])
    rescaled = spliced_index(
        files, Spliced(method="spliced", main="a", other="b", rescale_only=True), "ab"
    ).table
    assert np.allclose(rescaled["index"], [0.5, 2])


def test_the_parts_of_a_splice_do_not_reach_the_model(project):
    project.edit(
        "config/stocks/tiny.yaml",
        "  older:",
        "  joined: {method: spliced, main: result:indices/older, other: indices.csv}\n  older:",
    )
    assert project.build_in_process(draft=True) is None
    assert set(project.table("tiny/inputs/reference/model/indices.csv").series) == {"joined"}


def test_stratified_means_from_samples_and_from_summaries(reader_of):
    files = reader_of(
        raw="year,stratum,count,effort\n2000,a,1,1\n2000,a,6,2\n2000,b,4,1\n2000,b,8,1\n",
        brief=f"year,stratum,samples,mean,sd\n2000,a,2,2,{2**0.5}\n2000,b,2,6,{8**0.5}\n",
        areas="stratum,area_km2\na,30\nb,10\n",
    )
    for samples in ("raw", "brief"):
        for strata, expected in ((None, (4, 1.25**0.5 / 4)), ("areas", (3, (9 / 16 + 4 / 16) ** 0.5 / 3))):
            settings = StratifiedMean(method="stratified_mean", samples=samples, strata=strata)
            assert np.allclose(stratified_mean_index(files, settings, "jig").table[["index", "cv"]], expected)


def hooks(read, **settings):
    return hook_competition_index(
        read, HookCompetition(**{"method": "hook_competition", "sets": "sets"} | settings), "a"
    )


@pytest.fixture
def sets():
    """Hook by hook, as races between exponential arrival times."""
    rng, n = np.random.default_rng(0), 600
    year, soak, depth = rng.integers(2000, 2003, n), rng.uniform(60, 240, n).round(), rng.uniform(20, 150, n)
    j_hook = (year == 2000) | ((year == 2001) & (rng.random(n) < 0.5))
    rates = np.array([1e-3 * 2.0 ** (year - 2000) * 1.5 ** (depth > 70) * 0.5**j_hook, 6e-3 * 0.8**j_hook])
    target, other = rng.exponential(1 / rates[..., None], (2, n, 200))
    taken, escaped = np.minimum(target, other) < soak[:, None], rng.random((n, 200)) < 0.3
    by_other = taken & (other < target)
    fates = {
        "baited": ~taken,
        "target": taken & ~by_other,
        "other": by_other & ~escaped,
        "empty": by_other & escaped,
    }
    table = pd.DataFrame(
        {"year": year, "soak_min": soak, "depth_m": depth, "hook_type": np.where(j_hook, "J", "circle")}
    )
    return table.assign(hooks=200, **{name: hook.sum(axis=1) for name, hook in fates.items()})


@pytest.mark.parametrize("unrecorded", [False, True])
def test_hook_competition_recovers_simulated_rates(reader_of, sets, unrecorded):
    sets = sets.drop(columns=["baited", "empty"]) if unrecorded else sets
    prior = {"a": 3000, "b": 7000} if unrecorded else None
    result = hooks(reader_of(sets=sets), depth_edges_m=[70], standard_hook="circle", escape_prior=prior)
    table, effects = result.table, result.details["effects"]
    assert (
        np.abs(np.log(table["index"] / [1e-3, 2e-3, 4e-3])) < 3 * table.cv
    ).all() and table.cv.max() < 0.06
    assert (np.abs(effects.estimate - np.log([1.5, 0.5, 1, 0.8])) < 3 * effects.se).all()
    assert table.escape[0] == pytest.approx(0.3, abs=0.01)


def test_equal_escape_has_its_closed_form(reader_of):
    files = reader_of(sets="year,soak_min,baited,target,other,empty\n2000,100,4000,1000,3000,2000\n")
    rate = hooks(files, empty_hooks="all_species").table["index"].item()
    assert rate == pytest.approx(-np.log(0.4) / 100 * 1000 / 4000)


@pytest.mark.parametrize(
    ("change", "settings", "message"),
    [
        (lambda s: s, {"standard_hook": None}, "`standard_hook` must name"),
        (lambda s: s.query("year != 2001"), {}, "hook_type J shares no year"),
        (lambda s: s.assign(baited=0), {}, "no hook kept its bait"),
        (lambda s: s.assign(soak_min=0), {}, "soak_min is blank or 0"),
        (lambda s: s.drop(columns="empty"), {}, "set `escape_prior`"),
        (
            lambda s: s.assign(target=s.target * (s.depth_m < 70)),
            {"depth_edges_m": [70]},
            "does not converge",
        ),
    ],
)
def test_hook_refusals(reader_of, sets, change, settings, message):
    with pytest.raises(InputError, match=message):
        hooks(reader_of(sets=change(sets)), **{"standard_hook": "circle"} | settings)


def test_real_hook_counts_match_the_closed_form(read_mirror, mirror):
    file = {"path": "longline/hbll_quillback_hook_counts.csv", "columns": {"target": "n_quillback"}}
    for survey, answer in pd.read_csv(mirror / "longline/expected_hook_competition.csv").groupby("survey"):
        filters = [{"column": "survey", "one_of": [survey]}]
        table = hooks(
            read_mirror, sets=file, filters=filters, soak="annual_mean", blank_soak="annual_mean"
        ).table
        # The answers average in one soak time of 0, which is taken here as not measured.
        assert (~np.isclose(table.mean_soak_min, answer.mean_soak_min)).sum() <= 1
        ours = table[["index", "other_rate"]].mul(table.mean_soak_min, axis=0)
        assert np.allclose(
            ours, answer[["lambda_target", "lambda_nontarget"]].mul(answer.mean_soak_min, axis=0)
        )
