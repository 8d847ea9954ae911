-- Initial ideals and tropical varieties. The arguments are an ideal, a prime and a weight.

export {"inTropicalVariety", "initialMonomial", "initialForm", "initialIdeal", "valuedGroebnerBasis",
    "initiallyReducedBasis", "groebnerCone", "Convention", "OverSeries"}

isWeightList = w -> instance(w, VisibleList) and all(w, entry -> instance(entry, VisibleList))

weightText = w -> (
    if not instance(w, VisibleList) or #w == 0 or not all(w, x -> instance(x, ZZ) or instance(x, QQ))
    then error "expected a weight, which is a list of integers or rational numbers";
    commas(toString \ toList w))

valuationText = p -> (
    if p === 0 then "" else if instance(p, ZZ) or p === "trivial" then toString p
    else error "expected a prime, 0 for the series variable, or \"trivial\"")

conventionOption = {Convention => "max"}

prepared = (call, I, p, convention) -> (
    if invertible modelOf call =!= {} then error "this is not defined in a Laurent ring";
    call#"prime" = p;
    ask(call, "tropical_new", {withRelations(call, I), valuationText p, toString convention}, "tropical"))

-- `body` gets the call, the first argument, the prepared ideal and the weight.
tropicalCommand = (more, body) -> command(3, 3, conventionOption | more, (call, arguments) -> (
    I := operand(call, arguments#0);
    body(call, I, prepared(call, I, arguments#1, call#"options"#Convention), arguments#2)))

-- The polynomial ring over K with these names, in which those with the indices `series` are local.
seriesRing = (K, names, series) -> (
    isSeries := apply(#names, i -> if member(i, series) then 1 else 0);
    K(monoid [Variables => names, Global => false,
        MonomialOrder => {Weights => apply(isSeries, i -> 1 - i), Weights => -isSeries}]))

-- The terms of a multiple of f by a monomial, with no negative exponent.
shiftedTerms = f -> (
    if f == 0 then return {};
    least := apply(transpose exponents f, column -> min prepend(0, column));
    apply(listForm f, (e, c) -> (e - least, c)))

-- Terms over k(t) times their common denominator, as terms over k in which t comes last.
clearedTerms = terms' -> (
    if terms' === {} then return {};
    common := fold(lcm, apply(terms', (e, c) -> denominator c));
    flatten apply(terms', (e, c) -> apply(listForm(numerator c * (common // denominator c)), (d, a) -> (e | d, a))))

-- The prepared ideal, for a question about the torus alone. There a generator may give way to its
-- multiple by a monomial and a constant, in a polynomial ring that becomes the ring of the call.
preparedOnTorus = (call, x, p, convention) -> (
    (I, R) := (operand(call, x), call#"ring");
    if not instance(R, PolynomialRing) or R =!= modelOf call or not I#?"matrix" then return prepared(call, I, p, convention);
    K := coefficientRing R;
    overFunctions := p === 0 and call#"frame"#"series" === {} and instance(K, FractionField)
        and instance(below K, PolynomialRing) and numgens K == 1;
    if not overFunctions and invertible R === {} then return prepared(call, I, p, convention);
    (k, series) := if overFunctions then (coefficientRing below K, {numgens R}) else (K, call#"frame"#"series");
    if overFunctions and k === ZZ then k = QQ;
    T := seriesRing(k, baseName \ (gens R | if overFunctions then gens K else {}), series);
    cleared := f -> sumOfTerms(T, apply((if overFunctions then clearedTerms else identity) shiftedTerms f,
        (e, c) -> (rawMonomial e, promote(c, k))));
    generators' := carrying(map(T^(rank I#"target"), , applyTable(entries I#"matrix", cleared)), I#"cut");
    useRing(call, T, series);
    prepared(call, operand(call, generators'), p, convention))

torusCommand = body -> command(3, 3, conventionOption, (call, arguments) ->
    body(call, preparedOnTorus(call, arguments#0, arguments#1, call#"options"#Convention), arguments#2))

-- `answer` takes the verdicts and an index to one result. A list of weights gives a list of them.
forEachWeight = (call, tropical, w, initials, answer) -> (
    weights := if isWeightList w then toList w else {w};
    inputs := {tropical, demark(";", weightText \ weights), int initials};
    verdicts := ask(call, "tropical_decide", inputs, "verdicts");
    results := apply(#weights, i -> answer(verdicts, ulong i));
    if isWeightList w then results else first results)

-- The frame of the ring of a result, which has the user's grading. Equal rings are made once, so results mix.
resultFrame = (call, handle) -> (
    (frame, p) := (call#"frame", call#"prime");
    (ground, order) := apply(("ring_ground", "ring_order"), name -> ask(call, name, {handle}, "string"));
    key := (ask(call, "ring_to_text", {handle}, "string"), order);
    if frame#?key then return frame#key;
    S := modelOf call;
    byName := hashTable transpose {ownNames(S, namesFor S), gens S};
    names := apply(ask(call, "ring_variable_count", {handle}, ulong),
        i -> ask(call, "ring_variable_name", {handle, ulong i}, "string"));
    symbols := apply(names, name -> if byName#?name then baseName byName#name else getSymbol name);
    degrees' := apply(names, name -> degree if byName#?name then byName#name else 1_S);
    K := if p === 0 or p === "trivial" then (if coefficientRing S === ZZ then QQ else coefficientRing S) else if ground == "ZZ" then ZZ
        else if p < 2^64 then ZZ/p else (ZZ(monoid []))/p;
    grading := {Degrees => degrees', DegreeRank => degreeLength S, Join => false,
        DegreeMap => d -> degree 1_S};
    T := K monoid new Array from join({Variables => symbols}, grading, orderingOptions(#names, order));
    frame#key = hashTable {"ring" => T,
        "read" => polynomialReader(T, toList(0 ..< #names), (groundFor(K, namesFor K))#"read")})

inOwnRing = (call, f) -> (
    frame := resultFrame(call, ask(call, "poly_ring", {f}, "ring"));
    scalarIn(frame#"ring", first readColumns(frame, ask(call, "poly_to_integers", {f}, "string"))))

basisInOwnRing = (call, G) -> (
    handle := listOfBasis(call, G);
    frame := resultFrame(call, ask(call, "module_ring", {handle}, "ring"));
    generatorsMap((frame#"ring")^1, readColumns(frame, ask(call, "module_to_integers", {handle}, "string"))))

inTropicalVariety = torusCommand((call, tropical, w) -> forEachWeight(call, tropical, w, 0,
    (verdicts, i) -> 1 == ask(call, "verdicts_contains", {verdicts, i}, int)))

initialMonomial = tropicalCommand({}, (call, I, tropical, w) -> forEachWeight(call, tropical, w, 0,
    (verdicts, i) -> inOwnRing(call, ask(call, "verdicts_monomial", {verdicts, i}, "poly"))))

initialForm = tropicalCommand({OverSeries => false}, (call, f, tropical, w) -> (
    if not f#"single" then error "expected a ring element";
    name := if isSet(call, OverSeries) then "tropical_series_initial_form" else "tropical_initial_form";
    inOwnRing(call, ask(call, name, {tropical, first elementsIn(call, f), weightText w}, "poly"))))

initialIdeal = tropicalCommand({OverSeries => false}, (call, I, tropical, w) -> (
    idealOf := (name, inputs) -> ideal basisInOwnRing(call, ask(call, name, inputs, "basis"));
    if isSet(call, OverSeries) then idealOf("tropical_series_initial_ideal", {tropical, weightText w})
    else if not isWeightList w then idealOf("tropical_initial_ideal", {tropical, weightText w})
    else forEachWeight(call, tropical, w, 1, (verdicts, i) -> idealOf("verdicts_initial_ideal", {verdicts, i}))))

valuedGroebnerBasis = tropicalCommand({}, (call, I, tropical, w) ->
    matrixOf(call, I#"target", ask(call, "tropical_groebner_basis", {tropical, weightText w}, "module")))

initiallyReducedBasis = tropicalCommand({}, (call, I, tropical, w) ->
    basisInOwnRing(call, ask(call, "tropical_initially_reduced_basis", {tropical, weightText w}, "basis")))

groebnerCone = tropicalCommand({}, (call, I, tropical, w) -> (
    found := ask(call, "tropical_cone", {tropical, weightText w}, "cone");
    parts := apply(lines ask(call, "cone_to_text", {found, "gfan"}, "string"),
        part -> value \ select("-?[0-9]+", part));
    n := parts#0#0;
    rowsOf := numbers -> if numbers == {} then map(ZZ^0, ZZ^n, 0) else matrix pack(n, numbers);
    (rowsOf parts#1, rowsOf parts#2)))
