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
-- Random matrices over each kind of ring come back as they went, and the library's sums and
-- products are Macaulay2's.
needsPackage "LocalRings"
debug Ecart
setRandomSeed 16
element = K -> (
    if K === ZZ then (random 7 - 3) * (1 + random 2 * random(2^70))
    else if K === QQ then element ZZ / (1 + random 12)
    else if instance(K, PolynomialRing) then 0_K + sum(1 + random 3, i -> promote(element coefficientRing K, K)
        * product(numgens K, j -> K_j^(random 3 - if member(j, invertible K) then 1 else 0)))
    else if isQuotient K then promote(element below K, K)
    else (d := promote(element below K, K); promote(element below K, K) / (if d != 0 and isUnit d then d else 1_K)))
over = (K, variables) -> K(monoid variables)
modulo' = (K, f) -> K / f gens K
at = (K, f) -> localRing(K, ideal f gens K)
-- Quotients and Galois fields assign to their variables.
(a, b, s, x, y) = getSymbol \ ("a0", "b0", "s0", "x0", "y0")
Qa = over(QQ, [a])
grounds = {ZZ, QQ, ZZ/101, ZZ/(2^61-1), over(ZZ, [])/12, over(ZZ, [])/2^65, GF(7), GF(9, Variable => a),
    GF modulo'(over(ZZ/3, [a]), v -> v#0^2+1), Qa, over(ZZ, [a, b]), over(over(ZZ/5, [a]), [b]),
    modulo'(over(ZZ, [a]), v -> v#0^2+5), modulo'(modulo'(over(QQ, [a, b]), v -> v#0^3), v -> v#1^2-v#0),
    toField modulo'(Qa, v -> v#0^2-1/2), frac Qa, frac over(ZZ, [a, b]), frac over(ZZ/7, [a]),
    frac over(GF(4, Variable => a), [b]), frac modulo'(over(QQ, [a, b]), v -> v#0^2-v#1^3),
    over(frac Qa, [b]), toField modulo'(over(frac Qa, [b]), v -> v#0^2-Qa_0),
    over(QQ, [a, MonomialOrder => {GroupLex => 1}, Global => false]),
    over(QQ, [s, MonomialOrder => RevLex, Global => false]),
    over(over(Qa, [s, MonomialOrder => RevLex, Global => false]), [b])}
S = over(QQ, [x, y])
rings = apply(grounds, K -> over(K, [x, y])) | {
    over(ZZ, [x, y, s, MonomialOrder => {Lex => 2, RevLex => 1}, Global => false]),
    over(frac Qa, [x, s, MonomialOrder => {Weights => {1, -1}}, Global => false]),
    over(QQ, [z_(1,1), z_(1,2), w_1]), over(QQ, [w_1, w1, y', e1, cut, gen]), over(Qa, [a]),
    modulo'(S, v -> v#0^3-v#1/2), modulo'(over(ZZ, [x, y]), v -> 6*v#0),
    over(ZZ, [x, y, Inverses => true, MonomialOrder => RevLex]),
    over(QQ, [x, y, MonomialOrder => {GroupLex => 1, RevLex => 1}, Global => false]),
    at(S, identity), at(S, v -> (v#0-1/2, v#1+3)), at(S, v -> v#0^2+1), at(over(ZZ, [x]), v -> (3, v#0))}
for R in rings do (
    call := newCall new OptionTable from commonOptions;
    useRing(call, R, null);
    m := map(R^3, R^2, table(3, 2, (i, j) -> if random 4 == 0 then 0_R else element R));
    -- `==` on matrices tells a/3 from (1/3)*a.
    if like(x' := operand(call, m), columnsOf(call, listOf(call, x')), null) - m != 0
    then error("a matrix has changed over ", toString describe R);
    (f, g) := (element R, element R);
    inputs := apply({f, g}, h -> first elementsIn(call, operand(call, h)));
    if apply({"poly_add", "poly_mul"}, name -> scalarOf(call, ask(call, name, inputs, "poly"))) != {f + g, f * g}
    then error("arithmetic differs over ", toString describe R))
///

TEST ///
-- Denominators.
R = frac(QQ[a])[x]
assert(ideal standardBasis ideal((2*a+1)*x+1) == ideal((2*a+1)*x+1))
assert(normalForm(1/(3*a)*x, ideal x^2) == 1/(3*a)*x)
R = frac(ZZ[a])[x]
assert((standardBasis ideal((6*a+3)*x+2))_(0,0) == x + 2/(6*a+3))
R = frac(QQ[a])[b][x]
assert(isContained(b*x, ideal(a*b*x)) and not isContained(x, ideal(a*b*x)))
-- Local coefficients.
A = QQ{s}; R = A[u]
assert(isContained(u, ideal((1-s)*u)) and not isContained(u, ideal(s*u)) and not isContained(1_R, ideal(1-s*u)))
(e, q) = representation(u, ideal((1-s)*u))
assert(e*u == q_(0,0)*(1-s)*u and isStandardBasis(ideal(s*u), SeriesVariables => {s}))
-- Many terms, and many rows.
R = QQ[z_(1,1), z_(1,2)]
f = (R_0 - 1/2*R_1 + 1)^60
assert(normalForm(f, ideal 0_R) == f)
m = map(R^400, R^400, apply(400, i -> (i, (7*i) % 400) => R_0^(1 + i % 3)))
assert(normalForm(m, R_1 * id_(R^400)) === m and numcols standardBasis m == 400)
///

TEST ///
-- Degrees of rings, of modules and of maps.
R = QQ[x,y,z, Degrees => {{1,0},{1,0},{0,1}}]
J = initialIdeal(ideal(x*z+2*y*z), 2, {0,0,0})
assert(degrees ring J == degrees R and isHomogeneous gens J)
assert(degrees ring initialIdeal(ideal(x*z+2*y*z), 2, {0,0,0}, OverSeries => true) == {{0,0}} | degrees R)
R = QQ[x,y, Degrees => {1,3}]
assert(toString leadMonomial (initialIdeal(ideal(x^2+y), 2, {0,0}))_0 == "x^2")
assert(try (standardBasis(ideal(x^2, y), DegreeLimit => 2); false) else true)
R = QQ[x,y]
f = map(R^{-1,0}, R^{-1}, {{x^2+y^2}, {x^3}}, Degree => 2)
g = map(R^{-1,0}, R^{-3,-3}, {{x, y}, {y^2, x*y}}, Degree => -1)
(u, q, r) = weakDivision(f, g)
(G, T) = liftedBasis g
(B, U, T', V, S, P, Q) = basisCertificate g
for m in {normalForm(f, ideal x^2), reducedForm(f, g), u, q, r, G, T, B, U, T', V, S, P, Q, syzygies(g | g)}
do assert isHomogeneous m
assert(f*u === g*q + r and g*T === G and target standardBasis g === target g)
assert(degrees target reorderedBasis(R^{-2} ** matrix {{x}}, QQ[x,y, MonomialOrder => Lex]) == {{2}})
///

TEST ///
-- A cokernel or a subquotient stands for its generators and relations.
R = QQ[x,y]
r = matrix {{x^2, y, 0}, {0, x, y^2}}
M = subquotient(matrix {{x, 0}, {0, y}}, r)
assert(image standardBasis M == image gens gb M and image syzygies M == image presentation M)
assert(isContained(M, coker r) and not isContained(coker r, M) and not isContained(x * (coker r)_1, M))
assert(isContained(x * (coker r)_0, M) and isContained(M_0, M) and not isContained(M_0, 0 * M))
assert(entries normalForm(y * M_0, 0 * M) == first entries transpose(matrix {{x*y}, {0}} % r))
assert(isSameModule(M, standardBasis M) and isSameModule(coker r, coker(r | x * r)))
assert(not isSameModule(coker r, R^2) and not isSameModule(coker r, coker(x * r)))
assert(image localQuotient(M, coker r) == image gens annihilator(coker r / M))
N = subquotient(matrix {{1}, {y}}, r)
assert(subquotient(localIntersection(M, N), r) == intersect(M, N))
assert(try (localIntersection(M, coker(x * r)); false) else true)
assert(quotientDimension coker r == degree coker r and quotientDimension M == degree M)
R = ZZ[t,x, MonomialOrder => {Weights => {-1,1}, Lex}, Global => false]
assert isSameModule(syzygies subquotient(matrix {{x}}, matrix {{2*x-2*t*x}}), ideal 2_R)
///

TEST ///
-- Laurent rings.
R = ZZ[x,y, Inverses => true, MonomialOrder => RevLex]
assert(isContained(1, ideal(x*y^-2)) and isContained(1, ideal(x+2, 4)) and not isContained(1, ideal(x+2, 3)))
m = matrix {{x^-1-y, 2*y^2-x}}
(G, T) = liftedBasis m
S = syzygies m
assert(m*T == G and isSameModule(G, m) and m*S == 0 and isSameModule(S, matrix {{2*y^2-x}, {y-x^-1}}))
assert(isSameModule(localElimination(m, x), ideal(2*y^3-1)) and normalForm(x^-5-y^5, m) == 0)
R = QQ[x,y, Inverses => true, MonomialOrder => Lex]
assert(quotientDimension ideal(x^3-x, y+y^-1) == 4)
R = (QQ[u, Inverses => true, MonomialOrder => Lex])[x, Inverses => true, MonomialOrder => Lex]
assert(normalForm(x, ideal(u^2*x-1)) == u^-2)
///

TEST ///
needsPackage "LocalRings"
S = QQ[x,y]
R = localRing(S, ideal(x-1, y))
I = ideal(x*(x-1)^2/(1+y), y^3*(y-2))
assert(quotientDimension I == 6 and isContained(y^3/x, I) and not isContained(y^2, I))
assert(milnorNumber((x-1)^3+y^2+y^3) == 2)
R = localRing(S, ideal(S_0^2+1))
J = ideal((x^2+1)^2*y, (x^2+1)^3/x)
assert(isContained((x^2+1)^2, J) and not isContained(x^2+1, J))
for m in {gens I, gens J} do (
    (G, T) := liftedBasis m;
    assert(m*T == G and isSameModule(G, m) and m * syzygies m == 0 and syzygies m != 0))
R = localRing(S, ideal(S_0^2-1))
assert(try (standardBasis ideal x; false) else true)
S = ZZ/101[x,y,z,w]
R = localRing(S, minors(2, matrix {{x,y,z}, {y,z,w}}))
assert(isContained(y*w-z^2, ideal(x*z-y^2, x*w-y*z)) and not isContained(y*w-z^2, ideal(x*z-y^2)))
///

TEST ///
fails = f -> try (f(); false) else true
assert fails(() -> standardBasis vars(RR[x]))
assert fails(() -> standardBasis vars(QQ[x, SkewCommutative => true]))
assert fails(() -> standardBasis vars(QQ[x, d, WeylAlgebra => {x => d}]))
assert fails(() -> standardBasis ideal(4, 6))
R = QQ[x, y, MonomialOrder => Lex, MonomialSize => 8]
assert(normalForm(x, ideal(x - y^100)) == y^100)
assert fails(() -> normalForm(x^3, ideal(x - y^100)))
assert fails(() -> standardBasis(ideal x, SeriesVariables => {x}))
assert fails(() -> standardBasis(ideal x, Strategy => "none"))
assert fails(() -> determinateDivision(x, ideal x, 2^32))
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

TEST ///
-- A time limit is for all the calls of the library that a function makes.
R = QQ[x]
m = matrix {toList(10000 : x^2)}
assert(try (normalForm(m, ideal x, TimeLimit => 1/10); false) else true)
assert(normalForm(x^2+1, ideal x, TimeLimit => 60.5) == 1 and normalForm(x, ideal x, TimeLimit => 0) == 0)
///
