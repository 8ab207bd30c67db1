"""`diff` and `trace` on archives and records that are damaged or past a limit."""

import json
import zipfile

import pytest
from made_up_archive import CHECKS, DECISIONS, FIT_RECORD, SUMMARY, TABLES, records_of, zipped
from typer.testing import CliRunner

from stocktake.audit.diff import differences
from stocktake.audit.snapshot import Snapshot
from stocktake.audit.trace import Tracer
from stocktake.commands.cli import app
from stocktake.errors import InputError
from stocktake.workflow.own_rules import OWN_RECORDS, OwnJobs
from stocktake.workflow.record import read_record

FIT = records_of(TABLES)[FIT_RECORD]


def archive(folder, name, changes=()):
    """A table is changed before it is recorded, so that its checksum holds."""
    changes = dict(changes)
    tables = {path: changes.get(path, content) for path, content in TABLES.items()}
    records = {path: json.dumps(record).encode() for path, record in records_of(tables).items()}
    (folder / name).write_bytes(zipped(tables | records | changes))
    return folder / name


def refusal(folder, changes):
    done = CliRunner().invoke(
        app, ["diff", str(archive(folder, "old.zip")), str(archive(folder, "new.zip", changes))]
    )
    assert done.exit_code == 2
    (line,) = done.output.splitlines()
    assert "new.zip" in line
    return line


@pytest.mark.parametrize("manifest", [b"[]", b"null", b'{"format_version": "1"}', b"[" * 9999], ids=len)
def test_a_manifest_of_the_wrong_shape_is_refused(tmp_path, manifest):
    assert "not a whole archive" in refusal(tmp_path, {"archive.json": manifest})


@pytest.mark.parametrize(
    "wrong",
    [
        {"inputs": []},
        {"code": {}},
        {"git": None},
        {"job": 1},
        {"outputs": {"a": {"path": "\0", "sha256": ""}}},
    ],
)
def test_a_record_of_the_wrong_shape_is_refused_by_diff_and_trace(tmp_path, wrong):
    line = refusal(tmp_path, {FIT_RECORD: json.dumps(FIT | wrong).encode()})
    assert f"{FIT_RECORD} is not a whole record" in line
    zipfile.ZipFile(tmp_path / "new.zip").extractall(tmp_path)
    assert read_record(tmp_path / FIT_RECORD) is None
    with pytest.raises(InputError, match=f"^{FIT_RECORD}: this is not a whole record"):
        Tracer(tmp_path).trace(tmp_path / DECISIONS)


@pytest.mark.parametrize(
    "changes",
    [
        {SUMMARY: b""},
        {SUMMARY: TABLES[SUMMARY].replace(b"B_current,", b"other,")},
        {DECISIONS: TABLES[DECISIONS].replace(b"0.9", b"high")},
        {DECISIONS: TABLES[DECISIONS].replace(b",5,", b",0.0,")},
        {CHECKS: b"value\n1\n", DECISIONS: TABLES[DECISIONS].replace(b"0.9", b"0.1")},
    ],
)
def test_a_result_of_the_wrong_shape_is_refused(tmp_path, changes):
    assert next(iter(changes)) in refusal(tmp_path, changes)


def test_damage_anywhere_in_an_archive_is_refused_or_does_not_matter(tmp_path):
    path = archive(tmp_path, "a.zip")
    sound, content = Snapshot(archive(tmp_path, "b.zip")), path.read_bytes()
    for place in range(0, len(content), 29):
        path.write_bytes(content[:place] + bytes([content[place] ^ 0x55]) + content[place + 1 :])
        try:
            assert differences(sound, Snapshot(path)).keys() <= {"Steps", "Data"}
        except InputError as error:
            assert "a.zip" in str(error)


@pytest.mark.parametrize(
    ("limit", "member"),
    [
        ("archive_reader.MOST_RECORD_BYTES", FIT_RECORD),
        ("archive_reader.MOST_RECORD_BYTES", "archive.json"),
        ("archive_reader.MOST_BYTES", "data/a/catch.csv"),
        ("snapshot.MOST_RESULT_BYTES", SUMMARY),
    ],
)
def test_a_member_past_its_limit_is_named(tmp_path, monkeypatch, limit, member):
    monkeypatch.setattr(f"stocktake.audit.{limit}", 5000)
    line = refusal(tmp_path, {member: b" " * 5001})
    assert member in line and "over the limit" in line


def test_a_huge_record_in_a_project_is_not_loaded(tmp_path, monkeypatch):
    monkeypatch.setattr("stocktake.workflow.record.MOST_RECORD_BYTES", 10)
    (tmp_path / "a.json").write_text(json.dumps(FIT))
    with pytest.raises(InputError, match="over the limit"):
        read_record(tmp_path / "a.json")


def test_a_record_among_those_of_own_rules_must_tell_of_one(tmp_path):
    (tmp_path / OWN_RECORDS).mkdir(parents=True)
    (tmp_path / OWN_RECORDS / "a.provenance.json").write_text(json.dumps(FIT))
    assert OwnJobs(tmp_path).records == {}
