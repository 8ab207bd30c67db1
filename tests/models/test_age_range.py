import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError

from stocktake.errors import InputError
from stocktake.models.catch_at_age.age_data import pooled_ages
from stocktake.models.catch_at_age.settings import CatchAtAge

WHOLE = [0.08, 0.1, 0.12, 0.12, 0.1, 0.14, 0.12, 0.09, 0.06, 0.07]
POOLED = [*WHOLE[:5], 0.48]
FROM_THREE = [None, None, *np.divide(WHOLE[2:], 0.82)]
EARLY = [{"years": [2017, 2019], "age": 6}]


def pooled(*years, **settings):
    rows = [
        (year, "trawl", "both", age, p, 30)
        for year, proportions in enumerate(years, 2017)
        for age, p in enumerate(proportions, 1)
        if p is not None
    ]
    ages = pd.DataFrame(rows, columns=["year", "series", "sex", "age", "proportion", "sample_size"])
    files, notes = dict.fromkeys(("growth", "length_weight", "maturity"), ""), []
    model = CatchAtAge(
        kind="catch_at_age", oldest_age=10, recruitment_sd=0, parameters={}, **files, **settings
    )
    table = pooled_ages(ages, model, notes)
    return table, [(note.code, note.message) for note in notes if note.level == "warning"]


@pytest.mark.parametrize(
    ("years", "code", "expected"),
    [
        ([POOLED] * 3 + [WHOLE] * 3, "plus_group", "'trawl' end at 6 in 2017-2019, with 48%"),
        ([WHOLE, POOLED, WHOLE], "plus_group", "end at 6 in 2018,"),
        ([[*POOLED, 0, 0, 0, 0]] * 2, "plus_group", "end at 6 in 2017-2018"),
        ([np.divide(WHOLE[:7], 0.78)] * 3 + [WHOLE], "plus_group", "end at 7 in 2017-2019"),
        ([WHOLE] * 2 + [FROM_THREE] * 3, "coverage_change", "start at 3 in 2019-2021"),
    ],
)
def test_a_range_that_changes_is_warned_of(years, code, expected):
    ((found, message),) = pooled(*years)[1]
    assert found == code and expected in message


def test_a_table_that_omits_its_zeros_is_not():
    shares = np.exp(-0.5 * np.arange(10)) * [0.03, 0.4, *[1] * 8]
    counts = np.random.default_rng(0).multinomial(60, shares / shares.sum(), 25)
    assert pooled(*([n / 60 or None for n in year] for year in counts))[1] == []


def test_nor_is_a_year_of_one_huge_year_class():
    assert pooled(WHOLE, [1], WHOLE)[1] == []


def test_ends_by_period():
    table, warnings = pooled(
        *[POOLED] * 3,
        *[FROM_THREE] * 3,
        plus_ages={"trawl": EARLY},
        youngest_ages={"trawl": [{"years": [2020, 2022], "age": 3}]},
    )
    assert warnings == []
    assert np.allclose(table[table.year == 2019].proportion, POOLED)
    assert list(table[table.year == 2020].age) == list(range(3, 11))


def test_periods_must_fit_the_data_and_not_overlap():
    with pytest.raises(InputError, match="end at 6 in 2017-2019 and the model's at 8"):
        pooled(*[POOLED] * 3, WHOLE, plus_ages={"trawl": [EARLY[0] | {"age": 8}]})
    with pytest.raises(ValidationError, match="two periods hold 2019"):
        pooled(WHOLE, plus_ages={"trawl": [*EARLY, {"years": 2019, "age": 7}]})
