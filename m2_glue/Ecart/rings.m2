-- A ring of Macaulay2 as a ring of Ecart. Elements cross as text, which both sides read in linear time.

unsupported = (R, reason) -> error("Ecart does not support the ring ", toString R, ": ", reason)

isQuotient = K -> instance(K, QuotientRing) or instance(K, GaloisField)

-- The ring that a quotient, a Galois field or a fraction field was made from.
below = K -> if isQuotient K then ambient K else last K.baseRings

-- The variables of a tower of rings, innermost first.
towerVariables = K -> (
    if K === ZZ or K === QQ then {}
    else if instance(K, PolynomialRing) then (
        if not isCommutative K then unsupported(K, "it is not commutative");
        if any((options K).MonomialOrder, block -> member(block#0, {GroupLex, GroupRevLex}))
        then unsupported(K, "its variables have inverses");
        towerVariables coefficientRing K | gens K)
    else if isQuotient K or instance(K, FractionField) then towerVariables below K
    else unsupported(K, "it is not built from ZZ or QQ"))

ownNames = (P, names) -> take(drop(names, #towerVariables coefficientRing P), numgens P)

-- A function that gives the text of an element as a factor, in nested lists of strings.
-- `toString` takes a millisecond for each term.
writer = (K, names) -> (
    if K === ZZ or K === QQ then c -> {"(", toString c, ")"}
    else if instance(K, PolynomialRing) then (
        coefficientText := writer(coefficientRing K, names);
        powers := apply(ownNames(K, names), name -> "*" | name | "^");
        termText := (e, c) -> {"+", coefficientText c,
            for i to #e - 1 list if e#i != 0 then {powers#i, toString e#i} else continue};
        f -> {"(0", apply(listForm f, termText), ")"})
    else (
        A := below K;
        inner := writer(A, names);
        if isQuotient K then c -> inner lift(c, A)
        else c -> {"(", inner numerator c, "/", inner denominator c, ")"}))

commas = texts -> concatenate between(",", texts)

groundText = (K, names) -> (
    if K === ZZ then return "ZZ";
    if K === QQ then return "QQ";
    if instance(K, GaloisField) then return groundText(ambient K, names);
    if instance(K, QuotientRing) and ambient K === ZZ then return "GF(" | toString char K | ")";
    P := if instance(K, QuotientRing) then ring presentation K
        else if instance(K, FractionField) then below K else K;
    if not instance(P, PolynomialRing) then unsupported(K, "it is the fraction field of a quotient");
    base := groundText(coefficientRing P, names);
    variables := commas ownNames(P, names);
    rels := if instance(K, QuotientRing) then first entries compress presentation K else {};
    if instance(K, FractionField) then (
        if base == "ZZ" then base = "QQ";
        if variables == "" then base else concatenate("(", base, "(", variables, "))"))
    else if variables == "" and rels == {} then base
    else if variables == "" and base == "ZZ" then "ZZ/" | toString gcd apply(rels, c -> lift(c, ZZ))
    else concatenate("(", base, "[", variables, "]",
        if rels != {} then {"/(", commas apply(rels, writer(P, names)), ")"}, ")"))

-- The ordering as rows of weights, with "C" or "c" where components are compared.
orderingRows = S -> (
    n := numgens S;
    start := 0;
    row := weights -> apply(n, i -> if i >= start and weights#?(i - start) then weights#(i - start) else 0);
    unit := (i, sign) -> row append(toList(i:0), sign);
    flatten for block in toList (options S).MonomialOrder list (
        (key, argument) := toSequence block;
        rows := if key === MonomialSize then {}
            else if key === Position then {if argument === Up then "C" else "c"}
            else if key === Weights then {row argument}
            else if key === Lex then apply(argument, i -> unit(i, 1))
            else if key === RevLex then apply(argument, i -> unit(i, -1))
            else if key === GRevLex then prepend(row argument, reverse apply(#argument, i -> unit(i, -1)))
            else unsupported(S, "its ordering has a block " | toString key);
        if key === Lex or key === RevLex then start = start + argument;
        if key === GRevLex then start = start + #argument;
        rows))

localVariables = (n, rows) -> (
    weights := select(rows, row -> instance(row, List));
    select(n, i -> (first select(1, weights, row -> row#i != 0))#i < 0))

-- The user's names serve in messages and in series, if Ecart can read them all.
namesFor = variables -> (
    names := toString \ variables;
    isPlain := name -> match("^[A-Za-z][A-Za-z0-9']*(_[0-9]+)?$", name) and name != "gen" and name != "O";
    if all(names, isPlain) and #unique apply(names, name -> replace("_", "'", name)) == #names then names
    else apply(#names, i -> "var" | toString(i + 1)))

-- A function from the text of a polynomial to that element of S. The names become the parameters
-- of a function, so no variable of the user is touched. `sum` alone would take quadratic time.
reader = (S, variables, names) -> (
    K := coefficientRing S;
    parameters := drop(variables, -numgens S);
    arguments := toSequence prepend(1_K, apply(parameters, a -> promote(a, K)) | gens S);
    header := concatenate("(", commas prepend("one'''", names), ",zero''')->zero'''+");
    evaluate := terms -> (value replace("_", "'", concatenate(header, terms))) append(arguments, 0_S);
    text -> if text == "0" then 0_S else (
        -- Not every K with fractions can be multiplied by QQ.
        if parameters != {} then text = replace("(?<![\\w'^])([0-9]+)/", "one'''*\\1/", text);
        terms := select("-?(?:[^-+()]++|(\\((?:[^()]++|(?1))*+\\)))++", text);
        parts := apply(pack(16, terms), some -> evaluate between("+", apply(some, t -> {"(", t, ")"})));
        while #parts > 1 do parts = sum \ pack(4, parts);
        first parts))

variableIndices = (R, named) -> (
    if not instance(named, VisibleList) then named = {named};
    sort unique apply(toList named, x -> (
        if not instance(x, R) or index x === null
        then error(toString x, " is not a variable of the ring");
        index x)))

-- What Ecart needs to know of R, which is a polynomial ring S or a quotient of one.
newFrame = (call, R, series) -> (
    S := if instance(R, QuotientRing) then ring presentation R else R;
    if not instance(S, PolynomialRing) then unsupported(R, "it is no polynomial ring or quotient of one");
    variables := towerVariables S;
    rows := orderingRows S;
    if series === null then series = localVariables(numgens S, rows);
    others := select(numgens S, i -> not member(i, series));
    names := namesFor variables;
    mine := ownNames(S, names);
    ringText := concatenate(groundText(coefficientRing S, names),
        if series != {} then {"[[", commas mine_series, "]]"},
        if others != {} then {"[", commas mine_others, "]"});
    orderText := commas for row in rows list (
        if instance(row, String) then row
        else if row == {} then continue
        else {"a(", commas(toString \ row_(series | others)), ")"});
    new MutableHashTable from {
        "handle" => ask(call, "ring_new", {ringText, orderText}, "ring"),
        "ambient" => S,
        "relations" => if S =!= R then presentation R,
        -- The indices of the variables, in Ecart's order.
        "variables" => series | others,
        "write" => writer(S, names),
        "read" => reader(S, variables, names)})

protect Frames

-- Makes R the ring of a call. `series` has the indices of the series variables, or is null.
useRing = (call, R, series) -> (
    key := (Frames, series);
    if not R#?key then R#key = newFrame(call, R, series);
    call#"ring" = R;
    call#"series" = series;
    call#"frame" = R#key)
