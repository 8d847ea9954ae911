doc ///
  Node
    Key
      inTropicalVariety
      Convention
    Headline
      whether a weight lies in the tropical variety
    Usage
      inTropicalVariety(I, p, w)
    Description
      Text
        The ring has the coefficients QQ or ZZ and a global ordering, which breaks ties, and p is
        a prime. For the t-adic valuation p is 0, the coefficients are a field, and t is the one
        local variable. For the trivial valuation p is "trivial". The weight lists a rational number for each variable but t. A list of
        weights gives a list of answers, which are found on threads and share their work.

        Of the terms c*x^a, those with the largest w.a - v(c) make the initial form. With
        Convention => "min", those with the least w.a + v(c) do, which is the default of the package
        Tropical.
      Example
        R = QQ[x,y,z];
        I = ideal(x+y+z-1, x^2+y^2+z^2-9);
        inTropicalVariety(I, 2, {{-1,-1,0}, {0,-2,-7/2}, {0,-1,-5}})
    SeeAlso
      initialIdeal
      initialMonomial
      groebnerCone
  Node
    Key
      initialMonomial
    Headline
      a monomial of the initial ideal
    Usage
      initialMonomial(I, p, w)
    Description
      Text
        It is zero if the initial ideal has none. The arguments are those of @TO inTropicalVariety@.
      Example
        R = QQ[x,y,z];
        initialMonomial(ideal(x+y+z-1, x^2+y^2+z^2-9), 2, {0,-1,-5})
  Node
    Key
      initialForm
    Headline
      the initial form for a valuation and a weight
    Usage
      initialForm(f, p, w)
    Description
      Text
        It lies in the ring of @TO initialIdeal@, and takes the same options.
      Example
        R = QQ[x,y];
        initialForm(50*x-y/3+5, 5, {2,0})
  Node
    Key
      initialIdeal
      OverSeries
    Headline
      the initial ideal for a valuation and a weight
    Usage
      initialIdeal(I, p, w)
    Description
      Text
        Its generators are the reduced GRevLex basis, in a polynomial ring over the residue field.
        The arguments are those of @TO inTropicalVariety@. With OverSeries => true and one weight,
        it is the initial ideal in ZZ[[t]][x] of p-t and the generators, each scaled to coprime
        integer coefficients.
      Example
        R = QQ[x,y,z];
        initialIdeal(ideal(x+y, 2*y+z), 2, {1,0,-10})
        gens initialIdeal(ideal(x+y, 2*y+z), 2, {1,0,-10}, OverSeries => true)
  Node
    Key
      valuedGroebnerBasis
    Headline
      a Gröbner basis for a valuation and a weight
    Usage
      valuedGroebnerBasis(I, p, w)
    Description
      Text
        The entries generate I over the valued field, and their initial forms are a Gröbner basis
        of the initial ideal under the ordering of the ring.
      Example
        R = QQ[x,y,z];
        valuedGroebnerBasis(ideal(x+y+z, x+3*y+5*z), 2, {0,0,0})
  Node
    Key
      initiallyReducedBasis
    Headline
      an initially reduced standard basis
    Usage
      initiallyReducedBasis(I, p, w)
    Description
      Text
        The generators must be homogeneous. The basis lies in ZZ[[t]][x], or K[[t]][x] if p is 0,
        ordered by the weight and then as the ring of I.
      Example
        R = QQ[x,y,z];
        initiallyReducedBasis(ideal(x+y, 2*y+z), 2, {1,0,-10})
  Node
    Key
      groebnerCone
    Headline
      the Gröbner cone of a weight
    Usage
      (A, B) = groebnerCone(I, p, w)
    Description
      Text
        The generators must be homogeneous. The cone is where A*v >= 0 and B*v == 0, as
        coneFromHData(A, B) of the package Polyhedra takes it. The weight is the point (-1,w), or
        (1,w) with Convention => "min".
      Example
        R = QQ[x,y,z];
        groebnerCone(ideal(x+y, 2*y+z), 2, {0,0,-5})
///

TEST ///
R = QQ[x,y,z]
I = ideal(x+y+z-1, x^2+y^2+z^2-9)
W = {{-1,-1,0}, {0,-1,-5}, {0,-2,-7/2}}
assert(inTropicalVariety(I, 2, W) == {true, false, true})
assert inTropicalVariety(I, 2, {1,1,0}, Convention => "min")
assert(toString initialMonomial(I, 2, W) == "{0, y, 0}")
J = initialIdeal(I, 2, W#1)
assert(char ring J == 2 and toString J_* == "{y, x+1}" and (initialIdeal(I, 2, W))#1 == J)
G = valuedGroebnerBasis(I, 2, W#1)
assert(ideal G == I and ideal apply(first entries G, g -> initialForm(g, 2, W#1)) == J)
assert(ring x === R)
assert(toString initialForm(x-2^89*y+2^89-1, 2^89-1, {0,0,0}) == "x-y")
I = ideal(x+y, 2*y+z)
assert(toString (initialIdeal(I, 2, {1,0,-10}, OverSeries => true))_* == "{2, t*y, x}")
assert(toString first entries initiallyReducedBasis(I, 2, {1,0,-10}) == "{2-t, x+y, t*y+z}")
assert(groebnerCone(I, 2, {0,0,-5}) == (matrix {{-1,0,0,0}, {1,0,1,-1}}, matrix {{0,1,-1,0}}))
assert(numrows last groebnerCone(I, 2, {1,0,-10}) == 0)
assert(initialIdeal(ideal 0_R, 2, {0,0,0}) == 0)
for arguments in {(I, 6, {0,0,0}), (I, 2, {0,0}), (I, 2, {0,0,x}), (I, 0, {0,0,0})} do
    assert(try (inTropicalVariety arguments; false) else true)
S = ZZ/5[x,y,t, MonomialOrder => {GRevLex => 2, RevLex => 1}, Global => false]
I = ideal(x+y, x+(1+t)*y+t^2)
assert(inTropicalVariety(I, 0, {{-1,-1}, {0,0}}) == {true, false})
assert(toString (initialIdeal(I, 0, {-1,-1}))_* == "{y+1, x-1}")
assert(toString initialForm(t*x+y+t*y, 0, {1,0}, OverSeries => true) == "t*x+y")
///
