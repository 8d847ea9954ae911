// Terms in binary, to Ecart and back.

#include "basering.hpp"

#include <algorithm>

namespace glue {
namespace {

// The arrays of `ecart_terms`.
struct Arrays {
  std::vector<size_t> lengths;
  std::vector<uint32_t> monomials;
  std::vector<int32_t> sizes;
  std::vector<uint64_t> limbs;

  void push_integer(const Integer &integer) {
    const size_t start = limbs.size();
    size_t count = (mpz_sizeinbase(integer.z, 2) + 63) / 64;
    limbs.resize(start + count);
    mpz_export(&limbs[start], &count, -1, sizeof(uint64_t), 0, 0, integer.z);
    limbs.resize(start + count);
    sizes.push_back(mpz_sgn(integer.z) * static_cast<int32_t>(count));
  }

  // Singular cancels a fraction in place as it takes it apart.
  void push_coefficient(number &coefficient, coeffs ground) {
    if (nCoeff_is_Q(ground)) {
      push_integer({Number(n_GetNumerator(coefficient, ground)).n, ground});
      push_integer({Number(n_GetDenom(coefficient, ground)).n, ground});
    } else {
      push_integer({coefficient, ground});
      sizes.push_back(0);
    }
  }

  void push_monomial(const Basering &base, poly term, uint32_t component) {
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

Number take_integer(int32_t size, const uint64_t *&limbs, Integer &scratch) {
  mpz_import(scratch.z, std::abs(size), -1, sizeof(uint64_t), 0, 0, limbs);
  limbs += std::abs(size);
  if (size < 0) {
    mpz_neg(scratch.z, scratch.z);
  }
  // Such a residue is the word itself, whose top bit `n_InitMPZ` would lose.
  if (nCoeff_is_Ring_2toM(currRing->cf)) {
    return Number(reinterpret_cast<number>(mpz_get_ui(scratch.z)));
  }
  return Number(n_InitMPZ(scratch.z, currRing->cf));
}

void unpack(const Basering &base, const Module &list, uint32_t rank, poly *results) {
  const auto terms = ask(ecart_module_to_terms, list);
  const auto [lengths, count] = ask(ecart_terms_lengths, terms);
  const uint32_t *monomial = std::get<0>(ask(ecart_terms_monomials, terms));
  const int32_t *sizes = std::get<0>(ask(ecart_terms_sizes, terms));
  const uint64_t *limbs = std::get<0>(ask(ecart_terms_limbs, terms));
  Integer scratch;
  for (size_t i = 0; i < count; i++) {
    TermWriter writer(results[i], rank);
    for (size_t j = 0; j < lengths[i]; j++, sizes += 2, monomial += base.places.size() + 1) {
      Number coefficient = take_integer(sizes[0], limbs, scratch);
      if (sizes[1] != 0) {
        const Number below = take_integer(sizes[1], limbs, scratch);
        coefficient = Number(n_Div(coefficient.n, below.n, currRing->cf));
      }
      writer.append(base, std::move(coefficient), monomial);
    }
  }
}

} // namespace

void TermWriter::append(const Basering &base, Number coefficient, const uint32_t *monomial) {
  Session::poll();
  const size_t count = base.places.size();
  if (monomial[count] > rank_ || n_IsZero(coefficient.n, currRing->cf)) {
    return;
  }
  // `p_SetExp` would wrap.
  const uint32_t largest = *std::max_element(monomial, monomial + count);
  if (largest > currRing->bitmask) {
    throw Failure("the result has the exponent " + std::to_string(largest) +
                  ", and this ring holds none above " + std::to_string(currRing->bitmask) +
                  "; an ordering with a block L(n) raises that bound");
  }
  n_Normalize(coefficient.n, currRing->cf);
  const poly term = *end_ = p_Init(currRing);
  pSetCoeff0(term, coefficient.take());
  for (size_t i = 0; i < count; i++) {
    p_SetExp(term, i + 1, monomial[base.places[i]], currRing);
  }
  p_SetComp(term, monomial[count], currRing);
  p_Setm(term, currRing);
  if (last_ != nullptr && p_LmCmp(last_, term, currRing) <= 0) {
    throw Failure("Singular orders the terms of the result otherwise, as when a weight overflows");
  }
  last_ = term;
  end_ = &pNext(term);
}

Module Basering::send(const std::vector<Element> &elements, uint32_t rank) const {
  if (!numeric) {
    return ask(ecart_module_parse_with_rank, handle, rank, write_formulas(*this, elements));
  }
  Arrays all;
  for (const Element &element : elements) {
    all.lengths.push_back(0);
    for (poly term = element.terms; term != nullptr; pIter(term)) {
      Session::poll();
      all.lengths.back()++;
      all.push_monomial(*this, term, element.component);
      all.push_coefficient(pGetCoeff(term), currRing->cf);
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
  if (numeric) {
    unpack(*this, list, rank, result->m);
  } else {
    poly *generator = result->m;
    for (const Poly &element : generators(list)) {
      read_formula(*this, ask(ecart_poly_to_text, element), rank, *generator++);
    }
  }
  return owner;
}

} // namespace glue
