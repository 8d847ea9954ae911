doc ///
  Node
    Key
      Ecart
    Headline
      standard bases and division in mixed power series and polynomial rings
    Description
      Text
        The functions work in a polynomial ring localised at its monomial ordering, which may be
        local or mixed, in quotients of polynomial rings, in Laurent rings and in local rings. That includes the rings over ZZ with
        Global => false in which @TO gb@ refuses to work.
      Example
        R = ZZ[t,x,y, MonomialOrder => {Weights => {-1,3,3}, Lex}, Global => false];
        standardBasis ideal(2*x-t, 3*x+t*y)
      Text
        An argument may be a ring element, a vector, an ideal, a matrix, a module or a
        @TO SeriesInput@. The columns of a matrix are its generators. A cokernel or a subquotient
        stands for its generators and relations in the ambient free module, as for @TO gb@. A remainder of an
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
      standardBasisStrategies
    Headline
      the routes that Strategy can force
    Usage
      standardBasisStrategies()
    Description
      Text
        A table from the name of each route to a sentence about it. A route that does not apply
        to a problem is an error.
      Example
        sort keys standardBasisStrategies()
        R = QQ{x,y};
        standardBasis(ideal(x-y^2, x*y), Strategy => "mora", Verbose => true)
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
    "seconds for the whole function, MemoryLimit in bytes or a string such as \"500M\", and ThreadCount by default the number ",
    "of cores. Strategy is \"auto\" or one of ", TO standardBasisStrategies, ". Verbose prints the routes ",
    "that ran, their counted work and the winner.",
    EXAMPLE {
        "R = QQ{t,x};",
        "determinateDivision(x, ideal(x-t*x), 3, SeriesVariables => {t}, TimeLimit => 60)"}}
