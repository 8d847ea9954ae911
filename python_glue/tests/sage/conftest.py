"""Sage's parts must be imported in the order that Sage chooses."""

import passagemath_polyhedra
import passagemath_singular

__all__ = ["passagemath_polyhedra", "passagemath_singular"]
