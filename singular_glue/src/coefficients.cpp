#include "coefficients.hpp"

#include <cctype>

namespace glue {
namespace {

coeffs below(coeffs level) { return level->extRing != nullptr ? level->extRing->cf : nullptr; }

void write_integer(std::string &text, mpz_srcptr integer) {
  const size_t start = text.size();
  text.resize(start + mpz_sizeinbase(integer, 10) + 2);
  text.resize(start + strlen(mpz_get_str(&text[start], 10, integer)));
}

// A table field does not keep its minimal polynomial. That is the product of X - c over the
// conjugates c of the generator, and its coefficients lie in the prime field.
std::string galois_field(coeffs ground, const std::string &name) {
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
  std::string relation = "0";
  for (size_t i = 0; i < product.size(); i++) {
    for (int residue = 1; residue < ground->m_nfCharP; residue++) {
      if (n_Equal(n_Init(residue, ground), product[i], ground)) {
        relation += "+" + std::to_string(residue);
        write_power(relation, name, i);
      }
    }
  }
  return "(GF(" + std::to_string(ground->m_nfCharP) + ")[" + name + "]/(" + relation + "))";
}

number parameter_of(coeffs level, int index) {
  const int own = n_NumberOfParameters(level);
  if (index < own) {
    return n_Param(index + 1, level);
  }
  const poly constant = p_NSet(parameter_of(below(level), index - own), level->extRing);
  return nCoeff_is_transExt(level) ? ntInit(constant, level) : reinterpret_cast<number>(constant);
}

} // namespace

bool is_plain(const std::string &name) {
  const char *next = name.c_str();
  if (!std::isalpha(static_cast<unsigned char>(*next))) {
    return false;
  }
  while (std::isalnum(static_cast<unsigned char>(*next)) || *next == '_' || *next == '\'') {
    next++;
  }
  while (*next == '(') {
    const size_t length = strspn(next + 1, "0123456789,");
    if (length == 0 || next[length + 1] != ')') {
      return false;
    }
    next += length + 2;
  }
  return *next == '\0';
}

std::string joined(const std::vector<std::string> &parts) {
  std::string text;
  for (const std::string &part : parts) {
    text += (text.empty() ? "" : ",") + part;
  }
  return text;
}

void write_power(std::string &text, const std::string &name, long exponent) {
  if (exponent > 0) {
    text += '*' + name;
  }
  if (exponent > 1) {
    text += '^' + std::to_string(exponent);
  }
}

Coefficients::Coefficients(coeffs ground, bool anonymous) : ground_(ground) {
  for (coeffs level = ground; level != nullptr && !is_numeric(level); level = below(level)) {
    for (int i = 0; i < n_NumberOfParameters(level); i++) {
      const std::string name = n_ParameterNames(level)[i];
      const bool keeps = !anonymous && is_plain(name);
      names.push_back(keeps ? name : "par(" + std::to_string(names.size() + 1) + ")");
    }
  }
}

std::string Coefficients::text(coeffs level, size_t first) const {
  switch (getCoeffType(level)) {
  case n_Z:
    return "ZZ";
  case n_Q:
    return "QQ";
  case n_Zp:
    return "GF(" + std::to_string(n_GetChar(level)) + ")";
  case n_Z2m:
    return "ZZ/2^" + std::to_string(level->modExponent);
  case n_Zn:
  case n_Znm: {
    // `n_GetChar` wraps.
    Integer modulus;
    mpz_pow_ui(modulus.z, level->modBase, level->modExponent);
    return "ZZ/" + modulus.text();
  }
  case n_GF:
    return galois_field(level, names[first]);
  case n_algExt:
  case n_transExt: {
    const ring above = level->extRing;
    const size_t next = first + rVar(above);
    const std::string own = joined({names.begin() + first, names.begin() + next});
    if (nCoeff_is_algExt(level)) {
      std::vector<std::string> relations(IDELEMS(above->qideal));
      for (size_t i = 0; i < relations.size(); i++) {
        write(relations[i], above->qideal->m[i], above, first);
      }
      return "(" + text(above->cf, next) + "[" + own + "]/(" + joined(relations) + "))";
    }
    if (!nCoeff_is_Ring(above->cf)) {
      return "(" + text(above->cf, next) + "(" + own + "))";
    }
    break;
  }
  default:
    break;
  }
  throw Failure(std::string("the coefficients ") + nCoeffName(level) + " are not supported");
}

void Coefficients::write(std::string &text, poly f, ring above, size_t first) const {
  text += f == nullptr ? "(0" : "(";
  for (; f != nullptr; pIter(f)) {
    write(text, pGetCoeff(f), above->cf, first + rVar(above));
    for (int i = 0; i < rVar(above); i++) {
      write_power(text, names[first + i], p_GetExp(f, i + 1, above));
    }
    text += pNext(f) != nullptr ? "+" : "";
  }
  text += ')';
}

void Coefficients::write(std::string &text, number n, coeffs level, size_t first) const {
  if (nCoeff_is_GF(level)) {
    text += '1';
    write_power(text, names[first], reinterpret_cast<long>(n));
  } else if (nCoeff_is_algExt(level)) {
    write(text, reinterpret_cast<poly>(n), level->extRing, first);
  } else if (nCoeff_is_transExt(level)) {
    const auto quotient = reinterpret_cast<fraction>(n);
    text += '(';
    write(text, NUM(quotient), level->extRing, first);
    if (!DENIS1(quotient)) {
      write(text += '/', DEN(quotient), level->extRing, first);
    }
    text += ')';
  } else {
    const Fraction value(n, level);
    write_integer(text += '(', value.numerator);
    if (value.denominator != nullptr) {
      write_integer(text += '/', value.denominator);
    }
    text += ')';
  }
}

number Coefficients::parameter(size_t index) const { return parameter_of(ground_, index); }

unsigned long Coefficients::largest_exponent(size_t index) const {
  coeffs level = ground_;
  for (; index >= static_cast<size_t>(n_NumberOfParameters(level)); level = below(level)) {
    index -= n_NumberOfParameters(level);
  }
  return nCoeff_is_GF(level) ? INT_MAX : std::min<unsigned long>(level->extRing->bitmask, INT_MAX);
}

} // namespace glue
