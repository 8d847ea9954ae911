// Standard bases, normal forms, membership and options.

#include "../call.hpp"

#include <algorithm>

namespace glue {
namespace {

// Singular's `degBound` counts the weights of the ordering and of the components, and Ecart's bound
// counts the polynomial variables.
uint64_t degree_bound(Call &call) {
  bool is_plain = ask(ecart_ring_series_count, call.base().handle) == 0;
  for (int i = 1; i <= rVar(currRing); i++) {
    Value variable(POLY_CMD, p_One(currRing));
    p_SetExp(variable.as<poly>(), i, 1, currRing);
    p_Setm(variable.as<poly>(), currRing);
    is_plain &= p_FDeg(variable.as<poly>(), currRing) == 1;
  }
  for (const int64_t degree : call.degrees()) {
    is_plain &= degree == 0;
  }
  if (!is_plain || Kstd1_deg < 0) {
    throw Failure("this cannot stop at `degBound` with weights or local variables; set that to 0");
  }
  return Kstd1_deg;
}

Value standard_basis(Call &call) {
  call.refuse_bounds(true);
  // A Hilbert series and its weights only help `std` along, and Ecart finds its own.
  size_t lists = call.argument_count();
  while (lists > 1 && is_integer_vector(call.argument(lists - 1)->Typ())) {
    lists--;
  }
  if (lists > 2) {
    throw Failure("argument 3 must be an intvec");
  }
  Operand input = lists == 1 ? call.operand(0) : call.sum(call.operands(0, 1));
  call.find_degrees(0);
  const Module all = call.with_relations(input);
  if (!TEST_OPT_DEGBOUND) {
    return call.flagged(ask(ecart_std, all));
  }
  const uint64_t bound = degree_bound(call);
  try {
    return call.flagged(ask(ecart_std_up_to, all, bound));
  } catch (const Failure &failure) {
    throw Failure(std::string("with `degBound` set, ") + failure.what(), failure.status);
  }
}

Value lead(Call &call) {
  return call.flagged(ask(ecart_basis_leading_module, call.basis(call.operand(0))));
}

struct WeakForms {
  // A `lazy` one may keep a tail that could be reduced.
  WeakForms(Call &call, bool lazy) {
    if (currRing != nullptr && currRing->ppNoether != nullptr) {
      call.refuse_bounds(true);
    }
    Operand divisors;
    std::tie(f, divisors) = call.operands(0, 1, true);
    const Basis basis = call.basis(divisors);
    cut = f.cut & Cut::of_elements(f.list) & Cut{cut_of(basis).precision};
    for (const Poly &g : generators(f.list)) {
      const auto [unit, remainder] = ask(ecart_basis_normal_form, basis, g);
      // Zero says that g is a member, which its cut leaves open.
      if (f.cut && ask(ecart_poly_is_zero, remainder)) {
        f.cut.require_all_digits();
      }
      const bool stays = lazy && !cut && same_leading_term(g, remainder);
      remainders.push_back(stays ? g : remainder);
      units.push_back(unit);
    }
  }

  static bool same_leading_term(const Poly &g, const Poly &h) {
    return !ask(ecart_poly_is_zero, h) &&
           ask(ecart_poly_equals, ask(ecart_poly_leading_term, g), ask(ecart_poly_leading_term, h));
  }

  Operand f;
  Cut cut;
  std::vector<Poly> remainders, units;
};

Value reduce(Call &call) {
  // Of the bits of this argument, 2 and 4 only allow what Ecart has no need of.
  const uint32_t mode = call.has(2) ? call.natural(2) : 0;
  if (mode > 7) {
    throw Failure("the third argument must be a sum of some of 1, 2 and 4");
  }
  const WeakForms forms(call, mode & 1);
  return forms.cut.mark(call.like(forms.f, forms.remainders));
}

Value normal_form(Call &call) {
  const WeakForms forms(call, false);
  Value unit = forms.f.single ? call.element(forms.units[0]) : call.diagonal(forms.units);
  return list_of(forms.cut.mark(call.like(forms.f, forms.remainders)), std::move(unit));
}

Value member(Call &call) {
  const auto [f, module] = call.operands(0, 1, true);
  const Basis basis = call.basis(module);
  return all_inside(f, [&](const Poly &g) { return ask(ecart_basis_contains, basis, g) != 0; });
}

Value equal(Call &call) {
  const auto [a, b] = call.operands(0, 1);
  return Value(ask(ecart_module_equals, call.with_relations(a), call.with_relations(b)));
}

Value verify(Call &call) {
  Operand list = call.operand(0);
  const auto [standard, witness] = ask(ecart_verify, call.with_relations(list));
  list.single = true;
  return list_of(Value(standard), call.like(list, {witness}));
}

Value read(Call &call) {
  const Operand value = call.operand(0);
  return value.single ? call.like(value, generators(value.list)) : call.ideal_of(value.list);
}

Value option(Call &call) {
  Session::stop_clock();
  if (call.has(1)) {
    Session::set_default(call.text(0), call.text(1));
    Session::stop_clock();
    return Value(NONE, nullptr);
  }
  return Value(ask(ecart_context_option, call.text(0)));
}

const Command commands[] = {
    {"ecartStd", 1, 4, standard_basis},
    {"ecartLead", 1, 1, lead},
    {"ecartReduce", 2, 3, reduce},
    {"ecartNormalForm", 2, 2, normal_form},
    {"ecartMember", 2, 2, member},
    {"ecartEqual", 2, 2, equal},
    {"ecartVerify", 1, 1, verify},
    {"ecartRead", 1, 1, read},
    {"ecartOption", 1, 2, option},
    {"ecartRoutes", 0, 0, [](Call &) { return Value(ask(ecart_routes)); }},
};

} // namespace
} // namespace glue
