"""Rings and elements: Python's numbers, pickling and errors."""

import pickle
import random
from fractions import Fraction
from typing import Any

import pytest

import ecart

R = ecart.Ring("ZZ[[t]][x,y]", order="a(-1,3,3),lp")
Q = ecart.Ring("QQ[x,y]")


def test_a_ring_describes_itself() -> None:
    assert (R.ground, R.variables, R.series_variables) == ("ZZ", ("t", "x", "y"), ("t",))
    assert (R.is_global, Q.is_global) == (False, True)
    assert eval(repr(R), {"Ring": ecart.Ring}) == R != R.with_order("ds")


def test_arithmetic_takes_integers_and_fractions() -> None:
    x, y = Q.gens
    assert (x + Fraction(1, 2)) ** 2 - 3 * y == Q("x^2+x+1/4-3*y")
    assert (1 - x) / 3 == Q("1/3-x/3")
    assert Q(Fraction(2, 3)) == Fraction(2, 3)
    assert R(1) != Fraction(1, 2)
    assert len({x + y, y + x, x, R("x")}) == 3
    series = R("x") / R("1-t")
    assert (series.numerator, series.denominator) == (R("x"), R("1-t"))
    assert R("x+O(t^3)").precision == 3
    with pytest.raises(TypeError):
        x + 0.5
    with pytest.raises(TypeError):
        Q(0.5)


@pytest.mark.parametrize("ground", ["ZZ", "QQ", "GF(2^61-1)", "ZZ/2^70"])
def test_terms_go_in_and_out(ground: str) -> None:
    ring, draw = ecart.Ring(f"{ground}[x,y]", "lp"), random.Random(1)
    terms: dict[tuple[int, int], Any] = {}
    for bits in (1, 63, 64, 65, 128, 20000):
        value = Fraction(-(2**bits) + 1, draw.getrandbits(bits) | 1 if ground == "QQ" else 1)
        terms[bits, draw.randrange(5)] = value
    modulus = {"GF(2^61-1)": 2**61 - 1, "ZZ/2^70": 2**70}.get(ground)
    expected = [(e, c % modulus if modulus else c, 0) for e, c in sorted(terms.items())[::-1]]
    assert ring(terms).terms() == expected
    assert pickle.loads(pickle.dumps(ring(terms))).terms() == expected


def test_terms_over_other_ground_rings_are_constants() -> None:
    ring = ecart.Ring("(QQ[a]/(a^2-2))[x,y]")
    f = ring("(a+1)*x^2-a*y+1/2")
    assert [(e, str(c)) for e, c, _ in f.terms()][1:] == [((0, 1), "-a"), ((0, 0), "1/2")]
    assert ring.from_terms(f.terms()) == f
    vector = ring([f, 0, "y"])
    assert ring.from_terms(vector.terms()) == vector


def test_leading_data_and_vectors() -> None:
    f = R("4*x+t^3*y+t*x^2")
    assert (f.leading_term, f.leading_monomial, f.tail) == (R("t*x^2"), R("t*x^2"), f - R("t*x^2"))
    assert (f.leading_coefficient, f.degree, f.x_degree, f.t_degree, f.ecart) == (1, 4, 2, 3, 0)
    H = R.homogenized("h")
    assert f.homogenize(H).is_x_homogeneous
    assert f.homogenize(H).dehomogenize(R) == f
    vector = R([f, 0, 2])
    assert (vector.rank, vector.entries) == (3, (f, R(0), R(2)))
    assert R.from_terms(vector.terms()) == vector


def test_every_value_pickles() -> None:
    ideal, module = R.ideal(["2-t", "4*x+t^3*y", 0]), R.module([["x", 0], ["y", 0]], rank=3)
    cut = R.ideal("x^2+y^2, x*y").std(max_degree=2)
    values = [R, R("x/(1-t)"), R("[0,0]"), ideal, module, R.ideal(), ideal.std(), cut]
    values += [ideal.lift(), ideal.certify(), ideal.syz_basis(), ideal.with_cut(precision=2)]
    for value in values:
        copy = pickle.loads(pickle.dumps(value))
        assert (type(copy), copy, repr(copy)) == (type(value), value, repr(value))
    with pytest.raises(ecart.Error, match="degree"):
        _ = "y^3" in pickle.loads(pickle.dumps(cut))


@pytest.mark.parametrize(
    ("kind", "action"),
    [
        (ecart.ParseError, lambda: R("x+*y")),
        (ecart.UnknownVariableError, lambda: R("z")),
        (ecart.UnknownVariableError, lambda: Q.ideal("x").eliminate("x+y")),
        (ecart.OrderingError, lambda: R.with_order("lp")),
        (ecart.RingMismatchError, lambda: R("x") + Q("x")),
        (ecart.RingMismatchError, lambda: R.with_order("ds")("x") in R.ideal("x")),
        (ecart.ArgumentError, lambda: R("x\0+y")),
        (ecart.ArgumentError, lambda: R({(1, 2): 1})),
        (ecart.ArgumentError, lambda: R.ideal("x").std().reduced(-1)),
        (ecart.SizeError, lambda: R("x") ** (2**32 + 1)),
        (ecart.SizeError, lambda: R({(0, 2**32, 0): 1})),
        (ecart.UndefinedError, lambda: R(0).leading_term),
    ],
)
def test_each_kind_of_error_has_its_exception(kind: type[ecart.Error], action: Any) -> None:
    with pytest.raises(kind) as caught:
        action()
    assert type(pickle.loads(pickle.dumps(caught.value))) is kind


def test_an_error_in_a_text_has_its_place() -> None:
    with pytest.raises(ecart.ParseError) as caught:
        R.ideal("x,\n y+)")
    assert (caught.value.line, caught.value.column) == (2, 4)
