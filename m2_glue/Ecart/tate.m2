-- Modules over a Tate algebra. The arguments include a module and a prime.

export {"tateBasis", "tateLeadingMonomials", "isTateMember", "Radii"}

-- The prepared module stays with the matrix, for the next command.
tateModule = (call, M, p) -> (
    if not instance(p, ZZ) then error "expected a prime";
    if invertible modelOf call =!= {} then error "this is not defined in a Laurent ring";
    radii := if call#"options"#Radii === null then "" else weightText call#"options"#Radii;
    (known, key) := (M#"cache", (basisKey(call, M#"relations"), p, radii));
    if not known#?key then known#key = ask(call, "tate_new", {withRelations(call, M), toString p, radii}, "tate");
    known#key)

-- Results lie in the polynomial ring over QQ, whatever the ring of the call.
tateMatrix = (call, M, handle) -> (
    (frame, S) := (call#"frame", modelOf call);
    if not frame#?QQ then frame#QQ = if coefficientRing S === QQ then S else QQ(monoid S);
    T := frame#QQ;
    reader := hashTable {"read" => polynomialReader(T, frame#"places", rationalGround#"read")};
    generatorsMap(T^(-degrees M#"target"), readColumns(reader, ask(call, "module_to_integers", {handle}, "string"))))

tateBasis = command(2, 3, {Radii => null}, (call, arguments) -> (
    (M, digits) := (operand(call, arguments#0), if arguments#?2 then arguments#2 else 20);
    found := ask(call, "tate_basis", {tateModule(call, M, arguments#1), natural(uint32, digits)}, "module");
    carrying(tateMatrix(call, M, found), (digits, infinity, null))))

tateLeadingMonomials = command(2, 2, {Radii => null}, (call, arguments) -> (
    M := operand(call, arguments#0);
    tateMatrix(call, M, ask(call, "tate_leading", {tateModule(call, M, arguments#1)}, "module"))))

isTateMember = orderFreeCommand(3, 3, {Radii => null}, (call, arguments) -> (
    (f, M) := operands(call, arguments#0, arguments#1);
    if f#"cut" =!= null then error "the first argument was cut";
    tate := tateModule(call, M, arguments#2);
    all(elementsIn(call, f), g -> 1 == ask(call, "tate_contains", {tate, g}, int))))
