-- Transformation matrices, syzygies and certificates.

export {"liftedBasis", "representation", "syzygies", "schreyerSyzygies", "basisCertificate"}

liftedBasis = command(1, 1, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    (G, units, rows) := ask(call, "lift", {withRelations(call, M)}, {"basis", "module", "module"});
    elements := elementsOf(call, M#"target", G);
    -- The units go into the elements, whose leading terms stay as they are.
    scaled := elements * diagonalMatrix besideBasis(call, (call#"ring")^1, units, G);
    (map(M#"target", source elements, scaled),
        map(M#"source", source elements, besideBasis(call, M#"source", rows, G)))))

representation = command(2, 2, {}, (call, arguments) -> (
    (f, M) := operands(call, arguments#0, arguments#1);
    generators' := withRelations(call, M);
    found := apply(generatorsOf(call, f#"list"), g -> (
        (isMember', unit, factors) := ask(call, "represent", {generators', g}, {int, "poly", "module"});
        if isMember' == 0 then error "the first argument does not lie in the second";
        (unit, factors)));
    (unitsLike(call, f, first \ found), factorsMatrix(call, f, M, last \ found))))

syzygies = command(1, 1, {}, (call, arguments) -> (
    M := operand(call, arguments#0);
    compress matrixOf(call, M#"source", ask(call, "syz", {withRelations(call, M)}, "module"))))

schreyerSyzygies = command(1, 1, {}, (call, arguments) -> (
    refuseQuotientRing call;
    M := operand(call, arguments#0);
    G := ask(call, "syz_basis", {M#"list"}, "basis");
    apply(("basis_module", "basis_leading_module"),
        name -> matrixOf(call, M#"source", ask(call, name, {G}, "module")))))

basisCertificate = command(1, 1, {}, (call, arguments) -> (
    refuseQuotientRing call;
    M := operand(call, arguments#0);
    proof := ask(call, "certify", {M#"list"}, "certificate");
    named := name -> generatorsOf(call, ask(call, "certificate_part", {proof, name}, "module"));
    G := mapOf(call, M#"target", null, named "basis");
    (D, E) := (M#"source", source G);
    P := mapOf(call, E, null, named "pairs");
    (G, diagonalOf(call, E, named "basis_units"), mapOf(call, D, E, named "basis_matrix"),
        diagonalOf(call, D, named "generator_units"), mapOf(call, E, D, named "generator_matrix"),
        P, mapOf(call, E, source P, named "pair_matrix"))))
