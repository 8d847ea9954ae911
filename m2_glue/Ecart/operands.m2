-- Arguments. An operand is the columns of a map of "degree" from the free module "source" to the free
-- module "target", modulo the columns of "relations". It crosses only when the library needs it.

-- Ecart's rank for a number of rows. One row is an ideal.
rankFor = rows -> if rows == 1 then 0 else rows

parseList = (call, rows, text) -> ask(call, "module_parse_with_rank",
    {call#"frame"#"handle", natural(uint32, rankFor rows), text}, "module")

entryText = (rows, i, text) -> if rows == 1 then {"+", text} else {"+", text, "*gen(", toString(i + 1), ")"}

columnsText = (call, m) -> (
    (write, rows) := (call#"frame"#"write", numrows m);
    commas apply(sparseColumns m, column ->
        if column === {} then "0" else apply(column, (i, f) -> entryText(rows, i, write f))))

countOf = (call, handle) -> ask(call, "module_count", {handle}, ulong)

rowsOf = (call, handle) -> max(1, ask(call, "module_rank", {handle}, uint32))

generatorsOf = (call, handle) ->
    apply(countOf(call, handle), i -> ask(call, "module_get", {handle, ulong i}, "poly"))

isScalar = x -> instance(x, Number) or instance(x, RingElement)

relationsIn = M -> if M.?relations and M.relations != 0 then M.relations

-- The generators of x in a free module, and the relations modulo which they count, or null.
presented = (R, x) -> (
    if isScalar x then (matrix {{promote(x, R)}}, null)
    else if instance(x, Vector) then presented(R, x#0)
    else if instance(x, Ideal) then (gens x, null)
    else if instance(x, Module) then (gens x, relationsIn x)
    else if not instance(x, Matrix)
    then error("expected an element, an ideal, a matrix or a module, found ", toString class x)
    else if isFreeModule target x and isFreeModule source x then (x, null)
    else (gens target x * carrying(cover uncut x, cutIn x), relationsIn target x))

seriesOperand = (call, x) -> (
    R := call#"ring";
    if ring x =!= R then error "expected arguments over the same ring";
    handle := ask(call, "module_parse", {call#"frame"#"handle", x#"text"}, "module");
    (rows, count) := (rowsOf(call, handle), countOf(call, handle));
    new MutableHashTable from {"target" => R^rows, "source" => R^count, "degree" => degree 1_R,
        "relations" => null, "cut" => cutOfList(call, handle), "cache" => new CacheTable,
        "single" => count == 1, "isIdeal" => rows == 1, "list" => handle})

operand = (call, x) -> (
    if instance(x, SeriesInput) then return seriesOperand(call, x);
    (m, relations') := presented(call#"ring", x);
    if ring m =!= call#"ring" then error "expected arguments over the same ring";
    if numrows m == 0 then error "expected a free module of positive rank";
    if not call#?"anyOrder" and schreyerOrder target m != 0
    then error "this depends on the ordering, and Ecart does not support a free module with a Schreyer order";
    new MutableHashTable from {"target" => target m, "source" => source m, "degree" => degree m,
        "relations" => relations', "cut" => jointCut(cutIn m, cutIn relations'), "cache" => m.cache,
        "single" => isScalar x or instance(x, Vector), "isIdeal" => isScalar x or instance(x, Ideal),
        "matrix" => m})

-- The generators alone.
listOf = (call, x) -> if x#?"list" then x#"list" else
    x#"list" = listWithCut(call, parseList(call, rank x#"target", columnsText(call, x#"matrix")), x#"cut")

elementsIn = (call, x) -> generatorsOf(call, listOf(call, x))

-- A standard basis of the quotient ideal in each component, and one of its leading module. They
-- belong to the ring, so a route that is forced on a command is not forced on them.
ringRelations = (call, rows) -> (
    frame := call#"frame";
    if frame#?rows then return frame#rows;
    plain := newCall(call#"options" ++ {Strategy => null});
    if call#?"deadline" then plain#"deadline" = call#"deadline";
    texts := flatten table(toList(0 ..< rows), frame#"relations", (i, text) -> entryText(rows, i, text));
    G := ask(plain, "std", {parseList(call, rows, commas texts)}, "basis");
    frame#rows = hashTable {
        "elements" => generatorsOf(call, ask(call, "basis_module", {G}, "module")),
        "leading" => ask(plain, "std", {ask(call, "basis_leading_module", {G}, "module")}, "basis")})

-- The relations of the module and of the ring.
relationsOf = (call, x) -> (
    rows := rank x#"target";
    own := if x#"relations" === null then {}
        else generatorsOf(call, parseList(call, rows, columnsText(call, x#"relations")));
    if call#"frame"#"relations" === {} then own else own | (ringRelations(call, rows))#"elements")

-- A list with the rank and the cut of x.
listLike = (call, x, elements) -> listWithCut(call, ask(call, "module_new",
    {call#"frame"#"handle", uint32 rankFor rank x#"target"} | arrayOf(voidstar, elements), "module"), x#"cut")

hasRelations = (call, x) -> x#"relations" =!= null or call#"frame"#"relations" =!= {}

-- The generators, and after them the relations.
withRelations = (call, x) ->
    if hasRelations(call, x) then listLike(call, x, elementsIn(call, x) | relationsOf(call, x)) else listOf(call, x)

-- The generators, for an operation that has no meaning modulo relations.
withoutRelations = (call, x) -> (
    refuseQuotientRing call;
    if x#"relations" =!= null then error "expected a submodule of a free module";
    listOf(call, x))

-- Puts two operands into one quotient of a free module, and tells whether that can be done. Only a
-- module, or a map to a module with relations, says in which quotient it lies.
shareRelations = (call, x, f, y, g) -> (
    if rank f#"target" != rank g#"target" then error "expected arguments in free modules of the same rank";
    takes := (a, argument, b) -> a#"relations" === null and not instance(argument, Module)
        and (a#"relations" = b#"relations"; a#"cut" = jointCut(a#"cut", cutIn b#"relations"); true);
    f#"relations" === g#"relations" or takes(f, x, g) or takes(g, y, f)
    or 1 == ask(call, "module_equals", apply({f, g}, a -> listLike(call, a, relationsOf(call, a))), int))

-- An ideal in second place stands for its multiples, as in `%`.
secondOperand = (call, f, y) ->
    operand(call, if rank f#"target" > 1 and instance(y, Ideal) then id_(f#"target") ** gens y else y)

operands = (call, x, y) -> (
    f := operand(call, x);
    g := secondOperand(call, f, y);
    if not shareRelations(call, x, f, y, g) then error "expected arguments with the same relations";
    (f, g))

polynomialFor = (call, x) -> (
    f := operand(call, x);
    if rank f#"target" != 1 or rank f#"source" != 1 then error "expected one ring element";
    first generatorsOf(call, withoutRelations(call, f)))

basisKey = (call, relations') -> (call#"frame", call#"options"#Strategy, relations')

-- A standard basis of the generators and the relations. It stays with the matrix, for the next command.
basisOf = (call, x) -> (
    (known, key) := (x#"cache", basisKey(call, x#"relations"));
    if not known#?key then known#key = ask(call, "std", {withRelations(call, x)}, "basis");
    known#key)
