"""Polynomials, vectors and series."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any, TypeAlias

import ecart

from ._context import call, handle, number, text, truth
from ._library import Handle
from ._numbers import as_rational
from ._terms import Term, unpack
from .errors import ArgumentError, UndefinedError
from .results import Division, SeriesDivision
from .ring import Ring

#: What `Ring.__call__` takes.
Element: TypeAlias = "Poly | str | int | Fraction | Mapping[Any, Any] | Sequence[Element]"
#: What `Ring.ideal` and `Ring.module` take.
Generators: TypeAlias = "ecart.Module | Poly | str | Iterable[Element]"


class Poly:
    """An element of a ring or of a free module. A `Ring` makes them."""

    def __init__(self, value: Handle, ring: Ring | None = None) -> None:
        self._handle = value
        self.ring = ring or Ring(handle("poly_ring", value))

    def _poly(self, name: str, *arguments: Any) -> Poly:
        return Poly(handle(f"poly_{name}", self._handle, *arguments), self.ring)

    @cached_property
    def rank(self) -> int:
        """The number of entries of a vector; 0 for a polynomial."""
        return number("poly_rank", self._handle)

    @property
    def entries(self) -> tuple[Poly, ...]:
        return tuple(self._poly("entry", index) for index in range(self.rank))

    @property
    def numerator(self) -> Poly:
        """The g of g/u + O(t^N)."""
        return self._poly("numerator")

    @property
    def denominator(self) -> Poly:
        """The u of g/u + O(t^N)."""
        return self._poly("denominator")

    @property
    def precision(self) -> int | None:
        """The N of g/u + O(t^N), if it has one."""
        precision = number("poly_precision", self._handle)
        return None if precision < 0 else precision

    @property
    def leading_term(self) -> Poly:
        return self._poly("leading_term")

    @property
    def leading_monomial(self) -> Poly:
        return self._poly("leading_monomial")

    @property
    def leading_coefficient(self) -> int | Fraction | Poly:
        constant = self._poly("leading_coefficient")
        return constant.terms()[0].coefficient if self.ring._has_numbers else constant

    @property
    def tail(self) -> Poly:
        return self._poly("tail")

    @property
    def degree(self) -> int:
        return number("poly_degree", self._handle)

    @property
    def x_degree(self) -> int:
        return number("poly_x_degree", self._handle)

    @property
    def t_degree(self) -> int:
        return number("poly_t_degree", self._handle)

    @property
    def ecart(self) -> int:
        """The x-degree less that of the leading monomial."""
        return number("poly_ecart", self._handle)

    @property
    def is_x_homogeneous(self) -> bool:
        return truth("poly_is_x_homogeneous", self._handle)

    def terms(self) -> list[Term]:
        """The terms, largest first. Residues are least and non-negative."""
        if self.ring._has_numbers:
            return unpack(handle("poly_to_terms", self._handle), len(self.ring.variables))
        if self.precision is not None or self.denominator != 1:
            raise ArgumentError("a series has no list of terms; take those of its numerator")
        # The library lists terms only over numbers, so each monomial is read in such a ring.
        plain, found, rest = Ring("ZZ" + str(self.ring)[len(self.ring.ground) :]), [], self
        while rest:
            exponents, _, component = plain(str(rest.leading_monomial)).terms()[0]
            found.append(Term(exponents, rest.leading_coefficient, component))
            rest = rest.tail
        return found

    def homogenize(self, target: Ring) -> Poly:
        """The x-homogeneous element of a ring from `Ring.homogenized`."""
        return Poly(handle("poly_homogenize", self._handle, target._handle), target)

    def dehomogenize(self, target: Ring) -> Poly:
        """The element of `target` that comes from setting the last variable to 1."""
        return Poly(handle("poly_dehomogenize", self._handle, target._handle), target)

    def _by(self, name: str, divisors: Generators, *arguments: Any) -> list[Any]:
        listed = self.ring._own_list(divisors, self.rank or None)
        return call(name, self._handle, listed._handle, *arguments)

    def divide(
        self, divisors: Generators, *, componentwise: bool = False, padic: bool = False
    ) -> Division:
        """Weak division by any list, or with `padic` by p-t and monic polynomials."""
        if componentwise and padic:
            raise ArgumentError("a p-adic division is not componentwise")
        name = "divide" + "_componentwise" * componentwise + "_padic" * padic
        return Division.of(*self._by(name, divisors))

    def divide_determinate(
        self, divisors: Generators, precision: int, *, padic: bool = False
    ) -> SeriesDivision:
        """Determinate division of x-homogeneous input, modulo (t)^precision."""
        name = "divide" + "_padic" * padic + "_determinate"
        return SeriesDivision.of(*self._by(name, divisors, precision))

    def divide_in_ground_ring(self, divisors: Generators) -> SeriesDivision:
        """Division of a constant by constants."""
        quotients, remainder = self._by("divide_in_ground_ring", divisors)
        return SeriesDivision.of(quotients, remainder, True)

    def standardize(self, divisors: Generators, division: Division) -> Division:
        """A p-adic division as one whose unit has the leading term 1."""
        return Division.of(*self._by("standardize", divisors, *(x._handle for x in division)))

    def p_reduce(self, relation: Element) -> Division:
        """Division by p-t, which leaves zero or the leading coefficient 1."""
        unit, quotient, rest = call("p_reduce", self._handle, self.ring._own(relation)._handle)
        return Division(Poly(unit), self.ring.module([Poly(quotient)]), Poly(rest))

    def _with(self, name: str, other: object, *, swap: bool = False) -> Poly:
        if not isinstance(other, Poly):
            value = as_rational(other)
            if value is None:
                return NotImplemented  # type: ignore[no-any-return]
            other = self.ring(value)
        return other._poly(name, self._handle) if swap else self._poly(name, other._handle)

    def __add__(self, other: Poly | int | Fraction) -> Poly:
        return self._with("add", other)

    def __sub__(self, other: Poly | int | Fraction) -> Poly:
        return self._with("sub", other)

    def __rsub__(self, other: int | Fraction) -> Poly:
        return self._with("sub", other, swap=True)

    def __mul__(self, other: Poly | int | Fraction) -> Poly:
        return self._with("mul", other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __truediv__(self, other: Poly | int | Fraction) -> Poly:
        """The quotient by a unit, or by a constant that divides exactly."""
        if not isinstance(other, Poly) and as_rational(other) is None:
            return NotImplemented
        return self.ring(f"({self})/({self.ring._own(other)})")

    def __rtruediv__(self, other: int | Fraction) -> Poly:
        return NotImplemented if as_rational(other) is None else self.ring(other) / self

    def __pow__(self, exponent: int) -> Poly:
        return self._poly("pow", exponent) if exponent >= 0 else (1 / self) ** -exponent

    def __neg__(self) -> Poly:
        return self._poly("neg")

    def __pos__(self) -> Poly:
        return self

    def __bool__(self) -> bool:
        return not truth("poly_is_zero", self._handle)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Poly):
            comparable = self.ring == other.ring and bool(self.rank) == bool(other.rank)
            return comparable and truth("poly_equals", self._handle, other._handle)
        value = as_rational(other)
        if value is None:
            return NotImplemented
        if value == 0:
            return not self
        return self * value.denominator == self.ring(value.numerator)

    def __hash__(self) -> int:
        # Equal series may be written differently, but not so their leading terms.
        try:
            return hash(str(self.leading_term).replace(",0", ""))
        except UndefinedError:
            return 0

    def __repr__(self) -> str:
        return text("poly_to_text", self._handle)

    def __reduce__(self) -> tuple[Any, ...]:
        return self.ring, (str(self),)
