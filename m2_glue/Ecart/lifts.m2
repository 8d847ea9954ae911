-- Transformation matrices, syzygies and certificates.

export {"liftedBasis", "representation", "syzygies", "schreyerSyzygies", "basisCertificate"}

liftedBasis = command(1, 1, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    (G, units, rows) := ask(call, "lift", {withRelations(call, M)}, {"basis", "module", "module"});
    elements := elementsOf(call, M#"target", G);
    -- The units go into the elements, whose leading terms stay as they are.
    E := source elements;
    (elements * diagonalOf(E, columnsBeside(call, units, G)),
        mapOf(M#"source", E, -M#"degree", columnsBeside(call, rows, G)))))

representation = orderFreeCommand(2, 2, {}, (call, arguments) -> (
    (f, M) := operands(call, arguments#0, arguments#1);
    generators' := withRelations(call, M);
    found := apply(elementsIn(call, f), g -> (
        (isMember', unit, factors) := ask(call, "represent", {generators', g}, {int, "poly", "module"});
        if isMember' == 0 then error "the first argument does not lie in the second";
        (unit, factors)));
    (unitsLike(call, f, first \ found), factorsMatrix(call, f, M, last \ found))))

syzygiesOf = (call, M) -> compress matrixOf(call, M#"source", ask(call, "syz", {withRelations(call, M)}, "module"))

syzygies = orderFreeCommand(1, 1, {}, (call, arguments) -> syzygiesOf(call, operand(call, arguments#0)))

schreyerSyzygies = command(1, 1, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    G := ask(call, "syz_basis", {withoutRelations(call, M)}, "basis");
    apply(("basis_module", "basis_leading_module"),
        name -> matrixOf(call, M#"source", ask(call, name, {G}, "module")))))

basisCertificate = command(1, 1, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    proof := ask(call, "certify", {withoutRelations(call, M)}, "certificate");
    named := name -> columnsOf(call, ask(call, "certificate_part", {proof, name}, "module"));
    G := generatorsMap(M#"target", named "basis");
    (D, E, d) := (M#"source", source G, M#"degree");
    P := generatorsMap(E, named "pairs");
    (G, diagonalOf(E, named "basis_units"), mapOf(D, E, -d, named "basis_matrix"),
        diagonalOf(D, named "generator_units"), mapOf(E, D, d, named "generator_matrix"),
        P, mapOf(E, source P, degree P, named "pair_matrix"))))
