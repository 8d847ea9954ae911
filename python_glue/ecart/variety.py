"""Tropical varieties and Groebner complexes."""

from __future__ import annotations

import json
from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple

from ._context import call, handle, text
from ._library import Handle
from ._numbers import Rows, Weight, integer, rows_of, weight_text
from .errors import ArgumentError


class Polyhedron(NamedTuple):
    """Rows (b, a...), which mean b + a.w = 0 and b + a.w >= 0."""

    equations: Rows
    inequalities: Rows


class Cell(NamedTuple):
    """A maximal cell. `vertices` and `rays` are places in the lists of the variety."""

    dimension: int
    vertices: tuple[int, ...]
    rays: tuple[int, ...]
    multiplicity: int | None
    orbit_size: int | None
    equations: Rows
    inequalities: Rows


def _lines(rows: str | Iterable[Weight]) -> str:
    return rows if isinstance(rows, str) else ";".join(map(weight_text, rows))


class Variety:
    """A polyhedral complex. Its vertices and rays are given modulo the lineality space."""

    def __init__(self, value: Handle) -> None:
        self._handle = value

    @staticmethod
    def from_json(written: str) -> Variety:
        return Variety(handle("variety_from_json", written))

    def to_json(self) -> str:
        """The line that `ecart variety --json` prints."""
        return text("variety_to_json", self._handle)

    def to_text(self, system: str) -> str:
        """The variety as input for "gfan" or "polymake"."""
        return text("variety_to_text", self._handle, system)

    def to_svg(
        self, projection: str | Iterable[Weight] = (), box: Iterable[Weight] = (), title: str = ""
    ) -> str:
        """A picture of a curve or of points. A projection has two rows, and a box two corners."""
        return text("variety_to_svg", self._handle, _lines(projection), _lines(box), title)

    def to_obj(self, projection: str | Iterable[Weight] = (), box: Iterable[Weight] = ()) -> str:
        """A model in space, cut off at the box with these two corners."""
        return text("variety_to_obj", self._handle, _lines(projection), _lines(box))

    def _repr_svg_(self) -> str | None:
        try:
            return self.to_svg()
        except ArgumentError:
            return None

    @cached_property
    def _size(self) -> list[int]:
        return call("variety_size", self._handle)

    @cached_property
    def _parts(self) -> Any:
        return json.loads(self.to_json())

    @property
    def ambient(self) -> int:
        return self._size[0]

    @property
    def dimension(self) -> int:
        """It includes the lineality space, and is -1 for the empty variety."""
        return self._size[1]

    @property
    def convention(self) -> str:
        return text("variety_convention", self._handle)

    @property
    def f_vector(self) -> tuple[int, ...]:
        """The numbers of cells, from the dimension of the lineality space upwards."""
        return tuple(call("variety_f_vector", self._handle)[0])

    @cached_property
    def lineality(self) -> Rows:
        return rows_of(self._parts["lineality"])

    @cached_property
    def vertices(self) -> Rows:
        return rows_of(self._parts["vertices"])

    @cached_property
    def rays(self) -> Rows:
        return rows_of(self._parts["rays"])

    @cached_property
    def cells(self) -> tuple[Cell, ...]:
        return tuple(
            Cell(
                cell["dimension"],
                tuple(cell["vertices"]),
                tuple(cell["rays"]),
                integer(cell["multiplicity"]) if "multiplicity" in cell else None,
                cell.get("orbit_size"),
                rows_of(cell["equations"]),
                rows_of(cell["inequalities"]),
            )
            for cell in self._parts["cells"]
        )

    def __eq__(self, other: object) -> bool:
        return self.to_json() == other.to_json() if isinstance(other, Variety) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.f_vector)

    def __repr__(self) -> str:
        shape = f"dimension {self.dimension} in R^{self.ambient}"
        return f"<Variety of {shape}, with the f-vector {list(self.f_vector)}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Variety.from_json, (self.to_json(),)
