doc ///
  Node
    Key
      weakDivision
      Componentwise
      [weakDivision, Componentwise]
    Headline
      weak division by any list
    Usage
      (u, q, r) = weakDivision(f, G)
      (u, q, r) = weakDivision(f, G, Componentwise => true)
    Description
      Text
        Here f*u = G*q + r, and u has the leading term 1. No product of a quotient and its
        divisor has a larger leading monomial than f. The leading term of r lies outside the
        module of the leading terms of G, and with Componentwise so does that of each entry.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        weakDivision(x, matrix {{2*x-t*x, 3*x}})
  Node
    Key
      determinateDivision
    Headline
      determinate division to a precision
    Usage
      (q, r, exact) = determinateDivision(f, G, n)
    Description
      Text
        For input that is homogeneous in the polynomial variables, these are the power series
        with f = G*q + r and no unit, modulo the power n of the series variables. The last value
        says whether the polynomials satisfy the identity.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        determinateDivision(x, ideal(x+y+t*x), 4)
  Node
    Key
      groundDivision
    Headline
      division of constants
    Usage
      (q, r) = groundDivision(b, C)
    Description
      Text
        Here b = C*q + r, where r is zero if b lies in the ideal of C, and otherwise b.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        groundDivision(2, ideal(4_R, 6))
  Node
    Key
      weightVector
    Headline
      a weight for the leading monomials
    Usage
      weightVector G
    Description
      Text
        Weights of the variables, and then of the components, under which the leading monomial
        of each generator is heavier than its other monomials. The generators are homogeneous in
        the polynomial variables, and the series variables get negative weights.
      Example
        R = ZZ[x,y,t, MonomialOrder => {Lex => 2, RevLex => 1}, Global => false];
        weightVector ideal(t^3*x+y)
  Node
    Key
      pReduce
    Headline
      reduction by p-t
    Usage
      (u, q, r) = pReduce(f, p-t)
    Description
      Text
        Here u*f = q*(p-t) + r for an integer u between 0 and p, and r is zero or has the
        leading coefficient 1.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        pReduce(6*x+y, 3-t)
  Node
    Key
      padicDivision
      Standardize
      [padicDivision, Standardize]
    Headline
      weak division in the p-adic form
    Usage
      (u, q, r) = padicDivision(f, G)
      (u, q, r) = padicDivision(f, G, Standardize => true)
    Description
      Text
        Like @TO weakDivision@ over ZZ, by first p-t for a prime p and then polynomials with the
        leading coefficient 1. The remainder is zero or has the leading coefficient 1, and the
        leading term of u is an integer that p does not divide. Standardize turns this into a
        division in which that term is 1.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        padicDivision(2*y, ideal(3-t, x+t*y))
  Node
    Key
      padicDeterminateDivision
    Headline
      determinate division in the p-adic form
    Usage
      (q, r, exact) = padicDeterminateDivision(f, G, n)
    Description
      Text
        Like @TO determinateDivision@, for divisors as in @TO padicDivision@.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        padicDeterminateDivision(2*x, ideal(2-t, x+y+t*x), 3)
///

TEST ///
R = ZZ[x,y,t, MonomialOrder => {Lex => 2, RevLex => 1}, Global => false];
G = matrix {{2*x-t*x, 3*x+y}}
(u, q, r) = weakDivision(x, G)
assert(u*x == (G*q)_(0,0) + r and leadTerm u == 1 and leadMonomial r != x)
(f, m) = (matrix {{x, t}, {y, 0}}, matrix {{0, t*y}, {y-t*y, 0}})
(U, Q, F) = weakDivision(f, m, Componentwise => true)
assert(f*U == m*Q + F and F_(1,0) == 0 and last weakDivision(f, m) == f)
(q, r, exact) = determinateDivision(x, ideal(x+y+t*x), 3)
assert(q_(0,0) == 1-t+t^2 and r == -y+t*y-t^2*y and not exact and last determinateDivision(x, ideal x, 3))
(q, r, exact) = determinateDivision(seriesInput(R, "x/(1-t)"), ideal x, 3)
assert(q_(0,0) == 1+t+t^2 and r == 0)
(q, r) = groundDivision(2, ideal(4_R, 6))
assert(4*q_(0,0) + 6*q_(1,0) == 2 and r == 0)
w = weightVector ideal(t^3*x+y)
assert(w#2 < 0 and 3*w#2 + w#0 > w#1)
(u, q, r) = pReduce(6*x+y, 3-t)
assert(u*(6*x+y) == q*(3-t) + r and leadCoefficient r == 1)
G = matrix {{3-t, x+t*y}}
(u, q, r) = padicDivision(2*y, G)
assert(2*y*u == (G*q)_(0,0) + r and leadTerm r == y)
(u, q, r) = padicDivision(2*y, G, Standardize => true)
assert(2*y*u == (G*q)_(0,0) + r and leadTerm u == 1)
(q, r, exact) = padicDeterminateDivision(3*x, G, 5)
assert(exact and 3*x == (G*q)_(0,0) + r and r == -t^2*y)
///
