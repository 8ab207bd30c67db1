"""The graph of a stock's steps, drawn without Graphviz.

Boxes stand in columns. An arrow bends only in the gutters, and keeps to a lane through each column that it
passes, so none can cross a box.
"""

from collections import Counter
from dataclasses import dataclass
from functools import cache, partial
from itertools import pairwise
from statistics import mean
from textwrap import wrap

import matplotlib.figure
import pandas as pd
from matplotlib.collections import LineCollection, PatchCollection, PolyCollection
from matplotlib.patches import FancyBboxPatch

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.report.assessment import Assessment

Edges = list[tuple[str, str]]
Point = tuple[float, float]
_Slot = tuple[str, int]
"""A rule and a column: its box in its own column, and elsewhere a lane of the arrows from it or to it."""

_TYPE_SIZE, _LETTER_EMS, _LINE_EMS = 6.5, 0.62, 1.25
_GUTTER, _PADDING, _GAP, _HEAD = 0.2, 0.035, 0.07, 0.045
"""In inches."""


@dataclass(frozen=True)
class Box:
    lines: list[str]
    left: float
    right: float
    top: float
    bottom: float


@dataclass(frozen=True)
class Graph:
    """In inches from the top left."""

    boxes: dict[str, Box]
    arrows: list[list[Point]]
    type_size: float
    height: float


def step_graph(assessment: Assessment) -> Figure:
    words, audit = assessment.words, assessment.settings.audit
    jobs = audit.jobs | {"write_report": 1}
    edges = essential_edges([*audit.edges, *((rule, "write_report") for rule in sorted(audit.jobs))])
    labels = {
        rule: words(f"rule.{rule}") + (f" ×{count}" if count > 1 else "") for rule, count in jobs.items()
    }
    data = pd.DataFrame(edges, columns=["rule", "read_by"])
    return Figure("steps", words("caption.steps"), partial(_draw, laid_out(labels, edges)), data)


def essential_edges(edges: Edges) -> Edges:
    """The edges that no longer path implies."""

    @cache
    def descendants(rule: str) -> frozenset[str]:
        return frozenset().union(*({b} | descendants(b) for a, b in edges if a == rule))

    return [(a, b) for a, b in edges if not any(b in descendants(via) for start, via in edges if start == a)]


def columns_of(rules: list[str], edges: Edges) -> dict[str, int]:
    """Each rule stands just left of the first rule that reads it."""

    @cache
    def steps_left(rule: str) -> int:
        return max((1 + steps_left(b) for a, b in edges if a == rule), default=0)

    deepest = max(map(steps_left, rules))
    return {rule: deepest - steps_left(rule) for rule in rules}


def laid_out(labels: dict[str, str], edges: Edges) -> Graph:
    column = columns_of(list(labels), edges)
    routes = _routes(column, edges)
    stacks = _ordered_stacks(column, routes)

    letters = [
        max(len(word) for rule in labels if column[rule] == x for word in [*labels[rule].split(), "minimum"])
        for x in range(len(stacks))
    ]
    room = style.WIDTH - 2 * _GAP - _GUTTER * (len(stacks) - 1) - 2 * _PADDING * len(stacks)
    letter_width = room / sum(letters)
    type_size = min(_TYPE_SIZE, 72 * letter_width / _LETTER_EMS)
    lines = {
        rule: wrap(label, int(letters[column[rule]] * letter_width * 72 / (_LETTER_EMS * type_size) + 1e-6))
        for rule, label in labels.items()
    }

    def height_of(slot: _Slot) -> float:
        rule, x = slot
        return len(lines[rule]) * _LINE_EMS * type_size / 72 + 2 * _PADDING if column[rule] == x else 0

    heights = [sum(height_of(slot) + _GAP for slot in stack) for stack in stacks]
    height = max(heights) + _GAP
    places: dict[_Slot, Box] = {}
    left = _GAP
    for x, stack in enumerate(stacks):
        right = left + letters[x] * letter_width + 2 * _PADDING
        air = (height - heights[x]) / (len(stack) + 1)
        top = air + _GAP / 2
        for slot in stack:
            places[slot] = Box(lines[slot[0]], left, right, top, top + height_of(slot))
            top += height_of(slot) + _GAP + air
        left = right + _GUTTER
    boxes = {rule: places[rule, column[rule]] for rule in labels}
    return Graph(boxes, [_arrow([places[slot] for slot in route]) for route in routes], type_size, height)


def _routes(column: dict[str, int], edges: Edges) -> list[list[_Slot]]:
    """Arrows that pass a column share the lane of their start or of their end, whichever has more."""
    long = [(a, b) for a, b in edges if column[b] > column[a] + 1]
    leaving, arriving = Counter(a for a, _ in long), Counter(b for _, b in long)
    routes = []
    for a, b in edges:
        owner = a if leaving[a] > arriving[b] else b
        routes.append(
            [(a, column[a]), *((owner, x) for x in range(column[a] + 1, column[b])), (b, column[b])]
        )
    return routes


def _ordered_stacks(column: dict[str, int], routes: list[list[_Slot]]) -> list[list[_Slot]]:
    """Each slot is moved towards those that it is joined to, so that fewer arrows cross each other."""
    slots = sorted({*column.items(), *(slot for route in routes for slot in route)})
    stacks = [[slot for slot in slots if slot[1] == x] for x in range(max(column.values()) + 1)]
    links = [link for route in routes for link in pairwise(route)]
    links += [(b, a) for a, b in links]
    leftwards = list(pairwise(stacks[::-1]))
    for placed, moved in [*leftwards, *pairwise(stacks), *leftwards]:
        level = {
            slot: (row + 0.5) / len(stack) for stack in (placed, moved) for row, slot in enumerate(stack)
        }
        pull = {slot: [level[b] for a, b in links if a == slot and b in placed] for slot in moved}
        wanted = {slot: mean(pull[slot] or [level[slot]]) for slot in moved}
        moved.sort(key=wanted.__getitem__)
    return stacks


def _arrow(places: list[Box]) -> list[Point]:
    points = []
    for before, after in pairwise(places):
        start, end = (before.top + before.bottom) / 2, (after.top + after.bottom) / 2
        points += [(before.right, start), (before.right + _HEAD / 2, start)]
        points += [(after.left - 1.4 * _HEAD, end), (after.left, end)]
    return points


def _draw(graph: Graph) -> matplotlib.figure.Figure:
    figure = style.bare_figure(graph.height)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, style.WIDTH), ylim=(graph.height, 0))
    axes.set_axis_off()
    tips = sorted({arrow[-1] for arrow in graph.arrows})
    heads = [[(x, y), (x - _HEAD, y - _HEAD / 2), (x - _HEAD, y + _HEAD / 2)] for x, y in tips]
    axes.add_collection(LineCollection(graph.arrows, colors="#777777", lw=0.6), autolim=False)
    axes.add_collection(PolyCollection(heads, facecolors="#555555", lw=0), autolim=False)
    frames = []
    for box in graph.boxes.values():
        width, height = box.right - box.left, box.bottom - box.top
        frames.append(FancyBboxPatch((box.left, box.top), width, height, "round,pad=0,rounding_size=0.04"))
        centre = box.left + width / 2, box.top + height / 2
        axes.text(*centre, "\n".join(box.lines), ha="center", va="center", size=graph.type_size)
    axes.add_collection(PatchCollection(frames, fc="#e8f1f8", ec=style.BLUE, lw=0.7), autolim=False)
    return figure
