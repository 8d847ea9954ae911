"""Ideals and modules, as lists of generators."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor
from functools import cached_property
from os import PathLike
from typing import Any, overload

import ecart

from . import invariants, tropical
from ._context import call, handle, number, text, truth
from ._library import Handle
from ._numbers import Weight, integer, number_text
from .errors import InternalError, UnknownVariableError
from .poly import Element, Generators, Poly
from .results import Certificate, Cut, Lift, MinimalGenerators, Representation, Saturation
from .ring import Ring


def bound(value: int | None) -> int:
    """A bound as the library takes it, where -1 stands for none."""
    if value is not None and value < 0:
        raise ecart.ArgumentError(f"a bound cannot be negative, as {value} is")
    return -1 if value is None else value


class Module:
    """An ideal, whose rank is 0, or a submodule of a free module.

    It is a list of generators, and `==` compares lists. `in`, `contains` and `equals` are about the
    module that they generate, over the ring localised at its ordering.
    """

    def __init__(self, value: Handle, ring: Ring | None = None) -> None:
        self._handle = value
        self.ring = ring or Ring(handle("module_ring", value))

    @cached_property
    def rank(self) -> int:
        return number("module_rank", self._handle)

    @property
    def cut(self) -> Cut | None:
        """How the list was cut short, if it was. Questions beyond a cut are refused."""
        cut = Cut(*(None if x < 0 else x for x in call("module_cut", self._handle)))
        return None if cut == Cut() else cut

    def with_cut(self, precision: int | None = None, max_degree: int | None = None) -> Module:
        return Module(handle("module_with_cut", self._handle, bound(precision), bound(max_degree)))

    def _beside(self, other: Generators) -> Handle:
        return self.ring._own_list(other, self.rank)._handle

    def std(self, max_degree: int | None = None) -> ecart.Basis:
        """A minimal standard basis. x-homogeneous input may have a bound on the x-degree."""
        if max_degree is None:
            return ecart.Basis(handle("std", self._handle))
        return ecart.Basis(handle("std_up_to", self._handle, max_degree))

    @cached_property
    def _basis(self) -> ecart.Basis:
        return self.std()

    def as_basis(self) -> ecart.Basis:
        """The generators themselves as a basis. They are refused unless they are one."""
        return ecart.Basis(handle("basis_assume", self._handle))

    def is_standard(self) -> bool:
        return self.witness() is None

    def witness(self) -> Poly | None:
        """A member whose leading term shows that the generators are no standard basis."""
        standard, witness = call("verify", self._handle)
        return None if standard else Poly(witness)

    def contains(self, other: Generators) -> bool:
        return truth("module_contains_module", self._handle, self._beside(other))

    def equals(self, other: Generators) -> bool:
        return truth("module_equals", self._handle, self._beside(other))

    def lift(self) -> Lift:
        """A standard basis, in terms of the generators."""
        basis, units, matrix = call("lift", self._handle)
        return Lift(ecart.Basis(basis), Module(units), Module(matrix))

    def represent(self, f: Element) -> Representation | None:
        """A member in terms of the generators, and `None` for any other element."""
        member, unit, factors = call("represent", self._handle, self.ring._own(f)._handle)
        return Representation(Poly(unit), Module(factors)) if member else None

    def certify(self) -> Certificate:
        proof = handle("certify", self._handle)
        if not truth("certificate_check", proof, self._handle):
            raise InternalError("the certificate does not hold")
        parts = (Module(handle("certificate_part", proof, x)) for x in Certificate._fields)
        return Certificate(*parts)

    def syz(self) -> Module:
        """Generators of the syzygies of the generators."""
        return Module(handle("syz", self._handle))

    def syz_basis(self) -> ecart.Basis:
        """A standard basis of the syzygies, in the ring of `schreyer_ring`."""
        return ecart.Basis(handle("syz_basis", self._handle))

    def schreyer_ring(self) -> Ring:
        return Ring(handle("schreyer_ring", self._handle))

    def weights(self) -> tuple[int, ...]:
        """Weights that pick the same leading monomials of x-homogeneous generators."""
        return tuple(map(integer, text("weight_vector", self._handle).split(",")))

    def reduce_tails(self, divisors: Generators, precision: int | None = None) -> Module:
        """Each generator with its tail reduced. A result that is not exact has a `cut`."""
        arguments = self._handle, self._beside(divisors), bound(precision)
        return Module(handle("reduce_tails", *arguments))

    def intersect(self, other: Generators, *others: Generators) -> ecart.Basis:
        basis = ecart.Basis(handle("intersect", self._handle, self._beside(other)))
        return basis.intersect(*others) if others else basis

    def quotient(self, other: Generators) -> ecart.Basis:
        """M : N, which is a module for an ideal N, and an ideal for a module N."""
        return ecart.Basis(handle("quotient", self._handle, self.ring._own_list(other)._handle))

    def saturate(self, ideal: Generators) -> Saturation:
        basis, exponent = call("saturate", self._handle, self.ring._own_list(ideal)._handle)
        return Saturation(ecart.Basis(basis), exponent)

    def eliminate(self, variables: Iterable[Poly | str] | str) -> ecart.Basis:
        """A basis of the members without these variables."""
        gens, listed = self.ring.gens, self.ring._own_list(variables)
        for variable in listed:
            if variable not in gens:
                raise UnknownVariableError(f"`{variable}` is not a variable of {self.ring}")
        return ecart.Basis(handle("eliminate", self._handle, [gens.index(x) for x in listed]))

    def homogenize(self, target: Ring) -> Module:
        return Module(handle("module_homogenize", self._handle, target._handle))

    def dehomogenize(self, target: Ring) -> Module:
        return Module(handle("module_dehomogenize", self._handle, target._handle))

    def mingens(self) -> MinimalGenerators:
        generators, least = call("mingens", self._handle)
        return MinimalGenerators(Module(generators), bool(least))

    def modulo(self, other: Generators) -> Module:
        """The kernel of the map that the generators define into the quotient by `other`."""
        return Module(handle("modulo", self._handle, self._beside(other)))

    def dimension(self) -> int | None:
        """The dimension of the quotient as a vector space, and `None` if that is infinite."""
        return invariants.if_finite("basis_quotient_dimension_text", self._basis._basis_handle)

    def milnor_number(self) -> int | None:
        """That of the hypersurface or the complete intersection with these equations."""
        return invariants.if_finite("ideal_milnor_number", self._handle)

    def tjurina_number(self) -> int | None:
        return invariants.if_finite("ideal_tjurina_number", self._handle)

    def krull_dimension(self) -> int:
        """That of the quotient, and -1 if the quotient is zero."""
        return number("krull_dimension", self._handle)

    def kbase(
        self, degree: int | None = None, *, weights: Sequence[int] = (), shifts: Sequence[int] = ()
    ) -> Module:
        """The monomials outside the leading module: all, or those of one degree."""
        basis = self._basis._basis_handle
        if degree is not None:
            return Module(handle("kbase_in_degrees", basis, weights, shifts, degree, degree))
        if weights or shifts:
            raise ecart.ArgumentError("`weights` and `shifts` need a `degree`")
        return Module(handle("kbase", basis))

    def hilbert(
        self, *, weights: Sequence[int] = (), shifts: Sequence[int] = ()
    ) -> invariants.HilbertSeries:
        """The Hilbert series of the quotient, for weights of variables and shifts of components."""
        return invariants.HilbertSeries.of(handle("hilbert", self._handle, weights, shifts))

    def resolve(
        self, length: int | None = None, *, weights: Sequence[int] = (), shifts: Sequence[int] = ()
    ) -> invariants.Resolution:
        """A free resolution of the quotient, with at most `length` maps."""
        arguments = self._handle, weights, shifts, bound(length)
        return invariants.Resolution.of(handle("resolve", *arguments))

    def tate(self, prime: int, radii: Weight = ()) -> invariants.TateIdeal:
        """The module over the Tate algebra over Q_p, with logarithmic radii signed as in Sage."""
        return invariants.TateIdeal(self, prime, radii)

    def tropical(
        self,
        prime: int | None = None,
        *,
        valuation: str = "",
        convention: str = "max",
        symmetry: Generators = (),
    ) -> tropical.Tropical:
        """The ideal under a p-adic valuation, the "trivial" one, or that of a parameter.

        A ring with a series variable needs none of these. A symmetry lists the variables' images.
        """
        digits, group = "" if prime is None else number_text(prime), self.ring._own_list(symmetry)
        return tropical.Tropical._of(self, digits, valuation, convention, group)

    def variety(
        self,
        prime: int | None = None,
        *,
        valuation: str = "",
        convention: str = "max",
        symmetry: Generators = (),
        orbits: bool = False,
        checkpoint: str | PathLike[str] = "",
        executor: Executor | None = None,
    ) -> ecart.Variety:
        """`tropical(...).variety(...)` in one call."""
        ideal = self.tropical(prime, valuation=valuation, convention=convention, symmetry=symmetry)
        return ideal.variety(orbits=orbits, checkpoint=checkpoint, executor=executor)

    def to_text(self) -> str:
        """The generators between commas, and the cut if there is one."""
        return text("module_to_text", self._handle)

    def __contains__(self, f: Element) -> bool:
        return truth("basis_contains", self._basis._basis_handle, self.ring._own(f)._handle)

    def __len__(self) -> int:
        return number("module_count", self._handle)

    def __iter__(self) -> Iterator[Poly]:
        return (Poly(handle("module_get", self._handle, i), self.ring) for i in range(len(self)))

    @overload
    def __getitem__(self, index: int) -> Poly: ...
    @overload
    def __getitem__(self, index: slice) -> list[Poly]: ...
    def __getitem__(self, index: int | slice) -> Poly | list[Poly]:
        chosen = range(len(self))[index]
        if isinstance(chosen, range):
            return [self[i] for i in chosen]
        return Poly(handle("module_get", self._handle, chosen), self.ring)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Module):
            return NotImplemented
        same_kind = (self.ring, self.rank, self.cut) == (other.ring, other.rank, other.cut)
        return same_kind and list(self) == list(other)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __repr__(self) -> str:
        return f"{'module' if self.rank else 'ideal'}({self.to_text()})"

    def __reduce__(self) -> tuple[Any, ...]:
        return self.ring.module, (self.to_text(), self.rank)
