import pytest

from stocktake.report.wording import Wording

WORDS = Wording("en")


@pytest.mark.parametrize(("p", "text"), [(0, "0.00"), (0.001, "<0.01"), (0.5, "0.50"), (0.999, ">0.99")])
def test_rounding_never_hides_a_risk(p, text):
    assert WORDS.probability(p) == text


def test_numbers():
    assert [WORDS.number(x) for x in (12345.6, 0.016449, -1.5)] == ["12,346", "0.0164", "−1.50"]
    assert WORDS.plain(1e-6) == "0.000001"
