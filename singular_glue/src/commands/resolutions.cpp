// Minimal generators, kernels and free resolutions.

#include "../call.hpp"

#include <kernel/GBEngine/syz.h>

#include <algorithm>

namespace glue {
namespace {

// Generators with none to spare, and whether no shorter list exists.
std::pair<Module, bool> fewest(Call &call, const Operand &module) {
  const auto [found, least] = ask(ecart_mingens, call.with_relations(module));
  if (currRing->qideal == nullptr) {
    return {found, least};
  }
  // The library counts the quotient ideal among the generators, where here it comes for free.
  std::vector<Poly> kept = generators(found);
  for (size_t i = kept.size(); i-- > 0;) {
    std::vector<Poly> others = kept;
    others.erase(others.begin() + i);
    const Operand rest{call.module(module.rank, others), module.rank, others.size()};
    if (ask(ecart_basis_contains, call.zero(module.rank), kept[i]) ||
        ask(ecart_basis_contains, call.basis(rest), kept[i])) {
      kept = others;
    }
  }
  return {call.module(module.rank, kept), least};
}

Value minbase(Call &call) {
  call.refuse_bounds();
  const auto [list, least] = fewest(call, call.operand(0));
  Value result = call.ideal_of(list);
  result.attach("least", Value(least));
  return result;
}

Operand whole(const Module &list) {
  return {list, ask(ecart_module_rank, list), ask(ecart_module_count, list)};
}

Module kernel(Call &call, const Operand &map, const Operand &relations) {
  const Module found = ask(ecart_modulo, map.list, call.with_relations(relations));
  return currRing->qideal == nullptr ? found : fewest(call, whole(found)).first;
}

Value modulo(Call &call) {
  call.refuse_bounds();
  const auto [map, relations] = call.operands(0, 1);
  call.find_degrees(0);
  call.grade_by(map);
  return call.generated_by(kernel(call, map, relations));
}

struct Resolution {
  std::vector<Module> maps;
  // Those of the first free module, if the maps are homogeneous.
  std::vector<int64_t> degrees;
  bool minimal = true;
};

// One kernel after the other, for a length of 0 until one is zero.
Resolution by_kernels(Call &call, const Operand &module, uint32_t length) {
  const auto [first, least] = fewest(call, module);
  Resolution all{{first}, call.degrees(), least};
  while (all.maps.size() != length && ask(ecart_module_count, all.maps.back()) > 0) {
    const Operand last = whole(all.maps.back());
    all.maps.push_back(kernel(call, last, whole(call.module(last.rank, {}))));
  }
  return all;
}

Resolution resolution_of(Call &call, const Operand &module, uint32_t length) {
  if (currRing->qideal != nullptr) {
    if (length == 0) {
      throw Failure("over a quotient ring a resolution may be infinite; give a length");
    }
    return by_kernels(call, module, length);
  }
  const std::vector<int64_t> &given = call.degrees();
  const auto found = ask(ecart_resolve, module.list, nullptr, 0, given.data(), given.size(),
                         length > 0 ? int64_t{length} : -1);
  // The library drops a component that a generator makes superfluous, and `mres` keeps it.
  if (ask(ecart_resolution_rank, found, 0) < std::max(module.rank, 1u)) {
    return by_kernels(call, module, length);
  }
  const auto [degrees, count] = ask(ecart_resolution_degrees, found, 0);
  Resolution all{{}, {degrees, degrees + count}, ask(ecart_resolution_is_minimal, found) != 0};
  for (size_t i = 0; i < ask(ecart_resolution_length, found); i++) {
    all.maps.push_back(ask(ecart_resolution_map, found, i));
  }
  if (all.maps.empty()) {
    all.maps.push_back(call.module(module.rank, {}));
  }
  return all;
}

Value resolve(Call &call, bool must_be_minimal) {
  call.refuse_bounds();
  const Operand module = call.operand(0);
  const uint32_t length = call.has(1) ? call.natural(1) : 0;
  call.find_degrees(0);
  const Resolution all = resolution_of(call, module, length);
  if (must_be_minimal && !all.minimal) {
    throw Failure("a minimal resolution needs a field, and homogeneous generators or a local "
                  "ordering; ecartRes gives one that need not be minimal");
  }
  std::vector<Value> maps;
  for (const Module &map : all.maps) {
    maps.push_back(call.base().receive(map, ask(ecart_module_rank, map)));
  }
  if (!all.degrees.empty()) {
    maps[0].attach("isHomog", intvec_of(all.degrees));
  }
  Value result = list_with(std::move(maps)).converted(RESOLUTION_CMD);
  if (!all.degrees.empty()) {
    result.attach("isHomog", intvec_of(all.degrees));
  }
  if (all.minimal) {
    std::swap(result.as<syStrategy>()->fullres, result.as<syStrategy>()->minres);
  }
  result.attach("minimal", Value(all.minimal));
  return result;
}

const Command commands[] = {
    {"ecartMinbase", 1, 1, minbase},
    {"ecartModulo", 2, 2, modulo},
    {"ecartRes", 1, 2, [](Call &call) { return resolve(call, false); }},
    {"ecartMres", 1, 2, [](Call &call) { return resolve(call, true); }},
};

} // namespace
} // namespace glue
