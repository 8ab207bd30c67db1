import pytest
from scipy import stats

from stocktake.errors import InputError
from stocktake.surveys.recorded import INDICES, recorded_indices
from stocktake.surveys.settings import IndexTable

SETTINGS = IndexTable(method="table", file="indices.csv")


def test_cv_and_log_sd_describe_the_same_lognormal(read):
    table = read("year,series,index,cv,log_sd\n2000,a,10,0.8,\n2001,a,10,,0.8\n", INDICES)
    for row in recorded_indices(table, SETTINGS).table.itertuples():
        lognormal = stats.lognorm(row.log_sd, scale=10)
        assert row.cv == pytest.approx(lognormal.std() / lognormal.mean())
        assert (row.lower, row.upper) == pytest.approx(lognormal.interval(0.95))


@pytest.mark.parametrize(("cells", "message"), [(",", "no cv"), ("0.2,0.2", "both"), ("30,", "percentage")])
def test_an_unclear_error_is_refused(read, cells, message):
    with pytest.raises(InputError, match=message):
        recorded_indices(read(f"year,series,index,cv,log_sd\n2000,a,10,{cells}\n", INDICES), SETTINGS)
