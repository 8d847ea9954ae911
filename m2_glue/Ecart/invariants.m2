-- Dimensions, Hilbert series and resolutions.

export {"quotientDimension", "milnorNumber", "tjurinaNumber", "standardMonomials", "krullDimension",
    "quotientDegree", "hilbertNumerator", "schreyerResolution"}

-- An operand with the cokernel x. As in Macaulay2, an ideal or a matrix stands for its cokernel.
presentationOperand = (call, x) -> (
    if not instance(x, Module) then operand(call, x)
    else if numgens x == 0 then operand(call, id_((ring x)^1))
    else if x.?generators then operand(call, syzygiesOf(call, operand(call, x)))
    else operand(call, relations x))

dimensionBy = (call, name, input') -> (
    (finite, n) := ask(call, name, {input'}, {int, "string"});
    if finite == 1 then value n else infinity)

quotientDimension = orderFreeCommand(1, 1, {}, (call, arguments) -> (
    x := arguments#0;
    M := (if instance(x, Module) and x.?relations then presentationOperand else operand)(call, x);
    dimensionBy(call, "basis_quotient_dimension_text", basisOf(call, M))))

singularityNumber = name -> command(1, 1, {}, (call, arguments) ->
    dimensionBy(call, name, withoutRelations(call, operand(call, arguments#0))))

milnorNumber = singularityNumber "ideal_milnor_number"

tjurinaNumber = singularityNumber "ideal_tjurina_number"

krullDimension = orderFreeCommand(1, 1, {}, (call, arguments) ->
    ask(call, "krull_dimension", {withRelations(call, presentationOperand(call, arguments#0))}, int64))

-- The inputs for a grading, in which `measure` takes a degree to an integer.
gradingBy = (call, M, measure) -> (
    if invertible modelOf call =!= {} then error "this is not defined in a Laurent ring";
    weights := apply((modelVariables presentedBy call#"ring")_(call#"frame"#"places"), x -> measure degree x);
    arrayOf(int64, weights) | arrayOf(int64, measure \ degrees M#"target"))

noGrading = () -> arrayOf(int64, {}) | arrayOf(int64, {})

singleDegree = d -> if #d > 0 and all(drop(d, 1), zero) then first d else error "expected a singly graded ring"

seriesOf = (call, M, grading) -> ask(call, "hilbert", prepend(withRelations(call, M), grading), "hilbert_series")

quotientDegree = orderFreeCommand(1, 1, {}, (call, arguments) -> (
    M := presentationOperand(call, arguments#0);
    grading := take(gradingBy(call, M, d -> 1), 2) | arrayOf(int64, {});
    value ask(call, "hilbert_series_degree", {seriesOf(call, M, grading)}, "string")))

hilbertNumerator = orderFreeCommand(1, 1, {}, (call, arguments) -> (
    M := presentationOperand(call, arguments#0);
    series := seriesOf(call, M, gradingBy(call, M, singleDegree));
    R := call#"ring";
    sumOfTerms(degreesRing if instance(R, LocalRing) then below R else R, apply(ask(call, "hilbert_series_term_count", {series}, ulong), i -> (
        (e, c) := ask(call, "hilbert_series_term", {series, ulong i}, {int64, "string"});
        (rawMonomial {e}, value c))))))

degreeBound = d -> (
    if instance(d, List) then d = singleDegree d;
    if d =!= infinity and d =!= -infinity and not instance(d, ZZ) then error "expected a degree";
    int64 max(-2^62, min(2^62, d)))

standardMonomials = command(1, 3, {}, (call, arguments) -> (
    (x, bounds) := (last arguments, degreeBound \ drop(arguments, -1));
    M := presentationOperand(call, x);
    G := basisOf(call, M);
    found := matrixOf(call, M#"target", if bounds === {} then ask(call, "kbase", {G}, "module")
        else ask(call, "kbase_in_degrees", {G} | gradingBy(call, M, singleDegree) | {first bounds, last bounds}, "module"));
    if not instance(x, Module) or not x.?generators then found
    else if numgens x == 0 then gens x else gens x * found))

-- Macaulay2 has moved its complexes from its core to the package Complexes.
complexOf = maps -> (
    if Core.Dictionary#?"chainComplex" then fromPackage("Core", "chainComplex")
    else fromPackage("Complexes", "complex")) maps

schreyerResolution = orderFreeCommand(1, 1, {LengthLimit => infinity}, (call, arguments) -> (
    M := presentationOperand(call, arguments#0);
    (R, limit) := (call#"ring", call#"options"#LengthLimit);
    isGraded := M#?"matrix" and instance(R, PolynomialRing) and heft R =!= null and isHomogeneous M#"matrix";
    grading := if isGraded then gradingBy(call, M, d -> sum(d, heft R, times)) else noGrading();
    found := ask(call, "resolve", {withoutRelations(call, M)} | grading | {boundToC limit}, "resolution");
    F := R^(-(degrees M#"target")_(askArray(call, "resolution_components", {found}, ulong)));
    maps := for i to ask(call, "resolution_length", {found}, ulong) - 1 list (
        m := matrixOf(call, F, ask(call, "resolution_map", {found, ulong i}, "module"));
        F = source m;
        m);
    C := complexOf if maps === {} then {map(F, R^0, 0)} else maps;
    C.cache.ProvedMinimal = 1 == ask(call, "resolution_is_minimal", {found}, int);
    C))
