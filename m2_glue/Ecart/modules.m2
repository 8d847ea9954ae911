-- What follows from a standard basis.

export {"localIntersection", "localQuotient", "localSaturation", "localElimination",
    "quotientDimension", "milnorNumber", "tjurinaNumber"}

localIntersection = command(2, 2, {}, (call, arguments) -> (
    (M, N) := operands(call, arguments#0, arguments#1);
    basisMatrix(call, M#"target",
        ask(call, "intersect", {withRelations(call, M), withRelations(call, N)}, "basis"))))

localQuotient = command(2, 2, {}, (call, arguments) -> (
    (M, N) := (operand(call, arguments#0), operand(call, arguments#1));
    byIdeal := rank N#"target" == 1 and N#"relations" === null;
    if not byIdeal and not shareRelations(call, arguments#0, M, arguments#1, N)
    then error "expected an ideal, or a module with the same relations";
    basisMatrix(call, if byIdeal then M#"target" else (call#"ring")^1,
        ask(call, "quotient", {withRelations(call, M), listOf(call, N)}, "basis"))))

localSaturation = command(2, 2, {}, (call, arguments) -> (
    (M, J) := (operand(call, arguments#0), operand(call, arguments#1));
    (G, k) := ask(call, "saturate", {withRelations(call, M), listOf(call, J)}, {"basis", uint64});
    (basisMatrix(call, M#"target", G), k)))

localElimination = command(2, 2, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    modelOf call;
    chosen := set variableIndices(call#"ring", arguments#1);
    places := arrayOf(ulong, positions(call#"frame"#"places", i -> chosen#?i));
    elementsOf(call, M#"target", ask(call, "eliminate", prepend(withRelations(call, M), places), "basis"))))

dimensionBy = (call, name, input') -> (
    (finite, n) := ask(call, name, {input'}, {int, uint64});
    if finite == 1 then n else infinity)

-- An operand whose cokernel is meant. A module with relations means itself.
presentationOperand = (call, x) -> (
    M := operand(call, x);
    if not instance(x, Module) or not x.?relations then M
    else if not x.?generators then operand(call, x.relations)
    else operand(call, syzygiesOf(call, M)))

quotientDimension = command(1, 1, {}, (call, arguments) ->
    dimensionBy(call, "basis_quotient_dimension", basisOf(call, presentationOperand(call, arguments#0))))

milnorNumber = command(1, 1, {}, (call, arguments) ->
    dimensionBy(call, "milnor_number", polynomialFor(call, arguments#0)))

tjurinaNumber = command(1, 1, {}, (call, arguments) ->
    dimensionBy(call, "tjurina_number", polynomialFor(call, arguments#0)))
