"""Unpacking gzip, bzip2, xz and zip, with no more memory than the limits allow."""

import bz2
import gzip
import io
import lzma
import re
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import IO, cast

from stocktake.errors import InputError
from stocktake.tables.formats import limits

Opener = Callable[[], IO[bytes]]
"""Gives the unpacked bytes from their start, each time that it is called."""

UNPACKING_ERRORS = (
    EOFError,
    NotImplementedError,
    OSError,
    OverflowError,
    ValueError,
    lzma.LZMAError,
    struct.error,
    zipfile.BadZipFile,
    zlib.error,
)
CHUNK_BYTES = 2**20
_MOST_BYTES_KEPT_WHILE_MEASURING = 200 * 10**6
_BYTES_SAMPLED = 2**25
_MARKS = {"gzip": rb"\x1f\x8b", "bzip2": rb"BZh[1-9](1AY&SY|\x17rE8P)", "xz": rb"\xfd7zXZ\x00"}
_OPENERS: dict[str, Callable[[IO[bytes]], object]] = {"gzip": gzip.open, "bzip2": bz2.open, "xz": lzma.open}
_ENCRYPTED = 0x1


def packing_of(start: bytes) -> str | None:
    """'gzip', 'bzip2' or 'xz', from a file's first bytes."""
    return next((name for name, mark in _MARKS.items() if re.match(mark, start)), None)


def unpacking(file: IO[bytes], packing: str | None) -> IO[bytes]:
    file.seek(0)
    if packing is None:
        return file
    return cast(IO[bytes], _OPENERS[packing](file))


@contextmanager
def damage_refused(source: str, kind: str, errors: tuple[type[Exception], ...]) -> Iterator[None]:
    """A library's own words for damage are of no use to whoever holds the file."""
    try:
        yield
    except InputError:
        raise
    except errors:
        raise InputError(
            f"{source}: this {kind} is damaged or cut short; get another copy, or save it again."
        ) from None


def check_stated_size(file: IO[bytes], source: str) -> None:
    """A gzip file ends with its size. One that is cut short ends with anything, so its start must agree."""
    packed_size = file.seek(-4, io.SEEK_END) + 4
    stated_size = int.from_bytes(file.read(4), "little")
    if stated_size > limits.MOST_BYTES:
        sample = unpacking(file, "gzip").read(_BYTES_SAMPLED)
        likely_size = packed_size * len(sample) / file.tell()
        if likely_size > limits.MOST_BYTES / 2:
            limits.check_size(stated_size, source)


def measured(open_unpacked: Opener, source: str, most_bytes: int) -> bytes:
    """All the bytes. A large file is first measured and not kept, since a stated size may be false."""
    kept, size, lines = io.BytesIO(), 0, 0
    stream = open_unpacked()
    chunk = stream.read(CHUNK_BYTES)
    is_text = b"\0" not in chunk
    while chunk:
        size += len(chunk)
        lines += chunk.count(b"\n") if is_text else 0
        limits.check_size(size, source, most_bytes)
        limits.check_count(lines - 1, limits.MOST_ROWS, "rows", source)
        if size <= _MOST_BYTES_KEPT_WHILE_MEASURING:
            kept.write(chunk)
        chunk = stream.read(CHUNK_BYTES)
    if size <= _MOST_BYTES_KEPT_WHILE_MEASURING:
        return kept.getvalue()
    kept.close()
    return open_unpacked().read(size)


def open_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, source: str) -> IO[bytes]:
    """To be read with a size: zipfile trusts the stated one only after it has unpacked what was asked for."""
    if member.flag_bits & _ENCRYPTED:
        raise InputError(f"{source}: this zip file has a password; unzip it first.")
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # no other has a bound
        raise InputError(f"{source}: this zip file is packed by a method that is not read; unzip it first.")
    return archive.open(member)
