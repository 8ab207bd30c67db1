"""Catch reconstructed from aggregate rockfish landings (Res. Docs. 2011/135, 2018/038 and 2021/039).

landings = gamma x rockfish landed    before a fishery's first trusted year; as reported after
discards = delta x target landed      in its discard years; nil before, as reported after
"""

from functools import partial

import pandas as pd

from stocktake.catch import history, landings, modern
from stocktake.catch.gamma_delta_settings import GammaDelta
from stocktake.catch.ratios import average, computed_ratios, read_ratios
from stocktake.common.settings import FIRST_YEAR, each_year
from stocktake.common.text import year_spans
from stocktake.errors import InputError, suggestion, together
from stocktake.tables.filters import Sieve
from stocktake.tables.results import Note, StepResult
from stocktake.tables.schema import TableReader

BASES = ["reported", "gamma", "delta", "multiplier"]
_SHARE_YEARS = 5


def reconstructed_catch(read: TableReader, settings: GammaDelta) -> StepResult:
    """Catch by year and fleet, as catch_t in tonnes. The detail `parts` says where every tonne came from."""
    notes: list[Note] = []
    sieves, given_ratios = _read_files(read, settings)
    old, new = _no_rows(history.KEYS, history.AMOUNTS), _no_rows(modern.KEYS, modern.AMOUNTS)
    if settings.history:
        old = history.merged_history(sieves["history"].records, settings, notes)
    if settings.modern:
        new = modern.merged_modern(sieves["modern"].records, settings, notes)
    records = {name: sieve.records for name, sieve in sieves.items()}
    years = _years(old, new, records, settings)

    ratios = computed_ratios(records.get("modern"), records.get("observer", records.get("modern")), settings)
    if given_ratios is not None:
        ratios.update(given_ratios)
    cells = _cells(old, new[new.year.isin(years)], ratios, settings)
    _check_trusted_years(new, years, settings, notes)
    parts = _multiplied(_parts(cells, settings, notes), settings)
    details = {
        "parts": parts,
        "ratios": ratios.reset_index(),
        "history": old,
        "shares": area_shares(parts, settings.area_share_years or (years[-_SHARE_YEARS:][0], years[-1])),
        "filters": pd.concat(
            sieve.table.rename(columns={"tonnes_left": "catch_t_left"}).assign(file=name)
            for name, sieve in sieves.items()
        ),
    }
    for name, sieve in sieves.items():
        _count_unused_areas(sieve, settings, spreads_unknown=name != "observer")
    return StepResult(
        _by_fleet(parts, years, settings), details, [n for s in sieves.values() for n in s.notes] + notes
    )


def _read_files(read: TableReader, settings: GammaDelta) -> tuple[dict[str, Sieve], pd.DataFrame | None]:
    """The records of each file that is named, and any ratios that are given."""
    readers = {}
    if settings.history:
        readers["history"] = partial(history.read_history, read, settings)
    if settings.modern:
        readers["modern"] = partial(
            modern.read_modern, read, settings.modern, settings.modern_filters, settings
        )
    if settings.observer:
        readers["observer"] = partial(modern.read_modern, read, settings.observer, [], settings)
    *sieves, ratios = together(*readers.values(), partial(read_ratios, read, settings))
    return dict(zip(readers, sieves, strict=True)), ratios


def _count_unused_areas(sieve: Sieve, settings: GammaDelta, spreads_unknown: bool) -> None:
    """They are counted last, since areas outside the stock first take their share of the unknown ones."""
    areas = landings.areas_of(sieve.records, settings)
    unknown = areas == landings.UNKNOWN
    outside = ~unknown & ~areas.isin([*settings.areas, *settings.districts])
    landings.count_unused(sieve, outside, "area in the stock")
    if not spreads_unknown:
        landings.count_unused(sieve, unknown[~outside], "area known")


def _no_rows(keys: list[str], amounts: list[str]) -> pd.DataFrame:
    kinds = dict.fromkeys(keys, "str") | dict.fromkeys(amounts, "float") | {"year": "int"}
    return pd.DataFrame(columns=list(kinds)).astype(kinds)


def _years(
    old: pd.DataFrame, new: pd.DataFrame, records: dict[str, pd.DataFrame], settings: GammaDelta
) -> range:
    present = {str(area) for table in records.values() for area in table.area.dropna().unique()}
    for area in settings.areas:
        if area not in {*old.area, *new.area} and area not in present:
            raise InputError(f"`areas` names '{area}', which no record has; {suggestion(area, present)}")
    recorded = {*old.year, *new.year}
    if not recorded:
        raise InputError("no landings lie in these `areas` and `years`; correct them.")
    years = each_year(settings.years or (min(recorded), max(recorded)))
    if missing := set(years) - recorded:
        raise InputError(
            f"there are no landings for {year_spans(missing)}; add rows, with 0 if there were none, or "
            f"set `years`."
        )
    return years


def _cells(old: pd.DataFrame, new: pd.DataFrame, ratios: pd.DataFrame, settings: GammaDelta) -> pd.DataFrame:
    """One row for each year, area, nation and fishery, with its gear's history, its modern records and
    its ratios."""
    of_gear = ["year", "area", "nation", "gear"]
    ratios = ratios.reset_index()
    occupied = pd.concat([old[of_gear], new.merge(ratios)[of_gear]]).drop_duplicates()
    cells = (
        occupied.merge(ratios, on=["area", "gear"])
        .merge(old, "left", of_gear)
        .merge(new, "left", modern.KEYS)
    )
    cells = cells.fillna(dict.fromkeys([*history.AMOUNTS, *modern.AMOUNTS], 0.0))
    rules = pd.DataFrame(
        [
            (
                name,
                fishery.first_trusted_year,
                *(fishery.discard_years or (FIRST_YEAR, FIRST_YEAR)),
                fishery.target,
            )
            for name, fishery in settings.fisheries.items()
        ],
        columns=["fishery", "first_trusted", "first_discard", "last_discard", "target_is"],
    )
    foreign = ~cells.nation.isin(settings.domestic_nations)
    return cells.assign(
        foreign=foreign,
        fleet=cells.fishery.mask(foreign, "foreign_" + cells.fishery),
        modern_of_gear=cells.groupby(of_gear).rockfish.transform("sum"),
    ).merge(rules, on="fishery")


def _parts(cells: pd.DataFrame, settings: GammaDelta, notes: list[Note]) -> pd.DataFrame:
    def times(ratio: str, amount: pd.Series) -> pd.Series:
        """Only a ratio that has something to multiply is needed."""
        for (area, fishery), rows in cells[cells[ratio].isna() & (amount > 0)].groupby(["area", "fishery"]):
            if settings.missing_ratio == "refuse":
                raise InputError(
                    f"there is no {ratio} for {fishery} in area {area}, which {year_spans(rows.year)} "
                    f"need; set or "
                    "widen its reference years, give it under `ratios`, or set `missing_ratio: zero`."
                )
            lost = amount[rows.index].sum()
            notes.append(
                Note(
                    f"There is no {ratio} for {fishery} in area {area}: {lost:,.1f} t are multiplied by 0; "
                    "set or widen its `gamma_years` or `delta_years`, or give it under `ratios`.",
                    "warning",
                    "reconstruction_gap",
                )
            )
        return (cells[ratio] * amount).fillna(0)

    # A foreign fleet's history is never in the modern records, so the two add up.
    trusted = ~cells.foreign & (cells.year >= cells.first_trusted)
    named_in_history = ~trusted & (cells.year >= (settings.reported_in_history_from or float("inf")))
    modern_only = cells.year.between(*settings.modern_only_years or (0, 0))
    from_modern = ~cells.foreign & (modern_only | (cells.modern_of_gear >= cells[settings.denominator]))

    by_gamma = ~trusted & ~named_in_history
    rockfish = times("beta", cells[settings.denominator] * (by_gamma & ~from_modern))
    estimated = times("gamma", rockfish + cells.rockfish * (by_gamma & from_modern))
    named = times("beta", cells.separate_species * named_in_history)
    reported = cells.landed * (trusted | cells.foreign) + named
    reported = reported.mask(named_in_history & ~cells.foreign, cells.landed.clip(lower=named))

    target = (estimated + reported).where(cells.target_is == "species", cells.target)
    by_delta = cells.year.between(cells.first_discard, cells.last_discard)
    as_reported = cells.year > cells.last_discard
    tonnes = {
        ("landings", "reported"): reported,
        ("landings", "gamma"): estimated,
        ("discards", "reported"): cells.discarded * as_reported,
        ("discards", "delta"): times("delta", target * by_delta),
    }
    _note_replaced(cells, by_gamma & ~cells.foreign, estimated, ~as_reported, by_delta & (target == 0), notes)
    keys = cells[["year", "fleet", "area", "nation", "fishery"]]
    parts = pd.concat(keys.assign(kind=kind, basis=basis, catch_t=t) for (kind, basis), t in tonnes.items())
    return parts[parts.catch_t > 0].sort_values([*keys, "kind", "basis"], ignore_index=True)


def _note_replaced(
    cells: pd.DataFrame,
    by_gamma: pd.Series,
    estimated: pd.Series,
    discards_replaced: pd.Series,
    no_target: pd.Series,
    notes: list[Note],
) -> None:
    annual = (
        cells.assign(estimated=estimated)[by_gamma]
        .groupby(["fishery", "year"])[["landed", "estimated"]]
        .sum()
    )
    for fishery, rows in annual[annual.landed > annual.estimated].reset_index().groupby("fishery"):
        years = year_spans(rows.year)
        notes.append(
            Note(
                f"{fishery} reported more in {years} than gamma gives; the estimate stands. "
                "Check `gamma_years`, or lower its `first_trusted_year` to use the reports.",
                "warning",
                "reported_above_estimate",
            )
        )
    if replaced := cells.discarded[discards_replaced].sum():
        notes.append(
            Note(f"{replaced:,.1f} t of discards reported in or before the discard years are not used.")
        )
    others = cells.assign(no_target=no_target)[(cells.target_is == "other") & ~cells.foreign]
    untargeted = others.groupby(["fishery", "year"]).no_target.all()
    for fishery, rows in untargeted[untargeted].reset_index().groupby("fishery"):
        years = year_spans(rows.year)
        notes.append(
            Note(
                f"{fishery} has no target landings in {years}, so delta gives no discards; "
                "check the column `target_t`, and its `target` and `discard_years`.",
                "warning",
                "reconstruction_gap",
            )
        )


def _check_trusted_years(new: pd.DataFrame, years: range, settings: GammaDelta, notes: list[Note]) -> None:
    for name, fishery in sorted(settings.fisheries.items()):
        missing = {year for year in years if year >= fishery.first_trusted_year} - set(
            new.year[new.fishery == name]
        )
        if missing and settings.modern is None:
            raise InputError(
                f"{name} is trusted in {year_spans(missing)}; name a `modern` file, or set `years`."
            )
        if missing:
            notes.append(
                Note(
                    f"{name} has no record in {year_spans(missing)}, where it counts as zero; "
                    "if it fished then, add the records to `modern`, or check `modern_filters` and its "
                    "`first_trusted_year`.",
                    "warning",
                    "reconstruction_gap",
                )
            )


def _multiplied(parts: pd.DataFrame, settings: GammaDelta) -> pd.DataFrame:
    """What a multiplier adds, or takes away, stands in rows of its own."""
    factor = pd.Series(1.0, parts.index)
    for scaling in settings.multipliers:
        scaled = parts.year.between(*scaling.years) & parts.fleet.isin(scaling.fleets or parts.fleet)
        if not scaled.any():
            raise InputError("one of the `multipliers` covers no catch; change its `years` or `fleets`.")
        factor[scaled] *= scaling.factor
    added = parts.assign(basis="multiplier", catch_t=parts.catch_t * (factor - 1))[factor != 1]
    return (
        pd.concat([parts, added]).groupby(list(parts.columns.drop("catch_t")), as_index=False).catch_t.sum()
    )


def _by_fleet(parts: pd.DataFrame, years: range, settings: GammaDelta) -> pd.DataFrame:
    every = pd.MultiIndex.from_product(
        [years, sorted({*settings.fisheries, *parts.fleet})], names=["year", "fleet"]
    )
    table = (
        parts.groupby(["year", "fleet", "basis"])
        .catch_t.sum()
        .unstack()
        .reindex(every, columns=BASES)
        .fillna(0)
    )
    total = pd.DataFrame({"catch_t": table.sum(axis=1).clip(lower=0), "stand_in": False})
    return total.join(table.add_suffix("_t")).reset_index()


def area_shares(parts: pd.DataFrame, years: tuple[int, int]) -> pd.DataFrame:
    """The geometric mean of each area's annual share of the catch; `share` rescales these to add up to 1."""
    annual = parts[parts.year.between(*years)].groupby(["year", "area"]).catch_t.sum()
    means = (annual / annual.groupby("year").transform("sum")).groupby("area").agg(average, "geometric")
    return pd.DataFrame({"geometric_mean": means, "share": means / means.sum()}).reset_index()
