-- The shapes of results. A column is as `readColumns` gives it.

columnsOf = (call, handle) -> readColumns(call#"frame", ask(call, "module_to_integers", {handle}, "string"))

columnOf = (call, f) -> first readColumns(call#"frame", ask(call, "poly_to_integers", {f}, "string"))

scalarIn = (R, column) -> if column === {} then 0_R else column#0#1

scalarOf = (call, f) -> scalarIn(call#"ring", columnOf(call, f))

-- The map of degree d to F from E. Entries beyond F, which belong to relations, are left out.
mapOf = (F, E, d, columns) -> (
    rows := rank F;
    entries' := flatten apply(#columns, j ->
        for entry in columns#j list if entry#0 < rows then (entry#0, j) => entry#1 else continue);
    map(F, E, if entries' === {} then map(F, E, 0) else map(F, E, entries'), Degree => d))

-- The map of degree 0 whose source has the degrees of the columns.
generatorsMap = (F, columns) -> map(F, , mapOf(F, (ring F)^#columns, degree 1_(ring F), columns))

matrixOf = (call, F, handle) -> carrying(generatorsMap(F, columnsOf(call, handle)), cutOfList(call, handle))

-- The indices of the elements whose leading terms the quotient ideal does not account for.
outsideRelations = (call, handle) -> (
    leading := (ringRelations(call, rowsOf(call, handle)))#"leading";
    positions(generatorsOf(call, handle), f -> 0 == ask(call, "basis_contains",
        {leading, ask(call, "poly_leading_term", {f}, "poly")}, int)))

listOfBasis = (call, G) -> ask(call, "basis_module", {G}, "module")

-- A list with an element for each of a basis, without those that the quotient ideal accounts for.
-- Those are not even read, since under a local ordering Macaulay2 may reduce them without end.
columnsBeside = (call, handle, G) -> (
    if call#"frame"#"relations" === {} then columnsOf(call, handle)
    else apply((generatorsOf(call, handle))_(outsideRelations(call, listOfBasis(call, G))), f -> columnOf(call, f)))

besideBasis = (call, F, handle, G) ->
    carrying(generatorsMap(F, columnsBeside(call, handle, G)), cutOfList(call, handle))

-- The elements of a basis.
elementsOf = (call, F, G) -> besideBasis(call, F, listOfBasis(call, G), G)

-- The same, as a matrix for which later commands need not compute a basis.
basisMatrix = (call, F, G) -> (
    m := elementsOf(call, F, G);
    m.cache#(basisKey(call, null)) = G;
    m)

-- One result for each generator of x: a matrix, or an element or a vector if x was one.
like = (x, columns, cut) -> (
    m := mapOf(x#"target", x#"source", x#"degree", columns);
    if not x#"single" then carrying(m, cut)
    else if cut =!= null then error "the result holds only up to a cut, which takes a matrix as the first argument"
    else if x#"isIdeal" then m_(0, 0) else m_0)

-- The map q with f = g * q whose columns are the generators of these ideals.
factorsMatrix = (call, f, g, ideals) -> (
    column := handle -> (
        factors := columnsOf(call, handle);
        for i to #factors - 1 list if factors#i === {} then continue else (i, factors#i#0#1));
    carrying(mapOf(g#"source", f#"source", f#"degree" - g#"degree", column \ ideals), cutOfRemainder(f, g)))

-- The diagonal matrix with these columns of one row.
diagonalOf = (E, units) -> mapOf(E, E, degree 1_(ring E), apply(#units, i -> {(i, scalarIn(ring E, units#i))}))

-- One unit for each generator of x: a diagonal matrix, or an element if x was a single one.
unitsLike = (call, x, units) -> (
    if x#"single" then scalarOf(call, first units)
    else diagonalOf(x#"source", apply(units, u -> columnOf(call, u))))
