// Singular compiles an ordering into a list of words, each linear in the exponents, and compares
// those in turn. The rows are read from these words and not from the blocks, which Singular
// amends in ways that its manual does not state: `wp` with a weight 0 gains a row, for one.

#include "basering.hpp"

#include <algorithm>
#include <map>

namespace glue {
namespace {

using Words = std::vector<unsigned long>;

// The words of one variable, or for the index 0 of the monomial 1.
Words words_of(ring host, int variable) {
  poly monomial = p_Init(host);
  if (variable > 0) {
    p_SetExp(monomial, variable, 1, host);
  }
  p_Setm(monomial, host);
  Words words(monomial->exp, monomial->exp + host->CmpL_Size);
  p_LmFree(monomial, host);
  return words;
}

long sign_of(ring host, int word) { return host->ordsgn[word] == 1 ? 1 : -1; }

// The weights that an `am` block adds to this word for the components.
std::vector<long> component_weights(ring host, int word) {
  for (int i = 0; i < host->OrdSize; i++) {
    const sro_ord &part = host->typ[i];
    if (part.ord_typ == ro_am && part.data.am.place == word) {
      const int *first = part.data.am.weights_m + 1;
      return {first, first + part.data.am.len_gen};
    }
  }
  return {};
}

void append_row(std::string &text, const char *block, const std::vector<long> &weights, long sign) {
  text += block;
  for (size_t i = 0; i < weights.size(); i++) {
    text += (i == 0 ? '(' : ',') + std::to_string(sign * weights[i]);
  }
  text += "),";
}

void refuse_induced_orderings(ring host) {
  for (const rRingOrder_t *block = host->order; *block != ringorder_no; block++) {
    if (*block == ringorder_s || *block == ringorder_S || *block == ringorder_IS) {
      throw Failure(std::string("the ordering `") + rSimpleOrdStr(*block) + "` is not supported");
    }
  }
}

} // namespace

std::vector<bool> local_variables(ring host) {
  const Words one = words_of(host, 0);
  std::vector<bool> local;
  for (int variable = 1; variable <= rVar(host); variable++) {
    const Words words = words_of(host, variable);
    const auto [own, other] = std::mismatch(words.begin(), words.end(), one.begin());
    local.push_back(own != words.end() &&
                    (*own < *other) == (sign_of(host, own - words.begin()) > 0));
  }
  return local;
}

std::string ordering_text(ring host, const std::vector<size_t> &places) {
  refuse_induced_orderings(host);
  const size_t count = places.size();
  const Words one = words_of(host, 0);
  std::vector<Words> variables;
  // For each word that holds exponents, the variables in it from the highest bits down.
  std::map<int, std::map<int, size_t, std::greater<>>> packed;
  for (size_t i = 0; i < count; i++) {
    variables.push_back(words_of(host, i + 1));
    const int offset = host->VarOffset[i + 1];
    packed[offset & 0xffffff][offset >> 24] = places[i];
  }

  std::string text;
  for (int word = 0; word < host->CmpL_Size; word++) {
    const long sign = sign_of(host, word);
    if (word == host->pCompIndex) {
      text += sign > 0 ? "C," : "c,";
    } else if (packed.count(word) > 0) {
      for (const auto &exponent : packed[word]) {
        std::vector<long> weights(exponent.second + 1);
        weights.back() = 1;
        append_row(text, "a", weights, sign);
      }
    } else {
      std::vector<long> weights(count), components = component_weights(host, word);
      for (size_t i = 0; i < count; i++) {
        weights[places[i]] = static_cast<long>(variables[i][word] - one[word]);
      }
      weights.insert(weights.end(), components.begin(), components.end());
      append_row(text, components.empty() ? "a" : "am", weights, sign);
    }
  }
  text.pop_back();
  return text;
}

} // namespace glue
