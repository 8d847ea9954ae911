"""The sessions in the manual."""

import doctest
from collections.abc import Callable
from pathlib import Path

import pytest


@pytest.fixture
def run_manual() -> Callable[[int], doctest.TestResults]:
    """Runs the part of the page before its section on Sage (0), or that section (1)."""
    parts = Path("docs/python.md").read_text(encoding="utf-8").replace("```", "").split("## Sage")

    def run(part: int) -> doctest.TestResults:
        session = doctest.DocTestParser().get_doctest(parts[part], {}, "python.md", None, 0)
        return doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session)

    return run
