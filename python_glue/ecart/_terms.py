"""Terms with Python's integers and fractions, to and from the arrays of `ecart_terms`."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

import ecart

from ._context import call
from ._library import Handle
from .errors import ArgumentError


class Term(NamedTuple):
    """A term. The component is 0 in a polynomial, and the i of gen(i) in a vector.

    Over a ground ring other than ZZ, ZZ/m, GF(p) and QQ, the coefficient is a constant `Poly`.
    """

    exponents: tuple[int, ...]
    coefficient: int | Fraction | ecart.Poly
    component: int = 0


def _limbs(magnitude: int) -> array[int]:
    limbs = array("Q", magnitude.to_bytes((magnitude.bit_length() + 63) // 64 * 8, "little"))
    if sys.byteorder == "big":
        limbs.byteswap()
    return limbs


def pack(
    terms: Iterable[tuple[Sequence[int], int | Fraction, int]], variables: int
) -> tuple[list[int], list[int], array[int]]:
    """The arrays `monomials`, `sizes` and `limbs`."""
    monomials: list[int] = []
    sizes: list[int] = []
    limbs = array("Q")
    for exponents, coefficient, component in terms:
        if len(exponents) != variables:
            raise ArgumentError(f"a term has {len(exponents)} exponents, and not {variables}")
        top = _limbs(abs(coefficient.numerator))
        bottom = _limbs(coefficient.denominator * (coefficient.denominator > 1))
        monomials += (*exponents, component)
        sizes += (-len(top) if coefficient < 0 else len(top), len(bottom))
        limbs += top + bottom
    return monomials, sizes, limbs


def unpack(terms: Handle, variables: int) -> list[Term]:
    monomials, sizes, words = (
        call(f"terms_{x}", terms)[0] for x in ("monomials", "sizes", "limbs")
    )
    limbs = array("Q", words)
    if sys.byteorder == "big":
        limbs.byteswap()
    data, end, found = limbs.tobytes(), 0, []
    for index, (top, bottom) in enumerate(zip(sizes[::2], sizes[1::2], strict=True)):
        start, middle, end = end, end + 8 * abs(top), end + 8 * (abs(top) + bottom)
        value: int | Fraction = int.from_bytes(data[start:middle], "little")
        if bottom:
            value = Fraction(value, int.from_bytes(data[middle:end], "little"))
        *exponents, component = monomials[index * (variables + 1) : (index + 1) * (variables + 1)]
        found.append(Term(tuple(exponents), -value if top < 0 else value, component))
    return found
