"""The graph of a stock's steps, drawn without Graphviz."""

from functools import cache
from textwrap import fill

import pandas as pd

from stocktake.exhibits import style
from stocktake.exhibits.blocks import Figure
from stocktake.report.assessment import Assessment

Edges = list[tuple[str, str]]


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


def step_graph(assessment: Assessment) -> Figure:
    audit = assessment.settings.audit
    jobs = audit.jobs | {"write_report": 1}
    edges = essential_edges([*audit.edges, *((rule, "write_report") for rule in sorted(audit.jobs))])
    column = columns_of(list(jobs), edges)
    stacks = [sorted(rule for rule in jobs if column[rule] == x) for x in range(max(column.values()) + 1)]
    tallest = max(map(len, stacks))

    width = max(9, 70 // len(stacks))
    labels = {}
    for rule, count in jobs.items():
        name = assessment.words(f"rule.{rule}")
        labels[rule] = fill(f"{name} ×{count}" if count > 1 else name, width, break_long_words=False)
    lines = max(label.count("\n") + 1 for label in labels.values())

    figure, axes = style.single_panel((0.11 * lines + 0.16) * tallest + 0.2)
    axes.set(xlim=(-0.5, len(stacks) - 0.5), ylim=(tallest / 2, -tallest / 2))
    axes.set_axis_off()
    boxes = {
        rule: axes.text(
            x,
            row - (len(stack) - 1) / 2,
            labels[rule],
            ha="center",
            va="center",
            fontsize=6.5,
            bbox={"boxstyle": "round,pad=0.35", "fc": "#e8f1f8", "ec": style.BLUE, "lw": 0.7},
        )
        for x, stack in enumerate(stacks)
        for row, rule in enumerate(stack)
    }
    for a, b in edges:
        arrow = {
            "arrowstyle": "-|>",
            "color": "#777777",
            "lw": 0.6,
            "shrinkA": 3,
            "shrinkB": 3,
            "mutation_scale": 6,
        }
        axes.annotate(
            "", (0, 0.5), (1, 0.5), xycoords=boxes[b], textcoords=boxes[a], arrowprops=arrow, zorder=1
        )
    return Figure(
        "steps", assessment.words("caption.steps"), figure, pd.DataFrame(edges, columns=["rule", "read_by"])
    )
