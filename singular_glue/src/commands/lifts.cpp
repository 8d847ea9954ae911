// Transformation matrices, syzygies and certificates.

#include "../call.hpp"

#include <algorithm>

namespace glue {
namespace {

struct Divided {
  // For each dividend, its quotients by the generators as one vector.
  Module columns, remainders;
  std::vector<Poly> units;
  bool exact = true;
};

// Divides by a standard basis of some generators, and gives the quotients for those generators.
struct Divisors {
  Divisors(Call &of, const Operand &given) : call(of), count(given.count) {
    if (call.is_basis(given)) {
      basis = call.with_relations(given);
    } else {
      std::tie(basis, combinations) = call.lifted(given);
    }
  }
  Divisors(Call &of, const Operand &given, Module elements, Module columns)
      : call(of), count(given.count), basis(elements), combinations(columns) {}

  // Weak division, or determinate division to a precision.
  Divided divide(const Module &dividends, std::optional<uint32_t> precision = {}) const {
    Divided all;
    std::vector<Poly> columns, remainders;
    for (const Poly &f : generators(dividends)) {
      Module quotients;
      Poly unit = ask(ecart_poly_parse, call.base().handle, "1"), remainder;
      int exact = 1;
      if (precision) {
        std::tie(quotients, remainder, exact) = ask(ecart_divide_determinate, f, basis, *precision);
      } else {
        std::tie(unit, quotients, remainder) = ask(ecart_divide, f, basis);
      }
      columns.push_back(column(quotients));
      remainders.push_back(remainder);
      all.units.push_back(unit);
      all.exact &= exact != 0;
    }
    all.columns = call.module(combinations ? ask(ecart_module_rank, combinations) : count, columns);
    all.remainders = call.module(ask(ecart_module_rank, dividends), remainders);
    return all;
  }

  Poly column(const Module &quotients) const {
    if (combinations == nullptr) {
      return call.column(quotients, count);
    }
    Poly sum = ask(ecart_poly_parse, call.base().handle, "0");
    size_t index = 0;
    for (const Poly &quotient : generators(quotients)) {
      if (!ask(ecart_poly_is_zero, quotient)) {
        const Poly factors = ask(ecart_module_get, combinations, index);
        sum = ask(ecart_poly_add, sum, ask(ecart_poly_mul, quotient, factors));
      }
      index++;
    }
    return sum;
  }

  Call &call;
  size_t count;
  // Without combinations, the basis is the generators.
  Module basis, combinations;
};

Module syzygies_of(Call &call, const Operand &input) {
  const Module all = ask(ecart_syz, call.with_relations(input));
  const auto rank = static_cast<uint32_t>(std::max<size_t>(input.count, 1));
  if (currRing->qideal == nullptr) {
    return input.count > 0 ? all : call.module(rank, {});
  }
  const Basis zero = call.zero(rank);
  std::vector<Poly> kept;
  for (const Poly &syzygy : generators(all)) {
    std::vector<Poly> entries;
    for (size_t i = 0; i < input.count; i++) {
      entries.push_back(ask(ecart_poly_entry, syzygy, i));
    }
    const Poly own = call.column(call.module(0, entries), rank);
    if (!ask(ecart_basis_contains, zero, own)) {
      kept.push_back(own);
    }
  }
  return call.module(rank, kept);
}

Value syz(Call &call) {
  call.refuse_bounds();
  const Operand input = call.operand(0);
  call.find_degrees(0);
  call.grade_by(input);
  return call.generated_by(syzygies_of(call, input));
}

Value liftstd(Call &call) {
  call.refuse_bounds();
  call.check_output(1, MATRIX_CMD);
  call.check_output(2, MODUL_CMD);
  const Operand input = call.operand(0);
  auto [basis, columns] = call.lifted(input);
  if (TEST_OPT_REDSB && !Cut::of(basis) && rHasGlobalOrdering(currRing)) {
    const Module reduced = reduced_on_request(ask(ecart_basis_assume, basis)).value_or(basis);
    const Divisors by(call, input, basis, columns);
    columns = by.divide(reduced).columns;
    basis = reduced;
  }
  const Module kept = call.without_relations(columns, basis);
  Value result = call.flagged(basis);
  Value transformation = Cut::of_elements(input.list).mark(call.matrix_of(kept, input.count));
  // No variable changes before all that can fail is done.
  if (call.has(2)) {
    call.grade_by(input);
    call.assign(2, call.ideal_of(syzygies_of(call, input)));
  }
  call.assign(1, std::move(transformation));
  return result;
}

Value lift(Call &call) {
  call.check_output(2, MATRIX_CMD);
  const auto [module, members] = call.operands(0, 1);
  (module.cut & members.cut).require_all_digits();
  const Module all = call.with_relations(module);
  const Poly one = ask(ecart_poly_parse, call.base().handle, "1");
  const Cut cut = Cut::of_elements(all) & Cut::of_elements(members.list);
  // One basis serves all members, where division by it is sure to be quick.
  std::optional<Divisors> by;
  if (rHasGlobalOrdering(currRing) && !module.cut && (members.count > 1 || module.known->lifted)) {
    by.emplace(call, module);
  }
  const auto represent = [&](const Poly &f) -> std::tuple<bool, Poly, Poly> {
    if (by) {
      const auto [unit, quotients, remainder] = ask(ecart_divide, f, by->basis);
      return {ask(ecart_poly_is_zero, remainder), unit, by->column(quotients)};
    }
    const auto [member, unit, factors] = ask(ecart_represent, all, f);
    return {member, unit, member ? call.column(factors, module.count) : nullptr};
  };
  std::vector<Poly> columns, units;
  for (const Poly &f : generators(members.list)) {
    const auto [member, unit, column] = represent(f);
    const std::string which = "generator " + std::to_string(units.size() + 1);
    if (!member) {
      throw Failure(which + " of the second argument does not lie in the first");
    }
    if (!call.has(2) && !ask(ecart_poly_equals, unit, one)) {
      throw Failure(which + " needs a unit; name a matrix as the third argument to receive it");
    }
    columns.push_back(column);
    units.push_back(unit);
  }
  const size_t rows = std::max(module.count, ask(ecart_module_count, all));
  Value result = cut.mark(call.matrix_of(call.module(rows, columns), module.count));
  if (call.has(2)) {
    call.assign(2, cut.mark(call.diagonal(units)));
  }
  return result;
}

// Drops the terms above a weighted degree from each column, once that is divided by its unit.
// Says whether nothing was lost.
bool to_degree(ideal columns, ideal units, int degree, intvec *weights) {
  bool whole = true;
  for (int i = 0; i < IDELEMS(columns); i++) {
    Session::poll();
    poly &column = columns->m[i];
    const poly unit = units->m[i];
    const int length = pLength(column);
    const bool is_one = unit == nullptr || p_IsConstant(unit, currRing);
    column = p_Series(degree, column, is_one ? nullptr : p_Copy(unit, currRing), weights, currRing);
    whole &= length == 0 || (is_one && static_cast<int>(pLength(column)) == length);
  }
  return whole;
}

// Like `division(M, N, n, w)`, which has no units.
Value division_to_degree(Call &call, const Operand &f, const Divisors &by) {
  const int degree = call.natural(2);
  std::vector<int64_t> weights(rVar(currRing), 1);
  if (call.has(3)) {
    call.weights(3);
    weights = entries_of(call.argument(3));
  }
  if (Cut::of_elements(f.list) || Cut::of_elements(by.basis)) {
    throw Failure("division up to a degree takes no O(t^N); ecartDeterminate does");
  }
  // That reduces the tails too, which weak division under a local ordering does not.
  const bool has_series = ask(ecart_ring_series_count, call.base().handle) > 0;
  const auto determinate = [&] { return by.divide(f.list, degree + 1u); };
  const std::optional<Divided> series = has_series ? unless_refused(determinate) : std::nullopt;
  const Divided found = series ? *series : by.divide(f.list);
  Value units = call.ideal_of(call.module(0, found.units)), graded = intvec_of(weights);
  Value parts[] = {call.base().receive(found.columns, std::max<size_t>(by.count, 1)),
                   call.base().receive(found.remainders, f.rank)};
  bool whole = found.exact;
  for (Value &part : parts) {
    whole &= to_degree(part.as<ideal>(), units.as<ideal>(), degree, graded.as<intvec *>());
  }
  Value result = list_of(parts[0].converted(MATRIX_CMD), std::move(parts[1]));
  return whole ? std::move(result) : mark_inexact(std::move(result), "jet", degree);
}

Value division(Call &call) {
  const auto [f, given] = call.operands(0, 1);
  (f.cut & given.cut).require_all_digits();
  const Divisors by(call, given);
  if (call.has(2)) {
    return division_to_degree(call, f, by);
  }
  const Divided found = by.divide(f.list);
  const Cut cut = Cut::of_elements(f.list) & Cut::of_elements(given.list);
  return cut.mark(list_of(call.matrix_of(found.columns, given.count),
                          call.ideal_of(found.remainders), call.diagonal(found.units)));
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
    {"ecartSyz", 1, 1, syz},           {"ecartLiftstd", 2, 3, liftstd},
    {"ecartLift", 2, 3, lift},         {"ecartDivision", 2, 4, division},
    {"ecartSchreyer", 1, 1, schreyer}, {"ecartCertificate", 1, 1, certificate},
};

} // namespace
} // namespace glue
