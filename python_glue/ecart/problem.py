"""Problem files."""

from __future__ import annotations

from os import PathLike
from pathlib import Path
from typing import NamedTuple

from ._context import handle
from .errors import UndefinedError
from .module import Module
from .poly import Poly


class Problem(NamedTuple):
    """The generators of a problem file, and its `element` if it has one."""

    module: Module
    element: Poly | None

    @staticmethod
    def parse(contents: str | bytes) -> Problem:
        data = contents.encode() if isinstance(contents, str) else contents
        problem = handle("problem_parse", data)
        module = Module(handle("problem_module", problem))
        try:
            return Problem(module, Poly(handle("problem_element", problem)))
        except UndefinedError:
            return Problem(module, None)

    @staticmethod
    def read(path: str | PathLike[str]) -> Problem:
        return Problem.parse(Path(path).read_bytes())
