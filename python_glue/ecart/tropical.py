"""Questions about single weights."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

import ecart

from ._context import call, handle, number, text, truth
from ._library import Handle
from ._terms import as_rational

#: A rational number for each polynomial variable, or a text such as "1,0,-1/2".
Weight: TypeAlias = "str | Iterable[int | Fraction | str]"


def number_text(value: int | Fraction | str) -> str:
    if isinstance(value, str):
        return value
    exact = as_rational(value)
    if exact is None:
        raise TypeError(f"{value!r} is not an integer or a fraction")
    return f"{Decimal(exact.numerator)}/{Decimal(exact.denominator)}".removesuffix("/1")


def weight_text(weight: Weight) -> str:
    return weight if isinstance(weight, str) else ",".join(map(number_text, weight))


class Verdict(NamedTuple):
    """Whether a weight lies in the tropical variety, and else a monomial of its initial ideal."""

    contained: bool
    monomial: ecart.Poly | None
    initial_ideal: ecart.Basis | None


@dataclass(frozen=True)
class Cone:
    """A Groebner cone, by rows a with a.(w0, w) >= 0 and with a.(w0, w) = 0."""

    inequalities: tuple[tuple[int, ...], ...]
    equations: tuple[tuple[int, ...], ...]
    _source: tuple[Tropical, str] = field(repr=False, compare=False)

    def to_text(self, system: str) -> str:
        """The cone as input for "singular", "gfan" or "polymake"."""
        ideal, weight = self._source
        return text("cone_to_text", ideal._at("cone", weight), system)


class Tropical:
    """An ideal of QQ[x] with a prime, or of K[[t]][x]. `w in ideal` decides one weight."""

    def __init__(self, ideal: ecart.Module, prime: int | None, convention: str) -> None:
        self.ideal, self.prime, self.convention = ideal, prime, convention
        digits = "" if prime is None else number_text(prime)
        self._handle = handle("tropical_new", ideal._handle, digits, convention)

    def _at(self, name: str, weight: Weight) -> Handle:
        return handle(f"tropical_{name}", self._handle, weight_text(weight))

    def __contains__(self, weight: Weight) -> bool:
        return truth("tropical_contains", self._handle, weight_text(weight))

    def monomial(self, weight: Weight) -> ecart.Poly | None:
        """A monomial of the initial ideal, if it has one."""
        return ecart.Poly(self._at("monomial", weight)) or None

    def initial_form(self, f: ecart.Element, weight: Weight, *, series: bool = False) -> ecart.Poly:
        """The initial form over the residue field, or in the series ring."""
        name = "tropical_" + "series_" * series + "initial_form"
        element = self.ideal.ring._own(f)._handle
        return ecart.Poly(handle(name, self._handle, element, weight_text(weight)))

    def initial_ideal(self, weight: Weight, *, series: bool = False) -> ecart.Basis:
        """The initial ideal over the residue field, or in the series ring."""
        return ecart.Basis(self._at("series_" * series + "initial_ideal", weight))

    def groebner_basis(self, weight: Weight) -> ecart.Module:
        """Generators whose initial forms are a Groebner basis of the initial ideal."""
        return ecart.Module(self._at("groebner_basis", weight))

    def initially_reduced_basis(self, weight: Weight) -> ecart.Basis:
        return ecart.Basis(self._at("initially_reduced_basis", weight))

    def cone(self, weight: Weight) -> Cone:
        """The closure of the weights with this one's initial ideal in the series ring."""
        written = weight_text(weight)
        cone = self._at("cone", written)
        columns, inequalities, equations = call("cone_size", cone)

        def rows(name: str, count: int) -> tuple[tuple[int, ...], ...]:
            return tuple(tuple(call(name, cone, i)[0][:columns]) for i in range(count))

        facets = rows("cone_inequality", inequalities)
        return Cone(facets, rows("cone_equation", equations), (self, written))

    def decide(self, weights: Iterable[Weight], *, initials: bool = False) -> list[Verdict]:
        """Decides many weights, on threads."""
        lines = [weight_text(weight) for weight in weights]
        if not lines:
            return []
        found = handle("tropical_decide", self._handle, "\n".join(lines), initials)
        if number("verdicts_count", found) != len(lines):
            raise ecart.ArgumentError("each entry of the list must be one weight")
        return [
            Verdict(
                truth("verdicts_contains", found, i),
                ecart.Poly(handle("verdicts_monomial", found, i)) or None,
                ecart.Basis(handle("verdicts_initial_ideal", found, i)) if initials else None,
            )
            for i in range(len(lines))
        ]

    def __reduce__(self) -> tuple[Any, ...]:
        return Tropical, (self.ideal, self.prime, self.convention)
