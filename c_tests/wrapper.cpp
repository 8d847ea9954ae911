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
}
