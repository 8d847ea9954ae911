"""Hilbert series, resolutions and Tate algebras."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import ecart

from ._context import call, handle, number, text, truth
from ._library import Handle
from ._numbers import Weight, integer, number_text, weight_text


def if_finite(name: str, value: Handle) -> int | None:
    finite, digits = call(name, value)
    return integer(digits) if finite else None


@dataclass(frozen=True)
class HilbertSeries:
    """The numerator, as `{exponent: coefficient}`, over the product of all 1 - T^weight.

    Under a local degree ordering, `degree` is the multiplicity at the origin.
    """

    krull_dimension: int
    degree: int
    numerator: dict[int, int]
    weights: tuple[int, ...]

    @staticmethod
    def of(series: Handle) -> HilbertSeries:
        count = number("hilbert_series_term_count", series)
        terms = (call("hilbert_series_term", series, index) for index in range(count))
        return HilbertSeries(
            number("hilbert_series_krull_dimension", series),
            number("hilbert_series_degree", series),
            {exponent: integer(coefficient) for exponent, coefficient in terms},
            tuple(call("hilbert_series_weights", series)[0]),
        )


@dataclass(frozen=True)
class Resolution:
    """Free modules F_0, F_1, ... The generators of `maps[i]` are the images in F_i of F_(i+1).

    `degrees` are those of each basis, if the maps are homogeneous. `components` are the given ones
    that F_0 keeps, counted from 0. It prints as its Betti table.
    """

    ranks: tuple[int, ...]
    maps: tuple[ecart.Module, ...]
    degrees: tuple[tuple[int, ...], ...]
    components: tuple[int, ...]
    minimal: bool
    complete: bool
    table: str = field(repr=False)

    @staticmethod
    def of(value: Handle) -> Resolution:
        places = range(number("resolution_length", value) + 1)
        return Resolution(
            tuple(number("resolution_rank", value, i) for i in places),
            tuple(ecart.Module(handle("resolution_map", value, i)) for i in places[:-1]),
            tuple(tuple(call("resolution_degrees", value, i)[0]) for i in places),
            tuple(call("resolution_components", value)[0]),
            truth("resolution_is_minimal", value),
            truth("resolution_is_complete", value),
            text("resolution_to_text", value),
        )

    def __str__(self) -> str:
        return self.table


class TateIdeal:
    """The ideal or module that exact generators span over a Tate algebra."""

    def __init__(self, module: ecart.Module, prime: int, radii: Weight = ()) -> None:
        self.module, self.prime, self._radii = module, prime, weight_text(radii)
        self._handle = handle("tate_new", module._handle, number_text(prime), self._radii)

    @property
    def leading(self) -> ecart.Module:
        return ecart.Module(handle("tate_leading", self._handle))

    def basis(self, precision: int = 20) -> ecart.Module:
        """The reduced monic basis, to this many digits beyond each leading term."""
        return ecart.Module(handle("tate_basis", self._handle, precision))

    def __contains__(self, f: ecart.Element) -> bool:
        return truth("tate_contains", self._handle, self.module.ring._own(f)._handle)

    def __reduce__(self) -> tuple[Any, ...]:
        return TateIdeal, (self.module, self.prime, self._radii)
