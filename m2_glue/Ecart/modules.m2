-- What follows from a standard basis.

export {"localIntersection", "localQuotient", "localSaturation", "localElimination",
    "quotientDimension", "milnorNumber", "tjurinaNumber"}

localIntersection = command(2, 2, {}, (call, arguments) -> (
    (M, N) := operands(call, arguments#0, arguments#1);
    basisMatrix(call, M#"target",
        ask(call, "intersect", {withRelations(call, M), withRelations(call, N)}, "basis"))))

localQuotient = command(2, 2, {}, (call, arguments) -> (
    (M, N) := (operand(call, arguments#0), operand(call, arguments#1));
    byIdeal := rank N#"target" == 1;
    if not byIdeal and rank M#"target" != rank N#"target"
    then error "expected an ideal, or a submodule of a free module of the same rank";
    basisMatrix(call, if byIdeal then M#"target" else (call#"ring")^1,
        ask(call, "quotient", {withRelations(call, M), N#"list"}, "basis"))))

localSaturation = command(2, 2, {}, (call, arguments) -> (
    (M, J) := (operand(call, arguments#0), operand(call, arguments#1));
    (G, k) := ask(call, "saturate", {withRelations(call, M), J#"list"}, {"basis", uint64});
    (basisMatrix(call, M#"target", G), k)))

localElimination = command(2, 2, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    places := (inversePermutation call#"frame"#"variables")_(variableIndices(call#"ring", arguments#1));
    array := (max(1, #places) * ulong) if places == {} then {0} else places;
    elementsOf(call, M#"target",
        ask(call, "eliminate", {withRelations(call, M), voidstar array, ulong(#places)}, "basis"))))

dimensionBy = (call, name, input') -> (
    (finite, n) := ask(call, name, {input'}, {int, uint64});
    if finite == 1 then n else infinity)

quotientDimension = command(1, 1, {}, (call, arguments) ->
    dimensionBy(call, "basis_quotient_dimension", basisOf(call, operand(call, arguments#0))))

milnorNumber = command(1, 1, {}, (call, arguments) ->
    dimensionBy(call, "milnor_number", polynomialFor(call, arguments#0)))

tjurinaNumber = command(1, 1, {}, (call, arguments) ->
    dimensionBy(call, "tjurina_number", polynomialFor(call, arguments#0)))
