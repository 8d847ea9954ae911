"""Tate algebras over Q_p.

Ecart computes with exact generators, and Sage's are known to some digits. So the basis is that of
the simplest generators with those digits, less the digits that another choice could change.
"""

from typing import Any

from sage.arith.misc import rational_reconstruction
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

import ecart

from .orders import order_from
from .rings import coefficients


class PrecisionError(ecart.UnableError):
    """The generators have too few digits to determine a basis."""


def ring_from(algebra: Any, names: Any = None) -> ecart.Ring:
    if algebra.base_ring().absolute_degree() != 1:
        raise ecart.ArgumentError("a Tate algebra must be over Q_p, and not over an extension")
    names = ",".join(names or algebra.variable_names())
    return ecart.Ring(f"QQ[{names}]", order_from(algebra.term_order()))


def _simplest(c: Any) -> Any:
    """The fraction of least height with the digits of c, which is -1 for ...111."""
    if c.is_zero():
        return QQ.zero()
    p, unit = c.parent().prime(), c.unit_part()
    residue, modulus = ZZ(unit.lift()), p ** unit.precision_relative()
    balanced = residue - modulus * (2 * residue > modulus)
    try:
        fraction = rational_reconstruction(residue, modulus)
    except ArithmeticError:
        fraction = balanced
    if abs(fraction.numerator()) * fraction.denominator() > abs(balanced):
        fraction = balanced
    return fraction * QQ(p) ** c.valuation()


def terms_of(f: Any) -> list[tuple[tuple[int, ...], Any]]:
    return [(tuple(map(int, e)), _simplest(c)) for e, c in f.dict().items()]


def element_to(f: ecart.Poly, algebra: Any) -> Any:
    return algebra(coefficients(f, algebra.base_ring().fraction_field(), algebra.ngens()))


def _loss(generators: ecart.Module, basis: ecart.Module, p: int, digits: int) -> int:
    """The least L for which p^L times the basis lies in the generators' span over Z_p.

    It is enough that this holds modulo p^(L+1), by Nakayama's lemma. A change of the generators by
    p^N then moves the basis by at most p^(N-L), as long as the leading monomials stay.
    """

    def suffices(loss: int) -> bool:
        ring = ecart.Ring(f"ZZ/{p}^{loss + 1}[{','.join(generators.ring.variables)}]", "dp")
        span = ring.ideal([ring.from_terms(f.terms()) for f in generators]).std()
        return all(ring.from_terms(g.terms()) * p**loss in span for g in basis)

    low, high = 0, 0
    while not suffices(high):
        if high == digits - 1:
            raise PrecisionError(f"{digits} digits of the generators do not determine a basis")
        low, high = high + 1, min(2 * high + 1, digits - 1)
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if suffices(middle) else (middle + 1, high)
    return high


def groebner_basis(ideal: Any, prec: int | None) -> list[Any]:
    algebra = ideal.ring()
    if not algebra.base_ring().is_field():
        raise ecart.ArgumentError("a Tate algebra must be over Q_p, and not a ring of integers")
    ring = ring_from(algebra, [f"x({i + 1})" for i in range(algebra.ngens())])
    p, radii = int(algebra.prime()), [int(r) for r in algebra.log_radii()]

    def shift(exponents: Any) -> int:
        return sum(int(e) * r for e, r in zip(exponents, radii, strict=True))

    # Scaling the variables makes every radius 1, and scaling a generator its valuation 0.
    scaled, digits = [], int(algebra.base_ring().precision_cap())
    for f in (f for f in ideal.gens() if not f.is_zero()):
        valuation = int(f.valuation())
        known = [c.precision_absolute() - shift(e) for e, c in f.dict().items()]
        digits = int(min(digits, *(float(x) - valuation for x in [*known, f.precision_absolute()])))
        terms = [(e, c * QQ(p) ** (-shift(e) - valuation)) for e, c in terms_of(f)]
        scaled.append(ring.from_terms(terms))
    generators = ring.ideal(scaled)
    exact = generators.tate(p)
    digits -= _loss(generators, exact.basis(1), p, digits) if scaled else 0
    digits = int(min(digits, algebra.precision_cap() if prec is None else prec))
    field, found = algebra.base_ring(), []
    for g in exact.basis(digits):
        terms_in_field = coefficients(g, field, algebra.ngens())
        found.append(algebra({e: c << shift(e) for e, c in terms_in_field.items()}, prec=digits))
    return sorted(found, key=lambda g: g.leading_term(), reverse=True)
