-- The frame of every exported function.

SeriesInput = new Type of HashTable
SeriesInput.synonym = "list of series"
ring SeriesInput := s -> s#"ring"
net SeriesInput := s -> s#"text"

seriesInput = method(TypicalValue => SeriesInput)
seriesInput(Ring, String) := (R, text) -> new SeriesInput from {"ring" => R, "text" => text}

commonOptions = {
    SeriesVariables => null, TimeLimit => null, MemoryLimit => null,
    ThreadCount => null, Strategy => null, Verbose => false}

hasRing = x -> any({RingElement, Vector, Ideal, Matrix, Module, SeriesInput}, T -> instance(x, T))

standardBasisStrategies = () -> hashTable apply(lines ask(newCall new OptionTable from commonOptions, "routes", {}, "string"),
    line -> (first select("^[^ ]+", line), replace("^[^ ]+ +", "", line)))

explain = call -> (
    record := fromJSON ask(call, "context_explanation", {}, "string");
    if record#"routes" === {} then stderr << " -- no route ran" << endl;
    for route in record#"routes" do stderr << " -- route " << route#"name" << ": work " << route#"work"
        << (if route#"name" === record#"winner" then ", winner" else "") << endl)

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
    if not isSet(call, Verbose) then return body(call, arguments);
    ask(call, "context_explain", {int 1, voidstar nullPointer, voidstar nullPointer}, {});
    result := body(call, arguments);
    explain call;
    result)

-- The same, for a result that does not depend on how the components are ordered.
orderFreeCommand = (least, most, more, body) ->
    command(least, most, more, (call, arguments) -> (call#"anyOrder" = true; body(call, arguments)))

isSet = (call, option) -> (
    if not instance(call#"options"#option, Boolean) then error(toString option, " takes true or false");
    call#"options"#option)

-- A function of a package that is loaded only once a result needs it.
fromPackage = (package', name) -> value (needsPackage package').Dictionary#name
