"""Dimensions, Hilbert series, resolutions and Tate algebras."""

import pickle

import ecart

P = ecart.Ring("QQ[a,b,c,d]")
CUBIC = P.ideal("a*c-b^2, b*d-c^2, a*d-b*c")


def test_the_twisted_cubic() -> None:
    assert CUBIC.hilbert() == ecart.HilbertSeries(2, 3, {0: 1, 2: -3, 3: 2}, (1, 1, 1, 1))
    assert CUBIC.hilbert(weights=[2] * 4, shifts=[1]).numerator == {1: 1, 5: -3, 7: 2}
    assert (CUBIC.krull_dimension(), CUBIC.dimension(), len(CUBIC.kbase(5))) == (2, None, 16)
    resolution = pickle.loads(pickle.dumps(CUBIC.resolve()))
    assert (resolution.ranks, resolution.degrees) == ((1, 3, 2), ((0,), (2, 2, 2), (3, 3)))
    assert (resolution.minimal, resolution.complete, CUBIC.resolve(1).complete) == (
        True,
        True,
        False,
    )
    assert resolution.maps[1].equals(resolution.maps[0].syz())
    assert P.module("[1,a], [0,b]").resolve().components == (1,)
    generators, least = P.ideal([*CUBIC, CUBIC[0] * P("a")]).mingens()
    assert (len(generators), least) == (3, True)
    assert P.ideal("a").modulo("a*b").equals("[b]")


def test_numbers_of_a_singularity() -> None:
    ring = ecart.Ring("QQ[x,y]", "ds")
    curve = ring.ideal("x^5+y^5+x^2*y^2")
    assert (curve.milnor_number(), curve.tjurina_number()) == (11, 10)
    assert set(ring.ideal("x^2, y").kbase()) == {ring(1), ring("x")}
    assert P.ideal([x ** (2**30) for x in P.gens]).dimension() == 2**120


def test_a_tate_algebra_sees_only_the_roots_in_its_disc() -> None:
    ideal = ecart.Ring("QQ[x]").ideal("(x-3)*(2*x-1)")
    disc = pickle.loads(pickle.dumps(ideal.tate(2)))
    assert (disc.leading.to_text(), disc.basis(4)[0].terms()[1].coefficient) == ("x", 13)
    assert "x-3" in disc
    assert "x-3" not in ideal.tate(2, radii=[1])
