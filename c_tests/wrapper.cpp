// The C++ wrapper.

#include <ecart.hpp>

#include "check.h"

using namespace ecart;

template <class Call> static ecart_status status_thrown(Call call, const std::string &cause) {
  try {
    call();
  } catch (const Error &error) {
    CHECK(std::string(error.what()).find(cause) != std::string::npos);
    return error.status();
  }
  return ECART_OK;
}

static void values(Context &c, const Ring &ring) {
  Poly x(c, ring, "x"), unit(c, ring, "1-t");
  CHECK(ring.to_text(c) == "ZZ[[t]][x,y]" && ring.order(c) == "a(0,1,1),a(-1,0,0),dp");
  CHECK(x.add(c, unit).sub(c, x).equals(c, unit) && unit.leading_term(c).to_text(c) == "1");
  Module ideal(c, ring, 0, {x.mul(c, unit), Poly(c, ring, "x+2*y")});
  CHECK(ideal.to_text(c) == "x-t*x,x+2*y" && ideal.generators(c).size() == 2);
  CHECK(ideal.witness(c).value().leading_term(c).to_text(c) == "2*y");

  Basis basis = ideal.standard_basis(c);
  ideal = Module();
  CHECK(basis.leading_module(c).to_text(c) == "2*y,x" && !basis.as_module(c).witness(c));
  CHECK(basis.contains(c, x) && !basis.contains(c, unit) && basis.elements(c).size() == 2);
  NormalForm form = basis.normal_form(c, x);
  CHECK(form.remainder.is_zero(c) && form.unit.leading_term(c).to_text(c) == "1");
  CHECK(c.make<Poly>(ecart_poly_pow, unit, 2u).to_text(c) == "1-2*t+t^2");
  CHECK(c.make<uint64_t>(ecart_poly_t_degree, unit) == 1);
}

// Nothing is taken for a basis, or for all of a module, without proof.
static void proofs(Context &c, const Ring &ring) {
  CHECK(!Module(c, ring, "2-t, 1+4*x").standard_basis(c).contains(c, Poly(c, ring, "1")));
  const auto assume = [&] { c.make<Basis>(ecart_basis_assume, Module(c, ring, "x+y, x")); };
  CHECK(status_thrown(assume, "no standard basis") == ECART_ERROR_INVALID_ARGUMENT);

  const Module low = Module(c, ring, "2-t, x^2, y^3").standard_basis_up_to(c, 2).as_module(c);
  const Module near = Module(c, ring, "x+O(t^3)").standard_basis(c).as_module(c);
  CHECK(low.cut(c).max_x_degree == 2 && !low.cut(c).precision && near.cut(c).precision == 3);
  for (const auto &[list, element] : {std::pair(low, "y^3"), std::pair(near, "t^3")}) {
    const Poly beyond(c, ring, element);
    const Module again = list.with_cut(c, {}).with_cut(c, list.cut(c));
    const Module rebuilt(c, ring, 0, list.generators(c)), read(c, ring, list.to_text(c));
    for (const Module &copy : {again, rebuilt, read}) {
      CHECK(status_thrown([&] { copy.standard_basis(c).contains(c, beyond); }, "") != ECART_OK);
    }
  }
  CHECK(near.with_cut(c, {}).standard_basis(c).contains(c, Poly(c, ring, "t^3")));
}

static void invariants(Context &c) {
  const Ring local(c, "QQ[[x,y,z]]"), graded(c, "QQ[w,x,y,z]", "dp");
  const Module curve(c, local, "x^2+y^3+z^4, x*y+z^3"), cusps(c, local, "2*x^2-y^3, 2*x^2-y^5, z");
  CHECK(curve.milnor_number(c) == "14" && curve.tjurina_number(c) == "13");
  CHECK(curve.krull_dimension(c) == 1 && !curve.standard_basis(c).quotient_dimension(c));
  const Basis points = cusps.standard_basis(c);
  CHECK(points.quotient_dimension(c) == "6" && points.kbase(c).generators(c).size() == 6);
  CHECK(points.kbase(c, 2, 2, {{2, 3, 1}, {}}).to_text(c) == "x");
  CHECK(Module(c, local, "x").modulo(c, Module(c, local, "x^3, x*y")).generators(c).size() == 2);
  const auto [fewest, least] = Module(c, local, "x+y^2, x, y").minimal_generators(c);
  CHECK(fewest.generators(c).size() == 2 && least);

  const Module quadrics(c, graded, "w^2-x*z, w*x-y*z, x^2-w*y, x*y-z^2, y^2-w*z");
  const HilbertSeries series(c, quadrics);
  CHECK(series.to_text(c) == "1-5*T^2+5*T^3-T^5" && series.numerator(c).at(2) == "-5");
  CHECK(series.degree(c) == "5" && series.krull_dimension(c) == 1 && series.weights(c).size() == 4);
  const Resolution all(c, quadrics);
  CHECK((all.ranks(c) == std::vector<size_t>{1, 5, 5, 1}) && all.is_minimal(c));
  CHECK(all.degrees(c, 3) == std::vector<int64_t>{5} && all.map(c, 2).generators(c).size() == 1);
  CHECK(all.is_complete(c) && !Resolution(c, quadrics, 2).is_complete(c));
  CHECK(all.to_text(c).find("total") != std::string::npos);

  const Ring plane(c, "QQ[x,y]", "dp");
  const Tate tate(c, Module(c, plane, "3*x^2+5*x*y^2, 5*x^2*y+3"), "3");
  CHECK(tate.contains(c, Poly(c, plane, "(x^3-y)/3^12")) && !tate.contains(c, Poly(c, plane, "x")));
  CHECK(tate.leading_monomials(c).generators(c).size() == 3);
  CHECK(tate.basis(c, 5).to_text(c).find("y^2+195*x") != std::string::npos);
}

static void varieties(Context &c) {
  const Ring plane(c, "QQ[x,y]");
  const Tropical line(c, Module(c, plane, "x+y+2"), "2");
  CHECK(line.contains(c, "1,1") && line.multiplicity(c, "1,1") == 1);
  CHECK(line.initial_ideal(c, "1,1").to_text(c) == "x+y");
  CHECK(line.polyhedron(c, "1,1").equations.size() == 1 && line.complex(c).dimension(c) == 2);
  const Variety all = line.variety(c);
  CHECK(all.ambient_dimension(c) == 2 && all.dimension(c) == 1 && all.lineality(c).empty());
  CHECK((all.vertices(c) == Rows{{"-1", "-1"}}) &&
        (all.f_vector(c) == std::vector<uint64_t>{1, 3}));
  CHECK(all.rays(c).size() == 3 && all.polyhedron(c, 0).inequalities.size() == 1);
  const Cell last = all.cells(c).at(2);
  CHECK(last.multiplicity == 1 && last.vertices.size() == 1 && last.rays.size() == 1);
  CHECK(line.with_symmetry(c, Module(c, plane, "[y,x]")).variety(c, true).cells(c).size() == 2);
  CHECK(Variety::from_json(c, all.to_json(c)).to_svg(c).find("<svg") != std::string::npos);
  CHECK(all.to_text(c, "gfan").find("RAYS") != std::string::npos);
  const Tropical flat(c, Module(c, Ring(c, "QQ[x,y,z]"), "x+y+z+1"), "trivial");
  CHECK(flat.variety(c).to_obj(c).find("\nf ") != std::string::npos);

  const Traversal search(c, line), worker(c, line);
  while (const auto task = search.next_task(c)) search.absorb(c, worker.step(c, *task));
  CHECK(search.finish(c).to_json(c) == all.to_json(c));
}

static void exceptions(Context &c, const Ring &ring) {
  CHECK(status_thrown([&] { Poly(c, ring, "z"); }, "`z`") == ECART_ERROR_UNKNOWN_VARIABLE);
  CHECK(status_thrown([&] { Poly(c, ring, std::string("x\0y", 3)); }, "NUL") == ECART_ERROR_SYNTAX);
  CHECK(status_thrown([&] { Poly().is_zero(c); }, "NULL") == ECART_ERROR_INVALID_ARGUMENT);
  const Poly x(c, ring, "x");
  for (const int64_t exponent : {int64_t{1} << 32, int64_t{-1}}) {
    const auto power = [&] { c.make<Poly>(ecart_poly_pow, x, exponent); };
    CHECK(status_thrown(power, "out of range") == ECART_ERROR_OVERFLOW);
  }

  const auto work = [&] { Module(c, ring, "x").standard_basis(c); };
  c.set_progress([](const ecart_progress *) { return false; });
  CHECK(status_thrown(work, "cancelled") == ECART_ERROR_CANCELLED);
  c.set_progress([](const ecart_progress *) -> bool { throw Error(99, "from the callback"); });
  CHECK(status_thrown(work, "from the callback") == 99);
  c.set_progress(nullptr);
  c.cancel();
  CHECK(status_thrown(work, "cancelled") == ECART_ERROR_CANCELLED);
  c.reset();
  CHECK(status_thrown(work, "") == ECART_OK);
}

void run() {
  Context c;
  c.set_option("method", "mora");
  CHECK(c.option("method") == "mora");
  Ring ring(c, "ZZ[[t]][x,y]");
  values(c, ring);
  proofs(c, ring);
  exceptions(c, ring);
  c.set_option("method", "auto");
  c.explain();
  Module(c, ring, "2-t, 4*x+t^3*y").standard_basis(c);
  CHECK(c.explanation().find("{\"winner\":\"valuation\"") == 0);
  CHECK(c.routes().find("valuation") != std::string::npos);
  c.explain(false);
  invariants(c);
  varieties(c);
}
