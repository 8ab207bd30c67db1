"""The numbers of an Awatea file. The first three are flags that may hold any value."""

import pytest

from stocktake.awatea.input_file import parse_awatea
from stocktake.errors import InputError

POP = "awatea/pop-5abc-2017/original/POP-5ABC-09.txt"


@pytest.mark.parametrize("word", ["1.3e-196", "3.69388306848726e-196", "1E+005", "-.5e3", "5.", "4.9e-324"])
def test_any_finite_double_is_read(word, mirror):
    lines = (mirror / POP).read_text("latin-1").split("\n")
    words = [word for line in lines for word in line.partition("#")[0].split()]
    file = parse_awatea(" ".join([word, *words[1:]]).encode(), "p.txt")
    assert file["debug flags"][0] == float(word)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0 0\n1e999", "line 2: '1e999' in the block 'debug flags' is too large"),
        ("0 0 nan", "'nan' in the block 'debug flags' is not a number"),
        ("0 0 3.69388306848726e-196x", "'3.69388306848726e-196x' in"),
        (f"0 0 {'1' * 50}x", f"'{'1' * 40}...' in"),
        ("1.3e-196 0 0  1 0 0.9 1  1 1  1.0000001", "'CPUE series' is 1.0000001, not a whole number"),
    ],
)
def test_a_faulty_value_is_shown_whole_or_marked_as_cut(text, message):
    with pytest.raises(InputError) as refusal:
        parse_awatea(text.encode(), "p.txt")
    assert message in str(refusal.value)
