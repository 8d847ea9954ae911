"""Polynomial rings, both ways."""

import random
from typing import Any

import pytest
from passagemath_singular import (
    GF,
    QQ,
    ZZ,
    PolynomialRing,
    QuadraticField,
    TermOrder,
    Zmod,
    set_random_seed,
)

import ecart
from ecart.sage import from_sage, groebner_basis, to_sage

GROUNDS = [ZZ, QQ, GF(7), GF(2**89 - 1), Zmod(12), GF(9, "a"), QuadraticField(2, "a")]
GROUNDS += [QQ["a,b"].fraction_field(), GF(5)["a"].fraction_field(), QQ["a"]]
ORDERS = [
    "lex",
    "invlex",
    "degrevlex",
    "deglex",
    "degneglex",
    "neglex",
    "negdegrevlex",
    "negdeglex",
]
ORDERS += [
    TermOrder(x, (2, 1, 3)) for x in ("wdegrevlex", "wdeglex", "negwdegrevlex", "negwdeglex")
]
ORDERS += [
    TermOrder("negdeglex", 1) + TermOrder("degrevlex", 2),
    TermOrder([1, 2, 0, 0, -1, 1, 0, 1, 0]),
]


@pytest.mark.parametrize("ground", GROUNDS, ids=str)
@pytest.mark.parametrize("names", ["x", "x,y"])
def test_elements_come_back(ground: Any, names: str) -> None:
    set_random_seed(1)
    ring = PolynomialRing(ground, names)
    for _ in range(5):
        f, g = ring.random_element(), ring.random_element()
        assert to_sage(from_sage(f) * from_sage(g), ring) == f * g
        assert str(from_sage(to_sage(from_sage(f)))) == str(from_sage(f))


def agree(ours: ecart.Ring, theirs: Any) -> bool:
    draw = random.Random(1)
    samples = ({tuple(draw.choices(range(3), k=3)): 1 for _ in range(3)} for _ in range(200))
    return all(to_sage(ours(f).leading_monomial, theirs) == theirs(f).lm() for f in samples)


@pytest.mark.parametrize("order", ORDERS, ids=str)
def test_sages_orders_keep_their_leading_monomials(order: Any) -> None:
    ring = PolynomialRing(QQ, "x,y,z", order=order)
    assert agree(from_sage(ring), ring)
    assert agree(from_sage(ring), to_sage(from_sage(ring)))


@pytest.mark.parametrize(
    "order", ["", "a(-1,3/2,3),lp", "ls(1),rp", "rs", "c,ds(1),wp(1,-1)", "is"]
)
def test_our_orders_keep_theirs(order: str) -> None:
    ring = ecart.Ring("ZZ[[t]][x(1),x(2)]", order)
    assert agree(ring, to_sage(ring))


@pytest.mark.parametrize("ground", [QQ, GF(7), GF(9, "a"), QuadraticField(2, "a")], ids=str)
@pytest.mark.parametrize("order", ["degrevlex", "lex"])
def test_a_reduced_basis_is_sages(ground: Any, order: str) -> None:
    ring = PolynomialRing(ground, "gen,O,x_1", order=order)
    x, y, z = ring.gens()
    ideal = ring.ideal(x**2 + ground.gen() * y * z - 2, x * y - z**2, x + 3 * y * z + 1)
    assert list(groebner_basis(ideal)) == list(ideal.groebner_basis())
    assert groebner_basis(ideal).ideal() == ideal
    assert list(groebner_basis(ring.ideal(0))) == list(ring.ideal(0).groebner_basis())


def test_integers_local_orders_and_one_variable() -> None:
    x, y = ZZ["x,y"].gens()
    assert list(groebner_basis(x.parent().ideal(4 * x, 6 * x + 2 * y * x))) == [
        2 * x * y + 2 * x,
        4 * x,
    ]
    local = PolynomialRing(QQ, "x,y", order="negdegrevlex")
    assert [f.lm() for f in groebner_basis(local.ideal("x-x^2", "y^2+x"))] == [x, y**2]
    t = ZZ["t"].gen()
    assert list(groebner_basis(t.parent().ideal(t**2 + 1, t + 2))) == [t + 2, 5]


def test_modules_become_matrices_and_a_cut_is_not_lost() -> None:
    ring = ecart.Ring("QQ[x,y]")
    ideal = ring.ideal([ZZ(2) * ring("x"), ring("y") * (QQ(1) / 3)])
    assert to_sage(ideal.syz()) * to_sage(ring(list(ideal))) == 0
    assert from_sage(to_sage(ideal)) == ideal
    with pytest.raises(ecart.ArgumentError, match="exact"):
        to_sage(ideal.std(max_degree=1))
