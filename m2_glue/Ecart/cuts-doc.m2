doc ///
  Node
    Key
      CutMatrix
      cutOf
      withCut
    Headline
      a result that is known up to a precision or a degree
    Usage
      (n, d) = cutOf G
      G = withCut(m, n, d)
    Description
      Text
        A matrix that holds only modulo the power n of the series variables, or only up to the
        degree d in the polynomial variables, is a CutMatrix. The other bound is infinity.
        Its ideal, image and cokernel, its submatrices, and sums and products with it carry the
        cut, and Ecart refuses a question that lies beyond it. Its entries are plain polynomials,
        and those are what Macaulay2's own algorithms, such as gb and intersect, work with.
      Example
        R = QQ[x,y];
        G = standardBasis(ideal(x^2, y^3), DegreeLimit => 2)
        cutOf ideal G
        isContained(x*y, G)
        try isContained(y^3, G) else "unknown"
///

TEST ///
fails = f -> try (f(); false) else true
R = QQ[t,x,y, MonomialOrder => {Weights => {-1,1,1}}, Global => false]
G = standardBasis(ideal(x^2, y^3), DegreeLimit => 2)
for H in {G, ideal G, image G, G_{0}, G | 0, ideal G + ideal x^2, image G + image G, 2*G, sub(G, R), compress G,
    ideal G * ideal 1_R, (ideal G)^1, value toExternalString G, standardBasis G, minimalStandardBasis G,
    trim ideal G, mingens ideal G, map(R^1, , G), submatrix(G, {0}), sub(G, {y => 2*y})} do (
    assert(cutOf H === (infinity, 2) and isContained(x^2, H) and not isContained(x*y, H));
    assert(fails(() -> isContained(y^3, H)) and fails(() -> normalForm(y^3, H))))
assert(fails(() -> quotientDimension G) and fails(() -> quotientDimension coker G) and fails(() -> isSameModule(G, ideal x^2)))
assert(fails(() -> isContained(vector {y^3, 0}, ideal G)) and fails(() -> isContained(G, ideal x^2)))
assert(fails(() -> isContained(x^2, G, SeriesVariables => {})) and not isContained(y^3, matrix entries G))
assert fails(() -> standardBasis ideal 0_(R / ideal G))
use R
assert(numcols standardBasis(R^{-5} ** matrix {{x^2, y^3}}, DegreeLimit => 7) == 1)
G = standardBasis seriesInput(R, "x+O(t^3)")
for H in {G, ideal G, G | 0, value toExternalString G} do (
    assert(cutOf H === (3, infinity) and not isContained(y, H));
    assert(fails(() -> isContained(t^3, H)) and fails(() -> normalForm(t^3, H)));
    assert(cutOf normalForm(matrix {{x+y}}, H) === (3, infinity) and fails(() -> normalForm(matrix {{t^3, y}}, H))))
assert(cutOf first reducedForm(matrix {{x}}, ideal(x-t*x-y), 2) === (2, infinity))
assert(cutOf standardBasis seriesInput(R, "x+O(t^3), t+O(t^3)") === (infinity, infinity))
S = QQ[t,x,y]
assert fails(() -> isContained(x, sub(G, S)))
R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,1,1}}, Global => false]
G = first reducedBasis(ideal(2-t, x+y+t*x), 4)
assert(cutOf G === (4, infinity) and (try isContained(2-t, ideal G) else true))
assert(cutOf first reducedBasis(ideal(x, y), 4) === (infinity, infinity))
///
