"""Fuzz `diff` and `trace` with damaged archives. Only an InputError may come of them.

    python tests/fuzz/fuzz_archives.py -max_total_time=600

The fuzzer's bytes choose edits to a sound archive. Tables are edited before their checksums are recorded, and
records before they are zipped, so that the damage gets past each guard in turn.
"""

import contextlib
import json
import sys
import tempfile
import warnings
import zipfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["stocktake"]):
    from stocktake.audit.diff import differences
    from stocktake.audit.snapshot import Snapshot
    from stocktake.audit.trace import Tracer
    from stocktake.errors import InputError

sys.path.insert(0, str(Path(__file__).parents[1]))
from made_up_archive import DECISIONS, TABLES, records_of, zipped

VALUES = [None, True, 0, -1, 2, 1e308, float("nan"), 10**30, "", ".", "a\nb", "\0", "\ud800", "x" * 5000]
VALUES += [[], {}, [[]], {"path": 1}, {"path": DECISIONS, "sha256": None}, *TABLES]
CELLS = [b"", b"0", b"-1", b"inf", b"nan", b"1e999", b"9" * 400, b"True", b'"', b"'=", b"\xff", b"\n", b","]


def choice(data, items):
    return items[data.ConsumeIntInRange(0, len(items) - 1)]


def spliced(data, content):
    start = data.ConsumeIntInRange(0, len(content))
    new = data.ConsumeBytes(data.ConsumeIntInRange(0, 6))
    return content[:start] + new + content[start + choice(data, [len(new), 0, 1, 40, len(content)]) :]


def with_cell_changed(data, content):
    rows = [line.split(b",") for line in content.split(b"\n")]
    row = choice(data, rows)
    row[data.ConsumeIntInRange(0, len(row) - 1)] = choice(data, CELLS + choice(data, rows))
    return b"\n".join(map(b",".join, rows))


def change_value(data, mapping):
    if not mapping:
        return
    key = choice(data, list(mapping))
    if isinstance(mapping[key], dict) and data.ConsumeBool():
        change_value(data, mapping[key])
    elif data.ConsumeBool():
        del mapping[key]
    else:
        mapping[key] = json.loads(json.dumps(choice(data, VALUES)))


def damaged_members(data):
    tables = dict(TABLES)
    for _ in range(data.ConsumeIntInRange(0, 4)):
        name = choice(data, list(tables))
        tables[name] = choice(data, [with_cell_changed, spliced])(data, tables[name])
    records = records_of(tables)
    for _ in range(choice(data, [0, 0, 1, 2])):
        change_value(data, choice(data, list(records.values())))
    members = tables | {name: json.dumps(record).encode() for name, record in records.items()}
    if data.ConsumeIntInRange(0, 7) == 7:
        name = choice(data, list(members))
        members[name] = spliced(data, members[name])
    return members


def run_one(fuzz):
    data = atheris.FuzzedDataProvider(fuzz)
    members = damaged_members(data)
    content = zipped(members)
    for _ in range(choice(data, [0, 0, 0, 1, 3])):
        content = spliced(data, content)
    (FOLDER / "damaged.zip").write_bytes(content)
    with contextlib.suppress(InputError):
        pair = [SOUND, Snapshot(FOLDER / "damaged.zip")]
        differences(*(pair if data.ConsumeBool() else reversed(pair)))
    for name, member in members.items():
        (FOLDER / name).write_bytes(member)
    with contextlib.suppress(InputError):
        Tracer(FOLDER).trace(FOLDER / DECISIONS)


if __name__ == "__main__":
    warnings.simplefilter("error", RuntimeWarning)
    with tempfile.TemporaryDirectory() as scratch:
        FOLDER = Path(scratch)
        (FOLDER / "sound.zip").write_bytes(zipped(damaged_members(atheris.FuzzedDataProvider(b""))))
        zipfile.ZipFile(FOLDER / "sound.zip").extractall(FOLDER)
        SOUND = Snapshot(FOLDER / "sound.zip")
        atheris.Setup([*sys.argv, "-len_control=0", "-max_len=256"], run_one)
        atheris.Fuzz()
