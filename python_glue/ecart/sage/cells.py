"""Varieties as Sage's polyhedra. That part of Sage is optional, and loaded on first use."""

from typing import Any

from sage.rings.rational_field import QQ

import ecart


def _exact(rows: Any) -> list[list[Any]]:
    return [[QQ(x) for x in row] for row in rows]


def polyhedron(rows: ecart.Polyhedron | ecart.Cell, ambient: int) -> Any:
    """A cell or a Groebner polyhedron, in a space of this dimension."""
    from sage.geometry.polyhedron.constructor import Polyhedron

    # A row that always holds keeps Sage from taking no rows for the empty set.
    inequalities = _exact([(1, *[0] * ambient), *rows.inequalities])
    return Polyhedron(eqns=_exact(rows.equations), ieqs=inequalities, base_ring=QQ)


def polyhedra(variety: ecart.Variety) -> list[Any]:
    """The maximal cells, in the order of `variety.cells`, which has their multiplicities."""
    return [polyhedron(cell, variety.ambient) for cell in variety.cells]
