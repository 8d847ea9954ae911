-- Calls of the C API.

-- `make install` lists two paths to the library. The relative one survives a move of the whole
-- installation, and the absolute one a copy of the package, as by `installPackage`.
libraryFile = (
    listing := folder | "library-paths";
    paths := if fileExists listing then lines get listing else {};
    paths = apply(paths, name -> if match("^/", name) then name else folder | name);
    first append(toAbsolutePath \ select(paths, fileExists), null))
library = try openSharedLibrary("ecart", FileName => libraryFile) else error(
    "Ecart: cannot open ", if libraryFile === null then "its library" else libraryFile, "; `make install` installs it with this package")

cFunction = memoize((name, result, parameters) ->
    foreignFunction(library, "ecart_" | name, result, parameters))

-- A finalizer that was made inside `own` would keep the handle alive, through its frame.
finalizer = memoize(kind -> (
    free := cFunction(kind | "_free", void, {voidstar});
    pointer -> free pointer))

-- Leaves a handle to the garbage collector.
own = (kind, handle) -> (registerFinalizer(handle, finalizer kind); handle)

-- ForeignFunctions would wrap a number that is too large.
natural = (type, n) -> (
    if not instance(n, ZZ) or n < 0 or n >= 2^31
    then error("expected an integer from 0 to 2^31 - 1, found ", toString n);
    type n)

cString = text -> (
    if member(0, ascii text) then error "a string contains the character 0";
    charstar text)

-- The two inputs that stand for an array.
arrayOf = (type, items) ->
    {if #items == 0 then voidstar nullPointer else voidstar((#items * type) items), ulong(#items)}

-- Calls ecart_NAME for an array that one of the inputs owns.
askArray = (call, name, inputs, type) -> (
    (start, count) := ask(call, name, inputs, {"array", ulong});
    apply(count, i -> value type(start + i * size type)))

takeOutput = (kind, slot) -> (
    if instance(kind, ForeignType) then return value(kind * slot);
    -- `voidstar * slot` would be the slot itself.
    pointer := voidstar value voidstar(ulong * slot);
    if kind == "array" then return value pointer;
    if kind != "string" then return own(kind, pointer);
    text := value charstar pointer;
    (cFunction("string_free", void, {voidstar})) pointer;
    text)

CANCELLED = 11
SIGINT = 2
raiseSignal = foreignFunction("raise", int, int)

timeOfDay = foreignFunction("gettimeofday", int, {voidstar, voidstar})

-- `currentTime` has whole seconds only.
milliseconds = () -> (
    time' := getMemory(16, Atomic => true);
    timeOfDay(time', voidstar nullPointer);
    1000 * value(long * time') + value(int(value time' + size long)) // 1000)

-- The library limits each of its calls, and a command makes many. Each gets the time that is left.
shareTime = call -> (
    left := call#"deadline" - milliseconds();
    if left <= 0 then error "the time limit has passed";
    seconds := concatenate(toString(left // 1000), ".", substring(1, toString(1000 + left % 1000)));
    (cFunction("context_set_option", int, {voidstar, charstar, charstar}))(call#"context", "time_limit", seconds))

-- Calls ecart_NAME. An input is a handle, a string or a foreign number. An output is "string", "array", the
-- kind of a handle such as "module", or a foreign type; a list of them gives a sequence.
ask = (call, name, inputs, outputs) -> (
    if call#?"deadline" then shareTime call;
    kinds := if instance(outputs, List) then outputs else {outputs};
    slots := apply(kinds, kind -> getMemory(8, Atomic => true));
    strings := x -> if instance(x, String) then cString x else x;
    arguments := {call#"context"} | apply(inputs, strings) | slots;
    status := value (cFunction(name, int, class \ arguments))(toSequence arguments);
    -- Macaulay2 gets the Ctrl-C that Ecart has caught, or else `try` would swallow it. An alarm has
    -- gone on to Macaulay2 by itself, whose error comes before this line.
    if status == CANCELLED then raiseSignal SIGINT;
    if status != 0 then error value (cFunction("context_error", charstar, {voidstar}))(call#"context");
    results := toSequence apply(kinds, slots, takeOutput);
    if instance(outputs, List) then results else first results)

optionKeys = hashTable {
    TimeLimit => "time_limit", MemoryLimit => "memory_limit",
    ThreadCount => "threads", Strategy => "method"}

-- What the C calls of one command share. Each has its own context, so tasks may run side by side.
newCall = opts -> (
    call := new MutableHashTable;
    call#"options" = opts;
    call#"context" = own("context", (cFunction("context_new", voidstar, {}))());
    scan({"context_catch_interrupt", "context_catch_alarm"}, name -> ask(call, name, {int 1}, {}));
    scanPairs(optionKeys, (option, key) -> if (setting := opts#option) =!= null then (
        if instance(setting, QQ) then setting = numeric setting;
        ask(call, "context_set_option", {key, toString setting}, {})));
    if opts#TimeLimit =!= null and (seconds := value ask(call, "context_option", {"time_limit"}, "string")) > 0
    then call#"deadline" = milliseconds() + ceiling(1000 * min(seconds, 10^9));
    call)
