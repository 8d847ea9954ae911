"""Sage's rings, ideals and polyhedra. Nothing else in the package imports Sage."""

from typing import Any

from sage.rings.ideal import Ideal_generic
from sage.rings.tate_algebra import TateAlgebra_generic
from sage.structure.element import Element
from sage.structure.sequence import Sequence

import ecart

from . import rings, tate
from .cells import polyhedra, polyhedron
from .tate import PrecisionError

__all__ = [
    "PrecisionError",
    "from_sage",
    "groebner_basis",
    "polyhedra",
    "polyhedron",
    "to_sage",
]


def from_sage(value: Any, ring: ecart.Ring | None = None) -> Any:
    """A polynomial ring or a Tate algebra, or an element or an ideal of one, in Ecart.

    Elements go to `ring` if it is given, by the places of their variables. A p-adic coefficient
    becomes the simplest fraction with its digits.
    """
    if isinstance(value, Ideal_generic):
        target = ring or from_sage(value.ring())
        return target.ideal([from_sage(f, target) for f in value.gens()])
    if not isinstance(value, Element):
        is_tate = isinstance(value, TateAlgebra_generic)
        return tate.ring_from(value) if is_tate else rings.ring_from(value)
    target = ring or from_sage(value.parent())
    is_tate = isinstance(value.parent(), TateAlgebra_generic)
    return target.from_terms(tate.terms_of(value) if is_tate else rings.terms_of(value))


def to_sage(value: Any, parent: Any = None) -> Any:
    """A ring, an element, a vector, an ideal, a module or a variety in Sage.

    Elements go to `parent` if it is given: a polynomial ring or a Tate algebra. A module becomes
    the matrix whose rows are its generators, and a variety the list of its maximal cells.
    """
    if isinstance(value, ecart.Ring):
        return rings.ring_to(value)
    if isinstance(value, ecart.Variety):
        return polyhedra(value)
    if not isinstance(value, ecart.Poly | ecart.Module):
        raise TypeError(f"a {type(value).__name__} has no form in Sage")
    parent = rings.ring_to(value.ring) if parent is None else parent
    if isinstance(value, ecart.Module):
        if value.cut:
            raise ecart.ArgumentError(
                f"Sage would take this list for exact, but it has {value.cut}"
            )
        images = [to_sage(f, parent) for f in value]
        if not value.rank:
            return parent.ideal(images)
        from sage.matrix.constructor import matrix

        return matrix(parent, len(images), value.rank, images)
    if value.rank:
        return (parent**value.rank)([to_sage(entry, parent) for entry in value.entries])
    if isinstance(parent, TateAlgebra_generic):
        return tate.element_to(value, parent)
    return rings.element_to(value, parent)


def groebner_basis(ideal: Any, prec: int | None = None) -> Any:
    """What Sage's `ideal.groebner_basis()` is, for a polynomial ring or a Tate algebra.

    Under a local or mixed ordering it is a minimal standard basis, and otherwise the reduced one.
    In a Tate algebra it has the digits that the generators determine, and at most `prec`.
    """
    parent = ideal.ring()
    if isinstance(parent, TateAlgebra_generic):
        return tate.groebner_basis(ideal, prec)
    if prec is not None:
        raise ecart.ArgumentError("`prec` is for Tate algebras")
    basis = from_sage(ideal, rings.ring_from(parent, rename=True)).std()
    elements = [to_sage(f, parent) for f in (basis.reduced() if basis.ring.is_global else basis)]
    elements.sort(key=lambda f: f.lm(), reverse=True)
    return Sequence(elements or [parent.zero()], universe=parent, immutable=True)
