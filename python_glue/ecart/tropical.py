"""Ideals over valued fields: single weights, and the way to whole varieties."""

from __future__ import annotations

import re
from collections.abc import Iterable
from concurrent.futures import Executor
from dataclasses import dataclass, field
from os import PathLike, fspath
from typing import Any, NamedTuple

import ecart

from ._context import call, handle, number, text, truth
from ._library import Handle
from ._numbers import Weight, rows_of, weight_text
from ._traversal import traverse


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
    """An ideal over a valued field, from `Module.tropical`. `w in ideal` decides a weight."""

    def __init__(self, value: Handle, ideal: ecart.Module, recipe: tuple[Any, ...]) -> None:
        self._handle, self.ideal, self._recipe = value, ideal, recipe

    @staticmethod
    def parse(contents: str | bytes, convention: str = "max") -> Tropical:
        """A problem file or gfan's input, with its valuation and its symmetries."""
        data = contents.encode() if isinstance(contents, str) else contents
        problem = handle("problem_parse_tropical", data)
        ideal = ecart.Module(handle("problem_module", problem))
        value = handle("problem_tropical", problem, convention)
        return Tropical(value, ideal, (Tropical.parse, (data, convention)))

    @staticmethod
    def _of(
        ideal: ecart.Module, prime: str, valuation: str, convention: str, symmetry: ecart.Module
    ) -> Tropical:
        if prime and valuation:
            raise ecart.ArgumentError("give either a `prime` or a `valuation`")
        if valuation not in ("", "trivial"):
            # Only a problem file can name a parameter of the ground field as the uniformizer.
            lines: dict[str, object] = {
                "ring": ideal.ring,
                "order": ideal.ring.order,
                "valuation": ideal.ring(valuation),
            }
            lines |= {"ideal": ideal.to_text(), "symmetry": symmetry.to_text()}
            written = (
                f"{key} {value}" for key, value in lines.items() if value != "" or key == "ideal"
            )
            return Tropical.parse("\n".join(written), convention)
        value = handle("tropical_new", ideal._handle, prime or valuation, convention)
        if len(symmetry):
            value = handle("tropical_with_symmetry", value, symmetry._handle)
        generators = ecart.Module(ideal._handle, ideal.ring)
        return Tropical(
            value, ideal, (Tropical._of, (generators, prime, valuation, convention, symmetry))
        )

    def _whole(
        self, goal: str, orbits: bool, checkpoint: str | PathLike[str], executor: Executor | None
    ) -> ecart.Variety:
        if executor is None:
            return ecart.Variety(
                handle(f"tropical_{goal}", self._handle, orbits, fspath(checkpoint))
            )
        return ecart.Variety(traverse(self, goal, orbits, fspath(checkpoint), executor))

    def variety(
        self,
        *,
        orbits: bool = False,
        checkpoint: str | PathLike[str] = "",
        executor: Executor | None = None,
    ) -> ecart.Variety:
        """The whole tropical variety. The result is the same with any executor or none."""
        return self._whole("variety", orbits, checkpoint, executor)

    def complex(
        self,
        *,
        orbits: bool = False,
        checkpoint: str | PathLike[str] = "",
        executor: Executor | None = None,
    ) -> ecart.Variety:
        """The whole Groebner complex."""
        return self._whole("complex", orbits, checkpoint, executor)

    def multiplicity(self, weight: Weight) -> int | None:
        """The multiplicity at a weight inside a maximal cell of the variety."""
        return number("tropical_multiplicity", self._handle, weight_text(weight)) or None

    def polyhedron(self, weight: Weight) -> ecart.Polyhedron:
        """The closure of the weights with this one's initial ideal over the residue field."""
        parts = call("tropical_polyhedron", self._handle, weight_text(weight))
        rows = (re.findall(r"\[(.*?)\]", text("rows_to_text", part)) for part in parts)
        return ecart.Polyhedron(*(rows_of(row.split(",") for row in part) for part in rows))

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
        return self._recipe
