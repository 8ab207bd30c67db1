"""Damage sound workbooks, R files and Parquet files. Only an InputError may come of them, and soon.

    python tests/fuzz/fuzz_formats.py -max_total_time=300

What is packed is damaged before it is packed again, so that the damage gets past the checksums.
"""

import bz2
import contextlib
import gzip
import io
import lzma
import re
import sys
import zipfile
from pathlib import Path

import atheris

sys.path.insert(0, str(Path(__file__).parents[1]))
with atheris.instrument_imports(include=["stocktake"]):
    import stocktake.tables.formats.opening
    import stocktake.tables.formats.r_file  # noqa: F401
    from stocktake.errors import InputError

from made_up_archive import zipped
from saved_tables import SAVED, WRITERS, cells_of

ROWS = [["year", "fleet", "catch_t"], [2001, "trawl", 1.5], [2002, "line", 2]]
NUMBERS = [b"0", b"-1", b"2", b"65536", b"99999999999", b"1e400", b"nan", b""]
WORDS = [b"\xff\xff\xff\xff", b"\x7f\xff\xff\xff", b"\0\0\0\0", b"\0\x98\0\0", b"\x80\0\0\0"]


def choice(data, items):
    return items[data.ConsumeIntInRange(0, len(items) - 1)]


def damaged(data, content):
    for _ in range(data.ConsumeIntInRange(1, 3)):
        numbers = list(re.finditer(rb'(?<=[">A-Z])\d+(?=["<])', content))
        if numbers and data.ConsumeBool():
            (start, end), new = choice(data, numbers).span(), choice(data, NUMBERS)
        else:
            new = choice(data, WORDS) if data.ConsumeBool() else data.ConsumeBytes(1)
            start = data.ConsumeIntInRange(0, len(content))
            end = start + len(new)
        content = content[:start] + new + content[end:]
    return content


def members_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name.endswith((".xml", ".rels"))}


SOUND = [
    *(write(ROWS) for write in WRITERS.values()),
    *(members_of((SAVED / name).read_bytes()) for name in ("book.xlsx", "book.ods")),
    (SAVED / "small.xls").read_bytes(),
    (SAVED / "book.xls").read_bytes(),
    gzip.decompress((SAVED / "kinds.rds").read_bytes()),
    gzip.decompress((SAVED / "ascii.rda").read_bytes()),
    bz2.decompress((SAVED / "workspace.rda").read_bytes()),
    lzma.decompress((SAVED / "shapes.rds").read_bytes()),
]


@atheris.instrument_func
def run_one(fuzz):
    data = atheris.FuzzedDataProvider(fuzz)
    sound = choice(data, SOUND)
    if isinstance(sound, dict):
        name = choice(
            data, [name for name in sound if re.search("content|sheet|workbook|styles|Strings", name)]
        )
        content = zipped(sound | {name: damaged(data, sound[name])})
    else:
        content = damaged(data, sound)
    sheet = choice(data, [None, "plain", "formats", "merged"])
    with contextlib.suppress(InputError):
        cells_of(content, "year", optional=["fleet", "catch_t", "cv", "hours", "unzoned"], sheet=sheet)


if __name__ == "__main__":
    atheris.Setup([sys.argv[0], "-len_control=0", "-max_len=64", "-timeout=20", *sys.argv[1:]], run_one)
    atheris.Fuzz()
