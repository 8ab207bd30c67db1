import pytest

from stocktake.catch.interviews import read_interviews, recalled_catch, weighted_effort
from stocktake.catch.settings import InterviewWeightedEffort, RecalledCatch
from stocktake.errors import InputError

FILES = {
    "effort": "year,area,effort\n2000,a,10\n2001,a,\n2000,b,100\n2001,b,200\n2000,c,7\n2001,c,7\n",
    "interviews": "area,fisher,fish_per_effort\na,1,0\na,2,2\na,3,4\na,4,100\nb,1,1\n",
    "area_totals": "area,effort\na,40\n",
}
NAMES = {name: name for name in FILES}


def test_effort_is_weighted_by_each_areas_trimmed_mean(reader_of):
    settings = InterviewWeightedEffort(method="interview_weighted", average="trimmed_mean", **NAMES)
    result = weighted_effort(*read_interviews(reader_of(**FILES), settings), settings, "troll")
    assert list(result.table.effort) == [2 * (3 * 10 + 100) / 4, 2 * (3 * 30 + 200) / 4]
    assert [note.message.split()[0] for note in result.notes] == ["Stand-in", "No"]


def test_recalled_catch_is_rate_times_mean_effort_times_weight(reader_of):
    settings = RecalledCatch(
        method="recalled_rates", average="median", years=[2000, 2001], fish_weight_kg=2, **NAMES
    )
    result = recalled_catch(*read_interviews(reader_of(**FILES), settings), settings, "troll")
    assert result.table.catch_t.item() == pytest.approx((3 * 20 + 150) * 0.002)


def test_blank_effort_with_no_total_is_refused(reader_of):
    names = NAMES | {"area_totals": None}
    settings = InterviewWeightedEffort(method="interview_weighted", average="median", **names)
    with pytest.raises(InputError, match="row 3: effort is blank"):
        weighted_effort(*read_interviews(reader_of(**FILES), settings), settings, "troll")
