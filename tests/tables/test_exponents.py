"""Exponents, wherever users write numbers."""

import pytest

from stocktake.common.settings import Settings
from stocktake.errors import InputError
from stocktake.evaluation.reproduction import allowed_range
from stocktake.exhibits.words import Wording
from stocktake.settings.yaml_file import YamlFile
from stocktake.tables.schema import Column, Schema

VALUES = Schema((Column("value"),))


class OneValue(Settings):
    value: float


def from_yaml(folder, word):
    (folder / "a.yaml").write_text(f"value: {word}\n")
    file = YamlFile.read(folder, "a.yaml")
    return file.validate(OneValue, file.content).value


@pytest.mark.parametrize("word", ["1.3e-196", "1E+005", "1e5", ".5e3", "5.e3"])
def test_tables_configs_and_tolerances_read_the_same_exponents(word, read, tmp_path):
    assert read(f"value\n{word}\n", VALUES).value.item() == float(word)
    assert from_yaml(tmp_path, word) == float(word)
    assert allowed_range(word, 0) == (-float(word), float(word))


def test_a_number_that_overflows_is_refused(read, tmp_path):
    with pytest.raises(InputError, match="row 2: value is '1e999', which is too large"):
        read("value\n1e999\n", VALUES)
    with pytest.raises(InputError, match=r"line 1 \(value\).*finite"):
        from_yaml(tmp_path, "1e999")


def test_a_large_number_in_a_french_note_has_a_decimal_comma():
    assert Wording("fr").message("1.5e+06") == "1,5e+06"


def test_a_list_of_headers_that_is_cut_says_so(read):
    headers = ",".join(f"column_{number}" for number in range(40))
    with pytest.raises(InputError, match=r"found: column_0, .*\.\.\.\)"):
        read(f"{headers}\n", VALUES)
