doc ///
  Node
    Key
      tateBasis
      tateLeadingMonomials
      isTateMember
      Radii
    Headline
      bases and membership in a Tate algebra over the p-adic numbers
    Usage
      G = tateBasis(M, p)
      G = tateBasis(M, p, n)
      tateLeadingMonomials(M, p)
      isTateMember(f, M, p)
    Description
      Text
        The ring has the coefficients QQ or ZZ and a global ordering, which breaks ties. With
        Radii => r, by default zeros, the term c*x^a has the valuation v(c) - r.a, and the least
        valuation leads. G is the reduced monic basis to n digits, by default 20, as a
        @TO CutMatrix@ over QQ. Membership is exact.
      Example
        R = QQ[x,y];
        I = ideal(3*x^2+5*x*y^2, 5*x^2*y+3);
        tateBasis(I, 3, 5)
        tateLeadingMonomials(I, 3, Radii => {0, -1/2})
        isTateMember(x^3-y, I, 3)
///

TEST ///
R = QQ[x,y]
I = ideal(3*x^2+5*x*y^2, 5*x^2*y+3)
G = tateBasis(I, 3, 5)
-- 195 is 3/5 modulo 3^5.
assert(set first entries G === set {y^2+195*x, x^2*y+195, x^3+242*y} and cutOf G === (5, infinity))
assert(set first entries tateLeadingMonomials(I, 3) === set {y^2, x^2*y, x^3})
assert(isTateMember((x^3-y)/3^12, I, 3) and not isTateMember(x, I, 3) and (try (isContained(x, G); false) else true))
assert(isTateMember(1, ideal(1-3*x), 3) and not isTateMember(1, ideal(1-3*x), 3, Radii => {1, 0}))
R = ZZ[x]
G = tateBasis(ideal(2*x-6), 3, 2)
assert(coefficientRing ring G === QQ and toString G_(0,0) == "x+6" and ring x === R)
///
