"""Results with several parts. A matrix is a `Module` whose generators are its rows."""

from __future__ import annotations

from typing import NamedTuple

import ecart

from ._library import Handle


class Division(NamedTuple):
    """unit * f = sum of quotients[i] * divisors[i] + remainder."""

    unit: ecart.Poly
    quotients: ecart.Module
    remainder: ecart.Poly

    @staticmethod
    def of(unit: Handle, quotients: Handle, remainder: Handle) -> Division:
        return Division(ecart.Poly(unit), ecart.Module(quotients), ecart.Poly(remainder))


class SeriesDivision(NamedTuple):
    """A division without a unit. Unless it is `exact`, it holds up to its precision."""

    quotients: ecart.Module
    remainder: ecart.Poly
    exact: bool

    @staticmethod
    def of(quotients: Handle, remainder: Handle, exact: int) -> SeriesDivision:
        return SeriesDivision(ecart.Module(quotients), ecart.Poly(remainder), bool(exact))


class NormalForm(NamedTuple):
    """unit * f - remainder lies in the module."""

    unit: ecart.Poly
    remainder: ecart.Poly


class Lift(NamedTuple):
    """units[i] * basis[i] = sum of matrix[i].entries[j] * generators[j]."""

    basis: ecart.Basis
    units: ecart.Module
    matrix: ecart.Module


class Representation(NamedTuple):
    """unit * f = sum of factors[j] * generators[j]."""

    unit: ecart.Poly
    factors: ecart.Module


class Saturation(NamedTuple):
    """A basis of M : J^exponent, for the least exponent that saturates."""

    basis: ecart.Basis
    exponent: int


class MinimalGenerators(NamedTuple):
    """Generators with none to spare. `least` says that no shorter list exists."""

    generators: ecart.Module
    least: bool


class Cut(NamedTuple):
    """A list is known only modulo (t)^precision, or only up to an x-degree."""

    precision: int | None = None
    max_degree: int | None = None


class Certificate(NamedTuple):
    """A basis with the identities that prove it, which the library has multiplied out."""

    basis: ecart.Module
    basis_units: ecart.Module
    basis_matrix: ecart.Module
    generator_units: ecart.Module
    generator_matrix: ecart.Module
    pairs: ecart.Module
    pair_matrix: ecart.Module
