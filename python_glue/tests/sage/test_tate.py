"""Tate algebras, beside Sage's own bases."""

import random
from typing import Any

import pytest
from passagemath_singular import QQ, ZZ, Qp, Qq, TateAlgebra

import ecart
from ecart.sage import PrecisionError, from_sage, groebner_basis, to_sage


def generators(algebra: Any, seed: int, noise: int = 0) -> list[Any]:
    draw, p = random.Random(seed), algebra.prime()
    monomials = [(i, j) for i in range(3) for j in range(3 - i)]
    return [
        algebra(
            {
                e: (draw.choice([1, -1, 7]) + noise * draw.randrange(99)) * p ** draw.randrange(2)
                for e in draw.sample(monomials, 3)
            }
        )
        for _ in range(2)
    ]


@pytest.mark.parametrize("seed", range(24))
def test_a_basis_is_sages_and_has_no_digit_that_the_input_leaves_open(seed: int) -> None:
    p, radii = (2, 3, 5)[seed % 3], ([0, 0], [0, 0], [1, 0], [-1, 1])[seed % 4]
    order = "lex" if seed % 5 == 0 else "degrevlex"
    coarse, fine = (
        TateAlgebra(Qp(p, n), names="x,y", log_radii=radii, order=order) for n in (7, 11)
    )
    basis = groebner_basis(coarse.ideal(generators(coarse, seed)))
    # Sage's default algorithm may not end for other radii, and its other one leaves tails.
    algorithm = "buchberger" if any(radii) else "VaPoTe"
    # The same generators to 7 digits, and others beyond.
    expected = fine.ideal(generators(fine, seed, noise=p**7)).groebner_basis(algorithm=algorithm)
    assert [g.leading_term().exponent() for g in basis] == [
        g.leading_term().exponent() for g in expected
    ]
    for ours, theirs in zip(basis, expected, strict=True):
        assert 3 <= ours.precision_absolute() <= theirs.precision_absolute()
        assert (fine(ours) % expected).is_zero()
        assert any(radii) or fine(ours) == theirs


def test_coefficients_are_read_as_they_were_meant() -> None:
    algebra = TateAlgebra(Qp(2, 20), names="x,y")
    x, y = algebra.gens()
    f = x - y / 12 + 1001
    assert from_sage(f) == ecart.Ring("QQ[x,y]")("x-y/12+1001")
    assert to_sage(from_sage(f), algebra) == f
    assert groebner_basis(algebra.ideal(x - 1, 3 * y - 1, x - 3 * y)) == [x - 1, y - QQ(1) / 3]
    assert groebner_basis(algebra.ideal(x - 1), prec=5)[0].precision_absolute() == 5
    assert groebner_basis(algebra.ideal(1 + 2 * x)) == [1]
    assert groebner_basis(algebra.ideal(0)) == []


def test_what_cannot_be_answered_is_refused() -> None:
    algebra = TateAlgebra(Qp(2, 20), names="x")
    x = algebra.gen()
    with pytest.raises(PrecisionError):
        groebner_basis(algebra.ideal((x - 1).add_bigoh(3), x - 17))
    with pytest.raises(ecart.ArgumentError, match="integers"):
        groebner_basis(algebra.integer_ring().ideal(2))
    with pytest.raises(ecart.ArgumentError, match="extension"):
        from_sage(TateAlgebra(Qq(ZZ(4), names="a"), names="x"))


def test_the_session_in_the_manual(run_manual: Any) -> None:
    failed, attempted = run_manual(1)
    assert not failed
    assert attempted > 3
