doc ///
  Node
    Key
      quotientDimension
    Headline
      the dimension of a finite quotient
    Usage
      quotientDimension M
    Description
      Text
        Over a field, the dimension of the free module modulo M, or infinity. For a cokernel or a
        subquotient it is the dimension of M itself.
      Example
        R = QQ{x,y};
        quotientDimension ideal(x^2-x^3, y^3)
  Node
    Key
      milnorNumber
      tjurinaNumber
    Headline
      the numbers of an isolated singularity
    Usage
      milnorNumber f
      tjurinaNumber I
    Description
      Text
        The argument is a polynomial, or under a local ordering the ideal of a complete
        intersection. The number is infinity if the singularity is not isolated.
      Example
        R = QQ{x,y,z};
        milnorNumber(x^5+x^2*y^2+y^5+z^2)
        tjurinaNumber ideal(x^2+y^3+z^4, x*y+z^3)
  Node
    Key
      standardMonomials
    Headline
      the monomials outside the leading module
    Usage
      standardMonomials M
      standardMonomials(d, M)
      standardMonomials(low, high, M)
    Description
      Text
        The counterpart of basis, over a field. The columns are a basis of the module M, or of
        the cokernel of an ideal or a matrix M, in all degrees or in those given.
      Example
        R = QQ{x,y};
        standardMonomials ideal(2*x^2-y^3, 2*x^2-y^5)
        standardMonomials(3, ideal(x*y))
  Node
    Key
      krullDimension
      quotientDegree
      hilbertNumerator
    Headline
      the dimension, the degree and the Hilbert series
    Usage
      krullDimension M
      quotientDegree M
      hilbertNumerator M
    Description
      Text
        The counterparts of @TO dim@, @TO degree@ and @TO poincare@, for a module M or the cokernel
        of an ideal or a matrix M. The dimension takes a field, ZZ or ZZ[]/m as coefficients,
        and the others a field. The degree counts each variable once, and under a local ordering
        it is the multiplicity at the origin. The numerator is for the ring's own single grading.
      Example
        R = QQ{x,y,z};
        I = ideal(x^2-y^3+x^4*z, x*z-y^4);
        (krullDimension I, quotientDegree I, hilbertNumerator I)
  Node
    Key
      schreyerResolution
      [schreyerResolution, LengthLimit]
    Headline
      a free resolution
    Usage
      C = schreyerResolution M
      C = schreyerResolution(M, LengthLimit => n)
    Description
      Text
        The counterpart of res, with the same type of result, for a module M or the cokernel of
        an ideal or a matrix M. It is minimal for graded input over a field and in a local ring,
        and @TO isProvedMinimal@ tells. Where it may be infinite it needs a LengthLimit. The ring
        must not be a quotient, but its coefficient ring may be.
      Example
        R = QQ[w,x,y,z];
        betti schreyerResolution ideal(w^2-x*z, w*x-y*z, x^2-w*y, x*y-z^2, y^2-w*z)
///

TEST ///
ranks = C -> apply(length C + 1, i -> rank C_i)
R = QQ{x,y}
assert(quotientDimension ideal(x^2-x^3, y^3) == 6 and quotientDimension ideal x === infinity)
assert(milnorNumber(x^5+x^2*y^2+y^5) == 11 and tjurinaNumber(x^5+x^2*y^2+y^5) == 10)
assert(numcols standardMonomials ideal(2*x^2-y^3, 2*x^2-y^5) == 6 and (try (standardMonomials ideal x; false) else true))
assert(ranks schreyerResolution ideal(x-x^2, x*y, y^2+y^3) == {1, 2, 1})
R = QQ{x,y,z}
I = ideal(x^2-y^3+x^4*z, x*z-y^4)
assert(krullDimension I == 1 and quotientDegree I == 5)
I = ideal(x^2+y^3+z^4, x*y+z^3)
assert(milnorNumber I == 14 and tjurinaNumber I == 13)
R = QQ[a..f]
I = ideal apply(gens R, v -> v^10923)
assert(krullDimension I == 0 and quotientDegree I == 10923^6 and quotientDimension I == 10923^6)
R = (ZZ[]/10)[x,y]
assert(krullDimension ideal x == 1 and krullDimension ideal 1_R == -1)
R = (ZZ[]/4)[x]
C = schreyerResolution(ideal 2_R, LengthLimit => 3)
assert(ranks C == {1, 1, 1, 1} and C.dd^2 == 0 and (try (schreyerResolution ideal 2_R; false) else true))
R = ZZ[t,x, MonomialOrder => {Weights => {-1,1}, Lex}, Global => false]
C = schreyerResolution ideal(2*x, t*x, 4-t)
assert(not isProvedMinimal C and isSameModule(C.dd_2, syzygies C.dd_1))
R = (ZZ[]/4)[x, MonomialOrder => {GroupLex => 1}, Global => false]
assert isContained(1, ideal(x+2))
R = QQ[w,x,y,z]
C = schreyerResolution ideal(w^2-x*z, w*x-y*z, x^2-w*y, x*y-z^2, y^2-w*z)
assert(ranks C == {1, 5, 5, 1} and isProvedMinimal C and class C === class res ideal x)
assert(isSameModule(syzygies (res ideal vars R).dd_2, (res ideal vars R).dd_3))
assert((schreyerResolution ideal 1_R)_0 == 0 and ranks schreyerResolution R^2 == {2})
needsPackage "LocalRings"
S = QQ[x,y]
R = localRing(S, ideal(x-1, y))
I = ideal((x-1)^2/x, y^2/(1+y))
C = schreyerResolution I
assert(ranks C == {1, 2, 1} and C.dd_1 * C.dd_2 == 0 and isSameModule(C.dd_1, I))
assert(quotientDegree I == 4 and hilbertNumerator I == poincare ideal(S_0^2, S_1^2))
///

TEST ///
-- Seeded graded modules, beside Macaulay2's own answers.
setRandomSeed 20
for R in {ZZ/101[x,y,z], QQ[x,y,z, Degrees => {1,2,3}], ZZ/7[x,y,z, MonomialOrder => Lex], ZZ/101[x,y,z,w]/(x*w-y*z)} do (
    m := random(R^{1,0}, R^{-1,-2,-2});
    for M in {coker m, image m, subquotient(m_{0,1}, R_0 * m), R^{2,-1}, ideal random(R^1, R^{-2,-3})} do (
        N := if instance(M, Ideal) then comodule M else M;
        assert(krullDimension M == dim N and hilbertNumerator M == poincare N);
        assert(numcols standardMonomials(3, M) == hilbertFunction(3, N));
        assert(numcols standardMonomials(-infinity, 2, M) == numcols basis(-infinity, 2, N));
        if max degrees R == {1} then assert(quotientDegree M == degree N);
        if isPolynomialRing R then (
            C := schreyerResolution M;
            assert(C.dd^2 == 0 and isHomogeneous C and betti C == betti res prune N))))
R = QQ[x,y,z, Degrees => {{1,0},{1,0},{0,1}}]
I = ideal(x*z, y*z, x^2)
assert(betti schreyerResolution I == betti res I and (try (hilbertNumerator I; false) else true))
///
