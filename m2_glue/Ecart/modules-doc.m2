doc ///
  Node
    Key
      localIntersection
    Headline
      the intersection
    Usage
      localIntersection(M, N)
    Description
      Text
        A standard basis of the intersection.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        localIntersection(ideal(2*x, t), ideal(3*y))
  Node
    Key
      localQuotient
    Headline
      the ideal or module quotient
    Usage
      localQuotient(M, N)
    Description
      Text
        A standard basis of M : N. That is a submodule if N is an ideal, and otherwise an ideal.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        localQuotient(ideal(6*x*y), ideal(2*x))
  Node
    Key
      localSaturation
    Headline
      the saturation
    Usage
      (G, k) = localSaturation(M, J)
    Description
      Text
        A standard basis of the saturation of M by the ideal J, and the least k for which that
        is the quotient by the power k of J.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        localSaturation(ideal(t^2*x, t*y), ideal t)
  Node
    Key
      localElimination
    Headline
      elimination of polynomial variables
    Usage
      localElimination(M, variables)
    Description
      Text
        Generators of the elements of M that are free of a variable, or of a list of them. The
        ordering must compare those globally, and before every local variable.
      Example
        R = ZZ[x,y,t, MonomialOrder => {Lex => 2, RevLex => 1}, Global => false];
        localElimination(ideal(x-t, x^2-2*y), x)
  Node
    Key
      quotientDimension
      milnorNumber
      tjurinaNumber
    Headline
      the dimension of a finite quotient
    Usage
      quotientDimension M
      milnorNumber f
      tjurinaNumber f
    Description
      Text
        Over a field, the dimension of the free module modulo M, or infinity. For the Milnor
        number M is the ideal of the partial derivatives of f, and for the Tjurina number it
        contains f too.
      Example
        R = QQ{x,y};
        quotientDimension ideal(x^2-x^3, y^3)
        milnorNumber(x^5+x^2*y^2+y^5)
///

TEST ///
R = ZZ[x,y,t, MonomialOrder => {Lex => 2, RevLex => 1}, Global => false];
assert isSameModule(localIntersection(ideal(2*x, t), ideal(3*y)), ideal(6*x*y, 3*t*y))
assert isSameModule(localQuotient(ideal(6*x*y), ideal(2*x-2*t*x)), ideal(3*y))
assert isSameModule(localQuotient(matrix {{x*y}, {x}}, matrix {{y}, {1}}), ideal x)
assert isSameModule(localQuotient(matrix {{x*y}, {x}}, ideal x), matrix {{y}, {1}})
(G, k) = localSaturation(ideal(t^2*x, t*y), ideal t)
assert(isSameModule(G, ideal(x, y)) and k == 2)
assert isSameModule(localElimination(ideal(x-t, x^2-2*y), x), ideal(t^2-2*y))
R = QQ{x,y}
assert(quotientDimension ideal(x^2-x^3, y^3) == 6 and quotientDimension ideal x === infinity)
assert(milnorNumber(x^5+x^2*y^2+y^5) == 11 and tjurinaNumber(x^5+x^2*y^2+y^5) == 10)
///
