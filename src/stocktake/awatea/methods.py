"""The method that takes an entry from an Awatea input file, in each section that has it."""

from stocktake.awatea.settings import AwateaBiology, AwateaBlock
from stocktake.common.declarations import Method

METHODS = [
    Method(
        section=section, settings=settings, rule="read_awatea", function="stocktake.awatea.tidy:read_block"
    )
    for section, settings in (
        ("catch", AwateaBlock),
        ("indices", AwateaBlock),
        ("ages", AwateaBlock),
        ("biology", AwateaBiology),
    )
]
