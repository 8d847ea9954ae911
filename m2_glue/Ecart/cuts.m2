-- Results that a precision or a degree bound has cut. The cut is part of the matrix, and goes to
-- whatever Macaulay2 builds from that matrix.

export {"CutMatrix", "cutOf", "withCut"}

CutMatrix = new Type of Matrix
CutMatrix.synonym = "cut matrix"

-- A cut is a precision, an x-degree, and the ring and the series variables that they refer to.
cutIn = x -> if instance(x, CutMatrix) then x#"cut"

jointCut = (a, b) ->
    if a === null then b else if b === null then a else (min(a#0, b#0), min(a#1, b#1), if a#2 === b#2 then a#2)

-- The copy has a cache of its own, since a basis of one is none of the other.
marked = (m, cut) -> new (if cut === null then Matrix else CutMatrix) from hashTable join(
    select(pairs m, (key, entry) -> key =!= "cut" and key =!= symbol cache),
    {(symbol cache, new CacheTable)}, if cut === null then {} else {("cut", cut)})

carrying = (m, cut) -> if cut === null then m else marked(m, jointCut(cut, cutIn m))

-- The cut of what is found for f modulo M. The library has kept within a degree bound of M.
cutOfRemainder = (f, M) -> jointCut(f#"cut", if M#"cut" =!= null and M#"cut"#0 < infinity then M#"cut")

uncut = x -> if instance(x, CutMatrix) then marked(x, null) else x

passOn = operation -> arguments -> (
    result := operation(if instance(arguments, Sequence) then uncut \ arguments else uncut arguments);
    if instance(result, Matrix) then carrying(result, fold(jointCut, null, cutIn \ sequence arguments)) else result)

scan({(symbol |, (a, b) -> a | b), (symbol ||, (a, b) -> a || b), (symbol +, plus), (symbol -, difference),
        (symbol ++, (a, b) -> a ++ b), (symbol *, times), (symbol **, (a, b) -> a ** b)},
    (operator, operation) -> scan({Matrix, Module, Ring, RingElement, Number, ZZ}, T -> (
        installMethod(operator, CutMatrix, T, passOn operation);
        installMethod(operator, T, CutMatrix, passOn operation))))
CutMatrix _ List := passOn((m, columns) -> m_columns)
CutMatrix ^ List := passOn((m, rows) -> m^rows)
- CutMatrix := passOn(m -> -m)
RingMap CutMatrix := passOn((f, m) -> f m)
scan({Ring, Matrix, List, Option}, T -> substitute(CutMatrix, T) := passOn substitute)
scan({submatrix, submatrix'}, f -> (
    installMethod(f, CutMatrix, VisibleList, passOn f);
    installMethod(f, CutMatrix, VisibleList, VisibleList, passOn f)))
scan({Module, Nothing}, T -> map(Module, T, CutMatrix) := opts -> passOn((F, E, m) -> map(F, E, m, opts)))
symmetricPower(ZZ, CutMatrix) := passOn symmetricPower
scan({flatten, transpose, compress, leadTerm}, f -> installMethod(f, CutMatrix, passOn f))

CutIdeal = new Type of Ideal
ideal CutMatrix := m -> new CutIdeal from {symbol generators => carrying(gens ideal uncut m, cutIn m),
    symbol ring => ring m, symbol cache => new CacheTable}
mingens CutIdeal := opts -> I -> carrying(mingens(ideal uncut gens I, opts), cutIn gens I)
trim CutIdeal := opts -> I -> ideal carrying(gens trim(ideal uncut gens I, opts), cutIn gens I)

toExternalString CutMatrix := m -> (
    (precision', degree', setting) := cutIn m;
    if setting === null or setting#0 =!= ring m then error "the matrix was cut at a prime or in another ring";
    concatenate("withCut(", commas {toExternalString uncut m, toString precision', toString degree',
        "SeriesVariables=>" | toString (modelVariables ring m)_(setting#1)}, ")"))

boundToC = bound -> if bound === infinity then int64(-1) else natural(int64, bound)

-- The cut of a list of the library, or null.
cutOfList = (call, handle) -> (
    bounds := apply(ask(call, "module_cut", {handle}, {int64, int64}), n -> if n < 0 then infinity else n);
    if bounds =!= (infinity, infinity) then append(bounds, (call#"ring", call#"frame"#"series")))

listWithCut = (call, handle, cut) -> (
    if cut === null then return handle;
    if cut#2 =!= (call#"ring", call#"frame"#"series")
    then error "an argument was cut at a prime, in another ring or with other series variables";
    ask(call, "module_with_cut", {handle, boundToC cut#0, boundToC cut#1}, "module"))

cutOf = command(1, 1, {}, (call, arguments) -> (
    cut := (operand(call, arguments#0))#"cut";
    if cut === null then (infinity, infinity) else take(cut, 2)))

withCut = command(3, 3, {}, (call, arguments) -> (
    if not instance(m := arguments#0, Matrix) then error "expected a matrix";
    handle := listWithCut(call, listOf(call, operand(call, m)),
        (arguments#1, arguments#2, (call#"ring", call#"frame"#"series")));
    carrying(m, cutOfList(call, handle))))
