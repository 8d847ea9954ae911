// Results that lie in another ring than the current one, such as initial ideals.

#include "basering.hpp"

#include <coeffs/rmodulon.h>

#include <algorithm>
#include <sstream>

namespace glue {
namespace {

// The current coefficients, which are the residue field of a t-adic valuation, or else ZZ or GF(p).
coeffs coefficients_of(const Basering &base, const Ring &model) {
  const std::string ground = ask(ecart_ring_ground, model);
  if (ground == ask(ecart_ring_ground, base.handle)) {
    return nCopyCoeff(currRing->cf);
  }
  if (ground == "ZZ" || ground == "QQ") {
    return nInitChar(ground == "ZZ" ? n_Z : n_Q, nullptr);
  }
  Integer prime(ground.substr(3, ground.size() - 4));
  if (mpz_fits_sint_p(prime.z)) {
    return nInitChar(n_Zp, reinterpret_cast<void *>(mpz_get_si(prime.z)));
  }
  ZnmInfo modulus{prime.z, 1};
  return nInitChar(n_Zn, &modulus);
}

struct Block {
  rRingOrder_t kind;
  std::vector<int> weights;
};

// Of an ordering that is rows of weights and then one block for all variables.
std::vector<Block> blocks_of(const std::string &order, size_t count) {
  std::vector<Block> blocks;
  std::istringstream text(order);
  std::string name;
  while (text.peek() == 'a' && text.ignore(2)) {
    Block &row = blocks.emplace_back(Block{ringorder_a, {}});
    do {
      if (!(text >> row.weights.emplace_back())) {
        throw Failure("a weight is too large for an ordering of Singular");
      }
    } while (text.get() == ',');
    row.weights.resize(count);
    text.ignore(1);
  }
  std::getline(text, name, ',');
  if (name != "dp" && name != "lp" && name != "C" && !name.empty()) {
    throw Failure("Singular has no form for the ordering " + order);
  }
  blocks.push_back({name == "dp" ? ringorder_dp : ringorder_lp, {}});
  blocks.push_back({ringorder_C, {}});
  return blocks;
}

template <class T> T *zeros(size_t count) { return static_cast<T *>(omAlloc0(count * sizeof(T))); }

ring ring_after(const Basering &base, const Ring &model) {
  std::vector<std::string> names;
  for (size_t i = 0; i < ask(ecart_ring_variable_count, model); i++) {
    const std::string name = ask(ecart_ring_variable_name, model, i);
    const size_t place = std::find(base.names.begin(), base.names.end(), name) - base.names.begin();
    names.push_back(place < base.names.size() ? currRing->names[place] : name);
  }
  std::vector<char *> pointers;
  for (std::string &name : names) {
    pointers.push_back(name.data());
  }
  const std::vector<Block> blocks = blocks_of(ask(ecart_ring_order, model), names.size());
  const coeffs ground = coefficients_of(base, model);
  const size_t size = blocks.size() + 1;
  const auto kinds = zeros<rRingOrder_t>(size);
  const auto first = zeros<int>(size), last = zeros<int>(size);
  const auto weights = zeros<int *>(size);
  for (size_t i = 0; i < blocks.size(); i++) {
    kinds[i] = blocks[i].kind;
    if (kinds[i] != ringorder_C) {
      first[i] = 1;
      last[i] = names.size();
    }
    if (kinds[i] == ringorder_a) {
      weights[i] = zeros<int>(names.size());
      std::copy(blocks[i].weights.begin(), blocks[i].weights.end(), weights[i]);
    }
  }
  return rDefault(ground, names.size(), pointers.data(), size, kinds, first, last, weights,
                  currRing->bitmask);
}

} // namespace

Value in_own_ring(const Basering &base, const std::vector<Module> &ideals, int type) {
  const Ring model = ask(ecart_module_ring, ideals[0]);
  Value result(RING_CMD, ring_after(base, model));
  const std::unique_ptr<ip_sring, void (*)(ring)> way_back(currRing, rChangeCurrRing);
  rChangeCurrRing(result.as<ring>());
  const Basering own(model, base.anonymous);
  std::vector<Value> values;
  for (const Module &list : ideals) {
    setFlag(values.emplace_back(own.receive(list, 0)).get(), FLAG_STD);
  }
  Value value = type == LIST_CMD ? list_with(std::move(values))
                : type == IDEAL_CMD
                    ? std::move(values[0])
                    : Value(POLY_CMD, std::exchange(values[0].as<ideal>()->m[0], {}));
  const idhdl name = enterid(omStrDup("inI"), 0, type, &currRing->idroot, FALSE, FALSE);
  IDFLAG(name) = value->flag;
  IDDATA(name) = static_cast<char *>(value->CopyD(type));
  return result;
}

} // namespace glue
