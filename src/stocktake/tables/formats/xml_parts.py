"""Streaming the XML inside a zipped workbook, so that memory follows its cells and not its size."""

import zipfile
from collections.abc import Callable
from typing import NoReturn
from xml.parsers import expat

from stocktake.tables.formats import limits
from stocktake.tables.formats.packing import CHUNK_BYTES, open_member

Attributes = dict[str, str]

_BYTES_AT_ONCE = 2**14
_LEAST_BYTES_OF_A_CELL = 10


class Handler:
    """Is told of each element. Text is gathered only while `text` is a list."""

    def __init__(self) -> None:
        self.text: list[str] | None = None
        self.has_enough = False

    def start(self, tag: str, attributes: Attributes) -> None:
        pass

    def end(self, tag: str) -> None:
        pass

    def characters(self, text: str) -> None:
        if self.text is not None:
            self.text.append(text)


def stream(archive: zipfile.ZipFile, name: str, source: str, handler: Handler) -> None:
    member = archive.getinfo(name)
    limits.check_size(member.file_size, source)
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = handler.start, handler.end
    parser.CharacterDataHandler, parser.EntityDeclHandler = handler.characters, _refuse_entity
    with open_member(archive, member, source) as part:
        while not handler.has_enough:
            chunk = part.read(_BYTES_AT_ONCE)
            parser.Parse(chunk, not chunk)
            handler.has_enough |= not chunk


def _refuse_entity(*_: object) -> NoReturn:
    raise ValueError("no spreadsheet program declares entities")


def check_cell_count(archive: zipfile.ZipFile, name: str, source: str, cell_end: bytes) -> None:
    """Counting the ends of cells is a hundred times as quick as parsing them."""
    member, cells = archive.getinfo(name), 0
    limits.check_size(member.file_size, source)
    if member.file_size > limits.MOST_WORKBOOK_CELLS * _LEAST_BYTES_OF_A_CELL:
        with open_member(archive, member, source) as part:
            while chunk := part.read(CHUNK_BYTES):
                cells += chunk.count(cell_end)
                limits.check_count(cells, limits.MOST_WORKBOOK_CELLS, "cells", source)


def each_element(
    archive: zipfile.ZipFile, name: str, source: str, visit: Callable[[str, Attributes], None]
) -> None:
    """For the parts whose attributes say all. `visit` gets each tag without its prefix."""

    class Visitor(Handler):
        def start(self, tag: str, attributes: Attributes) -> None:
            visit(tag.rpartition(":")[2], attributes)

    stream(archive, name, source, Visitor())
