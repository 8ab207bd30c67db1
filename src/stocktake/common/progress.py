"""Signs of life from long work. They go to a job's log, which the build's console watches."""

import logging
from collections.abc import Iterator, Sequence
from typing import TypeVar

STAGE, MORE_EFFORT = "Stage: ", "More effort: "
LOG = logging.getLogger("stocktake")

Item = TypeVar("Item")


def stage(text: str) -> None:
    """Log what the job is now doing, for the console to show."""
    LOG.info("%s%s", STAGE, text)


def more_effort(why: str) -> None:
    """Log why the job will take longer than usual, as when a fit is tried again."""
    LOG.info("%s%s", MORE_EFFORT, why)


def counted(name: str, items: Sequence[Item]) -> Iterator[Item]:
    """The items, each announced as a stage such as 'chain 2 of 4'."""
    for number, item in enumerate(items, start=1):
        stage(f"{name} {number} of {len(items)}")
        yield item
