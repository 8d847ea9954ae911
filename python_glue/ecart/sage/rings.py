"""Polynomial rings and their elements, term by term."""

import re
from typing import Any

from sage.categories.finite_fields import FiniteFields
from sage.categories.number_fields import NumberFields
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic, Zmod
from sage.rings.fraction_field import FractionField_generic
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_ring import PolynomialRing_commutative
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

import ecart

from .orders import order_from, order_to


def _is_polynomial_ring(ring: Any) -> bool:
    return isinstance(ring, MPolynomialRing_base | PolynomialRing_commutative)


def _polynomial_text(f: Any, names: Any) -> str:
    """A polynomial inside a coefficient, which the library takes only as text."""
    ring = ecart.Ring(f"{_ground_from(f.base_ring())}[{','.join(names)}]")
    return str(ring.from_terms(terms_of(f)))


def _ground_from(base: Any) -> str:
    if base is ZZ or base is QQ:
        return "ZZ" if base is ZZ else "QQ"
    if isinstance(base, IntegerModRing_generic):
        return f"GF({base.order()})" if base in FiniteFields() else f"ZZ/{base.order()}"
    if isinstance(base, FractionField_generic) and _is_polynomial_ring(base.ring()):
        return f"({_ground_from(base.ring().base_ring())}({','.join(base.variable_names())}))"
    if _is_polynomial_ring(base):
        return f"({_ground_from(base.base_ring())}[{','.join(base.variable_names())}])"
    if base in FiniteFields() or (base in NumberFields() and base.is_absolute()):
        name, modulus = base.variable_name(), base.polynomial()
        relation = _polynomial_text(modulus, [name])
        return f"({_ground_from(modulus.base_ring())}[{name}]/({relation}))"
    raise ecart.ArgumentError(f"Ecart has no ground ring for {base}")


def _coefficient_from(c: Any) -> Any:
    base = c.parent()
    if base is ZZ or base is QQ:
        return c
    if isinstance(base, IntegerModRing_generic):
        return c.lift()
    names = base.variable_names()
    if isinstance(base, FractionField_generic):
        parts = c.numerator(), c.denominator()
        return "/".join(f"({_polynomial_text(part, names)})" for part in parts)
    return _polynomial_text(c if _is_polynomial_ring(base) else c.polynomial(), names)


def ring_from(ring: Any, *, rename: bool = False) -> ecart.Ring:
    """With `rename` the variables are numbered, so that no name of Sage's can be refused."""
    if not _is_polynomial_ring(ring):
        raise TypeError(f"{ring} is neither a polynomial ring nor a Tate algebra")
    names = [f"x({i + 1})" for i in range(ring.ngens())] if rename else ring.variable_names()
    order = order_from(ring.term_order()) if isinstance(ring, MPolynomialRing_base) else "lp"
    return ecart.Ring(f"{_ground_from(ring.base_ring())}[{','.join(names)}]", order)


def terms_of(f: Any) -> list[tuple[tuple[int, ...], Any]]:
    is_multivariate = isinstance(f.parent(), MPolynomialRing_base)
    return [
        (tuple(map(int, e)) if is_multivariate else (int(e),), _coefficient_from(c))
        for e, c in f.dict().items()
    ]


def _names(variables: Any) -> list[str]:
    """Sage has no `x(1,2)`, and takes `x_1_2`."""
    return [re.sub(r"[(,\[]", "_", name).rstrip(")]") for name in variables]


def _ground_to(ground: str) -> Any:
    if ground in ("ZZ", "QQ"):
        return ZZ if ground == "ZZ" else QQ
    if found := re.fullmatch(r"(ZZ/|GF)([\d^*+()-]+)", ground):
        modulus = ecart.Ring("ZZ[x]")(found[2]).leading_coefficient
        return GF(modulus) if found[1] == "GF" else Zmod(modulus)
    pattern = r"\((QQ|ZZ|GF\(\d+\))(?:\(([\w,]+)\)|\[([\w,]+)\](?:/\((.*)\))?)\)"
    if found := re.fullmatch(pattern, ground):
        base, names = _ground_to(found[1]), found[2] or found[3]
        polynomials = PolynomialRing(base, names)
        if not found[4]:
            return polynomials.fraction_field() if found[2] else polynomials
        relations = ecart.Ring(f"{found[1]}[{names}]").ideal(found[4])
        if len(relations) == 1 and "," not in names and base is not ZZ:
            modulus = element_to(relations[0], polynomials)
            if modulus.is_irreducible():
                return base.extension(modulus, names)
    raise ecart.ArgumentError(f"no ring of Sage's is known for {ground}; pass one as `parent`")


def ring_to(ring: ecart.Ring) -> Any:
    """Series variables become variables that are local in the term order."""
    count = len(ring.variables)
    order = order_to(ring.order, count)
    return PolynomialRing(_ground_to(ring.ground), count, _names(ring.variables), order=order)


def coefficients(f: ecart.Poly, base: Any, variables: int) -> dict[tuple[int, ...], Any]:
    if len(f.ring.variables) != variables:
        raise ecart.RingMismatchError(f"{f.ring} does not have {variables} variables")
    convert = base if f.ring._has_numbers else lambda c: base(str(c))
    if f.ring.ground == "QQ":
        return {e: base(QQ(c)) for e, c, _ in f.terms()}
    return {e: convert(c) for e, c, _ in f.terms()}


def element_to(f: ecart.Poly, parent: Any) -> Any:
    terms = coefficients(f, parent.base_ring(), parent.ngens())
    is_multivariate = isinstance(parent, MPolynomialRing_base)
    return parent(terms if is_multivariate else {e[0]: c for e, c in terms.items()})
