"""Each operation, checked by multiplying out or against a known value."""

import pickle
from collections.abc import Iterable
from fractions import Fraction

import pytest

import ecart

R = ecart.Ring("ZZ[[t]][x,y]", order="a(-1,3,3),lp")
I = R.ideal(["2-t", "4*x+t^3*y"])
Q = ecart.Ring("QQ[x,y,z]")


def dot(left: Iterable[ecart.Poly], right: Iterable[ecart.Poly]) -> ecart.Poly | int:
    return sum(a * b for a, b in zip(left, right, strict=True))


def test_a_basis_decides_membership() -> None:
    G = I.std()
    assert [str(m) for m in G.leading] == ["2", "t^2*x"]
    assert list(G.leading_monomials) == [1]
    assert ("t^2*x+t^3*y" in G, "x" in G, "t^2*x+t^3*y" in I) == (True, False, True)
    assert (G.is_standard(), G.is_certified, G.cut) == (True, True, None)
    assert I.witness() in I
    assert G.minimal() == G == R.ideal(list(G)).as_basis()
    with pytest.raises(ecart.Error, match="basis"):
        I.as_basis()
    unit, remainder = G.reduce("6*x")
    assert unit * R("6*x") - remainder in G


def test_a_reduced_form_that_is_cut_says_so() -> None:
    G = R.ideal("2-t").std()
    assert G.reduced_form(5) == R("1+t^2")
    assert str(G.reduced_form(-1, 3)) == "1+t+t^2+O(t^3)"
    assert G.reduced_forms([-1], 3).cut == ecart.Cut(precision=3)
    assert list(Q.ideal("x+y").reduce_tails("y-z")) == [Q("x+z")]
    assert set(Q.ideal("x+y, y-z").std().reduced()) == {Q("x+z"), Q("y-z")}


def test_divisions_multiply_out() -> None:
    f, divisors = R("6*x^2+t*x*y"), R.ideal("2-t, x+t*y")
    padic = f.divide(divisors, padic=True)
    standard = f.standardize(divisors, padic)
    for division in (f.divide(divisors), f.divide(divisors, componentwise=True), padic, standard):
        assert division.unit * f == dot(division.quotients, divisors) + division.remainder
    for is_padic in (False, True):
        quotients, remainder, _ = f.divide_determinate(divisors, 9, padic=is_padic)
        assert all(
            term.exponents[0] >= 9 for term in (f - dot(quotients, divisors) - remainder).terms()
        )
    unit, (quotient,), remainder = f.p_reduce("2-t")
    assert unit * f == quotient * R("2-t") + remainder
    assert dot(R(2).divide_in_ground_ring([4, 6]).quotients, R.ideal([4, 6])) == 2


def test_lifts_and_syzygies_multiply_out() -> None:
    basis, units, matrix = I.lift()
    assert [dot(row.entries, I) for row in matrix] == [
        u * g for u, g in zip(units, basis, strict=True)
    ]
    representation = I.represent(basis[-1])
    assert representation.unit * basis[-1] == dot(representation.factors, I)
    assert I.represent("x") is None
    assert [dot(row.entries, I) for row in I.syz()] == [0]
    assert I.syz_basis().ring == I.schreyer_ring()
    assert I.certify().basis.equals(I)
    assert I.weights()[0] < 0


def test_operations_on_modules() -> None:
    assert Q.ideal("x").intersect("y", ["z"]).equals("x*y*z")
    assert Q.ideal("x^2*y").quotient("x").equals("x*y")
    assert Q.ideal("x^2*y").saturate(Q("x")) == (Q.ideal("y"), 2)
    assert Q.with_order("lp").ideal("x-y^2, x-z").eliminate("x").equals("y^2-z")
    assert Q.module("[x,0], [0,y]").contains([["x", "x*y"]])
    assert not Q.ideal("x").contains("x, y")
    H = Q.homogenized()
    assert Q.ideal("x-1").homogenize(H) == H.ideal("x-h")
    assert H.ideal("x-h").dehomogenize(Q) == Q.ideal("x-1")
    assert Q.ideal("x+y").std().reorder(Q.with_order("lp")).ring.order == "lp"


def test_single_weights() -> None:
    line = pickle.loads(pickle.dumps(ecart.Ring("QQ[x,y]").ideal("x+y+2").tropical(2)))
    assert ((-1, -1) in line, [Fraction(1, 2), "1/2"] in line, "1,0" in line) == (True, True, False)
    assert (str(line.monomial((1, 0))), line.monomial((0, 0))) == ("x", None)
    assert str(line.initial_form("x+2*y+4", (0, 1))) == "x+y"
    assert line.initial_ideal((-1, -1)).to_text() == "x+y+1"
    assert "2" in line.initial_ideal((0, 0), series=True)
    assert line.groebner_basis((0, 0)).equals("x+y+2")
    verdicts = line.decide([(0, 0), (1, 0)], initials=True)
    assert [(v.contained, v.initial_ideal.to_text()) for v in verdicts] == [
        (True, "x+y"),
        (False, "x"),
    ]
    plane = Q.ideal("x+y+2*z").tropical(2)
    assert plane.initially_reduced_basis((0, 0, 0)).is_standard()
    cone = plane.cone((0, 0, 0))
    assert cone.equations in (((0, 1, -1, 0),), ((0, -1, 1, 0),))
    assert "INEQUALITIES" in cone.to_text("polymake")


def test_a_problem_file() -> None:
    module, element = ecart.Problem.read("examples/paper.txt")
    assert element not in module
    assert ecart.Problem.parse("ring QQ[x,y,z]\nideal x".encode("utf-16")) == (Q.ideal("x"), None)
