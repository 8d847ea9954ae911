"""The C library, called through its own list of declarations.

Inputs come first in each function, and outputs last. An array and the count after it are one
Python value. `ctypes` releases the GIL for every call.
"""

import ctypes
import operator
import re
from array import array
from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from .errors import BY_STATUS, ArgumentError, Error, SizeError

_FOLDER = Path(__file__).with_name("native")
_EXPORTS = (_FOLDER / "exports.txt").read_text(encoding="utf-8")
_PARAMETERS = dict(re.findall(r"^ecart_status ecart_(\w+)\((.*)\);$", _EXPORTS, re.MULTILINE))
_NUMBERS: dict[str, Any] = {
    "int": ctypes.c_int,
    "int32_t": ctypes.c_int32,
    "int64_t": ctypes.c_int64,
    "size_t": ctypes.c_size_t,
    "uint8_t": ctypes.c_uint8,
    "uint32_t": ctypes.c_uint32,
    "uint64_t": ctypes.c_uint64,
}

ERRORS = {
    int(number): BY_STATUS.get(name, Error)
    for name, number in re.findall(r"^#define ECART_ERROR_(\w+) (\d+)$", _EXPORTS, re.MULTILINE)
}

library = ctypes.CDLL(str(_FOLDER / "ecart.library"))
library.ecart_version.restype = library.ecart_context_error.restype = ctypes.c_char_p
library.ecart_context_new.restype = ctypes.c_void_p


class Handle:
    """A value of the library, which is freed with this object."""

    __slots__ = ("_free", "kind", "pointer")

    def __init__(self, kind: str, pointer: ctypes.c_void_p) -> None:
        self.kind, self.pointer = kind, pointer
        self._free = partial(getattr(library, f"{kind}_free"), pointer)

    # A finalizer that ran Python code could swallow a KeyboardInterrupt.
    __del__ = property(operator.attrgetter("_free"))


class _Output(NamedTuple):
    """The types of the cells that the library fills, and how to read them."""

    cells: list[Any]
    read: Callable[..., Any]


def _number(kind: Any, name: str, value: int) -> list[Any]:
    number = kind(operator.index(value))
    if number.value != value:
        raise (ArgumentError if value < 0 else SizeError)(f"`{name}` is out of range")
    return [number]


def _numbers(kind: Any, name: str, values: Sequence[int]) -> list[Any]:
    try:
        packed = array(kind._type_, values)
    except OverflowError:
        raise SizeError(f"an entry of `{name}` is out of range") from None
    return [(kind * len(packed)).from_buffer(packed), ctypes.c_size_t(len(packed))]


def _text(name: str, value: str) -> list[Any]:
    if not isinstance(value, str):
        raise TypeError(f"`{name}` must be a string, and not {type(value).__name__}")
    if "\0" in value:
        raise ArgumentError(f"`{name}` contains a NUL character")
    return [value.encode()]


def _handles(values: Sequence[Handle]) -> list[Any]:
    pointers = (ctypes.c_void_p * len(values))(*(value.pointer for value in values))
    return [pointers, ctypes.c_size_t(len(values))]


def _take_text(cell: ctypes.c_void_p) -> str:
    text = ctypes.string_at(cell).decode()
    library.ecart_string_free(cell)
    return text


class Function:
    """A function of the library that takes a context and gives a status."""

    def __init__(self, name: str) -> None:
        self.pointer = getattr(library, f"ecart_{name}")
        self.inputs: list[Callable[[Any], list[Any]]] = []
        self.outputs: list[_Output] = []
        pattern = r"(const )?(\w+) ((?:\*|const )*)(\w+)(?:, |$)"
        waiting = re.findall(pattern, _PARAMETERS[name])[1:]
        while waiting:
            const, base, stars, label = waiting.pop(0)
            has_count = bool(waiting) and waiting[0][1] == "size_t"
            if self._add(const + base + stars, base, label, has_count):
                waiting.pop(0)

    def _add(self, written: str, base: str, name: str, has_count: bool) -> bool:
        """Notes a parameter, and tells whether the next one belongs to it."""
        kind, shape = _NUMBERS.get(base), written.replace(base, "T")
        match shape:
            case "T" if kind:
                self.inputs.append(partial(_number, kind, name))
            case "const T*" if kind:
                self.inputs.append(partial(_numbers, kind, name))
                return True
            case "const T*" if base == "char":
                self.inputs.append(partial(_text, name))
            case "const T*" | "T*" if not kind:
                self.inputs.append(lambda handle: [handle and handle.pointer])
            case "T*const *":
                self.inputs.append(_handles)
                return True
            case "T*":
                self.outputs.append(_Output([kind], operator.attrgetter("value")))
            case "T**":
                read = _take_text if base == "char" else partial(Handle, base)
                self.outputs.append(_Output([ctypes.c_void_p], read))
            case "const T**" if kind and has_count:
                cells = [ctypes.POINTER(kind), ctypes.c_size_t]
                self.outputs.append(_Output(cells, lambda view, count: view[: count.value]))
                return True
            case "const T**" if kind:
                self.outputs.append(_Output([ctypes.POINTER(kind)], lambda view: view))
            case _:
                raise TypeError(f"the parameter `{name}` has no form in Python")
        return False

    def __call__(self, context: Handle, arguments: Sequence[Any]) -> tuple[int, list[Any]]:
        """The status, and the outputs if that is 0."""
        pairs = zip(self.inputs, arguments, strict=True)
        inputs = [part for convert, value in pairs for part in convert(value)]
        cells = [[kind() for kind in output.cells] for output in self.outputs]
        places = [ctypes.byref(cell) for group in cells for cell in group]
        status = self.pointer(context.pointer, *inputs, *places)
        if status:
            return status, []
        return 0, [output.read(*group) for output, group in zip(self.outputs, cells, strict=True)]


function = cache(Function)
