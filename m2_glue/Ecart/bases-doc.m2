doc ///
  Node
    Key
      standardBasis
      [standardBasis, DegreeLimit]
    Headline
      a minimal strong standard basis
    Usage
      G = standardBasis M
      G = standardBasis(M, DegreeLimit => d)
    Description
      Text
        The columns of the matrix G are a standard basis of M under the ordering of its ring.
        Later calls on M or G reuse it. For M homogeneous in the polynomial variables,
        DegreeLimit gives the elements up to that degree in them, as a @TO CutMatrix@. Each of
        those variables must have the degree 1, and all components the same degree.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        standardBasis ideal(2*x-t, 3*x+t*y)
  Node
    Key
      basisPrecision
    Headline
      how far a basis of series is known
    Usage
      (n, certified) = basisPrecision M
    Description
      Text
        For generators with O(t^n), the standard basis is that of M plus the power n of the
        series variables. It is certified if it is proved to be one of M itself. Exact
        generators give infinity.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        basisPrecision seriesInput(R, "x+O(t^3), t+O(t^3)")
  Node
    Key
      leadingModule
    Headline
      the canonical generators of the leading module
    Usage
      leadingModule M
    Description
      Text
        The matrix of the leading terms of a minimal strong standard basis of M.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        leadingModule ideal(2*x-t, 3*x+t*y)
  Node
    Key
      isStandardBasis
      standardBasisWitness
    Headline
      whether generators are a standard basis
    Usage
      isStandardBasis M
      standardBasisWitness M
    Description
      Text
        The witness is null for a standard basis. Otherwise it is one column in M whose leading
        term the generators do not account for.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        isStandardBasis ideal(2*x-t, 3*x+t*y)
        standardBasisWitness ideal(2*x-t, 3*x+t*y)
  Node
    Key
      normalForm
    Headline
      a normal form
    Usage
      r = normalForm(f, M)
    Description
      Text
        The result is zero exactly if f lies in M. It is the reduced normal form under a global
        ordering, and otherwise the remainder of @TO weakNormalForm@.
      Example
        R = QQ{x,y};
        normalForm(matrix {{x, y}}, ideal(x-x^2))
  Node
    Key
      weakNormalForm
    Headline
      a weak normal form with its unit
    Usage
      (u, r) = weakNormalForm(f, M)
    Description
      Text
        Here f*u - r lies in M, the unit u has the leading term 1, and r is zero or has its
        leading term outside the leading module.
      Example
        R = QQ{x,y};
        weakNormalForm(x+y^2, ideal(x-x^2))
  Node
    Key
      isContained
    Headline
      membership and containment
    Usage
      isContained(f, M)
    Description
      Text
        Whether an element, a vector, an ideal or a module lies in M.
      Example
        R = QQ{x,y};
        isContained(x, ideal(x-x^2))
  Node
    Key
      isSameModule
    Headline
      equality of modules
    Usage
      isSameModule(M, N)
    Description
      Text
        Whether two lists generate the same module.
      Example
        R = QQ{x,y};
        isSameModule(ideal(x, y), ideal(x+y, x-x^2))
///

TEST ///
R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
I = ideal(2*x-t, 3*x+t*y)
G = standardBasis I
assert(set first entries leadTerm G === set {x, 2*t*y} and entries leadingModule I == entries leadTerm G)
assert(isStandardBasis G and not isStandardBasis I and isSameModule(G, I))
assert(not isSameModule(I, ideal x) and standardBasisWitness G === null)
assert(isContained(standardBasisWitness I, I) and not isContained(x, I) and not isContained(1, I))
(u, r) = weakNormalForm(x*y, I)
assert(leadTerm u == 1 and leadMonomial r == t*y^2)
assert(isContained(u*x*y - r, I) and normalForm(x*y, I) == r)
assert(entries normalForm(vector {I_0, y*I_1}, I) == {0, 0} and numcols standardBasis ideal 0_R == 0)
J = ideal(x^2-t*y^2, x*y)
assert(numcols standardBasis J == 3 and numcols standardBasis(J, DegreeLimit => 2) == 2)
assert(basisPrecision J === (infinity, true))
assert(basisPrecision standardBasis seriesInput(R, "x+O(t^3), t+O(t^3)") === (3, true))
assert(basisPrecision seriesInput(R, "x+O(t^3)") === (3, false))
assert isContained(x, seriesInput(R, "x/(1-t)"))
///

TEST ///
-- Under a global ordering the answers are those of gb, in quotient rings too.
for R in {QQ[x,y,z], ZZ[x,y,z, MonomialOrder => Lex], ZZ/101[x,y,z]/(x*z-y^2), ZZ[x,y,z]/12} do (
    (a, b, c) := toSequence gens R;
    for m in {matrix {{2*a^2-b, 3*a*b-c}}, matrix {{2*a, b, c^2}, {b^2, 3*c, a}}} do (
        G := standardBasis m;
        assert(image G == image m and image leadTerm G == image leadTerm gens gb m);
        f := map(target m, , apply(numrows m, i -> {a^3*b+i}));
        assert((f - normalForm(f, m)) % m == 0 and normalForm(f + m_{0}, m) == normalForm(f, m))))
///

TEST ///
-- No list counts as a basis unproved: not the relations of a ring, one element, or a forced one.
R = QQ[x,y,z]/(x^2-y, x*y-z)
assert(isStandardBasis ideal 0_R and isStandardBasis standardBasis ideal(z^2) and not isStandardBasis ideal x)
assert(quotientDimension (ideal gens R)^2 == 2)
R = QQ{x,y}
R = R/(x^2-x^3-y^3)
assert(standardBasis ideal y == matrix {{y}})
R = (ZZ[]/4)[x]
assert(isContained(1, ideal(2*x+1)) and not isStandardBasis ideal(2*x+1))
R = QQ[x,y]
m = matrix {{x^2-y, x*y-1}}
forceGB m
assert(isContained(y^2-x, m) and not isStandardBasis m)
///
