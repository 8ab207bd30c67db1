"""Growth and weight, as numbers."""

from typing import Annotated, Any

from pydantic import Discriminator, Tag

from stocktake.common.data_file import DataFile
from stocktake.common.settings import Positive, Settings


class Growth(Settings):
    """Von Bertalanffy growth: length = l_inf (1 - exp(-k (age - t0)))."""

    l_inf: Positive
    k: Positive
    t0: float


class LengthWeight(Settings):
    """Weight = a length^b."""

    a: Positive
    b: Positive


class LognormalMaturity(Settings):
    """Φ(ln((age − shift) / median) / log_sd)."""

    median: Positive
    log_sd: Positive
    shift: float = 0


def _file_or_numbers(given: Any) -> str:
    is_file = isinstance(given, str | DataFile) or (isinstance(given, dict) and "path" in given)
    return "file" if is_file else "numbers"


FILE_OR_NUMBERS = Discriminator(_file_or_numbers)
FromFile = Annotated[DataFile, Tag("file")]
GrowthSource = Annotated[Annotated[Growth, Tag("numbers")] | FromFile, FILE_OR_NUMBERS]
MaturitySource = Annotated[Annotated[LognormalMaturity, Tag("numbers")] | FromFile, FILE_OR_NUMBERS]
LengthWeightSource = Annotated[Annotated[LengthWeight, Tag("numbers")] | FromFile, FILE_OR_NUMBERS]
