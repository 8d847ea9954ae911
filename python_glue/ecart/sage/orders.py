"""Term orders, both ways."""

import re
from fractions import Fraction
from math import lcm
from typing import Any

from sage.rings.polynomial.term_order import TermOrder
from sage.rings.rational_field import QQ

import ecart

_BLOCKS = {
    "lex": "lp",
    "invlex": "rp",
    "degrevlex": "dp",
    "deglex": "Dp",
    "neglex": "ls",
    "negdegrevlex": "ds",
    "negdeglex": "Ds",
    "wdegrevlex": "wp",
    "wdeglex": "Wp",
    "negwdegrevlex": "ws",
    "negwdeglex": "Ws",
}
_NAMES = {block: name for name, block in _BLOCKS.items()}


def order_from(order: Any) -> str:
    if order.is_block_order():
        return ",".join(map(order_from, order.blocks()))
    name, size = order.name(), len(order)
    if name == "matrix":
        return f"M({','.join(map(str, order.matrix().list()))})"
    if name == "degneglex":
        return f"a({','.join('1' * size)}),ls({size})"
    if name not in _BLOCKS:
        raise ecart.OrderingError(f"Sage's term order `{name}` has no counterpart")
    return f"{_BLOCKS[name]}({','.join(map(str, order.weights() or [size]))})"


def _rows(block: str, numbers: list[Fraction], size: int) -> list[list[Fraction]]:
    """The weights that a block compares in turn."""
    if block == "M":
        return [numbers[start : start + size] for start in range(0, len(numbers), size)]
    units = [[Fraction(i == j) for j in range(size)] for i in range(size)]
    negated = [[-x for x in row] for row in units]
    sign, ones = -1 if block[1] == "s" else 1, [Fraction(1)] * size
    if block[0] in "lri":
        return (units if sign > 0 else negated)[:: 1 if block[0] == "l" else -1]
    degrees = [[sign * x for x in (numbers if block[0] in "wW" else ones)]]
    if sign > 0 and min(degrees[0]) <= 0:
        degrees.append(ones)
    return degrees + (units if block[0].isupper() else negated[::-1])


def order_to(order: str, count: int) -> Any:
    """The term order on `count` variables. Components have no part in it."""
    blocks = [x for x in re.findall(r"(\w+)(?:\(([^)]*)\))?", order) if x[0] not in ("c", "C")]
    if len(blocks) == 1 and blocks[0][0] in _NAMES and blocks[0][0][0] not in "wW":
        return TermOrder(_NAMES[blocks[0][0]], count)
    rows: list[list[Fraction]] = []
    start = 0
    for block, written in blocks:
        numbers = [Fraction(x) for x in written.split(",") if x]
        if block in ("a", "aa", "am"):
            size, own = 0, [numbers[: count - start]]
        elif block == "M" or block in _NAMES or block in ("rs", "ip", "is"):
            sized = int(numbers[0]) if numbers else count - start
            size = {"M": round(len(numbers) ** 0.5), "w": len(numbers), "W": len(numbers)}.get(
                block[0], sized
            )
            own = _rows(block, numbers, size)
        else:
            raise ecart.OrderingError(f"the block `{block}` has no counterpart in Sage")
        rows += ([Fraction(0)] * start + x + [Fraction(0)] * (count - start - len(x)) for x in own)
        start += size
    from sage.matrix.constructor import matrix

    whole = matrix(QQ, [[int(x * lcm(*(y.denominator for y in row))) for x in row] for row in rows])
    # A row that depends on those before it never breaks a tie.
    return TermOrder([int(x) for x in whole.matrix_from_rows(whole.pivot_rows()).list()], count)
