-- Standard bases, normal forms and membership.

export {"standardBasis", "basisPrecision", "leadingModule", "isStandardBasis", "standardBasisWitness",
    "normalForm", "weakNormalForm", "isContained", "isSameModule"}

-- The library's degree counts each polynomial variable once, and no component.
xDegreeFor = (call, M, limit) -> (
    natural(uint64, limit);
    (variables, series) := (modelVariables call#"ring", set call#"frame"#"series");
    shifts := unique apply(degrees M#"target", sum);
    if #shifts > 1 or any(#variables, i -> not series#?i and sum degree variables#i != 1)
    then error "DegreeLimit needs polynomial variables of degree 1, and components of one degree";
    if limit < shifts#0 then error "DegreeLimit is below the degree of the components";
    natural(uint64, limit - shifts#0))

standardBasis = command(1, 1, {DegreeLimit => null}, (call, arguments) -> (
    M := operand(call, arguments#0);
    limit := call#"options"#DegreeLimit;
    if limit === null then basisMatrix(call, M#"target", basisOf(call, M))
    else basisMatrix(call, M#"target",
        ask(call, "std_up_to", {withRelations(call, M), xDegreeFor(call, M, limit)}, "basis"))))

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
    if standard == 0 then generatorsMap(M#"target", {columnOf(call, witness)})))

isStandardBasis = command(1, 1, {}, (call, arguments) ->
    1 == first ask(call, "verify", {withRelations(call, operand(call, arguments#0))}, {int, "poly"}))

weakForms = (call, f, M) -> (
    G := basisOf(call, M);
    forms := apply(elementsIn(call, f), g -> ask(call, "basis_normal_form", {G, g}, {"poly", "poly"}));
    (first \ forms, like(f, apply(forms, form -> columnOf(call, last form)), cutOfRemainder(f, M))))

weakNormalForm = command(2, 2, {}, (call, arguments) -> (
    (f, M) := operands(call, arguments#0, arguments#1);
    (units, remainders) := weakForms(call, f, M);
    (unitsLike(call, f, units), remainders)))

normalForm = command(2, 2, {}, (call, arguments) -> (
    (f, M) := operands(call, arguments#0, arguments#1);
    last weakForms(call, f, M)))

isContained = orderFreeCommand(2, 2, {}, (call, arguments) -> (
    (f, M) := operands(call, arguments#0, arguments#1);
    if f#"cut" =!= null
    then return 1 == ask(call, "module_contains_module", {withRelations(call, M), listOf(call, f)}, int);
    G := basisOf(call, M);
    all(elementsIn(call, f), g -> 1 == ask(call, "basis_contains", {G, g}, int))))

isSameModule = orderFreeCommand(2, 2, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    N := secondOperand(call, M, arguments#1);
    shareRelations(call, arguments#0, M, arguments#1, N)
    and 1 == ask(call, "module_equals", {withRelations(call, M), withRelations(call, N)}, int)))
