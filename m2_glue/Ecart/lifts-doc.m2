doc ///
  Node
    Key
      liftedBasis
    Headline
      a standard basis and its transformation matrix
    Usage
      (G, T) = liftedBasis M
    Description
      Text
        G is a standard basis, and the product of the generators of M and T.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        liftedBasis ideal(2*x-t, 3*x+t*y)
  Node
    Key
      representation
    Headline
      a member in terms of the generators
    Usage
      (u, q) = representation(f, M)
    Description
      Text
        The generators of M times q are f*u, for a unit u with the leading term 1. It is an
        error if f does not lie in M.
      Example
        R = QQ{x,y};
        representation(x, ideal(x-x^2, y))
  Node
    Key
      syzygies
    Headline
      generators of the syzygies
    Usage
      syzygies M
    Description
      Text
        The columns generate the syzygies of the generators of M.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        syzygies ideal(4*x, 6*t)
  Node
    Key
      schreyerSyzygies
    Headline
      a standard basis of the syzygies
    Usage
      (S, L) = schreyerSyzygies M
    Description
      Text
        The columns of S are a standard basis of the syzygies under the Schreyer ordering of the
        generators, and L has their leading terms under that ordering.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        schreyerSyzygies ideal(2*x, 3*y, x*y)
  Node
    Key
      basisCertificate
    Headline
      a standard basis with its proof
    Usage
      (G, U, T, V, S, P, Q) = basisCertificate M
    Description
      Text
        For the generators m, the identities are G*U = m*T, m*V = G*S and G*P = G*Q, with
        diagonal matrices of units U and V. The columns of P generate the syzygies of the
        leading terms of G, and those of Q use only smaller products of leading monomials.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        basisCertificate ideal(2*x-t, 3*x+t*y)
///

TEST ///
R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
for m in {matrix {{2*x-t*x, 0, 3*x+t*y}}, matrix {{2*x, y, t}, {t*y, 3-t, x}}, matrix {{0_R}}} do (
    (G, T) := liftedBasis m;
    assert(m*T == G and isStandardBasis G and isSameModule(G, m));
    (u, q) := representation(standardBasis m, m);
    assert(standardBasis m * u == m*q and leadTerm u == 1);
    S := syzygies m;
    assert(S != 0 and m*S == 0 and isSameModule(S, first schreyerSyzygies m));
    (B, U, T', V, S', P, Q) := basisCertificate m;
    assert(B*U == m*T' and m*V == B*S' and B*P == B*Q and leadTerm B * P == 0))
assert(try (representation(x, ideal y); false) else true)
///

TEST ///
for R in {QQ[x,y,z], ZZ/101[x,y,z]/(x*z-y^2), ZZ[x,y,z]/12} do (
    m := matrix {{2*R_0, 3*R_1, R_0*R_2}};
    assert(image syzygies m == kernel m);
    (G, T) := liftedBasis m;
    assert(m*T == G and image G == image m))
///
