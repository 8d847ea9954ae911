#include "basering.hpp"

#include <algorithm>
#include <cctype>

namespace glue {
namespace {

std::string joined(const std::vector<std::string> &parts) {
  std::string text;
  for (const std::string &part : parts) {
    text += (text.empty() ? "" : ",") + part;
  }
  return text;
}

// Whether a name can stand in the text of a ring without changing what that text means.
bool is_plain(const std::string &name) {
  const auto allowed = [](unsigned char c) { return std::isalnum(c) || strchr("_'()", c); };
  return std::isalpha(static_cast<unsigned char>(name[0])) &&
         std::all_of(name.begin(), name.end(), allowed);
}

std::string parameters(coeffs ground) {
  const char **first = n_ParameterNames(ground);
  const std::vector<std::string> names(first, first + n_NumberOfParameters(ground));
  for (const std::string &name : names) {
    if (!is_plain(name)) {
      throw Failure("the name of the parameter `" + name + "` is not supported");
    }
  }
  return joined(names);
}

// A table field does not keep its minimal polynomial. That is the product of X - c over the
// conjugates c of the generator, and its coefficients lie in the prime field.
std::string galois_field(coeffs ground) {
  // Such numbers are plain logarithms, which own no memory.
  std::vector<number> product{n_Init(1, ground)};
  number conjugate = n_Param(1, ground);
  for (long size = 1; size < ground->m_nfCharQ; size *= ground->m_nfCharP) {
    product.insert(product.begin(), n_Init(0, ground));
    for (size_t i = 0; i + 1 < product.size(); i++) {
      product[i] = n_Sub(product[i], n_Mult(conjugate, product[i + 1], ground), ground);
    }
    n_Power(conjugate, ground->m_nfCharP, &conjugate, ground);
  }
  const std::string name = parameters(ground);
  std::string relation = "0";
  for (size_t i = 0; i < product.size(); i++) {
    for (int residue = 1; residue < ground->m_nfCharP; residue++) {
      if (n_Equal(n_Init(residue, ground), product[i], ground)) {
        relation += "+" + std::to_string(residue) + "*" + name + "^" + std::to_string(i);
      }
    }
  }
  return "GF(" + std::to_string(ground->m_nfCharP) + ")[" + name + "]/(" + relation + ")";
}

std::string ground_text(coeffs ground);

// Polynomials in the parameters, modulo the relations that they have.
std::string extension(coeffs ground) {
  const ring above = ground->extRing;
  std::vector<std::string> relations;
  for (int i = 0; above->qideal != nullptr && i < IDELEMS(above->qideal); i++) {
    StringSetS("");
    p_String0Long(above->qideal->m[i], above, above);
    relations.push_back(take_string(StringEndS()));
  }
  const std::string free = ground_text(above->cf) + "[" + parameters(ground) + "]";
  return relations.empty() ? free : free + "/(" + joined(relations) + ")";
}

std::string ground_text(coeffs ground) {
  switch (getCoeffType(ground)) {
  case n_Z:
    return "ZZ";
  case n_Q:
    return "QQ";
  case n_Zp:
    return "GF(" + std::to_string(n_GetChar(ground)) + ")";
  case n_Z2m:
    return "ZZ/2^" + std::to_string(ground->modExponent);
  case n_Zn:
  case n_Znm: {
    // `n_GetChar` wraps.
    Integer modulus;
    mpz_pow_ui(modulus.z, ground->modBase, ground->modExponent);
    return "ZZ/" + modulus.text();
  }
  case n_GF:
    return "(" + galois_field(ground) + ")";
  case n_algExt:
    return "(" + extension(ground) + ")";
  case n_transExt:
    if (nCoeff_is_Ring(ground->extRing->cf)) {
      break;
    }
    return "(" + ground_text(ground->extRing->cf) + "(" + parameters(ground) + "))";
  default:
    break;
  }
  throw Failure(std::string("the coefficients ") + nCoeffName(ground) + " are not supported");
}

std::string ring_text(const std::string &ground, const std::vector<std::string> &names,
                      const std::vector<bool> &series) {
  std::vector<std::string> groups[2];
  for (size_t i = 0; i < names.size(); i++) {
    groups[series[i]].push_back(names[i]);
  }
  return ground + (groups[1].empty() ? "" : "[[" + joined(groups[1]) + "]]") +
         (groups[0].empty() ? "" : "[" + joined(groups[0]) + "]");
}

// Most commands follow one in the same ring, and then spare the reading of it.
Ring ring_of(const std::string &text, const std::string &order) {
  static std::string last_text, last_order;
  static Ring last;
  if (text != last_text || order != last_order) {
    last = ask(ecart_ring_new, text, order);
    last_text = text;
    last_order = order;
  }
  return last;
}

} // namespace

Basering::Basering(std::vector<bool> series) {
  if (rIsNCRing(currRing)) {
    throw Failure("non-commutative rings are not supported");
  }
  const std::string ground = ground_text(currRing->cf);
  numeric = ground[0] != '(';
  if (series.empty()) {
    series = local_variables(currRing);
  }
  size_t next[2] = {static_cast<size_t>(std::count(series.begin(), series.end(), true)), 0};
  for (size_t i = 0; i < series.size(); i++) {
    places.push_back(next[series[i]]++);
    names.emplace_back(currRing->names[i]);
  }
  const std::string order = ordering_text(currRing, places);

  // The user's names serve in messages and in text. Singular allows more of them than Ecart does.
  if (std::all_of(names.begin(), names.end(), is_plain)) {
    try {
      handle = ring_of(ring_text(ground, names, series), order);
      return;
    } catch (const Failure &failure) {
      if (failure.status == ECART_ERROR_ORDERING) {
        throw;
      }
    }
  }
  for (size_t i = 0; i < names.size(); i++) {
    names[i] = "var(" + std::to_string(i + 1) + ")";
  }
  handle = ring_of(ring_text(ground, names, series), order);
}

} // namespace glue
