// Elements as text, for coefficients with parameters. No text reaches Singular's interpreter.

#include "basering.hpp"

#include <algorithm>
#include <cctype>

namespace glue {
namespace {

// Reads what Ecart prints: sums of products, with brackets around coefficients only.
class Reader {
public:
  Reader(const Basering &base, const std::string &text) : base_(base), next_(text.c_str()) {}

  void read(uint32_t rank, poly &result) {
    const bool is_vector = eat('[');
    uint32_t component = 0;
    do {
      component += is_vector;
      Value entry(IDEAL_CMD, idInit(1, 1));
      poly &terms = entry.as<ideal>()->m[0];
      TermWriter writer(terms, rank);
      do {
        std::vector<uint32_t> monomial(base_.places.size() + 1);
        monomial.back() = component;
        writer.append(base_, product(monomial.data()), monomial.data());
      } while (sum_goes_on());
      result = p_Add_q(result, std::exchange(terms, nullptr), currRing);
    } while (eat(','));
    require(eat(']') == is_vector && *next_ == '\0');
  }

private:
  bool eat(char symbol) { return *next_ == symbol && ++next_; }
  bool sum_goes_on() { return *next_ == '-' || eat('+'); }

  void require(bool holds) const {
    if (!holds) {
      throw Failure("Singular has no form for `" + std::string(next_).substr(0, 20) + "`");
    }
  }

  bool eat_name(const char *name) {
    const size_t length = strlen(name);
    const bool found = strncmp(next_, name, length) == 0 && strchr("+-*/^,)]", next_[length]);
    next_ += found ? length : 0;
    return found;
  }

  std::string digits() {
    const char *start = next_;
    next_ += strspn(next_, "0123456789");
    require(next_ > start);
    return {start, next_};
  }

  uint32_t exponent() { return eat('^') ? std::stoul(digits()) : 1; }

  Number sum() {
    Number total = product(nullptr);
    while (sum_goes_on()) {
      n_InpAdd(total.n, product(nullptr).n, ground_);
    }
    return total;
  }

  // The coefficient. The powers of variables go to `monomial`.
  Number product(uint32_t *monomial) {
    Number total(n_Init(eat('-') ? -1 : 1, ground_));
    for (bool divides = false;; divides = eat('/')) {
      if (divides) {
        total = Number(n_Div(total.n, factor().n, ground_));
      } else if (monomial == nullptr || !power_of_variable(monomial)) {
        n_InpMult(total.n, factor().n, ground_);
      }
      if (*next_ != '/' && !eat('*')) {
        return total;
      }
    }
  }

  bool power_of_variable(uint32_t *monomial) {
    for (size_t i = 0; i < base_.names.size(); i++) {
      if (eat_name(base_.names[i].c_str())) {
        monomial[base_.places[i]] = exponent();
        return true;
      }
    }
    return false;
  }

  Number factor() {
    if (eat('(')) {
      Number inside = sum();
      require(eat(')'));
      return inside;
    }
    for (int i = 0; i < n_NumberOfParameters(ground_); i++) {
      if (eat_name(n_ParameterNames(ground_)[i])) {
        return power_of_parameter(i + 1, exponent());
      }
    }
    Integer integer;
    mpz_set_str(integer.z, digits().c_str(), 10);
    return Number(n_InitMPZ(integer.z, ground_));
  }

  Number power_of_parameter(int index, uint32_t power) const {
    const unsigned long bound = nCoeff_is_GF(ground_) ? INT_MAX : ground_->extRing->bitmask;
    if (power > std::min<unsigned long>(bound, INT_MAX)) {
      throw Failure("the result has a parameter with the exponent " + std::to_string(power) +
                    ", which this ring cannot hold");
    }
    Number result(nullptr);
    n_Power(Number(n_Param(index, ground_)).n, power, &result.n, ground_);
    return result;
  }

  const Basering &base_;
  const char *next_;
  const coeffs ground_ = currRing->cf;
};

std::string term_text(const Basering &base, poly term, uint32_t component) {
  StringSetS("+(");
  n_WriteLong(pGetCoeff(term), currRing->cf);
  std::string text = take_string(StringEndS()) + ")";
  for (size_t i = 0; i < base.names.size(); i++) {
    if (const long exponent = p_GetExp(term, i + 1, currRing); exponent > 0) {
      text += "*" + base.names[i] + "^" + std::to_string(exponent);
    }
  }
  const long index = p_GetComp(term, currRing) > 0 ? p_GetComp(term, currRing) : component;
  return index > 0 ? text + "*gen(" + std::to_string(index) + ")" : text;
}

} // namespace

std::string write_formulas(const Basering &base, const std::vector<Element> &elements) {
  std::string text;
  for (const Element &element : elements) {
    text += text.empty() ? "" : ",";
    text += element.terms == nullptr ? "0" : "";
    for (poly term = element.terms; term != nullptr; pIter(term)) {
      Session::poll();
      text += term_text(base, term, element.component);
    }
  }
  return text;
}

void read_formula(const Basering &base, const std::string &text, uint32_t rank, poly &result) {
  Reader(base, text).read(rank, result);
}

} // namespace glue
