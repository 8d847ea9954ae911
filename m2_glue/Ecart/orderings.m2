-- Monomial orderings, in both directions.

unsupported = (R, reason) -> error("Ecart does not support the ring ", toString R, ": ", reason)

-- Each block as its kind, its first variable, and its weights or its direction.
orderingBlocks = P -> (
    start := 0;
    for block in toList (options P).MonomialOrder list (
        (kind, argument) := toSequence block;
        if kind === MonomialSize then continue;
        if member(kind, {Lex, RevLex, GroupLex, GroupRevLex}) then argument = toList(argument : 1)
        else if kind === Weights then argument = take(toList argument, numgens P - start)
        else if kind =!= GRevLex and kind =!= Position
        then unsupported(P, "its ordering has a block " | toString kind);
        if argument === {} then continue;
        own := start;
        if kind =!= Weights and kind =!= Position then start = start + #argument;
        (kind, own, argument)))

-- The indices of the variables that are smaller than 1. One that has an inverse never counts.
localVariables = P -> (
    signs := new MutableHashTable from apply(invertible P, i -> (i, 1));
    scan(orderingBlocks P, (kind, start, weights) -> if kind =!= Position then
        for i to #weights - 1 do if weights#i != 0 and not signs#?(start + i)
        then signs#(start + i) = if kind === RevLex then -1 else weights#i);
    select(numgens P, i -> signs#i < 0))

componentText = direction -> if direction === Up then "C" else "c"

blockText = (kind, start, weights) -> (
    if kind === Position then componentText weights
    else if kind === Lex then {"lp(", toString(#weights), ")"}
    else if kind === RevLex then {"ls(", toString(#weights), ")"}
    else if kind === GRevLex and unique weights === {1} then {"dp(", toString(#weights), ")"}
    else {if kind === Weights then "a(" else "wp(", commas(toString \ weights), ")"})

-- The ordering of P on the library's variables, whose `places` are as for `termsReader`. Blocks
-- cannot follow a permutation, so that takes rows of weights. With inverses Macaulay2's ordering is
-- no well-ordering, and gives way to one by the absolute values of the exponents.
orderingText = (P, places) -> (
    if places === toList(0 ..< numgens P) then return commas apply(orderingBlocks P, blockText);
    inverted := set invertible P;
    rowsText := (kind, start, weights) -> (
        if kind === Position then return {componentText weights};
        unit := (i, sign) -> append(toList(i : 0), sign);
        rows := if kind === Weights then {weights}
            else if kind === Lex then apply(#weights, i -> unit(i, 1))
            else if kind === RevLex then apply(#weights, i -> unit(i, -1))
            else prepend(weights, reverse apply(#weights, i -> unit(i, -1)));
        weight := (row, i) -> if i < start or i - start >= #row then 0
            else if kind === Weights and inverted#?i then abs row#(i - start) else row#(i - start);
        apply(rows, row -> {"a(", commas apply(places, i -> toString weight(row, i)), ")"}));
    commas append(flatten apply(orderingBlocks P, rowsText), "dp"))

-- The options of a monoid with n variables, for an ordering of the library that is `dp` or rows of weights.
orderingOptions = (n, order) -> (
    if order == "dp" then return {MonomialOrder => {GRevLex => toList(n : 1)}};
    rows := apply(select("a\\(([^)]*)\\)", "\\1", order), row -> value \ separate(",", row));
    if any(flatten rows, weight -> abs weight >= 2^31)
    then error "a weight is too large for an ordering of Macaulay2";
    {MonomialOrder => append(apply(rows, row -> Weights => row), Lex), Global => false})
