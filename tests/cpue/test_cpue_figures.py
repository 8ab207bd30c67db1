import pytest
from cpue_cases import standardise
from matplotlib.backends.backend_agg import FigureCanvasAgg

from stocktake.cpue.figures import standardisation
from stocktake.cpue.methods import METHODS
from stocktake.cpue.settings import CpueGlm
from stocktake.exhibits.blocks import Figure
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.small_multiples import TALLEST
from stocktake.exhibits.words import Wording
from stocktake.tables.results import read_result, write_result


@pytest.mark.parametrize(
    ("settings", "names"),
    [
        (
            {"core_vessels": {}, "periods": [[2000, 2002], [2003, 2004]], "effort": "none"},
            "parts annual vessels selection steps residuals _2003_2004_residuals",
        ),
        (
            {"family": "tweedie", "tweedie_power": "estimate", "factors": ["vessel"]},
            "zeros annual selection parameters steps tweedie_vessel residuals",
        ),
        (
            {"family": "tweedie", "posterior": {"draws": 100, "random_effects": ["vessel"]}},
            "zeros annual posterior dic parameters residuals",
        ),
    ],
)
def test_each_form_has_its_exhibits(reader_of, tows, tmp_path, settings, names):
    tows["vessel"] = "A vessel with a very long registered name, " + tows.vessel.astype(str)
    tows.loc[tows.year == 2001, "catch_kg"] = 0
    result = standardise(reader_of(records=tows), **settings)
    assert result.details.keys() == set(METHODS[0].details)

    def read(name):
        write_result(result.details.get(name.partition(".")[2], result.table), tmp_path / "table.csv")
        return read_result(tmp_path / "table.csv")

    settings = CpueGlm(method="cpue_glm", records="records", **settings)
    blocks = list(
        standardisation(DataStep(Wording("fr"), read, "reference", True, "indices", "cpue", settings))
    )
    assert [block.name.removeprefix("indices_cpue_") for block in blocks[1:]] == names.split()
    for figure in (block.draw() for block in blocks if isinstance(block, Figure)):
        FigureCanvasAgg(figure).draw()
        assert figure.get_figheight() <= TALLEST
