-- Whole tropical varieties and Gröbner complexes, as objects of the packages Polyhedra and Tropical.

export {"tropicalComplex", "tropicalFan", "groebnerComplex", "groebnerPolyhedron", "tropicalMultiplicity",
    "Symmetries", "OrbitsOnly", "Checkpoint", "Ramification"}

-- Rows of rational numbers as a matrix.
rowsMatrix = (call, rows) -> (
    (count, width') := ask(call, "rows_size", {rows}, {ulong, ulong});
    if count == 0 or width' == 0 then map(QQ^count, QQ^width', 0) else matrix(QQ,
        apply(select("\\[([^]]*)\\]", "{\\1}", ask(call, "rows_to_text", {rows}, "string")), value)))

-- One symmetry as the text of the vector of the images of the variables.
symmetryText = (call, R, g) -> (
    images := if instance(g, RingMap) then (g \ gens R)_(toList(0 ..< numgens R) - set call#"frame"#"series") else g;
    if not instance(images, VisibleList) or not all(images, x -> instance(x, R))
    then error "a symmetry is a ring map, or a list of the images of the variables";
    {"[", commas apply(toList images, x -> call#"frame"#"write" if R === call#"ring" then x else sub(x, call#"ring")), "]"})

varietyOptions = {Symmetries => {}, Checkpoint => "", Ramification => 1}

-- `goal` is "variety" or "complex".
traversed = (call, arguments, goal, convention, orbits) -> (
    (R, options') := (call#"ring", call#"options");
    tropical := preparedOnTorus(call, arguments#0, if arguments#?1 then arguments#1 else "trivial", convention);
    if options'#Ramification =!= 1
    then tropical = ask(call, "tropical_with_ramification", {tropical, natural(uint32, options'#Ramification)}, "tropical");
    if not instance(options'#Symmetries, List) then error "Symmetries takes a list";
    if options'#Symmetries =!= {} then (
        text := commas apply(options'#Symmetries, g -> symmetryText(call, R, g));
        images := ask(call, "module_parse", {call#"frame"#"handle", text}, "module");
        tropical = ask(call, "tropical_with_symmetry", {tropical, images}, "tropical"));
    if not instance(options'#Checkpoint, String) then error "Checkpoint takes the name of a file";
    ask(call, "tropical_" | goal, {tropical, int(if orbits then 1 else 0), options'#Checkpoint}, "variety"))

-- The vertices, the rays and the lineality space as columns, and the maximal cells.
partsOf = (call, V) -> (
    columns := apply({"vertices", "rays", "lineality"},
        name -> transpose rowsMatrix(call, ask(call, "variety_" | name, {V}, "rows")));
    cells := apply(last ask(call, "variety_size", {V}, {ulong, int64, ulong}), i -> (
        inputs := {V, ulong i};
        numbers := ask(call, "variety_cell", inputs, {ulong, uint64, uint64});
        hashTable {"multiplicity" => numbers#1, "orbit" => numbers#2,
            "places" => apply({"vertices", "rays"}, name -> askArray(call, "variety_cell_" | name, inputs, ulong))}));
    toSequence append(columns, cells))

-- Polyhedra keeps the cells in their order, so the lists beside the complex follow `maxPolyhedra`.
complexWith = (goal, keys') -> command(1, 2, conventionOption | varietyOptions | {OrbitsOnly => false}, (call, arguments) -> (
    orbits := isSet(call, OrbitsOnly);
    (vertices', rays', lineality, cells) := partsOf(call, traversed(call, arguments, goal, call#"options"#Convention, orbits));
    P := (fromPackage("Polyhedra", "polyhedralComplex"))(vertices', rays', lineality, apply(cells, cell -> cell#"places"));
    unsequence prepend(P, apply(if orbits then append(keys', "orbit") else keys', key -> apply(cells, cell -> cell#key)))))

tropicalComplex = complexWith("variety", 1 : "multiplicity")

groebnerComplex = complexWith("complex", ())

primitiveColumns = m -> (
    if numcols m == 0 then map(ZZ^(numrows m), ZZ^0, 0)
    else transpose matrix apply(entries transpose m, v -> (scale := gcd v; apply(v, x -> lift(x / scale, ZZ)))))

-- The sign is the one that the package Tropical is configured with.
tropicalFan = command(1, 2, varietyOptions, (call, arguments) -> (
    convention := if (options needsPackage "Tropical").Configuration#"tropicalMax" then "max" else "min";
    (vertices', rays', lineality, cells) := partsOf(call, traversed(call, arguments, "variety", convention, false));
    if numcols vertices' > 1 or rank(vertices' | lineality) > rank lineality
    then error "the tropical variety is not a fan; use tropicalComplex";
    F := (fromPackage("Polyhedra", "fan"))(primitiveColumns rays', primitiveColumns lineality, apply(cells, cell -> last cell#"places"));
    (fromPackage("Tropical", "tropicalCycle"))(F, apply(cells, cell -> cell#"multiplicity"))))

groebnerPolyhedron = tropicalCommand({}, (call, I, tropical, w) -> (
    -- A row (b, a) means b + a.w >= 0, and Polyhedra takes -a.w <= b.
    sides := rows -> (m := rowsMatrix(call, rows); (-submatrix'(m, {0}), m_{0}));
    (equations, inequalities) := ask(call, "tropical_polyhedron", {tropical, weightText w}, {"rows", "rows"});
    (fromPackage("Polyhedra", "polyhedronFromHData")) join(sides inequalities, sides equations)))

tropicalMultiplicity = torusCommand((call, tropical, w) ->
    ask(call, "tropical_multiplicity", {tropical, weightText w}, uint64))
