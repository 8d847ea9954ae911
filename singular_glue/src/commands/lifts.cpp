// Transformation matrices, syzygies and certificates.

#include "../call.hpp"

#include <algorithm>

namespace glue {
namespace {

// Singular's shapes have no room for the units of a lifted basis. They go into its elements, whose
// leading terms stay as they are: basis[i] is the combination columns[i] of the generators.
struct Lifted {
  Lifted(Call &call, const Operand &input) {
    const auto [found, units, rows] = ask(ecart_lift, call.with_relations(input));
    std::vector<Poly> elements = generators(ask(ecart_basis_module, found));
    for (size_t i = 0; i < elements.size(); i++) {
      elements[i] = ask(ecart_poly_mul, ask(ecart_module_get, units, i), elements[i]);
    }
    basis = call.module(input.rank, elements);
    columns = rows;
  }
  Module basis, columns;
};

Value syzygies_of(Call &call, const Operand &input) {
  const Module all = ask(ecart_syz, call.with_relations(input));
  if (currRing->qideal == nullptr) {
    return call.base().receive(all, std::max<size_t>(input.count, 1));
  }
  const auto rank = static_cast<uint32_t>(input.count);
  const Basis zero = call.basis({call.module(rank, {}), rank, 0, false, true});
  std::vector<Poly> kept;
  for (const Poly &syzygy : generators(all)) {
    std::vector<Poly> entries;
    for (size_t i = 0; i < rank; i++) {
      entries.push_back(ask(ecart_poly_entry, syzygy, i));
    }
    const Poly cut = call.column(call.module(0, entries), rank);
    if (!ask(ecart_basis_contains, zero, cut)) {
      kept.push_back(cut);
    }
  }
  return call.ideal_of(call.module(rank, kept));
}

Value syz(Call &call) { return syzygies_of(call, call.operand(0)); }

Value liftstd(Call &call) {
  call.check_output(1, MATRIX_CMD);
  call.check_output(2, MODUL_CMD);
  const Operand input = call.operand(0);
  const Lifted lifted(call, input);
  const std::vector<Poly> kept = select(lifted.columns, call.outside_relations(lifted.basis));
  const Module columns = call.module(ask(ecart_module_rank, lifted.columns), kept);
  Value basis = call.flagged(lifted.basis), transformation = call.matrix_of(columns, input.count);
  // No variable changes before all that can fail is done.
  if (call.has(2)) {
    call.assign(2, syzygies_of(call, input));
  }
  call.assign(1, std::move(transformation));
  return basis;
}

Value lift(Call &call) {
  call.check_output(2, MATRIX_CMD);
  const auto [module, members] = call.operands(0, 1);
  const Module all = call.with_relations(module);
  const Poly one = ask(ecart_poly_parse, call.base().handle, "1");
  std::vector<Poly> columns, units;
  for (const Poly &f : generators(members.list)) {
    const auto [member, unit, factors] = ask(ecart_represent, all, f);
    if (!member) {
      throw Failure("generator " + std::to_string(units.size() + 1) +
                    " of the second argument does not lie in the first");
    }
    columns.push_back(call.column(factors, module.count));
    units.push_back(unit);
  }
  Value result = call.matrix_of(call.module(module.count, columns), module.count);
  const auto is_one = [&](const Poly &unit) { return ask(ecart_poly_equals, unit, one) != 0; };
  if (call.has(2)) {
    call.assign(2, call.diagonal(units));
  } else if (!std::all_of(units.begin(), units.end(), is_one)) {
    WarnS("ecartLift: the identity needs units, which a third argument would receive");
  }
  return result;
}

Value division(Call &call) {
  const auto [f, divisors] = call.operands(0, 1);
  std::optional<Lifted> lifted;
  const Module basis = divisors.flagged ? call.with_relations(divisors)
                                        : lifted.emplace(call, divisors).basis;
  std::vector<Poly> columns, remainders, units;
  for (const Poly &dividend : generators(f.list)) {
    const auto [unit, quotients, remainder] = ask(ecart_divide, dividend, basis);
    Poly column = ask(ecart_poly_parse, call.base().handle, "0");
    if (lifted) {
      size_t i = 0;
      for (const Poly &quotient : generators(quotients)) {
        const Poly factors = ask(ecart_module_get, lifted->columns, i++);
        column = ask(ecart_poly_add, column, ask(ecart_poly_mul, quotient, factors));
      }
    } else {
      column = call.column(quotients, divisors.count);
    }
    columns.push_back(column);
    remainders.push_back(remainder);
    units.push_back(unit);
  }
  const size_t rows = lifted ? ask(ecart_module_rank, lifted->columns) : divisors.count;
  return list_of(call.matrix_of(call.module(rows, columns), divisors.count),
                 call.ideal_of(call.module(f.rank, remainders)), call.diagonal(units));
}

Value schreyer(Call &call) {
  call.refuse_quotient_ring();
  const Basis basis = ask(ecart_syz_basis, call.operand(0).list);
  const auto here = [&](const Module &list) {
    return call.ideal_of(ask(ecart_module_to_ring, list, call.base().handle));
  };
  return list_of(here(ask(ecart_basis_module, basis)),
                 here(ask(ecart_basis_leading_module, basis)));
}

Value certificate(Call &call) {
  call.refuse_quotient_ring();
  const Operand input = call.operand(0);
  const auto proof = ask(ecart_certify, input.list);
  const auto part = [&](const char *name) { return ask(ecart_certificate_part, proof, name); };
  const auto units = [&](const char *name) { return call.diagonal(generators(part(name))); };
  const size_t size = ask(ecart_module_count, part("basis"));
  return list_of(call.flagged(part("basis")), units("basis_units"),
                 call.matrix_of(part("basis_matrix"), input.count), units("generator_units"),
                 call.matrix_of(part("generator_matrix"), size),
                 call.matrix_of(part("pairs"), size), call.matrix_of(part("pair_matrix"), size));
}

const Command commands[] = {
    {"ecartSyz", 1, 1, syz},
    {"ecartLiftstd", 2, 3, liftstd},
    {"ecartLift", 2, 3, lift},
    {"ecartDivision", 2, 2, division},
    {"ecartSchreyer", 1, 1, schreyer},
    {"ecartCertificate", 1, 1, certificate},
};

} // namespace
} // namespace glue
