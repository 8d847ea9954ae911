-- Calls of the C API.

-- `make install` lists two paths to the library. The relative one survives a move of the whole
-- installation, and the absolute one a copy of the package, as by `installPackage`.
libraryFile = (
    listing := folder | "library-paths";
    paths := if fileExists listing then lines get listing else {};
    paths = apply(paths, name -> if match("^/", name) then name else folder | name);
    first append(toAbsolutePath \ select(paths, fileExists), "libecart.so.0"))
library = try openSharedLibrary("ecart", FileName => libraryFile) else error(
    "Ecart: cannot open ", libraryFile, "; `make install` installs it with this package")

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

takeOutput = (kind, slot) -> (
    if instance(kind, ForeignType) then return value(kind * slot);
    -- `voidstar * slot` would be the slot itself.
    pointer := voidstar value voidstar(ulong * slot);
    if kind != "string" then return own(kind, pointer);
    text := value charstar pointer;
    (cFunction("string_free", void, {voidstar})) pointer;
    text)

CANCELLED = 11
SIGINT = 2
raiseSignal = foreignFunction("raise", int, int)

-- Calls ecart_NAME. An input is a handle, a string or a foreign number. An output is "string", the
-- kind of a handle such as "module", or a foreign type; a list of them gives a sequence.
ask = (call, name, inputs, outputs) -> (
    kinds := if instance(outputs, List) then outputs else {outputs};
    slots := apply(kinds, kind -> getMemory(8, Atomic => true));
    strings := x -> if instance(x, String) then cString x else x;
    arguments := {call#"context"} | apply(inputs, strings) | slots;
    status := value (cFunction(name, int, class \ arguments))(toSequence arguments);
    -- Macaulay2 gets the Ctrl-C that Ecart has caught, or else `try` would swallow it.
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
    ask(call, "context_catch_interrupt", {int 1}, {});
    scanPairs(optionKeys, (option, key) -> if (setting := opts#option) =!= null then (
        if instance(setting, QQ) then setting = numeric setting;
        ask(call, "context_set_option", {key, toString setting}, {})));
    call)
