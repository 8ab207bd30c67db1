"""The tables among the objects of an R file: data frames, matrices and lists of columns."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
from rdata.parser import RObject, RObjectType

from stocktake.tables.formats.r_parser import decoded

_ATOMIC = (RObjectType.LGL, RObjectType.INT, RObjectType.REAL, RObjectType.STR)


@dataclass(frozen=True)
class Vector:
    """An R object. `values` is an Arrow array, a list of vectors, or None for a function or the like."""

    values: "pa.Array | list[Vector] | None"
    attributes: dict[str, "Vector"] = field(default_factory=dict)

    def labels(self, attribute: str) -> list[str]:
        return self.attributes[attribute].as_labels() if attribute in self.attributes else []

    def as_labels(self) -> list[str]:
        if not isinstance(self.values, pa.Array):
            return []
        return [label or "" for label in self.values.cast(pa.large_string()).to_pylist()]

    def numbers(self, attribute: str) -> list[float]:
        return [float(label) for label in self.labels(attribute)]

    def is_a(self, r_class: str) -> bool:
        return r_class in self.labels("class")

    @property
    def items(self) -> list["Vector"]:
        return self.values if isinstance(self.values, list) else []

    @property
    def length(self) -> int | None:
        """As a column of plain cells. None if it could not be one."""
        if self.is_a("POSIXlt"):
            return self.items[0].length
        return len(self.values) if isinstance(self.values, pa.Array) else None


@dataclass(frozen=True)
class RTable:
    name: str
    """As R would name it, such as `fit$data`."""
    headers: list[str]
    columns: list[Vector]
    rows: int
    row_names: Vector | None = None
    is_frame: bool = False


def as_vector(parsed: RObject) -> Vector:
    kind = parsed.info.type
    if kind is RObjectType.LIST:  # as the objects of an .rda file are held
        named = _pairs(parsed)
        return Vector(list(named.values()), {"names": Vector(pa.array(list(named), pa.string()))})
    if kind is RObjectType.VEC:
        return Vector([as_vector(item) for item in parsed.value], _pairs(parsed.attributes))
    return Vector(_array(parsed), _pairs(parsed.attributes)) if kind in _ATOMIC else Vector(None)


def _pairs(link: RObject | None) -> dict[str, Vector]:
    pairs = {}
    while link is not None and link.info.type is RObjectType.LIST:
        symbol = link.tag and (link.tag.referenced_object or link.tag)
        name = decoded(symbol.value.value, symbol.value.info.gp) if symbol else ""
        value, link = link.value
        pairs[name] = as_vector(value)
    return pairs


def _array(parsed: RObject) -> pa.Array:
    values = parsed.value
    if isinstance(values, list):
        texts = [None if item.value is None else decoded(item.value, item.info.gp) for item in values]
        return pa.array(texts, pa.large_string())
    if isinstance(values, np.ma.MaskedArray):
        return pa.array(values.data, mask=np.ma.getmaskarray(values))
    return values if isinstance(values, pa.Array) else pa.array(values)


def tables_in(vector: Vector, name: str = "") -> Iterator[RTable]:
    if vector.is_a("data.frame"):
        yield _frame(vector, name)
    elif len(vector.numbers("dim")) == 2 and vector.length is not None:
        yield from _matrix(vector, name)
    elif not vector.is_a("POSIXlt"):
        names = vector.labels("names")
        lengths = {item.length if "dim" not in item.attributes else None for item in vector.items}
        if len(names) > 1 and len(lengths) == 1 and (rows := lengths.pop()):
            yield RTable(name, names, vector.items, rows)
        for position, item in enumerate(vector.items):
            if names and names[position]:
                yield from tables_in(item, f"{name}${names[position]}" if name else names[position])
            else:
                yield from tables_in(item, f"{name}[[{position + 1}]]")


def _frame(frame: Vector, name: str) -> RTable:
    row_names = frame.attributes.get("row.names")
    names: pa.Array = row_names.values if row_names else None
    if not isinstance(names, pa.Array):
        rows, row_names = max((column.length or 0 for column in frame.items), default=0), None
    elif len(names) == 2 and names[0].as_py() is None:  # R's short form of 1:n
        rows, row_names = abs(int(names[1].as_py())), None
    else:
        rows = len(names)
    return RTable(name, frame.labels("names"), frame.items, rows, row_names, is_frame=True)


def _matrix(matrix: Vector, name: str) -> Iterator[RTable]:
    if "dimnames" not in matrix.attributes or not isinstance(matrix.values, pa.Array):
        return
    rows = int(matrix.numbers("dim")[0])
    row_names, column_names = matrix.attributes["dimnames"].items
    if "tsp" in matrix.attributes:  # a time series
        start, _, per_year = matrix.numbers("tsp")
        row_names = Vector(pa.array(start + np.arange(min(rows, len(matrix.values))) / per_year))
    if headers := column_names.as_labels():
        columns = [Vector(matrix.values.slice(position * rows, rows)) for position in range(len(headers))]
        yield RTable(name, headers, columns, rows, row_names)
