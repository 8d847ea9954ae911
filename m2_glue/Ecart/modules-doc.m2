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
      irredundantGenerators
      isProvedMinimal
    Headline
      generators with none to spare
    Usage
      G = irredundantGenerators M
      isProvedMinimal G
    Description
      Text
        The counterpart of @TO mingens@. The columns of G generate M, and none can be left out.
        They are proved minimal if no shorter list exists, as for graded input over a field or
        in a local ring. A @TO schreyerResolution@ is proved minimal if its ranks are the Betti
        numbers.
      Example
        R = ZZ[x];
        irredundantGenerators ideal(x^2+x+1, x^4+x^3+x^2+x+1)
  Node
    Key
      kernelModulo
    Headline
      the kernel of a map into a quotient
    Usage
      kernelModulo(f, g)
    Description
      Text
        The counterpart of @TO modulo@. The columns generate the vectors v for which f*v lies in
        the module of g.
      Example
        R = QQ{x,y};
        kernelModulo(x, ideal(x^3, x*y))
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
///

TEST ///
R = QQ{t}
m = transpose matrix {{0, t+t^2, t^2}, {0, 0, t^2}, {0, t^2, 0}, {t^2, 0, 0}}
G = irredundantGenerators m
assert(numcols G == 3 and isProvedMinimal G and isSameModule(G, m) and not isProvedMinimal m)
R = ZZ[x]
assert(irredundantGenerators ideal(x^2+x+1, x^4+x^3+x^2+x+1) == 1)
R = QQ[x,y,u,v,w]
I = ideal(y*u-x*w, x*v-y*w, x^2, y^2, x*y, w-1, u*v-w^2, u-1, v-1)
assert(numcols irredundantGenerators I == 5 and ideal irredundantGenerators I == I)
m = matrix {{x^2, x*y, u*y}, {y^2, u*v, w^2}}
assert(image kernelModulo(m, ideal(x, u)) == image modulo(m, id_(R^2) ** matrix {{x, u}}))
R = QQ{x,y}
K = kernelModulo(x, ideal(x^3, x*y))
assert(numcols K == 2 and isSameModule(K, ideal(x^2, y)))
R = QQ[x,y,z]/(x*z-y^2)
I = ideal(x, y^2, z^2, x*y)
assert(irredundantGenerators I == matrix {{x, z^2}} and image kernelModulo(y, ideal x) == image modulo(matrix {{y}}, matrix {{x}}))
assert(numcols irredundantGenerators subquotient(vars R, matrix {{x-y}}) == 2)
needsPackage "LocalRings"
S = QQ[x,y]
R = localRing(S, ideal(x, y-1))
I = ideal(x/y, x*y+x^2, (y-1)^2/(1+x))
assert(numcols irredundantGenerators I == 2 and isSameModule(irredundantGenerators I, I))
///
