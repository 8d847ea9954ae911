-- Modules from modules.

export {"localIntersection", "localQuotient", "localSaturation", "localElimination",
    "irredundantGenerators", "kernelModulo", "isProvedMinimal"}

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

protect ProvedMinimal

isProvedMinimal = x -> x.cache.?ProvedMinimal and x.cache.ProvedMinimal

-- The library knows no relations here, so each generator is tried against the others.
neededColumns = (call, M) -> (
    kept := toList(0 ..< rank M#"source");
    for j in reverse kept do (
        others := operand(call, (M#"matrix")_(delete(j, kept)));
        others#"relations" = M#"relations";
        f := ask(call, "module_get", {listOf(call, M), ulong j}, "poly");
        if 1 == ask(call, "basis_contains", {basisOf(call, others), f}, int) then kept = delete(j, kept));
    kept)

irredundantGenerators = orderFreeCommand(1, 1, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    if hasRelations(call, M) and M#?"matrix" then return (M#"matrix")_(neededColumns(call, M));
    (found, least) := ask(call, "mingens", {withoutRelations(call, M)}, {"module", int});
    G := matrixOf(call, M#"target", found);
    G.cache.ProvedMinimal = least == 1;
    G))

kernelModulo = orderFreeCommand(2, 2, {}, (call, arguments) -> (
    (f, g) := operands(call, arguments#0, arguments#1);
    compress matrixOf(call, f#"source", ask(call, "modulo", {listOf(call, f), withRelations(call, g)}, "module"))))
