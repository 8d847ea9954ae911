-- A ring of Macaulay2 as a ring of Ecart. Its frame has
--
--   "handle"          the library's ring
--   "model"           the polynomial ring with the same variables and ordering, if there is one
--   "places"          for each variable of the library its index in the model, as for `termsReader`
--   "series"          the indices of the series variables
--   "relations"       the texts of the generators of the quotient ideal
--   "write", "read"   the conversions of an element

presentedBy = R -> if instance(R, QuotientRing) then ring presentation R else R

-- R is a polynomial ring S or a quotient of one.
polynomialFrame = (call, R, series) -> (
    S := presentedBy R;
    if not instance(S, PolynomialRing) then unsupported(R, "it is no polynomial ring or quotient of one");
    if S =!= R and cutIn gens ideal R =!= null then unsupported(R, "its relations were cut");
    names := namesFor S;
    (own, ground) := (ownNames(S, names), groundFor(coefficientRing S, names));
    if series === null then series = localVariables S;
    others := toList(0 ..< numgens S) - set series;
    places := series | others | invertible S;
    text := concatenate(ground#"text",
        if series =!= {} then {"[[", commas own_series, "]]"},
        if others =!= {} then {"[", commas(own_others | inverseNames(S, names)), "]"});
    write := polynomialWriter(S, own, ground#"write");
    read' := polynomialReader(S, places, ground#"read");
    new MutableHashTable from {
        "handle" => ask(call, "ring_new", {text, orderingText(S, places)}, "ring"),
        "model" => S, "places" => places, "series" => series,
        "relations" => if S === R then inverseRelations(S, names)
            else apply(first entries compress presentation R, f -> concatenate write f),
        "write" => if S === R then write else f -> write lift(f, S),
        "read" => if S === R then read' else take' -> promote(read' take', R)})

-- The ring beneath the lowest coefficient ring that has local variables, or null.
beneathLocalCoefficients = R -> (
    S := presentedBy R;
    if not instance(S, PolynomialRing) then return null;
    K := coefficientRing S;
    if (lower := beneathLocalCoefficients K) =!= null then lower
    else if instance(A := presentedBy K, PolynomialRing) and localVariables A =!= {} then coefficientRing A)

-- Local variables of the coefficients join those of the ring, as they do in Macaulay2's engine.
flattenedFrame = (call, R, series) -> (
    (F, there, back) := flattenRing(R, CoefficientRing => beneathLocalCoefficients R, Result => 3);
    frame := polynomialFrame(call, F, series);
    (write, read') := (frame#"write", frame#"read");
    frame#"write" = f -> write there f;
    frame#"read" = take' -> back read' take';
    frame)

-- The coordinates of the point at which R is the local ring of an affine space, or null.
centerOf = R -> (
    S := below R;
    if not instance(S, PolynomialRing) or not isField coefficientRing S or localVariables S =!= {} then return null;
    coordinates := first entries(vars S % primeOf R);
    if primeOf R != 1 and all(coordinates, c -> support c === {}) then apply(coordinates, c -> lift(c, coefficientRing S)))

-- The point moves to the origin of a ring under a local degree ordering.
pointFrame = (call, R, series) -> (
    (S, center) := (below R, centerOf R);
    ones := toList(numgens S : 1);
    model := (coefficientRing S) (monoid [Variables => baseName \ gens S,
        MonomialOrder => {Weights => -ones, GRevLex => ones}, Global => false]);
    there := map(model, S, apply(gens model, center, plus));
    back := map(S, model, apply(gens S, center, difference));
    frame := polynomialFrame(call, model, series);
    (write, read') := (frame#"write", frame#"read");
    frame#"write" = f -> {"(", write there numerator f, "/", write there denominator f, ")"};
    frame#"read" = take' -> promote(back read' take', R);
    frame)

-- At any other prime, R is the ground ring of a ring without variables.
groundFrame = (call, R, series) -> (
    if series =!= null then error "SeriesVariables needs a local ring at a rational point";
    ground := groundFor(R, namesFor R);
    readTerms := termsReader(ZZ(monoid []), {}, ground#"read");
    new MutableHashTable from {
        "handle" => ask(call, "ring_new", {ground#"text", ""}, "ring"),
        "model" => null, "places" => {}, "series" => {}, "relations" => {},
        "write" => ground#"write",
        "read" => take' -> 0_R + sum(readTerms take', last)})

newFrame = (call, R, series) -> (
    if instance(R, LocalRing) then (if centerOf R === null then groundFrame else pointFrame)(call, R, series)
    else if beneathLocalCoefficients R =!= null then flattenedFrame(call, R, series)
    else polynomialFrame(call, R, series))

-- The variables of the model, as elements of R.
modelVariables = R -> if (K := beneathLocalCoefficients R) === null then gens R else gens(R, CoefficientRing => K)

-- The indices in the model of one variable of R, or of a list of them.
variableIndices = (R, named) -> (
    variables := modelVariables R;
    indices' := hashTable apply(#variables, i -> (variables#i, i));
    sort unique apply(if instance(named, VisibleList) then toList named else {named}, x -> (
        y := if instance(x, RingElement) then try promote(x, R);
        if not indices'#?y then error(toString x, " is not a variable of the ring");
        indices'#y)))

protect Frames

-- Makes R the ring of a call. `series` has the indices of the series variables, or is null.
useRing = (call, R, series) -> (
    key := (Frames, series);
    if not R#?key then R#key = newFrame(call, R, series);
    call#"ring" = R;
    call#"series" = series;
    call#"frame" = R#key)

refuseQuotientRing = call ->
    if call#"frame"#"relations" =!= {} then error "this is not defined in a quotient ring or a Laurent ring"

modelOf = call -> (
    if call#"frame"#"model" === null then error "this needs a polynomial ring, or a local ring at a rational point";
    call#"frame"#"model")
