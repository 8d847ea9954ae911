"""Times bases in Tate algebras beside Sage's, checks them, and rewrites the table in the manual."""

import re
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean, median
from time import process_time
from typing import Any

from passagemath_singular import QQ, PolynomialRing, Qp, TateAlgebra
from sage.rings.ideal import Cyclic, Katsura

import ecart
import ecart.sage

PAGE = Path(__file__).parent.parent / "docs" / "python.md"
PROBLEMS = [(Katsura, 4), (Katsura, 5), (Cyclic, 5)]
PRIME, DIGITS = 2, 20


def timed(work: Callable[[Any], Any], ideal: Any, runs: int) -> tuple[float, Any]:
    times = []
    for _ in range(runs):
        fresh, start = ideal.ring().ideal(ideal.gens()), process_time()
        basis = work(fresh)
        times.append(process_time() - start)
    return median(times), basis


def measure(family: Any, size: int) -> tuple[str, float]:
    name, ring = f"{family.__name__}-{size}", PolynomialRing(QQ, size, "x")
    algebra = TateAlgebra(Qp(PRIME, DIGITS), names=ring.variable_names())
    ideal = algebra.ideal([algebra(f) for f in family(ring).gens()])
    with ecart.options(threads=1):
        own, ours = timed(ecart.sage.groebner_basis, ideal, 5)
    peer, theirs = timed(lambda fresh: fresh.groebner_basis(), ideal, 1)
    if ours != theirs:
        sys.exit(f"The bases of {name} differ:\n{ours}\n{theirs}")
    digits = [min(g.precision_absolute() for g in basis) for basis in (ours, theirs)]
    figures = [f"{1e3 * own:.1f}", f"{1e3 * peer:.0f}", f"{peer / own:.0f}", *map(str, digits)]
    return f"| {' | '.join([name, *figures])} |", peer / own


def main() -> None:
    rows, ratios = zip(*(measure(*problem) for problem in PROBLEMS), strict=True)
    head = ["| Ideal | Ecart, ms | Sage, ms | Ratio | Ecart's digits | Sage's digits |"]
    mean = f"| geometric mean | | | {geometric_mean(ratios):.0f} | | |"
    table = "\n".join([*head, "|---|" + "--:|" * 5, *rows, mean, ""])
    print(table)
    marked = r"(?s)(?<=<!-- tate -->\n).*(?=<!-- /tate -->)"
    PAGE.write_text(re.sub(marked, table, PAGE.read_text(encoding="utf-8")), encoding="utf-8")


if __name__ == "__main__":
    main()
