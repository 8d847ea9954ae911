newPackage("Ecart",
    Version => "0.2.0",
    Headline => "standard bases and division in mixed power series and polynomial rings",
    Authors => {{Name => "The Ecart developers"}},
    Keywords => {"Groebner Basis Algorithms", "Interfaces"},
    PackageImports => {"ForeignFunctions", "JSON"},
    AuxiliaryFiles => true)

export {"SeriesVariables", "TimeLimit", "MemoryLimit", "ThreadCount", "SeriesInput", "seriesInput",
    "standardBasisStrategies"}

folder = currentFileDirectory | "Ecart/"

-- A topic has its functions in TOPIC.m2, and their documentation and tests in TOPIC-doc.m2.
topics = {"cuts", "bases", "lifts", "division", "reduced", "modules", "invariants", "tate", "tropical", "varieties"}

conversions = {"library", "terms", "orderings", "grounds", "rings", "commands", "operands", "results"}

scan(conversions | topics, name -> load(folder | name | ".m2"))

beginDocumentation()

scan({"package", "rings"} | topics, name -> load(folder | name | "-doc.m2"))
