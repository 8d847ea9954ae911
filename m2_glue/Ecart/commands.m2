-- What a command works with: its arguments, the quotient ideal, and the shapes of its results.

SeriesInput = new Type of HashTable
SeriesInput.synonym = "list of series"
ring SeriesInput := s -> s#"ring"
net SeriesInput := s -> s#"text"

seriesInput = method(TypicalValue => SeriesInput)
seriesInput(Ring, String) := (R, text) -> new SeriesInput from {"ring" => R, "text" => text}

commonOptions = {
    SeriesVariables => null, TimeLimit => null, MemoryLimit => null,
    ThreadCount => null, Strategy => null}

hasRing = x -> any({RingElement, Vector, Ideal, Matrix, Module, SeriesInput}, T -> instance(x, T))

-- A function of `least` to `most` arguments, with the common options and more. `body` gets a call
-- in the ring of the arguments, and the list of them.
command = (least, most, more, body) -> (commonOptions | more) >> opts -> arguments -> (
    arguments = toList sequence arguments;
    if #arguments < least or #arguments > most then error(
        "expected ", toString least, if most > least then " to " | toString most else "",
        if most == 1 then " argument" else " arguments");
    rings := ring \ select(arguments, hasRing);
    if rings == {} then error "expected an element, an ideal, a matrix or a submodule";
    call := newCall opts;
    -- A scalar may come from a ring further down.
    R := rings#(maxPosition apply(rings, A -> #A.baseRings));
    useRing(call, R, if opts.SeriesVariables =!= null then variableIndices(R, opts.SeriesVariables));
    body(call, arguments))

-- Ecart's rank for a number of rows. One row is an ideal.
rankFor = rows -> if rows == 1 then 0 else rows

parseList = (call, rows, text) -> ask(call, "module_parse_with_rank",
    {call#"frame"#"handle", natural(uint32, rankFor rows), text}, "module")

columnsText = (call, m) -> (
    frame := call#"frame";
    if ring m =!= frame#"ambient" then m = lift(m, frame#"ambient");
    rows := entries m;
    texts := apply(numcols m, j -> apply(rows, row -> frame#"write" row#j));
    commas if #rows == 1 then texts else apply(texts, column -> {"[", between(",", column), "]"}))

countOf = (call, handle) -> ask(call, "module_count", {handle}, ulong)

rowsOf = (call, handle) -> max(1, ask(call, "module_rank", {handle}, uint32))

generatorsOf = (call, handle) ->
    apply(countOf(call, handle), i -> ask(call, "module_get", {handle, ulong i}, "poly"))

matrixFor = (R, x) -> (
    if instance(x, Number) or instance(x, RingElement) then matrix {{promote(x, R)}}
    else if instance(x, Vector) then x#0
    else if instance(x, Ideal) then gens x
    else if instance(x, Module) then (
        if x.?relations then error "expected a submodule of a free module";
        gens x)
    else if instance(x, Matrix) then x
    else error("expected an element, an ideal, a matrix or a submodule, found ", toString class x))

-- An argument as the columns of a map from "source" to "target". They have crossed as "list".
operand = (call, x) -> (
    R := call#"ring";
    if instance(x, SeriesInput) then (
        if ring x =!= R then error "expected arguments over the same ring";
        handle := ask(call, "module_parse", {call#"frame"#"handle", x#"text"}, "module");
        rows := rowsOf(call, handle);
        count := countOf(call, handle);
        return hashTable {"target" => R^rows, "source" => R^count, "text" => x#"text",
            "list" => handle, "cache" => new CacheTable, "single" => count == 1, "isIdeal" => rows == 1});
    m := matrixFor(R, x);
    if ring m =!= R then error "expected arguments over the same ring";
    if not isFreeModule target m or not isFreeModule source m then error "expected a map of free modules";
    if numrows m == 0 then error "expected a free module of positive rank";
    if schreyerOrder target m != 0 then error "Ecart does not support a free module with a Schreyer order";
    text := columnsText(call, m);
    isScalar := instance(x, Number) or instance(x, RingElement);
    hashTable {"target" => target m, "source" => source m, "text" => text,
        "list" => parseList(call, numrows m, text), "cache" => m.cache,
        "single" => isScalar or instance(x, Vector), "isIdeal" => isScalar or instance(x, Ideal)})

-- Two operands in one free module. An ideal in second place stands for its multiples, as in `%`.
operands = (call, x, y) -> (
    f := operand(call, x);
    F := f#"target";
    g := operand(call, if rank F > 1 and instance(y, Ideal) then id_F ** gens y else y);
    if rank F != rank g#"target" then error "expected arguments in free modules of the same rank";
    (f, g))

relationsText = (call, rows) -> (
    rels := call#"frame"#"relations";
    if rels === null then "" else columnsText(call, id_((ring rels)^rows) ** rels))

-- The generators, and after them those of the quotient ideal in each component.
withRelations = (call, x) -> (
    rows := rank x#"target";
    rels := relationsText(call, rows);
    if rels == "" then x#"list"
    else parseList(call, rows, commas select({x#"text", rels}, text -> text != "")))

refuseQuotientRing = call ->
    if call#"frame"#"relations" =!= null then error "this is not defined in a quotient ring"

-- One polynomial, outside a quotient ring.
polynomialFor = (call, x) -> (
    refuseQuotientRing call;
    f := operand(call, x);
    if rank f#"target" != 1 or rank f#"source" != 1 then error "expected one ring element";
    first generatorsOf(call, f#"list"))

basisKey = call -> (call#"frame", call#"options"#Strategy)

-- A standard basis of that. It stays with the matrix, for the next command.
basisOf = (call, x) -> (
    (known, key) := (x#"cache", basisKey call);
    if not known#?key then known#key = ask(call, "std", {withRelations(call, x)}, "basis");
    known#key)

-- The indices of the elements whose leading terms the quotient ideal does not account for.
outsideRelations = (call, handle) -> (
    elements := generatorsOf(call, handle);
    rows := rowsOf(call, handle);
    rels := relationsText(call, rows);
    if rels == "" then return toList(0 ..< #elements);
    ofRelations := ask(call, "std", {parseList(call, rows, rels)}, "basis");
    leading := ask(call, "std", {ask(call, "basis_leading_module", {ofRelations}, "module")}, "basis");
    positions(elements, f -> 0 == ask(call, "basis_contains",
        {leading, ask(call, "poly_leading_term", {f}, "poly")}, int)))

-- The first entries of a polynomial or a vector, filled up with zeros.
entriesOf = (call, rows, f) -> (
    texts := separate(",", replace("^\\[|\\]$", "", ask(call, "poly_to_text", {f}, "string")));
    apply(rows, i -> promote(call#"frame"#"read" if texts#?i then texts#i else "0", call#"ring")))

scalarOf = (call, f) -> first entriesOf(call, 1, f)

-- The map to F from E with these columns. If E is null, it gets the degrees of the columns.
mapOf = (call, F, E, columns) -> (
    if columns === {} or rank F == 0 then map(F, if E === null then (ring F)^#columns else E, 0)
    else map(F, E, transpose apply(columns, f -> entriesOf(call, rank F, f))))

matrixOf = (call, F, handle) -> mapOf(call, F, null, generatorsOf(call, handle))

-- A list with an element for each of a basis, without those that the quotient ideal accounts for.
besideBasis = (call, F, handle, basisHandle) -> (
    elements := ask(call, "basis_module", {basisHandle}, "module");
    mapOf(call, F, null, (generatorsOf(call, handle))_(outsideRelations(call, elements))))

-- The elements of a basis.
elementsOf = (call, F, basisHandle) ->
    besideBasis(call, F, ask(call, "basis_module", {basisHandle}, "module"), basisHandle)

-- The same, as a matrix for which later commands need not compute a basis.
basisMatrix = (call, F, basisHandle) -> (
    G := elementsOf(call, F, basisHandle);
    G.cache#(basisKey call) = basisHandle;
    G)

-- One result for each generator of x: a matrix, or an element or a vector if x was one.
like = (call, x, columns) -> (
    m := mapOf(call, x#"target", x#"source", columns);
    if not x#"single" then m else if x#"isIdeal" then m_(0, 0) else m_0)

-- The map from the source of f to that of g whose columns are the generators of these ideals.
factorsMatrix = (call, f, g, ideals) -> (
    (D, E) := (g#"source", f#"source");
    column := handle -> apply(take(generatorsOf(call, handle), rank D), q -> scalarOf(call, q));
    if rank D == 0 or rank E == 0 then map(D, E, 0) else map(D, E, transpose(column \ ideals)))

diagonalOf = (call, E, units) -> map(E, E, apply(#units, i -> (i, i) => scalarOf(call, units#i)))

-- One unit for each generator of x: a diagonal matrix, or an element if x was a single one.
unitsLike = (call, x, units) ->
    if x#"single" then scalarOf(call, first units) else diagonalOf(call, x#"source", units)
