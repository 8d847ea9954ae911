-- Division by a list as it is given.

export {"weakDivision", "determinateDivision", "groundDivision", "weightVector", "pReduce",
    "padicDivision", "padicDeterminateDivision", "Componentwise", "Standardize"}

-- `divide` takes an element and the divisors to something else, the quotients and the remainder.
divideEach = (call, arguments, divide) -> (
    (f, G) := operands(call, arguments#0, arguments#1);
    divisors := withRelations(call, G);
    results := apply(elementsIn(call, f), g -> divide(g, divisors));
    (f, first \ results, factorsMatrix(call, f, G, apply(results, x -> x#1)),
        like(f, apply(results, x -> columnOf(call, last x)), cutOfRemainder(f, G))))

unitOutputs = {"poly", "module", "poly"}

withUnit = (call, arguments, divide) -> (
    (f, units, q, r) := divideEach(call, arguments, divide);
    (unitsLike(call, f, units), q, r))

toPrecision = name -> command(3, 3, {}, (call, arguments) -> (
    n := natural(uint32, arguments#2);
    (f, exact, q, r) := divideEach(call, arguments,
        (g, divisors) -> (ask(call, name, {g, divisors, n}, {"module", "poly", int}))_{2, 0, 1});
    (q, r, not member(0, exact))))

weakDivision = command(2, 2, {Componentwise => false}, (call, arguments) -> (
    name := if isSet(call, Componentwise) then "divide_componentwise" else "divide";
    withUnit(call, arguments, (g, divisors) -> ask(call, name, {g, divisors}, unitOutputs))))

padicDivision = command(2, 2, {Standardize => false}, (call, arguments) ->
    withUnit(call, arguments, (g, divisors) -> (
        found := ask(call, "divide_padic", {g, divisors}, unitOutputs);
        if not isSet(call, Standardize) then found
        else ask(call, "standardize", {g, divisors} | toList found, unitOutputs))))

determinateDivision = toPrecision "divide_determinate"

padicDeterminateDivision = toPrecision "divide_padic_determinate"

groundDivision = command(2, 2, {}, (call, arguments) -> (
    refuseQuotientRing call;
    drop(divideEach(call, arguments, (g, divisors) ->
        prepend(null, ask(call, "divide_in_ground_ring", {g, divisors}, {"module", "poly"}))), 2)))

pReduce = command(2, 2, {}, (call, arguments) -> apply(
    ask(call, "p_reduce", apply(arguments, f -> polynomialFor(call, f)), {"poly", "poly", "poly"}),
    f -> scalarOf(call, f)))

weightVector = command(1, 1, {}, (call, arguments) -> (
    variables := call#"frame"#"places";
    if #variables != numgens modelOf call then error "this is not defined in a Laurent ring";
    text := ask(call, "weight_vector", {withRelations(call, operand(call, arguments#0))}, "string");
    weights := value("{" | text | "}");
    weights_(inversePermutation variables) | drop(weights, #variables)))
