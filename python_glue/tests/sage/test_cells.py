"""Varieties as polyhedra."""

import pytest
from passagemath_polyhedra import QQ, Polyhedron

import ecart
from ecart.sage import from_sage, polyhedra, polyhedron, to_sage


@pytest.mark.parametrize(
    "text", ["x+y+2", "x^2+2*y*z+4*x+z+8, y+6*z+x+2", "x^2-2, y-4, z-1", "0", "1"]
)
def test_the_rows_of_a_cell_give_its_vertices_and_rays(text: str) -> None:
    ideal = from_sage(QQ["x,y,z"].ideal(text.split(",")))
    V = ideal.variety(QQ(2))
    cells = polyhedra(V)
    for cell, shape in zip(V.cells, cells, strict=True):
        vertices, rays = [V.vertices[i] for i in cell.vertices], [V.rays[i] for i in cell.rays]
        assert shape == Polyhedron(vertices=vertices, rays=rays, lines=V.lineality, base_ring=QQ)
        assert shape.representative_point() in ideal.tropical(2)
    assert to_sage(V) == cells


def test_a_groebner_polyhedron_holds_its_weight() -> None:
    line = ecart.Ring("QQ[x,y]").ideal("x+y+2").tropical(2)
    shape = polyhedron(line.polyhedron((1, 0)), 2)
    assert shape.interior_contains((1, 0))
    assert not shape.contains((0, 1))
