-- Checks a problem of corpus/varieties on the complex that Polyhedra holds, and prints its name.

needsPackage "JSON"
needsPackage "Polyhedra"

-- What follows a keyword, up to the next line that is not indented.
after = (keyword, text) -> concatenate select("^" | keyword | "\\b([^\\n]*(\\n [^\\n]*)*)", "\\1", text)

checkVariety = stem -> (
    (text, answer) := (get(stem | ".txt"), fromJSON get(stem | ".json"));
    ringText := after("ring", text);
    isSeries := match("\\[\\[t\\]\\]", ringText);
    K := value replace("GF\\((.*)\\)", "ZZ/\\1", first select("^[^[]*", ringText));
    names := getSymbol \ separate(",", first select("\\[([^][]*)\\]$", "\\1", ringText));
    R := (if isSeries then K{getSymbol "t"} else K) new Array from names;
    I := ideal apply(value("{" | after("ideal", text) | "}"), f -> promote(f, R));
    prime := after("prime", text);
    (P, m) := tropicalComplex(I, if isSeries then 0 else if prime == "" then "trivial" else value prime);
    assert(max(-1, dim P) == answer#"dimension");
    (V, L) := (vertices P, promote(linealitySpace P, QQ));
    directions := promote(rays P, QQ);
    -- The equations rule out most cells before Polyhedra has to look for facets.
    cells := apply(maxPolyhedra P, m, (cell, k) -> (
        (points, rays') := (V_(cell#0), directions_(cell#1));
        span := (matrix {toList(numcols points : 1/1)} || points) | (map(QQ^1, source(rays' | L), 0) || (rays' | L));
        (transpose syz transpose span, () -> convexHull(points, rays', L), k)));
    listedAt := weight -> (
        w := transpose matrix(QQ, {value("{" | weight | "}")});
        point := matrix {{1/1}} || w;
        for cell in cells list if cell#0 * point == 0 and contains(cell#1(), w) then cell#2 else continue);
    for sample in answer#"on" do assert(unique listedAt sample#"weight" == {sample#"multiplicity"});
    for weight in answer#"off" do assert(listedAt weight == {});
    print baseFilename stem)
