"""One exception for each status of the C library."""


class Error(Exception):
    """Any failure in Ecart. If the cause lies in a text, `line` and `column` count from 1."""

    line: int | None = None
    column: int | None = None


class ParseError(Error, ValueError):
    """A text does not follow the syntax."""


class UnknownVariableError(ParseError):
    """A name is not a variable of the ring."""


class OrderingError(Error, ValueError):
    """An ordering is not total or not t-local."""


class RingMismatchError(Error, ValueError):
    """The arguments belong to different rings or free modules."""


class ArgumentError(Error, ValueError):
    """The operation does not accept an argument."""


class SizeError(Error, OverflowError):
    """An exponent, a weight or a size is beyond the stated limits."""


class UndefinedError(Error, ArithmeticError):
    """The result does not exist, as with the leading term of zero."""


class UnableError(Error, ArithmeticError):
    """The result may exist, but this operation cannot find it."""


class TimeLimitError(Error, TimeoutError):
    """The time limit has passed."""


class MemoryLimitError(Error, MemoryError):
    """The work would pass the memory limit."""


class InternalError(Error, RuntimeError):
    """A fault in the library. All values stay usable."""


BY_STATUS: dict[str, type[Error]] = {
    "SYNTAX": ParseError,
    "UNKNOWN_VARIABLE": UnknownVariableError,
    "ORDERING": OrderingError,
    "RING_MISMATCH": RingMismatchError,
    "INVALID_ARGUMENT": ArgumentError,
    "OVERFLOW": SizeError,
    "UNDEFINED": UndefinedError,
    "UNABLE": UnableError,
    "TIME_LIMIT": TimeLimitError,
    "MEMORY_LIMIT": MemoryLimitError,
    "INTERNAL": InternalError,
}
