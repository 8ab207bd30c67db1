"""Any bytes, as an Awatea file, give a stock or an InputError.

python tests/fuzz/fuzz_awatea.py -max_total_time=600
"""

import sys
import warnings
from contextlib import suppress
from pathlib import Path

import atheris

# Loaded first, since they are slow to instrument and are not what is tried.
import stocktake.biology.age_composition
import stocktake.catch.recorded
import stocktake.settings.project
import stocktake.surveys.recorded  # noqa: F401

sys.path.insert(0, str(Path(__file__).parents[1]))
with atheris.instrument_imports(include=["stocktake"]):
    from small_awatea import SMALL_AWATEA

    from stocktake.awatea.input_file import parse_awatea
    from stocktake.awatea.settings import AwateaBlock
    from stocktake.awatea.tidy import block_step
    from stocktake.errors import InputError
    from stocktake.importers.awatea import as_stock

WORDS = SMALL_AWATEA.replace("\n", " \n").split(" ")
NUMBERS = ["0", "1", "2", "-1", "3", "5", "12", "0.5", "2003", "1e308", "-1e308", "5e-324", "1e18", "1,5", ""]


def edited(data):
    """Random bytes seldom get past the first block, so most inputs are changes to a sound file."""
    choices = atheris.FuzzedDataProvider(data)
    if choices.ConsumeIntInRange(0, 9) == 0:
        return choices.ConsumeBytes(len(data))
    words = [word.encode() for word in WORDS]
    for _ in range(choices.ConsumeIntInRange(1, 5)):
        place = choices.ConsumeIntInRange(0, len(words) - 1)
        if choices.ConsumeIntInRange(0, 4):
            words[place] = choices.PickValueInList(NUMBERS).encode()
        else:
            words[place] = choices.ConsumeBytes(choices.ConsumeIntInRange(0, 12))
    return b" ".join(words)


def read(data):
    with suppress(InputError):
        file = parse_awatea(edited(data), "fuzz.txt")
        for section in ("catch", "indices", "ages"):
            with suppress(InputError):
                block_step(file, AwateaBlock(method="awatea", file="fuzz.txt"), section)
        as_stock(file, "fuzz")


if __name__ == "__main__":
    warnings.simplefilter("error", RuntimeWarning)
    atheris.Setup([sys.argv[0], "-len_control=0", "-max_len=200", *sys.argv[1:]], read)
    atheris.Fuzz()
