doc ///
  Node
    Key
      reducedForm
    Headline
      the reduced normal form
    Usage
      r = reducedForm(f, M)
      (r, exact) = reducedForm(f, M, n)
    Description
      Text
        No term of r lies in the leading module, and its coefficients are least non-negative
        residues. With a precision n, the result is cut at the power n of the series variables,
        and comes with whether that is all of it. Without one it is an error if the result is
        not found to be a polynomial.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        reducedForm(-x, ideal(2-t), 4)
  Node
    Key
      reducedBasis
    Headline
      the reduced standard basis
    Usage
      G = reducedBasis M
      (G, exact) = reducedBasis(M, n)
    Description
      Text
        It depends on the module alone. The precision is as for @TO reducedForm@.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        reducedBasis(ideal(2-t, x+y+t*x), 4)
  Node
    Key
      reducedTails
    Headline
      reduction of one list by another
    Usage
      H = reducedTails(M, N)
      (H, exact) = reducedTails(M, N, n)
    Description
      Text
        Each generator of M keeps its leading term, and no term of a tail lies in the module of
        the leading terms of N. The precision is as for @TO reducedForm@.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        reducedTails(ideal(x+y), ideal(y-t))
  Node
    Key
      minimalStandardBasis
    Headline
      a smaller basis that need not be strong
    Usage
      minimalStandardBasis M
    Description
      Text
        A standard basis in which no leading term lies in the module of the others.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        minimalStandardBasis ideal(2*x, 3*y)
  Node
    Key
      reorderedBasis
    Headline
      a basis under another ordering
    Usage
      reorderedBasis(M, S)
    Description
      Text
        The standard basis of M, which is homogeneous in the polynomial variables, as one over
        the ring S with another ordering. It is an error if a leading monomial changes.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        G = standardBasis ideal(2-t, x+t*y);
        reorderedBasis(G, ZZ[t,x,y, MonomialOrder => {Weights => {-2,3,1}}, Global => false])
///

TEST ///
R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
assert(reducedForm(-x, ideal(2-t), 3) === (x+t*x+t^2*x, false) and reducedForm(3*x, ideal(2-t)) == x+t*x)
assert(first reducedBasis(ideal(2-t), 3) == matrix {{2+t+t^2}})
assert(set first entries reducedBasis ideal(x+y, y-t) === set {x+t, y-t})
assert(reducedTails(x+y, ideal(y-t)) == x+t)
assert(numcols standardBasis ideal(2*x, 3*y) == 3 and numcols minimalStandardBasis ideal(2*x, 3*y) == 2)
G = standardBasis ideal(2-t, x+t*y)
S = ZZ[t,x,y, MonomialOrder => {Weights => {-2,3,1}}, Global => false]
assert(entries reorderedBasis(G, S) == entries sub(G, S))
S = ZZ[t,x,y, MonomialOrder => {Weights => {-1,1,5}}, Global => false]
assert(try (reorderedBasis(G, S); false) else true)
///
