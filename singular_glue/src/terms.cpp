// Terms in binary, to Ecart and back.

#include "basering.hpp"

#include <algorithm>

namespace glue {
namespace {

static_assert(sizeof(mp_limb_t) == sizeof(uint64_t), "limbs cross as they are");

// The number of terms between two looks at the limits.
constexpr size_t STRIDE = 1024;

// The arrays of `ecart_terms`.
struct Arrays {
  std::vector<size_t> lengths;
  std::vector<uint32_t> monomials;
  std::vector<int32_t> sizes;
  std::vector<uint64_t> limbs;

  void push_integer(mpz_srcptr integer) {
    sizes.push_back(integer != nullptr ? integer->_mp_size : 0);
    if (integer != nullptr) {
      limbs.insert(limbs.end(), integer->_mp_d, integer->_mp_d + mpz_size(integer));
    }
  }

  void push_term(const Basering &base, poly term, uint32_t component) {
    const Fraction coefficient(pGetCoeff(term), currRing->cf);
    push_integer(coefficient.numerator);
    push_integer(coefficient.denominator);
    const size_t start = monomials.size(), count = base.places.size();
    monomials.resize(start + count + 1);
    for (size_t i = 0; i < count; i++) {
      // What 32 bits cannot hold is past Ecart's limit too, and is refused there.
      const unsigned long exponent = p_GetExp(term, i + 1, currRing);
      monomials[start + base.places[i]] = std::min<unsigned long>(exponent, UINT32_MAX);
    }
    const unsigned long own = p_GetComp(term, currRing);
    monomials.back() = own > 0 ? std::min<unsigned long>(own, UINT32_MAX) : component;
  }
};

// A view of the next integer.
__mpz_struct take_integer(int32_t size, const uint64_t *&limbs) {
  const auto first = std::exchange(limbs, limbs + std::abs(size));
  return {0, size, reinterpret_cast<mp_limb_t *>(const_cast<uint64_t *>(first))};
}

Number take_coefficient(const int32_t *sizes, const uint64_t *&limbs) {
  __mpz_struct above = take_integer(sizes[0], limbs), below = take_integer(sizes[1], limbs);
  if (sizes[1] != 0) {
    // It is in lowest terms, which a division would find out again at great cost.
    const number quotient = ALLOC0_RNUMBER();
    mpz_init_set(quotient->z, &above);
    mpz_init_set(quotient->n, &below);
    quotient->s = 1;
    return Number(quotient);
  }
  // Such a residue is the word itself, whose top bit `n_InitMPZ` would lose.
  if (currRing->cf->rep == n_rep_int) {
    return Number(reinterpret_cast<number>(mpz_getlimbn(&above, 0)));
  }
  const bool is_small = mpz_size(&above) <= 1 && mpz_getlimbn(&above, 0) <= INT_MAX;
  return Number(is_small ? n_Init(mpz_get_si(&above), currRing->cf)
                         : n_InitMPZ(&above, currRing->cf));
}

void unpack(const Basering &base, const Module &list, uint32_t rank, poly *results) {
  const auto terms = ask(ecart_module_to_terms, list);
  const auto [lengths, count] = ask(ecart_terms_lengths, terms);
  const uint32_t *monomial = std::get<0>(ask(ecart_terms_monomials, terms));
  const int32_t *sizes = std::get<0>(ask(ecart_terms_sizes, terms));
  const uint64_t *limbs = std::get<0>(ask(ecart_terms_limbs, terms));
  for (size_t i = 0; i < count; i++) {
    TermWriter writer(results[i], rank);
    for (size_t j = 0; j < lengths[i]; j++, sizes += 2, monomial += base.places.size() + 1) {
      if (j % STRIDE == 0) {
        Session::poll();
      }
      writer.append(base, take_coefficient(sizes, limbs), monomial);
    }
  }
}

} // namespace

void TermWriter::append(const Basering &base, Number coefficient, const uint32_t *monomial) {
  const ring host = currRing;
  const size_t count = base.places.size();
  if (monomial[count] > rank_ || n_IsZero(coefficient.n, host->cf)) {
    return;
  }
  const poly term = *end_ = p_Init(host);
  pSetCoeff0(term, coefficient.take());
  for (size_t i = 0; i < count; i++) {
    const uint32_t exponent = monomial[base.places[i]];
    // `p_SetExp` would wrap.
    if (exponent > host->bitmask) {
      throw Failure("the result has the exponent " + std::to_string(exponent) +
                    ", and this ring holds none above " + std::to_string(host->bitmask) +
                    "; an ordering with a block L(n) raises that bound");
    }
    if (exponent > 0) {
      p_SetExp(term, i + 1, exponent, host);
    }
  }
  p_SetComp(term, monomial[count], host);
  p_Setm(term, host);
  if (last_ != nullptr && p_LmCmp(last_, term, host) <= 0) {
    throw Failure("Singular orders the terms of the result otherwise, as when a weight overflows");
  }
  last_ = term;
  end_ = &pNext(term);
}

Module Basering::send(const std::vector<Element> &elements, uint32_t rank) const {
  if (!is_numeric(currRing->cf)) {
    return ask(ecart_module_parse_with_rank, handle, rank, write_formulas(*this, elements));
  }
  Arrays all;
  for (const Element &element : elements) {
    size_t &length = all.lengths.emplace_back();
    for (poly term = element.terms; term != nullptr; pIter(term)) {
      if (length++ % STRIDE == 0) {
        Session::poll();
      }
      all.push_term(*this, term, element.component);
    }
  }
  return ask(ecart_module_from_terms, handle, rank, all.lengths.data(), all.lengths.size(),
             all.monomials.data(), all.monomials.size(), all.sizes.data(), all.sizes.size(),
             all.limbs.data(), all.limbs.size());
}

Value Basering::receive(const Module &list, uint32_t rank) const {
  const size_t count = ask(ecart_module_count, list);
  const ideal result = idInit(std::max<size_t>(count, 1), std::max(rank, 1u));
  Value owner(rank > 0 ? MODUL_CMD : IDEAL_CMD, result);
  (is_numeric(currRing->cf) ? unpack : read_formulas)(*this, list, rank, result->m);
  return owner;
}

} // namespace glue
