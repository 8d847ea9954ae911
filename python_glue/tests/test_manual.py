"""The manual is true."""

import re
from pathlib import Path
from typing import Any

import ecart


def test_the_sessions_print_what_they_show(run_manual: Any) -> None:
    failed, attempted = run_manual(0)
    assert not failed
    assert attempted > 10


def test_each_listed_method_exists() -> None:
    table = Path("docs/python.md").read_text(encoding="utf-8").split("## Operations")[1]
    names = set(re.findall(r"`(\w+)`", table.split("##")[0])) - {"in", "Module", "Basis"}
    kinds = ecart.Poly, ecart.Basis, ecart.TateIdeal, ecart.Tropical, ecart.Variety
    assert len(names) > 40
    assert names <= {name for kind in kinds for name in dir(kind)}
