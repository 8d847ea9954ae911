#include "known.hpp"

#include <list>

namespace glue {
namespace {

constexpr size_t MOST_LISTS = 8;
// What may be kept beside the latest list: 32 MiB.
constexpr size_t MOST_WORDS = size_t{1} << 22;

// Hands the words that determine a list to `put`, until that returns false.
template <class Put> class Walk {
public:
  explicit Walk(Put put) : put_(put) {}

  bool list(const Given &given) {
    const ideal relations = currRing->qideal;
    const int count = relations != nullptr ? IDELEMS(relations) : 0;
    bool same = put_(given.elements.size()) && put_(given.rank) && put_(given.flagged) &&
                put_(given.cut.precision) && put_(given.cut.degree) && put_(count) &&
                layout(currRing);
    for (const Element &element : given.elements) {
      same = same && put_(element.component) && terms(element.terms, currRing);
    }
    for (int i = 0; i < count; i++) {
      same = same && terms(relations->m[i], currRing);
    }
    return same;
  }

private:
  // Rings that are one to Ecart may still pack their exponents otherwise.
  bool layout(ring host) {
    bool same = put_(host->ExpL_Size) && put_(host->bitmask) && put_(getCoeffType(host->cf));
    for (int i = 0; i <= rVar(host); i++) {
      same = same && put_(host->VarOffset[i]);
    }
    return same && (host->cf->extRing == nullptr || layout(host->cf->extRing));
  }

  bool terms(poly term, ring host) {
    for (; term != nullptr; pIter(term)) {
      bool same = put_(1) && coefficient(pGetCoeff(term), host->cf);
      for (int i = 0; i < host->ExpL_Size; i++) {
        same = same && put_(term->exp[i]);
      }
      if (!same) {
        return false;
      }
    }
    return put_(0);
  }

  bool coefficient(number n, coeffs ground) {
    if (ground->rep == n_rep_int || ground->rep == n_rep_gf) {
      return put_(reinterpret_cast<unsigned long>(n));
    }
    if (ground->rep == n_rep_poly) {
      return terms(reinterpret_cast<poly>(n), ground->extRing);
    }
    if (ground->rep == n_rep_rat_fct) {
      const auto quotient = reinterpret_cast<fraction>(n);
      return terms(NUM(quotient), ground->extRing) && terms(DEN(quotient), ground->extRing);
    }
    const Fraction value(n, ground);
    return integer(value.numerator) && (value.denominator ? integer(value.denominator) : put_(0));
  }

  bool integer(mpz_srcptr z) {
    bool same = put_(z->_mp_size);
    for (size_t i = 0; i < mpz_size(z); i++) {
      same = same && put_(z->_mp_d[i]);
    }
    return same;
  }

  Put put_;
};

struct Entry {
  Ring ring;
  std::vector<size_t> places;
  std::vector<uint64_t> words;
  std::shared_ptr<Known> known;
  // About the words that all this takes.
  size_t size;

  bool holds(const Basering &base, const Given &given) const {
    const uint64_t *next = words.data(), *end = next + words.size();
    const auto compare = [&](uint64_t word) { return next != end && *next++ == word; };
    return ring == base.handle && places == base.places && Walk(compare).list(given) && next == end;
  }
};

// The latest first.
std::list<Entry> entries;

size_t words_in(const Module &list, const Basering &base) {
  size_t terms = 0;
  for (const Poly &f : list ? generators(list) : std::vector<Poly>()) {
    terms += ask(ecart_poly_term_count, f);
  }
  return terms * (base.places.size() / 2 + 4);
}

} // namespace

std::shared_ptr<Known> recall(const Basering &base, const Given &given) {
  for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
    if (entry->holds(base, given)) {
      entries.splice(entries.begin(), entries, entry);
      return entry->known;
    }
  }
  return nullptr;
}

void remember(const Basering &base, const Given &given, std::shared_ptr<Known> known, bool in_use) {
  entries.remove_if([&](const Entry &entry) { return entry.known == known; });
  Entry entry{base.handle, base.places, {}, known, 0};
  const Module basis = known->basis ? ask(ecart_basis_module, known->basis) : nullptr;
  for (const Module &list : {basis, known->lifted, known->columns}) {
    entry.size += words_in(list, base);
  }
  // The copy takes about as much as the basis does.
  if (!in_use && 2 * entry.size > MOST_WORDS) {
    return;
  }
  entry.words.reserve(std::min(entry.size, MOST_WORDS));
  const auto copy = [&](uint64_t word) {
    entry.words.push_back(word);
    return true;
  };
  Walk(copy).list(given);
  entry.size += 2 * entry.words.size();
  auto kept = entries.begin();
  for (size_t count = 1, size = 0; kept != entries.end() && count < MOST_LISTS; count++, ++kept) {
    if ((size += kept->size) > MOST_WORDS) {
      break;
    }
  }
  entries.erase(kept, entries.end());
  entries.push_front(std::move(entry));
}

} // namespace glue
