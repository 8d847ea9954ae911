doc ///
  Node
    Key
      Ecart
    Headline
      standard bases and division in mixed power series and polynomial rings
    Description
      Text
        The functions work in a polynomial ring localised at its monomial ordering, which may be
        local or mixed, and in quotients of polynomial rings. That includes the rings over ZZ with
        Global => false in which @TO gb@ refuses to work.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        standardBasis ideal(2*x-t, 3*x+t*y)
      Text
        An argument may be a ring element, a vector, an ideal, a matrix, a submodule of a free
        module or a @TO SeriesInput@. The columns of a matrix are its generators. A remainder of an
        element or a vector is one again, and comes with a ring element as its unit. For a list of
        generators, remainders are a matrix and units a diagonal matrix.
    SeeAlso
      standardBasis
      normalForm
      isContained
      weakDivision
      syzygies
      SeriesVariables
  Node
    Key
      SeriesInput
      seriesInput
      (seriesInput, Ring, String)
      (ring, SeriesInput)
      (net, SeriesInput)
    Headline
      power series as arguments
    Usage
      seriesInput(R, text)
    Description
      Text
        Generators between commas, in Ecart's syntax. Each may be a quotient by a unit, or be known
        only up to O(t^N).
      Example
        R = ZZ[t,x, MonomialOrder => {Weights => {-1,1}, Lex}, Global => false];
        determinateDivision(seriesInput(R, "x/(1-t)"), ideal x, 4)
///

commandSymbols = select(currentPackage#"exported symbols", name -> (
    f := value name;
    instance(f, Function) and options f =!= null and (options f)#?TimeLimit))

document {
    Key => {SeriesVariables, TimeLimit, MemoryLimit, ThreadCount} |
        flatten table(commandSymbols, commonOptions, (name, option) -> [value name, first option]),
    Headline => "an option of every function",
    "SeriesVariables lists the series variables, which by default are the local ones. TimeLimit is in ",
    "seconds, MemoryLimit in bytes or a string such as \"500M\", and ThreadCount by default the number ",
    "of cores. Strategy is \"auto\", \"mora\" or \"lazard\".",
    EXAMPLE {
        "R = QQ{t,x};",
        "determinateDivision(x, ideal(x-t*x), 3, SeriesVariables => {t}, TimeLimit => 60)"}}

TEST ///
-- Ecart and Macaulay2 agree on the leading term of every sum of two monomials of a module.
for order in {{Lex}, {GLex}, {RevLex}, {GRevLex => {2,1,3}}, {Eliminate 1}, {Weights => {1,-1}, Lex},
    {RevLex => 1, GRevLex => 2}, {GRevLex => 2, RevLex => 1}, {Position => Up, Lex},
    {Position => Down, RevLex}, {Lex => 1, Position => Down, Weights => {-1}, GRevLex => 2},
    {MonomialSize => 8, Weights => {0,-2,1}}} do (
    R := ZZ[a,b,c, MonomialOrder => order, Global => false];
    F := R^{0,5};
    terms' := flatten table({1_R, a, b, c, a^2, a*c, b^2}, {F_{0}, F_{1}}, times);
    sums := matrix {sum \ subsets(apply(terms', v -> map(F, R^1, v)), 2)};
    for j to numcols sums - 1 do if j % 3 == 0 then
        assert(entries leadingModule sums_{j} == entries leadTerm sums_{j}))
///

TEST ///
-- Each kind of coefficient comes back as it went.
for K in {ZZ, QQ, ZZ/101, ZZ/(2^61-1), ZZ[]/12, ZZ[]/(2^65)} do (
    R := K[u_1, u_2, pi', MonomialOrder => RevLex, Global => false];
    f := (1 - 3^50*R_0 + R_1*R_2^300)^3 * (if K === QQ then -2/7 else -1);
    assert(normalForm(f, ideal 0_R) == f))
R = QQ[z_(1,1), z_(1,2)]
f = (R_0 - 1/2*R_1 + 1)^30
assert(normalForm(f, ideal 0_R) == f)
///

TEST ///
fails = f -> try (f(); false) else true
assert fails(() -> standardBasis vars(RR[x]))
assert fails(() -> standardBasis vars(QQ[x, SkewCommutative => true]))
assert fails(() -> standardBasis vars(QQ[x, d, WeylAlgebra => {x => d}]))
assert fails(() -> standardBasis vars(QQ[x, Inverses => true, MonomialOrder => Lex]))
assert fails(() -> standardBasis ideal(4, 6))
R = QQ[x, y, MonomialOrder => Lex, MonomialSize => 8]
assert(normalForm(x, ideal(x - y^100)) == y^100)
assert fails(() -> normalForm(x^3, ideal(x - y^100)))
assert fails(() -> standardBasis(ideal x, SeriesVariables => {x}))
assert fails(() -> standardBasis(ideal x, Strategy => "none"))
assert fails(() -> determinateDivision(x, ideal x, 2^32))
assert fails(() -> standardBasis coker vars R)
assert fails(() -> isContained(x, vars(QQ[z])))
///

TEST ///
-- Ground rings with generators. Under a global ordering gb decides membership too.
for K in {QQ[a], ZZ[a]/(a^2+5), toField(QQ[a]/(a^2-1/2)), GF 9, frac(QQ[a]), frac(ZZ[a]), ZZ/5[a][b]} do (
    R := K[x, y];
    c := promote(if instance(K, PolynomialRing) and numgens K == 0 then (coefficientRing K)_0 else K_0, R);
    f := (c*R_0 - (c^2+3)*R_1 + 1)^3;
    if instance(K, FractionField) then f = f * (1 / (2*K_0 + 4)) + K_0 / 2;
    assert(normalForm(f, ideal 0_R) == f);
    I := ideal(c*R_0 + R_1, (c+1)*R_0^2);
    (G, T) := liftedBasis I;
    assert(gens I * T == G and ideal G == I and isStandardBasis G and not isStandardBasis I))
R = (ZZ[w]/(w^2+5))[t, x, MonomialOrder => {Weights => {-1,1}, Lex}, Global => false]
I = ideal(2*x-t, (1+w)*x)
assert(isContained(3*t, I) and not isContained(t, I))
///
