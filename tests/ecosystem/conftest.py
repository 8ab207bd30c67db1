import io

import pytest

from stocktake.common.declarations import imported
from stocktake.ecosystem.methods import METHODS
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.small_multiples import TALLEST
from stocktake.exhibits.words import Wording
from stocktake.tables.results import read_result, write_result


@pytest.fixture
def exhibits(tmp_path):
    """Draws a result's figures in French, from its tables as they are saved. Gives its blocks by name."""

    def exhibits(settings, result):
        method = next(method for method in METHODS if method.name == settings.method)
        assert set(result.details) == set(method.details)

        def read(name):
            detail = name.partition(".")[2]
            write_result(result.details[detail] if detail else result.table, tmp_path / "result.csv")
            return read_result(tmp_path / "result.csv")

        step = DataStep(Wording("fr"), read, "reference", True, "ecosystem", "e", settings)
        blocks = {
            block.name.removeprefix("ecosystem_e").lstrip("_"): block
            for block in imported(method.figures)(step)
        }
        for block in blocks.values():
            if isinstance(block, Figure):
                figure = block.draw()
                figure.savefig(io.BytesIO(), format="raw", dpi=30)
                assert figure.get_figheight() <= TALLEST
        return blocks

    return exhibits
