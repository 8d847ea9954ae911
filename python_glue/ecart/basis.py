"""Standard bases."""

from __future__ import annotations

from typing import Any

from ._context import call, handle
from ._library import Handle
from .module import Module, bound
from .poly import Element, Generators, Poly
from .results import NormalForm
from .ring import Ring


class Basis(Module):
    """A module whose generators are proved to be a standard basis."""

    def __init__(self, value: Handle) -> None:
        super().__init__(handle("basis_module", value))
        self._basis_handle = value

    @property
    def _basis(self) -> Basis:
        return self

    @property
    def leading(self) -> Module:
        """The leading term of each element."""
        return Module(handle("basis_leading_module", self._basis_handle), self.ring)

    @property
    def leading_monomials(self) -> Module:
        """The minimal generators of the module of all leading monomials."""
        return Module(handle("basis_leading_monomials", self._basis_handle), self.ring)

    @property
    def is_certified(self) -> bool:
        """False if the generators had an O(t^N) that may matter: this is then of M + (t)^N."""
        precision, certified = call("basis_precision", self._basis_handle)
        return bool(precision < 0 or certified)

    def reduce(self, f: Element) -> NormalForm:
        """A weak normal form."""
        parts = call("basis_normal_form", self._basis_handle, self.ring._own(f)._handle)
        return NormalForm(*(Poly(part, self.ring) for part in parts))

    def reduced_form(self, f: Element, precision: int | None = None) -> Poly:
        """The reduced normal form. If the precision cuts it, it ends in O(t^precision)."""
        arguments = self._basis_handle, self.ring._own(f)._handle, bound(precision)
        value, exact = call("basis_reduced_form", *arguments)
        form = Poly(value, self.ring)
        if exact or form.precision is not None:
            return form
        return self.ring(f"{form}+O({','.join(self.ring.series_variables)})^{precision}")

    def reduced_forms(self, elements: Generators, precision: int | None = None) -> Module:
        """The reduced normal form of each. A result that is not exact has a `cut`."""
        arguments = self._basis_handle, self._beside(elements), bound(precision)
        return Module(handle("basis_reduced_forms", *arguments), self.ring)

    def reduced(self, precision: int | None = None) -> Module:
        """The reduced basis. A result that is not exact has a `cut`."""
        return Module(handle("basis_reduced", self._basis_handle, bound(precision)), self.ring)

    def minimal(self) -> Basis:
        """A part in which no leading term lies in the module of the others."""
        return Basis(handle("basis_minimal", self._basis_handle))

    def reorder(self, ring: Ring) -> Basis:
        """An x-homogeneous basis under another ordering that keeps its leading monomials."""
        return Basis(handle("basis_reorder", self._basis_handle, ring._handle))

    def __reduce__(self) -> tuple[Any, ...]:
        return Module.as_basis, (Module(self._handle, self.ring),)
