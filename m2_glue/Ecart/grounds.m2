-- Coefficient rings. One recursion gives the "text" of a ring and the functions that "write" and
-- "read" its elements, so the three cannot disagree.

isQuotient = K -> instance(K, QuotientRing) or instance(K, GaloisField)

isLocalization = K -> instance(K, FractionField) or instance(K, LocalRing)

-- The ring that a quotient, a Galois field or a localization was made from.
below = K -> if isQuotient K then ambient K else last K.baseRings

-- The prime of a local ring, in the ring beneath.
primeOf = K -> ideal prepend(0_(below K), numerator \ (max K)_*)

-- The variables of a tower of rings, innermost first.
towerVariables = K -> (
    if K === ZZ or K === QQ then {}
    else if instance(K, PolynomialRing) then (
        if not isCommutative K then unsupported(K, "it is not commutative");
        towerVariables coefficientRing K | gens K)
    else if isQuotient K or isLocalization K then towerVariables below K
    else unsupported(K, "it is not built from ZZ or QQ"))

-- The user's names serve in messages and in series, if Ecart can read them all.
namesFor = K -> (
    names := toString \ towerVariables K;
    isPlain := name -> match("^[A-Za-z][A-Za-z0-9']*(_[0-9]+)?$", name) and not member(name, {"gen", "O", "cut"});
    if all(names, isPlain) and #unique names == #names then names
    else apply(#names, i -> "var" | toString(i + 1)))

ownNames = (P, names) -> take(drop(names, #towerVariables coefficientRing P), numgens P)

inverseNames = (P, names) -> inverseName \ (ownNames(P, names))_(invertible P)

inverseRelations = (P, names) ->
    apply((ownNames(P, names))_(invertible P), name -> concatenate("(", name, "*", inverseName name, "-1)"))

newGround = (text, write, read') -> hashTable {"text" => concatenate text, "write" => write, "read" => read'}

numberText = c -> {"(", toString c, ")"}

integerGround = newGround("ZZ", numberText, take' -> take'())

rationalGround = newGround("QQ", numberText, take' -> (above := take'(); above / take'()))

-- K under this name, whose elements are those of the ring A beneath it.
groundOver = (K, A, text, inner) -> newGround(text,
    c -> inner#"write" lift(c, A), take' -> promote(inner#"read" take', K))

polynomialGround = (P, names, relations') -> (
    (K, own) := (coefficientRing P, ownNames(P, names));
    base := groundFor(K, names);
    write := polynomialWriter(P, own, base#"write");
    if own === {} then return newGround(
        if relations' === {} then base#"text"
        else if K === ZZ then {"ZZ/", toString gcd apply(relations', c -> lift(c, ZZ))}
        else unsupported(P, "it has relations and no variables"),
        write, take' -> promote(base#"read" take', P));
    texts := inverseRelations(P, names) | write \ relations';
    newGround(
        {"(", base#"text", "[", commas(own | inverseNames(P, names)), "]",
            if texts =!= {} then {"/(", commas texts, ")"}, ")"},
        write, polynomialReader(P, toList(0 ..< #own) | invertible P, base#"read")))

-- The library's rational functions over ZZ have their coefficients in QQ.
integralPartsReader = P -> (
    readTerms := termsReader(P, toList(0 ..< numgens P), rationalGround#"read");
    take' -> (
        parts := apply(2, i -> readTerms take');
        scale := lcm apply(flatten parts, (m, c) -> denominator c);
        apply(parts, part -> sumOfTerms(P, apply(part, (m, c) -> (m, lift(scale * c, ZZ)))))))

localizedGround = (K, names) -> (
    A := below K;
    if numgens A == 0 then unsupported(K, "it is a localization without variables");
    inner := groundFor(A, names);
    isFunctions := instance(K, FractionField) and instance(A, PolynomialRing);
    isIntegral := isFunctions and coefficientRing A === ZZ;
    text := if isFunctions then {"(", (groundFor(if isIntegral then QQ else coefficientRing A, names))#"text",
            "(", commas ownNames(A, names), "))"}
        else (
            P := if instance(K, LocalRing) then primeOf K else ideal 0_A;
            -- Macaulay2 can prove more ideals prime than the library, but not over each ring.
            {"(", inner#"text", if (try isPrime P else false) then "_prime(" else "_(", commas(inner#"write" \ P_*), "))"});
    readParts := if isIntegral then integralPartsReader A else take' -> apply(2, i -> inner#"read" take');
    newGround(text,
        c -> {"(", inner#"write" numerator c, "/", inner#"write" denominator c, ")"},
        take' -> (parts := readParts take'; promote(parts#0, K) / promote(parts#1, K))))

groundFor = (K, names) -> (
    if K === ZZ then integerGround
    else if K === QQ then rationalGround
    else if instance(K, PolynomialRing) then polynomialGround(K, names, {})
    else if isLocalization K then localizedGround(K, names)
    else if instance(K, GaloisField) then (
        inner := groundFor(ambient K, names);
        groundOver(K, ambient K, inner#"text", inner))
    else if ambient K === ZZ then groundOver(K, ZZ, {"GF(", toString char K, ")"}, integerGround)
    else (
        P := ring presentation K;
        if not instance(P, PolynomialRing) then unsupported(K, "it is no quotient of a polynomial ring");
        inner = polynomialGround(P, names, first entries compress presentation K);
        groundOver(K, P, inner#"text", inner)))
