"""A joint prior for trawl survey catchability, from captains' answers (Res. Doc. 2009/055, Appendix F)."""

import numpy as np
import pandas as pd

from stocktake.common.arrays import Floats
from stocktake.errors import InputError, suggestion, together
from stocktake.priors import catchability_draws
from stocktake.priors.catchability import as_table
from stocktake.priors.distributions import normal_log_density
from stocktake.priors.settings import ExpertCatchability
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import Column, Schema, TableReader, refuse, source_of

_TRIANGLE = ["minimum", "best", "maximum"]
_SHARED_FACTORS = ("near_bottom", "dive", "herded")
_LEAST_EFFECTIVE_DRAWS = 1000

ANSWERS = Schema(
    (
        *(Column(name, "text") for name in ("captain", "factor", "net")),
        *(Column(name, values="proportion", may_be_blank=True) for name in _TRIANGLE),
    ),
    key=("captain", "factor", "net"),
)
NETS = Schema(
    (
        Column("net", "text"),
        Column("share_between_wings", values="proportion"),
        Column("share_dead_zone", values="proportion"),
        Column("uncertainty_log_sd", values="non_negative"),
    ),
    key=("net",),
)
REGIONS = Schema(
    (
        Column("region", "text"),
        Column("net", "text", may_be_blank=True),
        Column("biomass", values="positive"),
        Column("log_se", values="non_negative"),
        Column("trawlable_fraction", values="proportion"),
        Column("spread_ratio", values="positive", may_be_blank=True),
    ),
    key=("region",),
)
CATCH_RATIOS = Schema((Column("ratio", values="positive"), Column("log_sd", values="positive")))


def draw_triangular(
    minimum: Floats | float, mode: Floats | float, maximum: Floats | float, u: Floats
) -> Floats:
    """The u-quantile of a triangular distribution, which may be a single point."""
    width = maximum - minimum
    rising = minimum + np.sqrt(u * width * (mode - minimum))
    falling = maximum - np.sqrt((1 - u) * width * (maximum - mode))
    return np.where(u * width < mode - minimum, rising, falling)


def prior_from_answers(
    read: TableReader, settings: ExpertCatchability, rng: np.random.Generator
) -> StepResult:
    """`catchability_prior` of the files that the settings name: series, mean_log, sd_log, corr_<series>."""
    ratios = settings.catch_ratios
    answers, nets, regions, catch_ratios = together(
        lambda: read(settings.answers, ANSWERS),
        lambda: read(settings.nets, NETS),
        lambda: read(settings.regions, REGIONS),
        lambda: read(ratios.file, CATCH_RATIOS) if ratios else None,
    )
    return catchability_prior(answers, nets, regions, catch_ratios, settings, rng)


def catchability_prior(
    answers: pd.DataFrame,
    nets: pd.DataFrame,
    regions: pd.DataFrame,
    catch_ratios: pd.DataFrame | None,
    settings: ExpertCatchability,
    rng: np.random.Generator,
) -> StepResult:
    """The mean, SD and correlations of ln q by surveyed region.

    The detail `captains` gives their weights, and the others describe the draws.
    """
    _check(answers, nets, regions, settings)
    answers, notes = complete_answers(answers)
    captains = sorted(set(answers.captain))
    captain = rng.integers(len(captains), size=settings.draws)
    q_net = _net_catchability(answers, nets, captain, np.isin(captains, settings.dead_zone_captains), rng)

    weights = np.ones(settings.draws)
    if settings.catch_ratios and catch_ratios is not None:
        log_ratio = np.log(q_net[settings.catch_ratios.numerator] / q_net[settings.catch_ratios.denominator])
        log_weights = sum(
            (
                normal_log_density(log_ratio, np.log(seen.ratio), seen.log_sd)
                for seen in catch_ratios.itertuples()
            ),
            start=np.zeros(settings.draws),
        )
        weights = np.exp(log_weights - log_weights.max())
    weights /= weights.sum()
    if (effective := 1 / (weights @ weights)) < _LEAST_EFFECTIVE_DRAWS:
        raise InputError(
            f"the catch ratios leave only {effective:.0f} effective draws; "
            "check that they are the right way up, or raise `draws`."
        )

    U = {net.net: rng.lognormal(0, net.uncertainty_log_sd, settings.draws) for net in nets.itertuples()}
    share, g = _regional_shares(regions, settings, rng)
    log_q = {
        region.region: np.log(q_net[region.net] * U[region.net] * share[a] / (g[a] * region.spread_ratio))
        for a, region in enumerate(regions.itertuples())
        if pd.notna(region.net)
    }
    stacked = np.array(list(log_q.values()))
    table = as_table(list(log_q), stacked @ weights, np.atleast_2d(np.cov(stacked, aweights=weights)))
    by_captain = pd.DataFrame({"captain": captains, "weight": np.bincount(captain, weights, len(captains))})
    log_U = {region.region: np.log(U[region.net]) for region in regions.dropna(subset="net").itertuples()}
    log_q_net = {net: np.log(q_net[net] * U[net]) for net in q_net}
    details = {
        "captains": by_captain,
        "statistics": catchability_draws.statistics(log_q, weights),
        "variants": catchability_draws.variants(log_q, log_U, weights if settings.catch_ratios else None),
        "densities": catchability_draws.densities(log_q, log_q_net, weights),
    }
    return StepResult(table, details, notes)


def complete_answers(answers: pd.DataFrame) -> tuple[pd.DataFrame, list[Note]]:
    """Fill the parts of an answer that a captain left out, from the other captains' answers.

    A missing best is half the maximum, or else the others' mean. A missing limit lies as far from the best
    as the others' limits do on average.
    """
    incomplete = answers[_TRIANGLE].isna().any(axis=1)
    given = answers.assign(below=answers.best - answers.minimum, above=answers.maximum - answers.best)
    others = given.groupby(["factor", "net"])[["best", "below", "above"]].transform("mean")
    best = answers.best.fillna(answers.maximum / 2).fillna(others.best)
    filled = answers.assign(
        minimum=answers.minimum.fillna((best - others.below).clip(lower=0)),
        best=best,
        maximum=answers.maximum.fillna((best + others.above).clip(upper=1)),
    )
    unfilled = filled[_TRIANGLE].isna().any(axis=1)
    refuse(answers, unfilled, "the answer is incomplete, and no other captain's can fill it; complete it.")
    disordered = (filled.minimum > filled.best) | (filled.best > filled.maximum) | (filled.maximum == 0)
    refuse(
        answers, disordered, "the answer must run minimum <= best <= maximum and not be all 0; correct it."
    )
    if not incomplete.any():
        return filled, []
    who = ", ".join(sorted(set(answers.captain[incomplete]), key=lambda name: (len(name), name)))
    count = incomplete.sum()
    return filled, [
        Note(f"Answers that are completed from the other captains' ranges: {count} (captain {who}).")
    ]


def _net_catchability(
    answers: pd.DataFrame,
    nets: pd.DataFrame,
    captain: np.ndarray,
    holds_dead_zone: np.ndarray,
    rng: np.random.Generator,
) -> dict[str, Floats]:
    """For each net, the share of the fish between its doors that it keeps."""

    def answer(factor: str, net: str = "all") -> Floats:
        rows = answers[(answers.factor == factor) & (answers.net == net)].sort_values("captain")
        minimum, best, maximum = rows[_TRIANGLE].to_numpy()[captain].T
        return draw_triangular(minimum, best, maximum, rng.random(len(captain)))

    near_bottom, dive, herded = map(answer, _SHARED_FACTORS)
    vertical = near_bottom + (1 - near_bottom) * dive
    q_net = {}
    for net in nets.itertuples():
        herding_zone = 1 - net.share_between_wings - holds_dead_zone[captain] * net.share_dead_zone
        horizontal = net.share_between_wings + herding_zone * herded
        q_net[net.net] = vertical * horizontal * answer("retained", net.net)
    return q_net


def _regional_shares(
    regions: pd.DataFrame, settings: ExpertCatchability, rng: np.random.Generator
) -> tuple[Floats, Floats]:
    """By region and draw: the share of the stock, and g, its true biomass over its swept-area biomass."""
    density = settings.untrawlable_density
    alpha = draw_triangular(density.minimum, density.mode, density.maximum, rng.random(settings.draws))
    f = regions[["trawlable_fraction"]].to_numpy()
    g = f + alpha * (1 - f)
    s = np.maximum(regions[["log_se"]].to_numpy(), settings.least_log_se)
    biomass = g * regions[["biomass"]].to_numpy() * rng.lognormal(-(s**2) / 2, s, g.shape)
    return biomass / biomass.sum(axis=0), g


def _check(
    answers: pd.DataFrame, nets: pd.DataFrame, regions: pd.DataFrame, settings: ExpertCatchability
) -> None:
    questions = {(factor, "all") for factor in _SHARED_FACTORS} | {("retained", net) for net in nets.net}
    refuse(
        answers,
        ~pd.MultiIndex.from_frame(answers[["factor", "net"]]).isin(questions),
        "'{factor}' for net '{net}' is not a question; use near_bottom, dive or herded with net 'all', "
        "or retained with a net of {nets}.",
        nets=source_of(nets),
    )
    refuse(
        answers,
        answers.groupby("captain").factor.transform("size") < len(questions),
        "captain {captain} lacks a question; add its row, with blanks if there was no answer.",
    )
    refuse(
        nets, nets.share_between_wings + nets.share_dead_zone > 1, "the shares add to over 1; correct them."
    )
    surveyed = regions.net.notna()
    if not surveyed.any():
        raise InputError(f"{source_of(regions)}: no region has a net; name the net of each survey.")
    refuse(
        regions,
        surveyed & ~regions.net.isin(nets.net),
        "net '{net}' is not in {nets}; add it.",
        nets=source_of(nets),
    )
    refuse(regions, surveyed & regions.spread_ratio.isna(), "spread_ratio is blank; write 1 for doorspread.")
    compared = (
        [settings.catch_ratios.numerator, settings.catch_ratios.denominator] if settings.catch_ratios else []
    )
    for table, column, names in ((nets, "net", compared), (answers, "captain", settings.dead_zone_captains)):
        if unknown := set(names) - set(table[column]):
            name = min(unknown)
            fix = suggestion(name, set(table[column]))
            raise InputError(
                f"{source_of(table)}: the config names {column} '{name}', which no row has; {fix}"
            )
