-- Reduced forms, and other kinds of basis.

export {"reducedForm", "reducedBasis", "reducedTails", "minimalStandardBasis", "reorderedBasis"}

-- With a precision at this place among the arguments, the result comes with whether it is exact.
reduceWith = (call, arguments, place, name, inputs, shape) -> (
    n := if arguments#?place then natural(int64, arguments#place) else int64(-1);
    (reduced, exact) := ask(call, name, append(inputs, n), {"module", int});
    if arguments#?place then (shape reduced, exact == 1) else shape reduced)

-- An element or a vector cannot carry the precision that was asked for, and comes with `exact` instead.
formsLike = (call, f, M, forms) -> like(f, columnsOf(call, forms),
    jointCut(cutOfRemainder(f, M), if not f#"single" then cutOfList(call, forms)))

reducedForm = command(2, 3, {}, (call, arguments) -> (
    (f, M) := operands(call, arguments#0, arguments#1);
    reduceWith(call, arguments, 2, "basis_reduced_forms", {basisOf(call, M), listOf(call, f)},
        forms -> formsLike(call, f, M, forms))))

reducedBasis = command(1, 2, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    G := basisOf(call, M);
    reduceWith(call, arguments, 1, "basis_reduced", {G}, forms -> besideBasis(call, M#"target", forms, G))))

reducedTails = command(2, 3, {}, (call, arguments) -> (
    (f, M) := operands(call, arguments#0, arguments#1);
    reduceWith(call, arguments, 2, "reduce_tails", {listOf(call, f), withRelations(call, M)},
        forms -> formsLike(call, f, M, forms))))

minimalStandardBasis = command(1, 1, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    elementsOf(call, M#"target", ask(call, "basis_minimal", {basisOf(call, M)}, "basis"))))

reorderedBasis = command(2, 2, {}, (call, arguments) -> (
    refuseQuotientRing call;
    (M, S) := (operand(call, arguments#0), arguments#1);
    if not instance(S, PolynomialRing) or numgens S != numgens call#"ring"
    then error "expected a polynomial ring with the same variables";
    G := basisOf(call, M);
    useRing(call, S, call#"series");
    F := M#"target";
    F = if degreeLength S == degreeLength ring F then S^(-degrees F) else S^(rank F);
    basisMatrix(call, F, ask(call, "basis_reorder", {G, call#"frame"#"handle"}, "basis"))))
