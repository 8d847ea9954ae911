"""Python's integers and fractions, to and from the library's texts."""

import operator
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from numbers import Rational
from typing import Any, TypeAlias

#: A rational number for each polynomial variable, or a text such as "1,0,-1/2".
Weight: TypeAlias = "str | Iterable[int | Fraction | str]"
Rows: TypeAlias = "tuple[tuple[int | Fraction, ...], ...]"


def as_rational(value: Any) -> int | Fraction | None:
    """An exact number of Python, NumPy or Sage as Python's own. Floats are not exact."""
    if hasattr(value, "__index__") and not isinstance(value, Rational):
        return operator.index(value)
    if not isinstance(value, Rational):
        return None
    # Sage's rationals have methods where `Rational` asks for attributes.
    top, bottom = (int(x() if callable(x) else x) for x in (value.numerator, value.denominator))
    return top if bottom == 1 else Fraction(top, bottom)


def integer(value: int | str) -> int:
    """An integer from its digits, of which `int` alone takes only some thousands."""
    return value if isinstance(value, int) else int(Decimal(value))


def number_text(value: int | Fraction | str) -> str:
    if isinstance(value, str):
        return value
    exact = as_rational(value)
    if exact is None:
        raise TypeError(f"{value!r} is not an integer or a fraction")
    return f"{Decimal(exact.numerator)}/{Decimal(exact.denominator)}".removesuffix("/1")


def weight_text(weight: Weight) -> str:
    return weight if isinstance(weight, str) else ",".join(map(number_text, weight))


def rows_of(written: Iterable[Iterable[str]]) -> Rows:
    def entry(digits: str) -> int | Fraction:
        top, _, bottom = digits.partition("/")
        return Fraction(integer(top), integer(bottom)) if bottom else integer(top)

    return tuple(tuple(map(entry, row)) for row in written)
