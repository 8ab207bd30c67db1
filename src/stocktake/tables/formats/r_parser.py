"""The rdata library's parser, kept within the limits and made quick with text.

The library makes several Python objects for each string, which takes ten times as long as the rest.
"""

import struct
from array import array
from typing import IO, Any

import numpy as np
import numpy.typing as npt
import pyarrow as pa
from rdata.parser import DEFAULT_ALTREP_MAP, RObject, RObjectInfo, RObjectType, parse_data
from rdata.parser._xdr import ParserXDR

from stocktake.tables.formats import limits
from stocktake.tables.formats.packing import CHUNK_BYTES, Opener, measured

_INT, _STRING_HEAD = struct.Struct(">i"), struct.Struct(">ii")
_TYPE_BITS, _HAS_CLASS, _LEVELS_SHIFT = 0xFF, 0x100, 12
_LATIN1 = 0x4
_NA_LENGTH = -1


def parse_r(open_unpacked: Opener, source: str) -> RObject:
    """A vector of text is a list of the library's strings, or from the usual format an Arrow array."""
    stream = open_unpacked()
    mark = stream.read(2)
    if mark == b"RD":
        mark = stream.read(5)[3:]
    parser = _Parser(stream, source)
    if mark != b"X\n":  # saved with `ascii = TRUE` or `xdr = FALSE`
        content = measured(open_unpacked, source, limits.MOST_BYTES)
        return parse_data(content, altrep_constructor_dict=parser.altrep_constructor_dict).object
    parsed = parser.parse_all()
    if parser.has_more():  # reading to the end also has the packing's checksum checked
        raise ValueError("bytes follow the last object")
    return parsed.object


def decoded(text: bytes, levels: int) -> str:
    """Text that R left unmarked is in UTF-8, or else from an older R on Windows."""
    try:
        return text.decode("cp1252" if levels & _LATIN1 else "utf-8")
    except UnicodeDecodeError:
        return text.decode("cp1252", "replace")


class _Parser(ParserXDR):
    def __init__(self, stream: IO[bytes], source: str) -> None:
        constructors = {
            **DEFAULT_ALTREP_MAP,
            b"compact_intseq": self._sequence,
            b"compact_realseq": self._sequence,
            b"deferred_string": DEFAULT_ALTREP_MAP[b"wrap_real"],  # numbers, which will be text in the end
            b"wrap_list": DEFAULT_ALTREP_MAP[b"wrap_real"],
        }
        super().__init__(memoryview(b""), expand_altrep=True, altrep_constructor_dict=constructors)
        self._stream, self._source = stream, source
        self._buffer, self._at = b"", 0
        self._bytes = self._values = self._last_int = 0
        self._columns = 1
        """Of the data frame whose first column comes next."""

    def has_more(self) -> bool:
        return self._at < len(self._buffer) or bool(self._stream.read(1))

    def _fill(self, size: int) -> None:
        rest = self._buffer[self._at :]
        limits.check_size(self._bytes + size - len(rest), self._source)
        more = self._stream.read(max(size - len(rest), CHUNK_BYTES))
        self._buffer, self._at, self._bytes = rest + more, 0, self._bytes + len(more)
        if len(self._buffer) < size:
            raise EOFError

    def parse_string(self, length: int) -> bytes:
        if length < 0:
            raise ValueError("a negative length")
        if self._at + length > len(self._buffer):
            self._fill(length)
        self._at += length
        return self._buffer[self._at - length : self._at]

    def parse_int(self) -> int:
        (self._last_int,) = _INT.unpack(self.parse_string(_INT.size))
        return self._last_int

    def _counted(self, length: int) -> int:
        if length < 0:
            raise ValueError("a negative length")
        limits.check_count(length, limits.MOST_ROWS, "rows", self._source)
        limits.check_count(self._values + length * self._columns, limits.MOST_CELLS, "cells", self._source)
        self._values, self._columns = self._values + length, 1
        return length

    def _parse_array_values(self, dtype: npt.DTypeLike, length: int) -> npt.NDArray[Any]:
        kind = np.dtype(dtype)
        content = self.parse_string(self._counted(length) * kind.itemsize)
        return np.frombuffer(content, kind.newbyteorder(">")).astype(kind)

    def _sequence(self, state: RObject) -> tuple[RObjectInfo, Any]:
        """R saves 1:n as three numbers, however large n is."""
        length, start, step = state.value
        info = RObjectInfo(RObjectType.REAL, object=False, attributes=False, tag=False, gp=0, reference=0)
        return info, start + step * np.arange(self._counted(int(length)))

    def _parse_vector_value(self, reference_list: Any, bytecode_rep_list: Any = None) -> Any:
        flags, length = self._last_int, self.parse_int()
        if flags & _TYPE_BITS == RObjectType.STR.value:
            return self._strings(self._counted(length))
        self._columns = 1
        self._counted(length)
        self._columns = length if flags & _HAS_CLASS else 1
        items = [self.parse_R_object(reference_list, bytecode_rep_list) for _ in range(length)]
        self._columns = 1
        return items

    def _strings(self, count: int) -> pa.DictionaryArray:
        """Each distinct string is decoded once. It is known by its bytes in the file, head and all."""
        known: dict[bytes, int] = {}
        codes = array("i")
        buffer, at, read_head, head_size = self._buffer, self._at, _STRING_HEAD.unpack_from, _STRING_HEAD.size
        while len(codes) < count:
            end = at + head_size
            if end <= len(buffer) and (length := read_head(buffer, at)[1]) > 0:
                end += length
            if end > len(buffer):
                self._at = at
                self._fill(end - at)
                buffer, at = self._buffer, 0
            else:
                codes.append(known.setdefault(buffer[at:end], len(known)))
                at = end
        self._at = at
        labels = pa.array(map(_string, known), pa.large_string())
        return pa.DictionaryArray.from_arrays(np.frombuffer(codes, np.int32), labels)


def _string(saved: bytes) -> str | None:
    flags, length = _STRING_HEAD.unpack_from(saved)
    if flags & _TYPE_BITS != RObjectType.CHAR.value or length < _NA_LENGTH:
        raise ValueError("not a string")
    return None if length == _NA_LENGTH else decoded(saved[_STRING_HEAD.size :], flags >> _LEVELS_SHIFT)
