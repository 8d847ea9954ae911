doc ///
  Node
    Key
      tropicalComplex
      groebnerComplex
      Symmetries
      OrbitsOnly
      Checkpoint
      Ramification
    Headline
      a whole tropical variety or Gröbner complex
    Usage
      (P, multiplicities) = tropicalComplex(I, p)
      P = groebnerComplex(I, p)
    Description
      Text
        P is a PolyhedralComplex of the package Polyhedra, which this loads, and the multiplicities
        belong to maxPolyhedra P in their order. I is any ideal, of a polynomial or a Laurent ring.
        The valuation p and the Convention are as for @TO inTropicalVariety@, and without p the
        valuation is trivial. With p = 0 the coefficients may also be rational functions in one variable.
      Example
        R = QQ[x,y];
        (P, m) = tropicalComplex(ideal(x^2+y+2), 2);
        m
      Text
        Symmetries lists generators of a group that keeps I, each a ring map or a list of the images
        of the variables. With OrbitsOnly => true, P has one cell of each orbit, and the sizes of
        the orbits come as a last value. Checkpoint names a file from which an interrupted run goes
        on. With Ramification => N, the series variable has the valuation 1/N.
      Example
        last tropicalComplex(ideal(x+y+2), 2, Symmetries => {{y, x}}, OrbitsOnly => true)
    SeeAlso
      tropicalFan
  Node
    Key
      tropicalFan
    Headline
      a tropical variety as a TropicalCycle
    Usage
      T = tropicalFan I
      T = tropicalFan(I, p)
    Description
      Text
        The counterpart of tropicalVariety in the package Tropical, which this loads, for any ideal.
        The sign is that package's: min, unless it is configured with "tropicalMax". The arguments
        are as for @TO tropicalComplex@, and it is an error if the variety is not a fan.
      Example
        R = QQ[x,y];
        class tropicalFan ideal(x^2+y+1)
  Node
    Key
      groebnerPolyhedron
      tropicalMultiplicity
    Headline
      the polyhedron and the multiplicity at a weight
    Usage
      groebnerPolyhedron(I, p, w)
      tropicalMultiplicity(I, p, w)
    Description
      Text
        The first is the closure of the weights that have the initial ideal of w, as a Polyhedron.
        The second is the multiplicity at a weight inside a maximal cell of the variety, and otherwise 0.
      Example
        R = QQ[x,y];
        tropicalMultiplicity(ideal(x^2+y+2), 2, {-1/2, -5})
///

TEST ///
needsPackage "Polyhedra"
-- The multiplicity that a complex lists for the cell that holds a weight, or 0.
listed = (P, m, w) -> sum(maxPolyhedra P, m, (cell, k) -> if contains(
    convexHull((vertices P)_(cell#0), (rays P)_(cell#1), linealitySpace P), transpose matrix(QQ, {w})) then k else 0)
R = QQ[x,y,z]
I = ideal(9*x+14*y-28*z-28, -5*x^2+20*x*y+10*y^2-7*x*z+6*y*z+18*z^2+5*x-7*y+3*z-5)
(P, m) = tropicalComplex(I, 2)
for sample in {({-404/97,-2,0}, 1), ({0,1,-94/97}, 1), ({141/97,238/97,238/97}, 2), ({-158/97,1,1}, 0)} do
    assert(listed(P, m, sample#0) == sample#1 and tropicalMultiplicity(I, 2, sample#0) == sample#1)
(P, m) = tropicalComplex(I, 2, Convention => "min")
assert(listed(P, m, -{141/97,238/97,238/97}) == 2)
(P, m) = tropicalComplex(ideal(x^2*z+y^3+8*z^3), 2)
assert(dim P == 2 and sort m == {1, 2, 3})
assert(apply({{-3/2,-9,0}, {-9,-1,0}, {3,2,0}}, w -> listed(P, m, w)) == {2, 3, 1})
assert(maxPolyhedra first tropicalComplex ideal(x*y) == {} and last tropicalComplex ideal 0_R == {1})
(P, m, sizes) = tropicalComplex(ideal(x+y+z+1), Symmetries => {{y,x,z}, map(R, R, {y,z,x})}, OrbitsOnly => true)
assert(sizes == {3, 3} and #maxPolyhedra P == 2 and (try (tropicalComplex(I, 2, Symmetries => {{y,x,z}}); false) else true))
R = QQ[x,y]
assert(#maxPolyhedra groebnerComplex(ideal(x+y+2), 2) == 3)
assert(groebnerPolyhedron(ideal(x+y+2), 2, {-1,-5}) == convexHull(matrix {{-1}, {-1}}, matrix {{0}, {-1}}))
assert(groebnerPolyhedron(ideal(x+y+2), 2, {-5,-5}) == convexHull(matrix {{-1}, {-1}}, -id_(ZZ^2)))
file = temporaryFileName()
assert(last tropicalComplex(ideal(x+y+2), 2, Checkpoint => file) == {1, 1, 1})
if fileExists file then removeFile file
R = QQ[x,y, Inverses => true, MonomialOrder => Lex]
assert(vertices first tropicalComplex(ideal(x^-1+y^-1+4), 2) == matrix {{2/1}, {2}} and inTropicalVariety(ideal(x^-1-2), 2, {1,0}))
R = frac(ZZ[s])[x,y]
assert(vertices first tropicalComplex(ideal(1/(2*s+s^2)*x+1/(1-s)*y+s), 0) == matrix {{-2/1}, {-1}})
assert(sort last tropicalComplex(ideal(x+y+1/s), 0, Symmetries => {{y,x}}, OrbitsOnly => true) == {1, 2})
R = QQ{t}[x,y]
assert(vertices first tropicalComplex(ideal(x+t*y+t^3), 0, Ramification => 2) == matrix {{-3/2}, {-1}})
///

TEST ///
needsPackage "Tropical"
-- The rays of each maximal cone, with its multiplicity.
weighted = T -> set apply(maxCones T, multiplicities T, (cone', k) -> (set entries transpose (rays T)_cone', k))
R = QQ[x,y,z]
for I in {ideal(x^2+y^3+1, z-x-1), ideal(x+y+z+1)} do assert(weighted tropicalFan I === weighted tropicalVariety I)
T = tropicalFan ideal(x^2*z+y^3+z^3)
assert(instance(T, TropicalCycle) and dim T == 2 and numcols linealitySpace T == 1 and sort multiplicities T == {1, 2, 3})
assert(multiplicities tropicalFan ideal(x^2-y^2) == {2} and multiplicities tropicalFan ideal x == {})
assert(try (tropicalFan(ideal(x+y+2), 2); false) else true)
///
