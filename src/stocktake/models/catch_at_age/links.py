"""Whose selectivity each series has. A name that matches nothing must not quietly make a new curve."""

from collections.abc import Collection

from stocktake.models.catch_at_age.settings import CatchAtAge
from stocktake.models.inputs import ModelInputs
from stocktake.tables.results import Note


def selectivity_links(inputs: ModelInputs, settings: CatchAtAge) -> dict[str, str]:
    """For every series of indices or ages: the fishery or survey whose curve it has.

    A series that is named after a fleet, or linked to that name, belongs to the fleet's fishery, unless
    `selectivity_of` says otherwise, or the name is of an index to which the config gives its own curve.
    """
    indexed, aged = set(inputs.indices.series), set(inputs.ages.series)
    fishery_of = _fishery_of_fleets(inputs, settings)

    def owner(name: str, passed: tuple[str, ...] = ()) -> str:
        if (given := settings.selectivity_of.get(name)) is not None:
            is_settled = given in (name, *passed, *settings.fisheries)
            return given if is_settled else owner(given, (*passed, name))
        has_own_curve = f"mu_{name}" in settings.parameters and name in indexed
        return name if name in settings.fisheries or has_own_curve else fishery_of.get(name, name)

    return {name: owner(name) for name in sorted(indexed | aged)}


def with_settled_links(inputs: ModelInputs, settings: CatchAtAge) -> CatchAtAge:
    """Settings whose links stay those of these data when some are left out, as in a peel."""
    links = selectivity_links(inputs, settings)
    return settings.model_copy(update={"selectivity_of": {curve: curve for curve in links.values()} | links})


def unused_curves(links: dict[str, str], settings: CatchAtAge) -> set[str]:
    """The series and linked fleets to which the config gives a curve, and which have another's."""
    named = {*links, *settings.selectivity_of.values()} - {*links.values(), *settings.fisheries}
    return {name for name in named if f"mu_{name}" in settings.parameters}


def link_warnings(inputs: ModelInputs, settings: CatchAtAge, dropped: Collection[str]) -> list[Note]:
    links, fishery_of = selectivity_links(inputs, settings), _fishery_of_fleets(inputs, settings)
    in_use = {*settings.fisheries, *(links[name] for name in set(inputs.indices.series))}
    unused = unused_curves(links, settings)
    notes = []
    for series, curve in links.items():
        is_stated = series in settings.selectivity_of or series in dropped
        target = settings.selectivity_of.get(series, series)
        if series in unused:
            message = Note(
                f"'{series}' has the selectivity of '{curve}', so mu_{series} and the rest of its own curve "
                "are not used. Remove them, or list it as its own under `model.selectivity_of`."
            )
        elif target in unused and target not in links:
            message = Note(
                f"'{series}' has the selectivity of the fleet '{target}', which is that of '{curve}', so "
                f"mu_{target} and the rest of that curve are not used. Remove them, or give the fleet a "
                "fishery of its own under `model.fisheries`."
            )
        elif curve not in in_use and not is_stated:
            message = Note(
                f"The ages of '{series}' belong to no fishery and no index, so their selectivity takes no "
                "catch. If they sample a fishery, say which under `model.selectivity_of`."
            )
        elif curve not in settings.fisheries and series in fishery_of and not is_stated:
            message = Note(
                f"'{series}' is also the name of a fleet, but has a selectivity apart from that fleet's. "
                "Under `model.selectivity_of`, give it its fishery, or itself if it is a survey."
            )
        else:
            continue
        notes.append(message.as_warning("selectivity_link", series))
    return notes


def _fishery_of_fleets(inputs: ModelInputs, settings: CatchAtAge) -> dict[str, str]:
    every_fleet = set(inputs.catch.fleet)
    return {fleet: name for name, fleets in settings.fisheries.items() for fleet in fleets or every_fleet}
