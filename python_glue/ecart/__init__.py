"""Standard bases in R[[t]][x]^s, and tropical varieties. docs/python.md is the manual.

The package is a thin layer over the C library. Each class holds one immutable handle, and
`_context.call` reaches any function by its name in the header. The classes make one another, so a
module names those that come after it through the package, as in `ecart.Basis`.
"""

from ._context import Explanation, explain, options, routes
from ._library import library as _native
from ._numbers import Weight
from ._terms import Term
from .basis import Basis
from .errors import (
    ArgumentError,
    Error,
    InternalError,
    MemoryLimitError,
    OrderingError,
    ParseError,
    RingMismatchError,
    SizeError,
    TimeLimitError,
    UnableError,
    UndefinedError,
    UnknownVariableError,
)
from .invariants import HilbertSeries, Resolution, TateIdeal
from .module import Module
from .poly import Element, Generators, Poly
from .problem import Problem
from .results import (
    Certificate,
    Cut,
    Division,
    Lift,
    MinimalGenerators,
    NormalForm,
    Representation,
    Saturation,
    SeriesDivision,
)
from .ring import Ring
from .tropical import Cone, Tropical, Verdict
from .variety import Cell, Polyhedron, Variety

__version__: str = _native.ecart_version().decode()

__all__ = [
    "ArgumentError",
    "Basis",
    "Cell",
    "Certificate",
    "Cone",
    "Cut",
    "Division",
    "Element",
    "Error",
    "Explanation",
    "Generators",
    "HilbertSeries",
    "InternalError",
    "Lift",
    "MemoryLimitError",
    "MinimalGenerators",
    "Module",
    "NormalForm",
    "OrderingError",
    "ParseError",
    "Poly",
    "Polyhedron",
    "Problem",
    "Representation",
    "Resolution",
    "Ring",
    "RingMismatchError",
    "Saturation",
    "SeriesDivision",
    "SizeError",
    "TateIdeal",
    "Term",
    "TimeLimitError",
    "Tropical",
    "UnableError",
    "UndefinedError",
    "UnknownVariableError",
    "Variety",
    "Verdict",
    "Weight",
    "explain",
    "options",
    "routes",
]
