-- Standard bases, normal forms and membership.

export {"standardBasis", "basisPrecision", "leadingModule", "isStandardBasis", "standardBasisWitness",
    "normalForm", "weakNormalForm", "isContained", "isSameModule"}

standardBasis = command(1, 1, {DegreeLimit => null}, (call, arguments) -> (
    M := operand(call, arguments#0);
    limit := call#"options"#DegreeLimit;
    if limit === null then basisMatrix(call, M#"target", basisOf(call, M))
    else elementsOf(call, M#"target",
        ask(call, "std_up_to", {withRelations(call, M), natural(uint64, limit)}, "basis"))))

basisPrecision = command(1, 1, {}, (call, arguments) -> (
    (n, certified) := ask(call, "basis_precision", {basisOf(call, operand(call, arguments#0))}, {int64, int});
    if n < 0 then (infinity, true) else (n, certified == 1)))

leadingModule = command(1, 1, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    G := basisOf(call, M);
    besideBasis(call, M#"target", ask(call, "basis_leading_module", {G}, "module"), G)))

standardBasisWitness = command(1, 1, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    (standard, witness) := ask(call, "verify", {withRelations(call, M)}, {int, "poly"});
    if standard == 0 then mapOf(call, M#"target", null, {witness})))

isStandardBasis = command(1, 1, {}, (call, arguments) ->
    null === standardBasisWitness(call#"options", arguments#0))

weakForms = (call, f, M) -> (
    G := basisOf(call, M);
    apply(generatorsOf(call, f#"list"), g -> ask(call, "basis_normal_form", {G, g}, {"poly", "poly"})))

weakNormalForm = command(2, 2, {}, (call, arguments) -> (
    (f, M) := operands(call, arguments#0, arguments#1);
    forms := weakForms(call, f, M);
    (unitsLike(call, f, first \ forms), like(call, f, last \ forms))))

normalForm = command(2, 2, {}, (call, arguments) -> (
    (f, M) := operands(call, arguments#0, arguments#1);
    like(call, f, last \ weakForms(call, f, M))))

isContained = command(2, 2, {}, (call, arguments) -> (
    (f, M) := operands(call, arguments#0, arguments#1);
    G := basisOf(call, M);
    all(generatorsOf(call, f#"list"), g -> 1 == ask(call, "basis_contains", {G, g}, int))))

isSameModule = command(2, 2, {}, (call, arguments) -> (
    (M, N) := operands(call, arguments#0, arguments#1);
    1 == ask(call, "module_equals", {withRelations(call, M), withRelations(call, N)}, int)))
