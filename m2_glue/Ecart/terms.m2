-- Elements cross term by term. On the way in, each term is written out in full. On the way out they
-- come as the integers of `ecart_module_to_integers`, and a reader is a function of `take'`, which
-- gives the next of those.

importFrom(Core, {"raw", "rawPairs", "rawSparseListFormMonomial", "rawMakeMonomial", "rawTerm",
    "rawSubmatrix", "rawIsZero", "rawMatrixEntry", "LocalRing"})

commas = texts -> concatenate between(",", texts)

integerSource = text -> (
    numbers := flatten apply(lines text, line -> value concatenate("{", line, "}"));
    place := -1;
    () -> numbers#(place = place + 1))

-- The indices of the variables that have inverses. The library sees each inverse as one more variable.
invertible = P -> flatten for block in orderingBlocks P list
    if block#0 === GroupLex or block#0 === GroupRevLex then toList(block#1 ..< block#1 + #block#2) else {}

inverseName = name -> "inverse'" | name

-- A function that gives the text of a polynomial as a factor, in nested lists of strings.
polynomialWriter = (P, names, writeCoefficient) -> (
    K := coefficientRing P;
    powers := apply(names, name -> "*" | name | "^");
    powerText := (i, e) -> if e > 0 then {powers#i, toString e}
        else {"*", inverseName names#i, "^", toString(-e)};
    termText := (c, m) -> {"+", writeCoefficient promote(c, K), apply(rawSparseListFormMonomial m, powerText)};
    f -> (
        (coefficients', monomials') := rawPairs(raw K, raw f);
        {"(0", apply(coefficients', monomials', termText), ")"}))

-- A reader of the monomials and coefficients of a polynomial. `places` has the index in P of each
-- of the library's variables, and after those of the variables that the inverses belong to.
termsReader = (P, places, readCoefficient) -> (
    n := numgens P;
    moved := (i, e) -> (places#i, if i < n then e else -e);
    arranged := if places === toList(0 ..< n) then identity
        else if #places == n then powers -> sort apply(powers, moved)
        else powers -> select(sort pairs hashTable(plus, apply(powers, moved)), power -> power#1 != 0);
    take' -> for i to take'() - 1 list (
        powers := for j to take'() - 1 list (variable := take'(); (variable, take'()));
        (rawMakeMonomial arranged powers, readCoefficient take')))

rawMonomial = exponents' -> rawMakeMonomial for i to #exponents' - 1 list if exponents'#i != 0 then (i, exponents'#i) else continue

-- `sum` alone would take quadratic time.
sumOfTerms = (P, terms') -> (
    if #terms' == 0 then return 0_P;
    parts := apply(terms', (m, c) -> rawTerm(raw P, raw c, m));
    while #parts > 1 do parts = apply(pack(4, parts), some -> fold(plus, some));
    new P from first parts)

polynomialReader = (P, places, readCoefficient) -> (
    readTerms := termsReader(P, places, readCoefficient);
    take' -> sumOfTerms(P, readTerms take'))

-- The columns in a text of integers. A column is a list of pairs of a row and a non-zero entry.
readColumns = (frame, text) -> (
    (take', readEntry) := (integerSource text, frame#"read");
    for j to take'() - 1 list (
        column := for i to take'() - 1 list (row := take'(); (row, readEntry take'));
        unit := readEntry take';
        if unit == 0 then column
        else if instance(ring unit, LocalRing) then apply(column, (i, f) -> (i, f / unit))
        else error "the result is a series, which the ring cannot hold"))

-- The columns of a matrix, likewise. Macaulay2 has no way to list the non-zero entries, so this
-- halves the rows and keeps the columns that are not zero in each half.
sparseColumns = m -> (
    (R, found) := (ring m, new MutableList from numcols m : {});
    search := null;
    search = (part, top, count, columns) -> if count <= 16 then
        for j to #columns - 1 do found#(columns#j) = found#(columns#j) | for i to count - 1 list (
            entry := rawMatrixEntry(part, i, j);
            if rawIsZero entry then continue else (top + i, promote(entry, R)))
    else for rows in {0 ..< count // 2, count // 2 ..< count} do (
        half := rawSubmatrix(part, rows, 0 ..< #columns);
        kept := select(0 ..< #columns, j -> not rawIsZero rawSubmatrix(half, 1:j));
        if #kept > 0 then search(rawSubmatrix(half, kept), top + rows#0, #rows, apply(kept, j -> columns#j)));
    search(raw m, 0, numrows m, 0 ..< numcols m);
    toList found)
