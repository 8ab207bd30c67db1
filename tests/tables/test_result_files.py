import csv

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from stocktake.errors import InputError
from stocktake.inference.draws_file import read_draws, write_draws
from stocktake.tables.formula_text import escaped, unescaped
from stocktake.tables.results import read_result, write_result

LABELS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "-1+2", "\t=1", "'=1", "'tis", "-9", "a=b"]


@pytest.mark.parametrize("dtype", ["str", "object", "category"])
def test_no_text_starts_a_formula_and_every_label_comes_back(tmp_path, dtype):
    table = pd.DataFrame({"fleet": pd.Series(LABELS, dtype=dtype), "=x": -1.5})
    write_result(table, tmp_path / "a.csv")
    headers, *rows = csv.reader((tmp_path / "a.csv").read_text().splitlines())
    assert headers == ["fleet", "'=x"]
    assert [label for label, _ in rows] == [f"'{label}" for label in LABELS[:7]] + LABELS[7:]
    assert {number for _, number in rows} == {"-1.5"}
    assert read_result(tmp_path / "a.csv").to_dict("list") == {"fleet": LABELS, "=x": [-1.5] * len(LABELS)}
    assert list(table.fleet) == LABELS


@given(st.text("'=-+@1a. "))
def test_escaping_loses_nothing(text):
    assert unescaped(escaped(text)) == text


def test_damaged_draws_are_refused(tmp_path):
    write_draws(pd.DataFrame({"r": [0.1]}), path := tmp_path / "draws.parquet")
    path.write_bytes(path.read_bytes()[:-20])
    with pytest.raises(InputError, match="not a whole file of draws"):
        read_draws(path)
