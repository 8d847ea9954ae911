"""Rings, which make elements and modules."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

import ecart

from ._context import handle, number, text, truth
from ._library import Handle
from ._numbers import as_rational
from ._terms import pack
from .errors import ArgumentError, RingMismatchError


class Ring:
    """A ring such as `ZZ[[t]][x,y]`, localised at an ordering such as `a(-1,3,3),lp`."""

    def __init__(self, ring: str | Handle, order: str = "") -> None:
        self._handle = ring if isinstance(ring, Handle) else handle("ring_new", ring, order)

    @cached_property
    def order(self) -> str:
        return text("ring_order", self._handle)

    @cached_property
    def ground(self) -> str:
        return text("ring_ground", self._handle)

    @cached_property
    def variables(self) -> tuple[str, ...]:
        """The names of all variables, the series variables first."""
        count = number("ring_variable_count", self._handle)
        return tuple(text("ring_variable_name", self._handle, i) for i in range(count))

    @property
    def series_variables(self) -> tuple[str, ...]:
        return self.variables[: number("ring_series_count", self._handle)]

    @property
    def gens(self) -> tuple[ecart.Poly, ...]:
        """The variables, as elements."""
        indices = range(len(self.variables))
        return tuple(ecart.Poly(handle("poly_variable", self._handle, i), self) for i in indices)

    @property
    def is_global(self) -> bool:
        """Whether every variable is larger than 1."""
        return truth("ring_is_global", self._handle)

    @cached_property
    def _has_numbers(self) -> bool:
        """Whether every coefficient is an integer or a fraction."""
        return re.fullmatch(r"QQ|ZZ|ZZ/[\d^*+()-]+|GF\([\d^*+()-]+\)", self.ground) is not None

    def with_order(self, order: str) -> Ring:
        return Ring(handle("ring_with_order", self._handle, order))

    def homogenized(self, variable: str = "h") -> Ring:
        """The ring with one more variable, under an ordering that compares the x-degree first."""
        return Ring(handle("ring_homogenized", self._handle, variable))

    def __call__(self, value: ecart.Element) -> ecart.Poly:
        """An element from a text, a number, `{exponents: coefficient}` or the entries of a vector.

        An element of another ring comes over by the names of its variables.
        """
        if isinstance(value, ecart.Poly):
            if value.ring == self:
                return value
            return ecart.Poly(handle("poly_to_ring", value._handle, self._handle), self)
        if isinstance(value, str):
            return ecart.Poly(handle("poly_parse", self._handle, value), self)
        if isinstance(value, Mapping):
            return self.from_terms(value.items())
        if isinstance(value, list | tuple):
            entries = [self._own(entry)._handle for entry in value]
            return ecart.Poly(handle("poly_vector", self._handle, entries), self)
        if as_rational(value) is None:
            raise TypeError(f"a {type(value).__name__} is no element of {self}")
        return self.from_terms([((0,) * len(self.variables), value)])

    def _own(self, value: ecart.Element) -> ecart.Poly:
        """An argument of an operation, which does not change its ring unasked."""
        if isinstance(value, ecart.Poly) and value.ring != self:
            raise RingMismatchError(f"an element of {value.ring!r} is used in {self!r}")
        return self(value)

    def from_terms(self, terms: Iterable[Sequence[Any]], rank: int = 0) -> ecart.Poly:
        """The sum of terms `(exponents, coefficient)`, or a vector of terms with a component."""
        rows = [(term[0], term[1], term[2] if len(term) > 2 else 0) for term in terms]
        rank = max([rank, *(row[2] for row in rows)])
        numbers = [(e, value, i) for e, c, i in rows if (value := as_rational(c)) is not None]
        if self._has_numbers and len(numbers) == len(rows):
            arrays = pack(numbers, len(self.variables))
            return ecart.Poly(handle("poly_from_terms", self._handle, rank, *arrays), self)
        zero = f"0*gen({rank})" if rank else "0"
        return self("+".join([zero, *(self._term_text(*row) for row in rows)]))

    def _term_text(self, exponents: Sequence[int], coefficient: Any, component: int) -> str:
        if len(exponents) != len(self.variables):
            raise ArgumentError(f"a term has {len(exponents)} exponents, not {len(self.variables)}")
        is_number = as_rational(coefficient) is not None
        value = Ring("QQ[x]")(coefficient) if is_number else self._own(coefficient)
        powers = [f"({x})^{e:d}" for x, e in zip(self.variables, exponents, strict=True) if e]
        return "*".join([f"({value})", *powers, *[f"gen({component:d})"] * (component != 0)])

    def ideal(self, generators: ecart.Generators = ()) -> ecart.Module:
        """The ideal with these generators, which may be one text with commas."""
        if isinstance(generators, str):
            return ecart.Module(handle("ideal_parse", self._handle, generators), self)
        return self.module(generators, 0)

    def module(self, generators: ecart.Generators, rank: int | None = None) -> ecart.Module:
        """The module with these generators. The rank is that of the longest unless it is given."""
        if isinstance(generators, ecart.Module) and rank in (None, generators.rank):
            if generators.ring == self:
                return generators
            return ecart.Module(handle("module_to_ring", generators._handle, self._handle), self)
        if isinstance(generators, ecart.Module):
            # The text keeps a cut, which the bare generators would lose.
            generators = generators.to_text()
        if isinstance(generators, str) and rank is None:
            return ecart.Module(handle("module_parse", self._handle, generators), self)
        if isinstance(generators, str):
            parsed = handle("module_parse_with_rank", self._handle, rank, generators)
            return ecart.Module(parsed, self)
        if isinstance(generators, ecart.Poly | Mapping):
            generators = [generators]
        elements = [self(generator) for generator in generators]
        rank = max((f.rank for f in elements), default=0) if rank is None else rank
        handles = [f._handle for f in elements]
        return ecart.Module(handle("module_new", self._handle, rank, handles), self)

    def _own_list(self, generators: ecart.Generators, rank: int | None = None) -> ecart.Module:
        """A list that is an argument of an operation."""
        if isinstance(generators, ecart.Module):
            return generators
        if isinstance(generators, str):
            return self.module(generators, rank)
        single = isinstance(generators, ecart.Poly | Mapping)
        elements: Any = [generators] if single else generators
        return self.module([self._own(f) for f in elements], rank)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Ring):
            return NotImplemented
        return self is other or truth("ring_equals", self._handle, other._handle)

    def __hash__(self) -> int:
        return hash(self.variables)

    def __str__(self) -> str:
        return text("ring_to_text", self._handle)

    def __repr__(self) -> str:
        return f"Ring({str(self)!r}, order={self.order!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        return Ring, (str(self), self.order)
